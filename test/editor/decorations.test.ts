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

editorTest('code lenses are resolved when in view, shown and run', async open => {
  const lens = (line: number, title?: string) => ({
    range: range(line, 0),
    command: title && { title, command: 'demo.run', arguments: [title] },
  })
  const server = {
    capabilities: { codeLensProvider: { resolveProvider: true }, executeCommandProvider: { commands: ['demo.run'] } },
    replies: {
      'textDocument/codeLens': [lens(0, 'Top'), lens(2, 'Test'), lens(2), lens(900)],
      'codeLens/resolve': lens(2, 'Debug'),
    },
  }
  const e = await open({ text: `a\nb\n  c\n${'d\n'.repeat(999)}`, server, settings: { 'codeLens.enable': true } })
  await e.see(/^Top\na\nb\n {2}Test \| Debug\n {2}c$/m)
  assert.equal(e.received('codeLens/resolve').length, 1)
  await e.command('normal! j')
  await e.action('codeLensAction')
  assert.deepEqual(e.received('workspace/executeCommand')[0].params.arguments, ['Top'])
  await e.eval("coc#config('codeLens', {'position': 'eol', 'separator': '>', 'subseparator': ', '})")
  await e.see(/^a > Top\nb\n {2}c > Test, Debug$/m)
  await e.eval("coc#config('codeLens', {'position': 'right_align'})")
  await e.see(/^a {80,}> Top$/m)
  await command(e, 'document.toggleCodeLens')
  await e.seeNo('Top')
})

const legend = { tokenTypes: ['variable', 'class'], tokenModifiers: ['deprecated', 'static'] }
const GROUPS = `highlight CocSemTypeVariable ctermfg=1 guifg=#000001
  highlight CocSemTypeClass ctermfg=2 guifg=#000002
  highlight CocSemTypeModClassStatic ctermfg=3 guifg=#000003
  highlight CocSemModDeprecated cterm=bold gui=bold`
const colours = (e, row: number, ...columns: number[]) => columns.map(column => e.cell(row, column).getFgColor())

editorTest('semantic tokens are drawn, and updated by deltas', async open => {
  const server = {
    capabilities: { semanticTokensProvider: { legend, full: { delta: true } } },
    replies: {
      'textDocument/semanticTokens/full': { resultId: '1', data: [0, 0, 2, 0, 0, 0, 3, 2, 1, 0, 1, 0, 2, 1, 3] },
      'textDocument/semanticTokens/full/delta': { resultId: '2', edits: [{ start: 3, deleteCount: 1, data: [1] }] },
    },
  }
  const e = await open({ text: 'aé bb\ncc\nend\n', server, settings: { 'semanticTokens.enable': true }, vimrc: GROUPS })
  await e.expect(() => [...colours(e, 0, 1, 3), ...colours(e, 1, 0)], [1, 2, 3])
  assert.ok(e.cell(1, 0).isBold())
  assert.equal(await e.eval("hlexists('CocSemTypeEnumMember')"), 1)
  await e.type('GA!<Esc>')
  await e.expect(() => colours(e, 0, 0, 3), [2, 2])
  assert.equal(e.received('textDocument/semanticTokens/full/delta')[0].params.previousResultId, '1')

  await command(e, 'semanticTokens.clearCurrent')
  await e.expect(() => colours(e, 0, 0), colours(e, 2, 0))
  await command(e, 'semanticTokens.refreshCurrent')
  await e.expect(() => colours(e, 0, 0), [1])
  await e.rescript({ errors: { 'textDocument/semanticTokens/full/delta': { code: -32603, message: 'forgotten' } } })
  await e.type('x')
  await e.until(() => e.received('textDocument/semanticTokens/full').length === 3)
  await e.command('normal! k')
  await command(e, 'semanticTokens.inspect')
  await e.see(/Type: class\n.*Modifiers: deprecated, static\n.*CocSemTypeModClassStatic, CocSemModDeprecated/)
  await command(e, 'semanticTokens.checkCurrent')
  await e.see(/variable +CocSemTypeVariable/)
})

