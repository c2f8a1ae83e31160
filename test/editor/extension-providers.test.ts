import assert from 'node:assert/strict'
import { inside, PROBE } from '../support/probe'
import { editorTest, NEWEST } from '../support/session'

/** Each of these reads the document that it is given, so that a wrong order of arguments shows. */
const HELPERS = `const { languages, Range, TextEdit, Location } = coc
  const span = (line, from = 0, to = 3) => Range.create(line, from, line, to)
  const word = (document, { line }) => document.lineAt(line).text.slice(0, 3)
  const item = (name, { uri }) => ({ name, kind: 12, uri, range: span(1), selectionRange: span(1) })
  const provide = (kind, provider, ...more) => languages['register' + kind + 'Provider'](['demo'], provider, ...more);`
const text = 'one a\ntwo b\nsix c\nten d\n'

editorTest(
  "an extension's providers answer questions about the code",
  async open => {
    const e = await open({ text, config: PROBE })
    await inside(
      e,
      `${HELPERS}
      for (const [line, kind] of ['Definition', 'Declaration', 'TypeDefinition', 'Implementation'].entries()) {
        provide(kind, { ['provide' + kind]: document => Location.create(document.uri, span(line)) })
      }
      provide('References', { provideReferences: ({ uri }, _, { includeDeclaration }) => [Location.create(uri, span(includeDeclaration ? 2 : 3))] })
      provide('Hover', { provideHover: (...at) => ({ contents: 'about ' + word(...at) }) })
      provide('Hover', { provideHover() { throw new Error('on purpose') } })
      provide('DocumentSymbol', { provideDocumentSymbols: document => [item('symbol', document)] })
      languages.registerWorkspaceSymbolProvider({ provideWorkspaceSymbols: name => [{ name, kind: 12, location: Location.create('file:///x', span(0)) }] })
      provide('DocumentLink', { provideDocumentLinks: () => [{ range: span(0), target: 'file:///linked' }] })
      provide('SelectionRange', { provideSelectionRanges: (_, [{ line }]) => [{ range: span(line, 0, 5) }] })
      provide('FoldingRange', { provideFoldingRanges: document => [{ startLine: 2, endLine: 3 }] })
      provide('CallHierarchy', {
        prepareCallHierarchy: document => item('callee', document),
        provideCallHierarchyIncomingCalls: callee => [{ from: item('caller of ' + callee.name, callee), fromRanges: [] }],
      })
      provide('TypeHierarchy', {
        prepareTypeHierarchy: document => [item('child', document)],
        provideTypeHierarchySupertypes: child => [item('parent of ' + child.name, child)],
      })`,
    )
    const lines = ['definitions', 'declarations', 'typeDefinitions', 'implementations', 'references'].map(
      name => `CocAction('${name}')[0].range.start.line`,
    )
    assert.deepEqual(await e.eval(`[${lines}]`), [0, 1, 2, 3, 2])
    assert.deepEqual(await e.action('getHover'), ['about one'])
    assert.match(e.log(), /hover provider of single-probe failed.*on purpose/)
    assert.equal(await e.eval("CocAction('documentSymbols')[0].text"), 'symbol')
    assert.equal(await e.eval("CocAction('getWorkspaceSymbols', 'asked')[0].name"), 'asked')
    assert.equal(await e.eval("CocAction('links')[0].target"), 'file:///linked')
    assert.equal(await e.eval("CocAction('selectionRanges')[0].range.end.character"), 5)
    assert.equal(await e.eval("CocAction('incomingCalls')[0].from.name"), 'caller of callee')
    await e.action('fold')
    assert.equal(await e.eval('foldclosed(4)'), 3)
    await e.action('showSuperTypes')
    await e.see('parent of child')
    const has = await inside(
      e,
      `return ['hover', 'rename'].map(name => coc.languages.hasProvider(name, { uri: 'file:///a', languageId: 'demo' }))`,
    )
    assert.deepEqual(has, [true, false])
  },
  ['vim'],
)

