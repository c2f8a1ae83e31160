import assert from 'node:assert/strict'
import { providing, range } from '../support/protocol'
import { editorTest } from '../support/session'

const TEXT = 'class A {\n  f() {\n    é + é\n    b\n  }\n}\nrest\n'

editorTest('the selection grows and shrinks', async open => {
  const ladder = [range(2, 8, 2, 9), range(2, 4, 2, 9), range(1, 2, 5, 0)].reduceRight<object | undefined>(
    (parent, range) => ({ range, parent }),
    undefined,
  )
  const e = await open({
    text: TEXT,
    server: providing('selectionRangeProvider', 'textDocument/selectionRange', [ladder]),
    vimrc: 'nmap + <Plug>(coc-range-select)\nxmap + <Plug>(coc-range-select)\nxmap - <Plug>(coc-range-select-backward)',
  })
  assert.deepEqual(await e.action('selectionRanges'), [JSON.parse(JSON.stringify(ladder))])
  for (const selection of ['inclusive', 'exclusive']) {
    await e.command(`set selection=${selection}`)
    for (const [keys, text] of [
      ['+', 'é'],
      ['++++', 'f() {\n    é + é\n    b\n  }'],
      ['+++-', 'é + é'],
    ]) {
      await e.burst(`3G$${keys}y`)
      await e.expect('@"', text)
    }
  }
})
