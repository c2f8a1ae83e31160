import assert from 'node:assert/strict'
import fs from 'node:fs'
import { providing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const hint = (line: number, character: number, label: unknown, more = {}) => ({
  position: { line, character },
  label,
  ...more,
})
const hinting = (hints: object[]) => providing('inlayHintProvider', 'textDocument/inlayHint', hints)
const command = (e, ...args) => e.action('runCommand', ...args)

editorTest('inlay hints are placed, refreshed, toggled and cut to their settings', async open => {
  const hints = [
    hint(0, 2, 'count:', { kind: 2, paddingRight: true }),
    hint(0, 4, [{ value: ': ' }, { value: 'int' }], { kind: 1 }),
    hint(0, 4, '!'),
    { label: 'nowhere' },
  ]
  const e = await open({ text: 'é(1)\n', server: hinting(hints) })
  await e.see(e.editor === 'nvim-old' ? /^é\(1\).*count:.*: int!/ : /^é\(count: 1\): int!$/m)
  await command(e, 'document.toggleInlayHint')
  await e.see(/^é\(1\)$/m)
  await command(e, 'document.enableInlayHint', '1')
  await e.see('count:')
  await e.eval("coc#config('inlayHint', {'position': 'eol', 'maximumLength': 9})")
  await e.see(/^é\(1\) count: : …$/m)
  await e.eval("coc#config('inlayHint', {'enableParameter': v:false})")
  await e.see(/^é\(1\) : int !$/m)
  await e.rescript(hinting([hint(0, 4, 'fresh')]))
  await e.serverRequests('workspace/inlayHint/refresh', null)
  await e.see(/^é\(1\) fresh$/m)
  await e.eval("coc#config('inlayHint', {'enable': v:false})")
  await e.seeNo('fresh')
  await assert.rejects(command(e, 'document.toggleInlayHint'), /inlayHint.enable is off/)
})

editorTest(
  'a busy server is asked again while its hints stay, and the nearest hint is explained and written out',
  async open => {
    const ASK = 'textDocument/inlayHint'
    const resolved = hint(0, 3, [{ value: ':int', tooltip: 'Of the part' }], {
      tooltip: { kind: 'markdown', value: '**Inferred**' },
      textEdits: [{ range: range(0, 3), newText: ': int' }],
    })
    const replies = { [ASK]: [hint(0, 1, '<far>'), hint(0, 3, ':int', { data: 7 })], 'inlayHint/resolve': resolved }
    const e = await open({
      text: 'a b\n',
      server: { capabilities: { inlayHintProvider: { resolveProvider: true } }, replies },
    })
    await e.see('a<far> b:int')
    for (const code of [-32800, -32801, -32802]) {
      const asked = e.received(ASK).length
      await e.rescript({ errors: { [ASK]: { code, message: 'busy' } } })
      await e.serverRequests('workspace/inlayHint/refresh', null)
      await e.until(() => e.received(ASK).length >= asked + 2)
      assert.match(e.screen(), /a<far> b:int/)
    }
    await e.rescript({ errors: {} })
    assert.doesNotMatch(e.log(), /ERROR/)

    await e.command('normal! $')
    await command(e, 'document.explainInlayHint')
    await e.see(/Inferred[^]*Of the part/)
    assert.equal(e.received('inlayHint/resolve')[0].params.data, 7)
    await command(e, 'document.insertInlayHint')
    await e.expectLines('a b: int')
  },
  NEWEST,
)

editorTest(
  'only what is in view is asked for, and nothing while the user types',
  async open => {
    const server = hinting([hint(0, 1, '<top>'), hint(9999, 1, '<end>')])
    const e = await open({ text: 'x\n'.repeat(10_000), server, vimrc: 'let g:coc_highlight_maximum_count = 1' })
    const asked = () => e.received('textDocument/inlayHint').map(({ params }) => params.range)
    await e.see('x<top>')
    await e.type('G')
    await e.see('x<end>')
    assert.deepEqual(
      asked().map(({ start, end }) => end.line - start.line < 200),
      [true, true],
    )
    await e.rescript(hinting([hint(9999, 0, '<new>')]))
    await e.type('Atyping', 60)
    await e.expect('getline(".")', 'xtyping')
    await e.serverRequests('workspace/inlayHint/refresh', null)
    assert.equal(asked().length, 2)
    await e.type('<Esc>')
    await e.see(/^<new>xtyping$/m)

    await e.rescript({ held: ['textDocument/inlayHint'] })
    await e.type('x')
    await e.until(() => asked().length === 4)
    await e.type('x')
    await e.until(() => e.received('$/cancelRequest').length)
  },
  NEWEST,
)

editorTest(
  'the hints of two servers merge without doubles, and one that hangs spoils only its own',
  async open => {
    const e = await open({
      text: 'abc\n',
      server: {
        ...hinting([hint(0, 1, '<quick>'), hint(0, 2, '<slow>'), hint(0, 2, '<slow>')]),
        held: ['textDocument/inlayHint'],
      },
      prepare({ home, serverEntry }) {
        const languageserver = { quick: serverEntry('quick', hinting([hint(0, 1, '<quick>')])) }
        fs.appendFileSync(`${home}/vimrc`, `\nlet g:coc_user_config = ${JSON.stringify({ languageserver })}`)
      },
    })
    await e.see('a<quick>bc')
    await e.release('textDocument/inlayHint')
    await e.see('a<quick>b<slow><slow>c')
  },
  NEWEST,
)

editorTest(
  'hints outlast a reload, a silent write and a restart, and reach lines that a fold brings into view',
  async open => {
    const e = await open({ text: 'x\n'.repeat(500), server: hinting([hint(0, 1, '<top>'), hint(499, 1, '<end>')]) })
    await e.see('x<top>')
    await e.command('noautocmd write')
    await e.type(':2,498fold<CR>G')
    await e.see('x<end>')
    for (const renew of ['edit', 'call setline(1, "x")', 'CocRestart']) {
      const before = e.received('textDocument/inlayHint').length
      await e.command(renew)
      await e.until(() => e.received('textDocument/inlayHint').length > before)
      await e.type('gg')
      await e.see(/^x<top>$/m)
    }
  },
)

editorTest('a pause in typing redraws only the lines whose decorations are not right', async open => {
  const hints = (...labels) => labels.map((label, line) => hint(line, 1, label))
  const e = await open({
    text: 'a\nb\nc\nd\n',
    server: hinting(hints('<1>', '<2>', '<3>', '<4>')),
    settings: { 'inlayHint.refreshOnInsertMode': true, 'suggest.autoTrigger': 'none' },
  })
  await e.see(/d ?<4>/)
  // The first hint is removed behind the core's back, and would be back if its line were drawn.
  await e.command(
    e.isVim
      ? 'call prop_clear(1)'
      : "call nvim_buf_clear_namespace(0, nvim_get_namespaces()['cocoon-inlayHint'], 0, 1)",
  )
  await e.rescript(hinting(hints('<1>', '<2>', '<three>', '<4>')))
  await e.type('GIx')
  await e.see(/^a\nb ?<2>\nc ?<three>\nx(<4>d|d <4>)/)
  await e.rescript(hinting(hints('<1>', '<three>', '<4>')))
  await e.type('<Esc>2Gdd')
  await e.see(/^a\nc ?<three>\nx(<4>d|d <4>)\n~/)
  assert.doesNotMatch(e.screen(), /<2>/)
})