editorTest(
  "an extension's providers decorate, complete and change the text",
  async open => {
    const on = [
      'codeLens.enable',
      'colors.enable',
      'semanticTokens.enable',
      'coc.preferences.formatOnType',
      'coc.preferences.enableLinkedEditing',
    ]
    const e = await open({
      text,
      config: PROBE,
      settings: { ...Object.fromEntries(on.map(key => [key, true])), 'colors.filetypes': ['*'] },
      vimrc: 'highlight CocSemTypeFunction ctermfg=3 | highlight CocHighlightText ctermbg=4',
    })
    const legend = "{ tokenTypes: ['function'], tokenModifiers: [] }"
    await inside(
      e,
      `${HELPERS}
      const tokens = line => () => {
        const builder = new coc.SemanticTokensBuilder(${legend})
        builder.push(span(line), 'function')
        return builder.build()
      }
      globalThis.shown = [
        provide('CodeLens', { provideCodeLenses: () => [{ range: span(3) }], resolveCodeLens: lens => ({ ...lens, command: { title: 'a lens', command: '' } }) }),
        provide('InlayHints', { provideInlayHints: () => [{ position: { line: 2, character: 5 }, label: 'a hint' }] }),
        provide('DocumentSemanticTokens', { provideDocumentSemanticTokens: tokens(1) }, ${legend}),
        provide('DocumentColor', { provideDocumentColors: () => [{ range: span(0), color: { red: 1, green: 0, blue: 0, alpha: 1 } }] }),
        provide('DocumentHighlight', { provideDocumentHighlights: () => [{ range: span(1, 4, 5) }] }),
      ]
      globalThis.inRange = () => provide('DocumentRangeSemanticTokens', { provideDocumentRangeSemanticTokens: tokens(2) }, ${legend})`,
    )
    await e.see('a lens')
    await e.see('a hint')
    await e.action('highlight')
    await e.expect(
      () => [e.cell(1, 0).getFgColor(), e.cell(1, 4).getBgColor(), e.cell(0, 0).isBgDefault()],
      [3, 4, false],
    )
    await inside(e, 'coc.disposeAll(shown); inRange()')
    await e.seeNo(/a lens|a hint/)
    await e.expect(() => [1, 2].map(row => e.cell(row, 0).getFgColor()), [-1, 3])

    await inside(
      e,
      `${HELPERS}
      provide('Rename', { provideRenameEdits: ({ uri }, { line }, name) => ({ changes: { [uri]: [TextEdit.replace(span(line), name)] } }) })
      provide('DocumentFormat', { provideDocumentFormattingEdits: () => [TextEdit.replace(span(1), 'HIG')] }, 2)
      provide('DocumentFormat', { provideDocumentFormattingEdits: () => [TextEdit.replace(span(1), 'low')] }, 1)
      provide('DocumentRangeFormat', { provideDocumentRangeFormattingEdits: (document, { start }) => [TextEdit.replace(span(start.line), word(document, start).toUpperCase())] })
      provide('CodeAction', { provideCodeActions: ({ uri }) => [{ title: 'Fix', kind: 'quickfix', isPreferred: true, edit: { changes: { [uri]: [TextEdit.replace(span(3), 'fix')] } } }] }, 'mine')`,
    )
    await e.action('rename', 'new')
    await e.action('format')
    await e.action('doQuickfix')
    await e.type("3GV<Esc>:call CocAction('formatSelected', 'V')<CR>")
    await e.expectLines('new a', 'HIG b', 'SIX c', 'fix d')

    await inside(
      e,
      `${HELPERS}
      languages.registerCompletionItemProvider('mine', 'MY', ['demo'], {
        provideCompletionItems: (_, __, ___, { option, triggerCharacter }) => triggerCharacter && [{ label: 'column' + option.colnr }],
      }, ['@'])
      provide('SignatureHelp', { provideSignatureHelp: () => ({ signatures: [{ label: 'call(me)' }] }) }, ['('])
      provide('OnTypeFormattingEdit', { provideOnTypeFormattingEdits: (_, { line }, typed) => [TextEdit.insert({ line, character: 0 }, typed)] }, [';'])`,
    )
    await e.type('Go@')
    await e.see(/column2 .*\[MY\]/)
    await e.type('<C-y>(')
    await e.see('call(me)')
    await e.type(';')
    await e.expect("getline('$')", ';@column2(;')
    await e.type('<Esc>')

    await inside(
      e,
      `${HELPERS}
      provide('InlineCompletionItem', { provideInlineCompletionItems: (_, { line }) => line === 5 && [{ insertText: 'a ghost' }] })
      provide('LinkedEditingRange', { provideLinkedEditingRanges: (_, { line }) => line === 0 && (note('linked'), { ranges: [span(0), span(1)] }) })`,
    )
    await e.type('oa')
    await e.see('a ghost')
    await e.type('<Esc>')
    await e.expect('mode()', 'n')
    await e.command("call setline(2, 'new b')")
    await e.type('gg0l')
    await e.until("get(g:, 'linked')")
    await e.type('x')
    await e.expect('getline(1, 2)', ['nw a', 'nw b'])
  },
  NEWEST,
)
