import assert from 'node:assert/strict'
import { providing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const TEXT = 'class A {\n  f() {\n    é + é\n    b\n  }\n}\nrest\n'

const at = (file, line, character = 0) => ({
  uri: `$ROOT/${file.split('/').map(encodeURIComponent).join('/')}`,
  range: range(line, character, line, character + 1),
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

editorTest(
  'symbols are flattened, nested by their ranges, and resolved by the server that found them',
  async open => {
    const symbol = (name, kind, ...extent) => ({
      name,
      kind,
      location: { uri: '$ROOT/a.demo', range: range(...extent) },
    })
    const replies = {
      'textDocument/documentSymbol': [
        symbol('last', 13, 2, 0, 2, 5),
        symbol('in', 6, 1, 2, 1, 4),
        symbol('Out', 5, 0, 0, 1, 9),
      ],
      'workspace/symbol': [{ name: 'far', kind: 12, location: { uri: '$ROOT/b.demo' } }],
      'workspaceSymbol/resolve': { name: 'far', kind: 12, location: at('b.demo', 1) },
    }
    const providing = { documentSymbolProvider: true, workspaceSymbolProvider: { resolveProvider: true } }
    const e = await open({ text: 'Out\né in\nlast\n', server: { capabilities: providing, replies } })
    await e.expect(
      "map(CocAction('documentSymbols'), '[v:val.text, v:val.kind, v:val.level, v:val.lnum, v:val.col]')",
      [
        ['Out', 'Class', 0, 1, 1],
        ['in', 'Method', 1, 2, 4],
        ['last', 'Variable', 0, 3, 1],
      ],
    )
    const resolved = "CocAction('resolveWorkspaceSymbol', CocAction('getWorkspaceSymbols', 'f')[0])"
    assert.equal(await e.eval(`${resolved}.location.range.start.line`), 1)
    await assert.rejects(e.action('definitions'), /No definition provider/)
  },
  NEWEST,
)
