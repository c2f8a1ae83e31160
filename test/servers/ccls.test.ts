import assert from 'node:assert/strict'
import { ccls, serving, SLOW_MS } from '../support/real-servers'
import { editorTest, NEWEST } from '../support/session'

const text = `struct Shape { int sides; struct In { int z; enum E {}; } in; virtual void draw(); };
struct Circle : Shape { void draw() override; };
struct Ring : Circle {};
#if 0
skipped
#endif
void leaf() {}
void mid(Shape p) { Shape s; leaf(); }
void top() { mid({}); }
`
const CURSOR = "[line('.'), col('.')]"

async function indexed(open, setup = {}) {
  const e = await open(ccls({ text, ...setup }))
  await serving(e, 'documentSymbol')
  await e.until("!empty(CocAction('documentSymbols'))", SLOW_MS)
  return e
}

editorTest(
  'ccls: lists, navigation, skipped ranges and code lenses',
  async open => {
    const settings = { 'coc.preferences.useQuickfixForLocations': true, 'codeLens.enable': true }
    const e = await indexed(open, { settings, vimrc: 'highlight CocCclsSkipped cterm=bold gui=bold' })
    const PLACES = "map(getqflist(), {_, item -> item.lnum . ':' . item.col})"
    for (const [from, command, places] of [
      ['1, 8', 'CclsMember', ['1:20', '1:59']],
      ['1, 8', 'CclsMemberFunction', ['1:76']],
      ['1, 8', 'CclsMemberType', ['1:34']],
      ['2, 8', 'CclsBase', ['1:8']],
      ['2, 8', 'CclsDerived', ['3:8']],
      ['8, 6', 'CclsIncomingCalls', ['9:6']],
      ['8, 6', 'CclsOutgoingCalls', ['8:30']],
      ['1, 8', 'CclsVars', ['8:16', '8:27']],
      ['1, 8', 'CclsVars parameter', ['8:16']],
      ['1, 8', 'CclsVars 2', ['8:27']],
    ]) {
      await e.command(`cclose | call cursor(${from}) | ${command}`)
      await e.expect(`[&buftype] + ${PLACES}`, ['quickfix', ...places])
    }
    await e.command('cclose | CclsVars global')
    await e.see('The kind must be')

    await e.command('call cursor(2, 8) | CclsNavigate next')
    await e.expect("line('.')", 3)
    for (const [from, direction, to] of [
      ['3, 1', 'previous', [2, 1]],
      ['1, 1', 'down', [1, 16]],
      ['1, 43', 'up', [1, 39]],
    ]) {
      await e.command(`call cursor(${from}) | CclsNavigate ${direction}`)
      await e.expect(CURSOR, to)
    }

    const isDim = word => {
      const lines = e.screen().split('\n')
      const row = lines.findIndex(line => line.includes(word))
      return Boolean(e.cell(row, lines[row].indexOf(word)).isBold())
    }
    await e.expect(() => [isDim('skipped'), isDim('void leaf')], [true, false])

    await e.command("call cursor(7, 6) | call CocActionAsync('codeLensAction')")
    await e.expect(PLACES, ['8:30'])

    await e.command("cclose | call coc#config('ccls.enable', v:false)")
    await e.expect(() => isDim('skipped'), false)
    await assert.rejects(e.action('runCommand', 'ccls.member'), /turned off/)
  },
  NEWEST,
)

editorTest('ccls: hierarchies load on demand, in a sidebar or a float', async open => {
  const e = await indexed(open, { settings: { 'ccls.sidebar.position': 'left', 'ccls.sidebar.size': 25 } })
  await e.type('w:CclsDerivedHierarchy<CR>')
  await e.expectLines('Derived', '- Shape', '  + Circle')
  await e.expect("[winnr(), winwidth(0), line('.')]", [1, 25, 2])
  await e.type('jo')
  await e.expectLines('Derived', '- Shape', '  - Circle', '      Ring')
  await e.type('jc')
  await e.expect("[line('.'), line('$')]", [3, 3])
  await e.type('Oj<CR>')
  await e.expect(`[winnr()] + ${CURSOR}`, [2, 3, 8])
  await e.type('<C-t>')
  await e.expect(CURSOR, [1, 8])

  for (const [from, relation, tree] of [
    ['3, 8', 'Base', /^Bases\|- Ring\|  \+ Circle$/],
    ['9, 6', 'OutgoingCalls', /^Outgoing calls\|- top\|  \+ mid$/],
    ['1, 8', 'MemberFunction', /^Member functions\|- Shape\| +.*draw/],
  ] as const) {
    await e.command(`call cursor(${from}) | Ccls${relation}Hierarchy`)
    await e.until(async () => tree.test(String(await e.eval('join(getline(1, "$"), "|")'))))
    await e.type('q')
    await e.expect("winnr('$')", 1)
  }

  await e.type(':CclsMemberTypeHierarchy<CR>')
  await e.expectLines('Member types', '- Shape', '  + In')
  await e.type('Go')
  await e.expect('getline(4)', '    + E')
  await e.type('q')
  await e.expect("winnr('$')", 1)

  await e.type(':CclsMemberHierarchy float<CR>')
  await e.see(/│- Shape +│\n.*│ {4}int sides \+8 +│\n.*│ {2}\+ struct In in \+12 +│\n.*└/)
  await e.type('Go')
  await e.see(/│ {6}int z \+0 +│\n.*└/)
  await e.type('jp')
  await e.see(/┘.*\n.*┌.*\n.*│ struct Shape/)
  await e.type('<CR>')
  await e.expect(`[winnr('$')] + ${CURSOR}`, [1, 1, 43])
  await e.seeNo('│')

  await e.command('call cursor(7, 6) | CclsIncomingCallsHierarchy float')
  await e.see('+ mid')
  await e.type('q')
  await e.seeNo('│')
  await e.type('x')
  await e.expect('getline(7)', 'void eaf() {}')
})

editorTest(
  'ccls runs beside clangd, with the features that the settings leave it',
  async open => {
    const disabledFeatures = ['completion', 'diagnostics', 'hover', 'signatureHelp', 'formatting', 'rename']
    const settings = { languageserver: { clangd: {}, ccls: { disabledFeatures } } }
    const e = await open(ccls({ text: `${text}int n = zzz;\n`, settings }))
    const sources = "map(filter(CocAction('diagnosticList'), 'v:val.level == 1'), 'v:val.source')"
    await e.expect(sources, ['clang'], SLOW_MS)
    await e.until("!empty(CocRequest('ccls', 'workspace/symbol', {'query': 'Ring'}))", SLOW_MS)
    await e.command('call cursor(8, 30)')
    assert.equal((await e.action('definitions')).length, 1)
    assert.equal((await e.action('getHover')).length, 1)
    await e.command('call cursor(2, 8) | CclsDerived')
    await e.expect("map(getqflist(), 'v:val.lnum')", [3])
    await e.expect(sources, ['clang'])
    // ccls cannot read the code of a diagnostic of clangd.
    await e.command('cclose')
    await e.action('codeActions')
    assert.doesNotMatch(e.log(), /codeAction provider/)
  },
  ['vim'],
)
