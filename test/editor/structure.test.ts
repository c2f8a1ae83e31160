import assert from 'node:assert/strict'
import { providing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const TEXT = 'class A {\n  f() {\n    é + é\n    b\n  }\n}\nrest\n'

editorTest('occurrences are highlighted until the cursor leaves them, and can be visited', async open => {
  const found = [
    { range: range(2, 8, 2, 9), kind: 2 },
    { range: range(2, 4, 2, 5), kind: 3 },
    { range: range(6, 0, 6, 4) },
  ]
  const server = providing('documentHighlightProvider', 'textDocument/documentHighlight', found)
  const settings = { 'documentHighlight.limit': 2, 'documentHighlight.priority': 7, 'documentHighlight.timeout': 5000 }
  const e = await open({ text: TEXT, server, settings })
  const matches = "map(getmatches(), '[v:val.group, v:val.priority] + v:val.pos1')"
  await e.command('normal! 3G^')
  const ranges = await e.action('symbolRanges')
  assert.deepEqual(
    ranges,
    found.map(one => one.range).sort((a, b) => a.start.line - b.start.line || a.start.character - b.start.character),
  )
  await e.action('highlight')
  await e.expect(matches, [
    ['CocHighlightWrite', 7, 3, 5, 2],
    ['CocHighlightRead', 7, 3, 10, 2],
  ])
  for (const [command, place] of [
    ['Next', [3, 10]],
    ['Next', [7, 1]],
    ['Next', [3, 5]],
    ['Prev', [7, 1]],
  ]) {
    await e.action('runCommand', `document.jumpTo${command}Symbol`)
    await e.expect('getpos(".")[1:2]', place)
  }
  await e.expect(matches, [])
})

editorTest(
  'folds nest, and can be chosen by kind',
  async open => {
    const folds = [
      { startLine: 0, endLine: 5 },
      { startLine: 1, endLine: 4, kind: 'region' },
      { startLine: 6, endLine: 99 },
    ]
    const e = await open({ text: TEXT, server: providing('foldingRangeProvider', 'textDocument/foldingRange', folds) })
    const levels = "map(range(1, 7), 'foldlevel(v:val)')"
    assert.equal(await e.action('fold'), true)
    await e.expect(levels, [1, 2, 2, 2, 2, 1, 0])
    await e.action('fold', 'region')
    await e.expect(levels, [0, 1, 1, 1, 1, 0, 0])
    assert.equal(await e.action('fold', 'comment'), false)
  },
  NEWEST,
)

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

editorTest('functions and classes are text objects, and name the place of the cursor', async open => {
  const symbol = (name, kind, whole, children: object[] = []) => ({
    name,
    kind,
    range: whole,
    selectionRange: whole,
    children,
  })
  const symbols = [symbol('A', 5, range(0, 0, 5, 1), [symbol('f', 6, range(1, 2, 4, 3))])]
  const maps = ['if funcobj-i', 'af funcobj-a', 'ic classobj-i', 'ac classobj-a'].flatMap(pair =>
    ['x', 'o'].map(mode => `${mode}map ${pair.replace(' ', ' <Plug>(coc-')})`),
  )
  const e = await open({
    text: TEXT,
    server: providing('documentSymbolProvider', 'textDocument/documentSymbol', symbols),
    settings: {
      'coc.preferences.currentFunctionSymbolAutoUpdate': true,
      'coc.preferences.currentFunctionSymbolDebounceTime': 10,
    },
    vimrc: maps.join('\n'),
  })
  const current = "get(b:, 'coc_current_function', 'unset')"
  await e.expect(current, 'A')
  await e.type('3G')
  await e.expect(current, 'f')
  assert.equal(await e.action('getCurrentFunctionSymbol'), 'f')
  const method = 'f() {\n    é + é\n    b\n  }'
  for (const [keys, text] of [
    ['yif', 'é + é\n    b'],
    ['vafy', method],
    ['yac', TEXT.slice(0, -6)],
    ['vicy', method],
  ]) {
    await e.burst(`3G${keys}`)
    await e.expect('@"', text)
  }
  // Giving up drops the keys that wait, so none is typed until then.
  await e.eval("feedkeys('Gcif', 't')")
  await e.expect(`[${current}, mode(1), @"]`, ['', 'n', method])
  await e.burst('3Gcifnew<Esc>')
  await e.expectLines('class A {', '  f() {', '    new', '  }', '}', 'rest')
})
