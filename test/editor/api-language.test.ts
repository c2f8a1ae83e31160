import assert from 'node:assert/strict'
import { probing } from '../support/probe'
import { completing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

editorTest(
  'LanguageClient, as published extensions use it',
  async open => {
    let entry = {}
    const { e, run, gives, comesTo } = await probing(open, {
      text: 'text\n',
      server: {},
      prepare({ serverEntry }) {
        entry = serverEntry('mine', {
          capabilities: { completionProvider: {}, hoverProvider: true },
          replies: { 'textDocument/completion': null, 'textDocument/hover': { contents: 'said' }, 'mine/ask': 7 },
          diagnostics: [{ range: range(0, 0, 0, 1), message: 'raw' }],
        })
      },
    })
    await gives(
      `const { client } = services.getService('languageserver.demo')
      await client.onReady()
      return [client.started, client.serviceState, await client.sendRequest({ method: 'demo/text' }, {})]`,
      [true, 3, 'text\n'],
    )
    await run(`const notice = name => (value, next) => { kept.seen.push(name); next(value) }
      const middleware = {
        didOpen: notice('open'), didChange: notice('change'), didClose: notice('close'),
        handleDiagnostics: (uri, list, next) => next(uri, list.map(item => ({ ...item, message: typeof uri }))),
        provideCompletionItem: async (...args) => [...await args.pop()(...args), { label: 'textile' }],
      }
      const client = kept.client = new coc.LanguageClient('Mine', ${JSON.stringify(entry)},
        { documentSelector: ['demo'], initializationOptions: () => ({ given: 1 }), middleware })
      client.registerFeature({ fillClientCapabilities: all => all.textDocument.completion.mine = true, initialize() {}, dispose() {} })
      const ready = client.onReady()
      kept.entry = services.registLanguageClient(client)
      await ready`)
    const { capabilities, initializationOptions } = e.received('initialize', 'mine')[0].params
    assert.deepEqual([capabilities.textDocument.completion.mine, initializationOptions], [true, { given: 1 }])
    await comesTo(`return (await coc.diagnosticManager.getDiagnosticList()).map(item => item.message)`, ['string'])
    await gives(
      `const { textDocument } = await workspace.document, { client } = kept
      const provider = client.getFeature('textDocument/hover').getProvider(textDocument)
      return [client.id, await client.sendRequest({ method: 'mine/ask' }), sources.has('mine'),
        await provider.provideHover(textDocument, { line: 0, character: 0 }, coc.CancellationToken.None)]`,
      ['mine', 7, true, { contents: 'said' }],
    )
    await gives(
      `const { textDocument } = await workspace.document
      const served = () => languages.hasProvider('hover', textDocument), before = served()
      kept.client.getFeature('textDocument/hover').dispose()
      return [before, served()]`,
      [true, false],
    )
    await e.type('ote')
    await e.see('textile')
    await e.type('<Esc>')
    await e.expect('mode()', 'n')
    await run('await kept.client.restart()')
    await e.expect(() => e.received('textDocument/didOpen', 'mine').at(-1).params.textDocument.text, 'text\nte\n')
    await e.command('bwipeout!')
    await comesTo('return [...new Set(kept.seen)]', ['open', 'change', 'close'])
    await run('kept.entry.dispose()')
    await comesTo('return [kept.client.needsStart(), services.getService("mine")]', [true, null])
  },
  NEWEST,
)

editorTest(
  'sources, diagnostics and snippets of extensions',
  async open => {
    const { e, run, gives, comesTo } = await probing(open, {
      server: completing([{ label: 'served' }]),
      files: { 'b.demo': 'a b\n' },
      settings: { 'coc.source.mine.firstMatch': true },
    })
    await gives(
      `sources.createSource({ name: 'mine', triggerCharacters: null, filetypes: null,
        doComplete(option) { kept.option = option; return { items: [{ word: 'quince' + this.firstMatch, menu: this.menu }] } },
        onCompleteResolve(item) { item.info = 'A fruit' }, onCompleteDone(item) { kept.done = item.word } })
      return sources.sourceStats().find(({ name }) => name === 'mine').triggerCharacters`,
      [],
    )
    await e.type('ié q')
    await e.see(/quincetrue +\[MIN\] +A fruit/)
    await e.type('<C-y>')
    await comesTo('const { input, col, colnr } = kept.option; return [input, col, colnr, kept.done]', [
      'q',
      3,
      5,
      'quincetrue',
    ])
    await gives(
      `const { items } = await sources.getSource('languageserver.demo').doComplete(kept.option, coc.CancellationToken.None)
      sources.removeSource('mine')
      return [items, sources.has('mine')]`,
      [[{ label: 'served' }], false],
    )
    await run(`languages.registerCompletionItemProvider('shy', 'S', null, {
      provideCompletionItems: async (document, position, token, context) => context.triggerCharacter ? null : [{ label: 'zebra' }] }, [' '])`)
    await e.type(' ze')
    await e.see('zebra')
    await e.type('<Esc>0')
    await e.expect('[mode(), col(".")]', ['n', 1])

    await gives(
      `const { uri } = await workspace.document, manager = coc.diagnosticManager
      manager.onDidRefresh(event => kept.refreshed = event.diagnostics.length)
      manager.create('mine').set(uri, [{ range: range(0, 0, 0, 1), message: 'odd' }])
      return [Object.keys(manager.getDiagnostics(uri)), manager.getDiagnosticsInRange({ uri }, range(0, 5, 0, 6)),
        (await manager.getCurrentDiagnostics())[0].source, manager.getCollectionByName('mine').has(uri)]`,
      [['mine'], [], 'mine', true],
    )
    await comesTo('return kept.refreshed', 1)

    await gives(
      `const { bufnr } = await workspace.loadFile('b.demo')
      return [await snippetManager.resolveSnippet('\`!v 1 + 1\` \`false\` \${1:a}', {}),
        await snippetManager.insertBufferSnippets(bufnr, [
          { range: range(0, 2, 0, 3), snippet: new coc.SnippetString('[').appendPlaceholder('y').appendText(']') },
          { range: range(0, 0, 0, 1), snippet: '(\${1:x})' }])]`,
      ['2 `false` a', true],
    )
    await e.type(':buffer b.demo<CR>')
    await e.expect('mode()', 's')
    await e.burst('1<C-j>2')
    await e.expectLines('(1) [2]')
    await run('await snippetManager.previousPlaceholder()')
    await e.expect('[mode(), col(".")]', ['s', 2])
    await run('await snippetManager.nextPlaceholder()')
    await e.expect('[mode(), col(".")]', ['s', 6])
    await gives(
      'const session = snippetManager.getSession(buffer.id); snippetManager.cancel(); return session.isActive',
      false,
    )
    await e.type('<Esc>o')
    await e.expect('[mode(), line(".")]', ['i', 2])
    await run(`await snippetManager.insertSnippet('\`!v 2 * 3\`', true, undefined, true)`)
    await e.expect('getline(2)', '6')
    await assert.rejects(run(`await snippetManager.insertSnippet('\`!v nonsense(\`', true, undefined, 1, {})`), /E\d+/)
    await assert.rejects(
      run(`await snippetManager.insertSnippet('\`sleep 600\`', true, undefined, 1, {})`),
      /did not end/,
    )
    await e.expect('getline(2)', '6')
    await gives(
      `await snippetManager.insertBufferSnippet(buffer.id, '<\${1:in}>', range(0, 0, 0, 0))
      sources.addSource({ name: 'bare', doComplete: () => null })
      return [(await buffer.lines)[0], sources.has('bare')]`,
      ['<in>(1) [2]', true],
    )
  },
  NEWEST,
)

editorTest(
  'a server that a function starts, its messages, and services',
  async open => {
    let entry = {}
    const { e, run, gives, comesTo } = await probing(open, {
      settings: { 'mine.enable': true },
      prepare: ({ serverEntry }) =>
        (entry = serverEntry('mine', { diagnostics: [{ range: range(0, 0), message: 'said' }] })),
    })
    await gives(
      `const { command, args } = ${JSON.stringify(entry)}
      const outputChannel = { name: 'mine', append: text => kept.seen.push(text), appendLine: text => kept.seen.push(text) }
      const start = async () => require('child_process').spawn(command, args)
      const client = kept.client = new coc.LanguageClient('mine', 'Mine', start, { documentSelector: [{ language: 'demo' }], outputChannel,
        uriConverter: { code2Protocol: uri => 'file://' + uri.path.replace('a.demo', '%61.demo') } })
      client.onRequest({ method: 'mine/double' }, ({ n }) => 2 * n)
      new coc.SettingMonitor(client, 'mine.enable').start()
      await client.onReady()
      client.onNotification(new coc.NotificationType('mine/note'), params => kept.note = params)
      client.onProgress(new coc.ProgressType(), 'token', value => kept.progress = value)
      await client.sendRequest('demo/notify', { method: 'mine/note', params: { a: 1 } })
      await client.sendRequest('demo/notify', { method: '$/progress', params: { token: 'token', value: 5 } })
      client.trace = coc.Trace.Off
      for (const level of ['error', 'warn', 'info', 'debug', 'traceMessage']) client[level]('from ' + level)
      await client.sendProgress(new coc.ProgressType(), 'sent', 6)
      const cancelled = new coc.ResponseError(-32801, 'The content was modified')
      return [await client.sendRequest('demo/request', { method: 'mine/double', params: { n: 4 } }), client.getPublicState(),
        ['error', 'warn', 'info'].every(level => kept.seen.join().includes('from ' + level)),
        client.handleFailedRequest({ method: 'mine/ask' }, undefined, cancelled, 'default'),
        (await client.createDefaultErrorHandler().closed()).action === coc.CloseAction.Restart, !!client.initializeResult.capabilities]`,
      [8, 2, true, 'default', true, true],
    )
    await comesTo(
      `const { uri } = await workspace.document, { diagnostics } = kept.client, all = []
      diagnostics.forEach((uri, list) => all.push(list.length))
      return [kept.note, kept.progress, diagnostics.get(uri).map(item => item.message), diagnostics.has(uri), all]`,
      [{ a: 1 }, 5, ['said'], true, [1]],
    )
    assert.equal(e.received('textDocument/didOpen', 'mine')[0].params.textDocument.uri, `file://${e.root}/%61.demo`)
    assert.deepEqual(e.received('$/progress', 'mine')[0].params, { token: 'sent', value: 6 })
    await gives(
      `const { client } = kept, before = [client.needsStop(), client.isInDebugMode, client.clientOptions.documentSelector]
      client.onDidChangeState(({ newState }) => kept.state = coc.State[newState])
      await workspace.getConfiguration('mine').update('enable', false, true)
      return before`,
      [true, false, [{ language: 'demo' }]],
    )
    await comesTo('return [kept.client.needsStart(), kept.state]', [true, 'Stopped'])

    await run(`const state = to => async () => void (kept.service.state = coc.ServiceStat[to])
      services.register(kept.service = { id: 'own', name: 'Own', selector: ['demo'], state: coc.ServiceStat.Initial,
        onServiceReady: new coc.Emitter().event, start: state('Running'), restart: state('Running'), stop: state('Stopped'), dispose() {} })`)
    await comesTo('return coc.ServiceStat[kept.service.state]', 'Running')
    await gives(`await services.stop('own'); return coc.ServiceStat[kept.service.state]`, 'Stopped')
    await gives(`await services.toggle('own'); return coc.ServiceStat[kept.service.state]`, 'Running')
  },
  NEWEST,
)

editorTest(
  'an extension can ask for symbols, code actions and renames',
  async open => {
    const symbol = (name, at) => ({ name, kind: 5, location: { uri: '$ROOT/a.demo', range: at } })
    const server = {
      capabilities: { documentSymbolProvider: true, codeActionProvider: true, renameProvider: true },
      replies: {
        'textDocument/documentSymbol': [symbol('inner', range(0, 6, 0, 11)), symbol('outer', range(0, 0, 0, 11))],
        'textDocument/rename': { changes: { '$ROOT/a.demo': [{ range: range(0, 6, 0, 11), newText: 'new' }] } },
        'textDocument/codeAction': [
          { title: 'Move', kind: 'refactor' },
          { title: 'Mend', kind: 'quickfix' },
        ],
      },
    }
    const { run, gives } = await probing(open, { text: 'outer inner\n', server })
    await run('kept.text = (await workspace.document).textDocument')
    await gives(
      'return (await languages.getDocumentSymbol(kept.text)).map(({ name, children }) => [name, children[0].name])',
      [['outer', 'inner']],
    )
    await gives(
      `const actions = await languages.getCodeActions(kept.text, range(0, 0, 0, 1), { diagnostics: [], only: ['refactor'] })
      return [actions.map(({ title }) => title), await languages.getDocumentSymbol({ uri: 'file:///none' })]`,
      [['Move'], null],
    )
    await gives(
      `const at = { line: 0, character: 7 }, { changes } = await languages.provideRenameEdits(kept.text, at, 'new')
      return [await languages.prepareRename(kept.text, at), changes[kept.text.uri][0].newText, await buffer.lines]`,
      [{ range: range(0, 6, 0, 11), placeholder: 'inner' }, 'new', ['outer inner']],
    )
    await gives(`return languages.prepareRename({ uri: 'file:///none' }, { line: 0, character: 0 })`, false)
  },
  NEWEST,
)

editorTest(
  'an extension can give a command its title later',
  async open => {
    const { e, run } = await probing(open)
    await run(`commands.registerCommand('mine.reload', () => {}), commands.titles.set('mine.reload', 'Hot reload')`)
    await e.type(':CocList commands<CR>mine')
    await e.see(/mine\.reload +Hot reload/)
  },
  NEWEST,
)