editorTest(
  'the tokens of a range are drawn while the full result is on its way',
  async open => {
    const server = {
      capabilities: { semanticTokensProvider: { legend, full: true, range: true } },
      replies: {
        'textDocument/semanticTokens/range': { data: [0, 0, 2, 0, 0] },
        'textDocument/semanticTokens/full': { data: [0, 0, 2, 1, 0] },
      },
      held: ['textDocument/semanticTokens/full'],
    }
    const vimrc = `${GROUPS}\nlet g:coc_default_semantic_highlight_groups = 0`
    const e = await open({ text: 'aa\n', server, settings: { 'semanticTokens.filetypes': ['demo'] }, vimrc })
    await e.expect(() => colours(e, 0, 0), [1])
    await e.release('textDocument/semanticTokens/full')
    await e.expect(() => colours(e, 0, 0), [2])
    assert.equal(await e.eval("hlexists('CocSemTypeEnumMember')"), 0)
  },
  NEWEST,
)

editorTest(
  'colours are shown, picked and rewritten',
  async open => {
    const server = {
      capabilities: { colorProvider: true },
      replies: {
        'textDocument/documentColor': [{ range: range(0, 2, 0, 9), color: { red: 1, green: 0, blue: 0, alpha: 1 } }],
        'textDocument/colorPresentation': [{ label: 'rgb(9 )' }, { label: '#00ff00' }],
      },
    }
    const e = await open({ text: 'c #ff0000\n', server, vimrc: 'set notermguicolors' })
    await command(e, 'document.toggleColors')
    await e.expect(() => e.cell(0, 3).getBgColor(), 196)
    await e.command('colorscheme default')
    await e.expect("synIDattr(hlID('CocColorff0000'), 'bg', 'gui')", '#ff0000')
    await e.type('w:CocCommand editor.action.pickColor<CR>')
    await e.see('Colour')
    await e.type('<C-u>#0f0<CR>')
    await e.expectLines('c #00ff00')
    const { color } = e.received('textDocument/colorPresentation')[0].params
    assert.deepEqual(color, { red: 0, green: 1, blue: 0, alpha: 1 })
    await e.type(':CocCommand editor.action.colorPresentation<CR>')
    await e.see('rgb(9 )')
    await e.type('1')
    await e.expectLines('c rgb(9 )')
  },
  NEWEST,
)

editorTest(
  'links are shown and listed, and only known schemes open',
  async open => {
    const web = "http://127.0.0.1/a?b=$(c);d&e='f'"
    const server = {
      capabilities: { documentLinkProvider: { resolveProvider: true } },
      replies: {
        'textDocument/documentLink': [
          { range: range(0, 0, 0, 3), tooltip: 'Follow it' },
          { range: range(1, 0, 1, 3), target: 'unknown:thing' },
          { range: range(3, 0, 3, 4), target: '$ROOT/b%20c.txt#L2' },
        ],
        'documentLink/resolve': { range: range(0, 0, 0, 3), target: web },
      },
    }
    const e = await open({
      text: 'web\nodd\n(see http://127.0.0.1/x_(y)).\nfile\n',
      files: { 'b c.txt': 'one\ntwo\n', opened: '' },
      server,
      settings: { 'links.highlight': true, 'links.tooltip': true },
      vimrc: `highlight CocLink cterm=underline gui=underline\nlet g:coc_open_url_command = 'printf "%s\\n" >> opened'`,
    })
    await e.until(() => e.cell(3, 0).isUnderline())
    await e.type('l')
    await e.see('Follow it')
    assert.equal(((await e.action('links')) as { target: string }[])[0]!.target, web)
    assert.equal(await e.action('openLink'), true)
    await e.expect(() => e.read('opened'), `${web}\n`)
    await e.command('normal! j')
    assert.equal(await e.action('openLink'), false)
    await e.see('not unknown:thing')
    await e.command('normal! j')
    assert.equal(await e.action('openLink'), false)
    await e.command('normal! fx')
    await e.action('openLink')
    await e.expect(() => e.read('opened'), `${web}\nhttp://127.0.0.1/x_(y)\n`)
    await e.command('normal! G0')
    await e.action('openLink', 'split')
    await e.expect("[expand('%'), line('.'), winnr('$')]", ['b c.txt', 2, 2])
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
