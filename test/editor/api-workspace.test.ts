import assert from 'node:assert/strict'
import fs from 'node:fs'
import { probing } from '../support/probe'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

editorTest(
  'workspace: documents, and what happens to them',
  async open => {
    const { e, run, gives, fails, comesTo } = await probing(open, {
      text: 'one é-two\none\n',
      files: { 'b.txt': 'bee\n', 'c.txt': 'sea\n' },
      vimrc: 'set shiftwidth=3 expandtab\nautocmd FileType demo let b:coc_mine = 5',
    })
    await gives(
      `const doc = kept.doc = await workspace.document
      kept.first = doc.textDocument
      return [doc.filetype, doc.lineCount, doc.winid === window.id, doc.getVar('mine'), doc.getPosition(1, 7),
        doc.getOffset(2, 1), doc.getWordRangeAtPosition({ line: 0, character: 7 }, '-'), doc.getSymbolRanges('one').length,
        doc.fixStartcol({ line: 0, character: 9 }, ['-']), doc.isWord('a-'), workspace.getDocument(doc.uri) === doc,
        [...workspace.filetypes], workspace.match(['demo'], doc.textDocument), (await workspace.getFormatOptions()).tabSize,
        Object.keys(await workspace.computeWordRanges(doc.uri, range(0, 4, 1, 0)))]`,
      [
        'demo',
        2,
        true,
        5,
        { line: 0, character: 5 },
        11,
        range(0, 4, 0, 9),
        2,
        4,
        false,
        true,
        ['demo'],
        10,
        3,
        ['é', 'two'],
      ],
    )
    await run(`const note = what => doc => kept.seen.push(what + ' ' + doc.uri.split('/').pop())
      workspace.onDidOpenTextDocument(note('open'))
      workspace.onDidCloseTextDocument(note('close'))
      workspace.onDidSaveTextDocument(note('save'))
      workspace.onWillSaveTextDocument(event => event.waitUntil(Promise.resolve([{ range: range(0, 0, 0, 0), newText: '!' }])))
      kept.doc.onDocumentChange(event => kept.change ??= [event.contentChanges[0].text, event.contentChanges[0].rangeLength, event.original, event.originalLines])
      kept.sync = workspace.registerBufferSync(() => ({ changes: 0, onChange() { this.changes++ }, dispose() {} }))
      await kept.doc.changeLines([[1, 'ONE']])`)
    await gives('return [kept.change, kept.first.lines, kept.doc.getline(1), kept.sync.getItem(1).changes]', [
      ['ONE', 3, 'one', ['one é-two', 'one']],
      ['one é-two', 'one'],
      'ONE',
      1,
    ])
    await gives(
      `nvim.call('setline', [2, 'late'], true); await kept.doc.patchChange()
      const b = await workspace.openTextDocument('b.txt'), c = coc.Uri.file(workspace.root + '/c.txt').toString()
      return [kept.doc.getline(1), b.content, await nvim.call('bufnr'), await workspace.readFile(c), await workspace.getLine(c, 0)]`,
      ['late', 'bee\n', 1, 'sea\n', 'sea'],
    )
    await gives(
      `buffer.highlightRanges(workspace.createNameSpace('old'), 'Search', [range(0, 0, 0, 1)])
      return [(await buffer.getHighlights('old')).length, workspace.getDocument('file:///none') === null, workspace.insertMode,
        workspace.getAttachedDocument(workspace.uri) === kept.doc, workspace.getUri(1) === ui.activeTextEditor.uri]`,
      [1, true, false, true, true],
    )
    await gives(
      `const { doc } = kept; await doc.synchronize(); return [doc.dirty, doc.schema, doc.isCommandLine, doc.getDocumentContent()]`,
      [false, 'file', false, 'one é-two\nlate\n'],
    )
    await fails(`workspace.openTextDocument('missing')`, /does not exist/)
    await e.type(':write | bwipeout b.txt<CR>')
    await comesTo('return kept.seen', ['open b.txt', 'save a.demo', 'close b.txt'])
    assert.equal(e.read('a.demo'), '!one é-two\nlate\n')

    await run(`const changed = kept.changed = new coc.Emitter()
      events.on('BufReadCmd', scheme => kept.scheme = scheme)
      workspace.registerTextDocumentContentProvider('mine', {
        onDidChange: changed.event, provideTextDocumentContent: uri => uri.path + (kept.more ?? '') })
      await workspace.jumpTo('mine:///page')`)
    await e.expect('[getline(1, "$"), &modifiable]', [['/page'], 0])
    await gives(`kept.more = '\\nmore'; kept.changed.fire(coc.Uri.parse('mine:///page')); return kept.scheme`, 'mine')
    await e.expectLines('/page', 'more')
  },
  NEWEST,
)

editorTest(
  'workspace: files, settings, stores and tasks',
  async open => {
    const { e, run, gives, comesTo } = await probing(open, {
      files: {
        'src/x.js': 'x\n',
        'src/skip/y.js': '',
        'mark.cfg': '',
        '../global/lib/node_modules/mine/package.json': '{}',
      },
      settings: { 'mine.deep.value': 1 },
      // Like yarn, this one would run what a .yarnrc in its working directory names.
      runtime: { 'bin/yarn': '#!/bin/sh\npwd > "$COC_VIMCONFIG/asked"' },
      vimrc: `let s:home = fnamemodify(g:coc_data_home, ':h')
        call setfperm(s:home . '/runtime/bin/yarn', 'rwx------')
        let [$PATH, $npm_config_prefix] = [s:home . '/runtime/bin:' . $PATH, s:home . '/global']`,
    })
    await gives(
      `const found = await workspace.findFiles('**/*.js', '**/skip/**')
      return [found.map(uri => workspace.asRelativePath(uri)), await workspace.findUp('mark.cfg'), workspace.folderPaths,
        workspace.expand('\${workspaceFolder}/a'), process.env.COC_VIMCONFIG, process.env.COC_DATA_HOME,
        (await workspace.runCommand('pwd')).trim(), workspace.getDisplayWidth('世'), workspace.has(workspace.isVim ? 'patch-9.0.1' : 'nvim-0.7.0')]`,
      [
        ['src/x.js'],
        `${e.root}/mark.cfg`,
        [e.root],
        `${e.root}/a`,
        `${e.home}/config`,
        `${e.home}/data`,
        e.root,
        2,
        true,
      ],
    )
    await gives(`return [await workspace.resolveModule('mine'), await workspace.resolveModule('none')]`, [
      `${e.home}/global/lib/node_modules/mine`,
      null,
    ])
    assert.notEqual(e.read('../config/asked').trim(), e.root)
    await gives(
      `for (const name of ['WillCreate', 'DidCreate', 'WillRename', 'DidRename', 'WillDelete', 'DidDelete'])
        workspace['on' + name + 'Files'](event => kept.seen.push(name + event.files.length))
      await workspace.createFile(workspace.root + '/new')
      await workspace.renameFile(workspace.root + '/new', workspace.root + '/newer')
      await workspace.deleteFile(workspace.root + '/mark.cfg')
      workspace.createFileSystemWatcher('**/*.js').onDidChange(uri => kept.watched = uri.fsPath)
      return kept.seen`,
      ['WillCreate1', 'DidCreate1', 'WillRename1', 'DidRename1', 'WillDelete1', 'DidDelete1'],
    )
    assert.deepEqual(
      ['new', 'newer', 'mark.cfg'].map(name => fs.existsSync(`${e.root}/${name}`)),
      [false, true, false],
    )
    await e.expect(
      () => (fs.appendFileSync(`${e.root}/src/x.js`, 'x'), run('return kept.watched')),
      `${e.root}/src/x.js`,
    )

    await gives(
      `const config = workspace.getConfiguration('mine')
      workspace.onDidChangeConfiguration(event => kept.affected = [event.affectsConfiguration('mine'), event.affectsConfiguration('list')])
      const before = [{ ...config }, config.get('deep.value'), config.get('none', 2), config.inspect('deep.value').globalValue]
      await config.update('deep.value', 3, true)
      return [before, workspace.getConfiguration().mine.deep.value, kept.affected,
        'suggest.noselect' in workspace.resolveJSONSchema('vscode://schemas/settings/user').properties]`,
      [[{ deep: { value: 1 } }, 1, 2, 1], 3, [true, false], true],
    )
    assert.match(fs.readFileSync(`${e.home}/config/coc-settings.json`, 'utf8'), /"mine.deep.value": ?3/)

    await gives(
      `const mru = workspace.createMru('recent'), db = workspace.createDatabase('facts')
      await mru.add('a'); await mru.add('b'); db.push('x.y', 1)
      const task = workspace.createTask('job')
      kept.seen = []
      task.onStdout(lines => kept.seen.push(...lines))
      events.on('TaskExit', (id, code) => kept.seen.push(id + code))
      return [await mru.load(), db.fetch('x'), await task.start({ cmd: 'sh', args: ['-c', 'echo $A; exit 3'], env: { A: 'said' } })]`,
      [['b', 'a'], { y: 1 }, true],
    )
    await comesTo('return kept.seen', ['said', 'job3'])
    await run(`kept.seen = [], kept.task = workspace.createTask('tty')
      kept.task.onStdout(lines => kept.seen.push(...lines))
      await kept.task.start({ cmd: 'sh', args: ['-c', 'test -t 1 && echo é $A; printf last >&2; exit 4'], env: { A: 'tty' }, pty: true })`)
    await comesTo('return kept.seen', ['é tty', 'last', 'tty4'])
    for (const pty of [true, false]) {
      const sleepers = () => e.processes().filter(({ command }) => /^\S*sleep 600/.test(command)).length
      await run(`await Promise.all([1, 2].map(() => kept.task.start({ cmd: 'sleep', args: ['600'], pty: ${pty} })))`)
      await e.expect(sleepers, 1)
      await gives(`return [await kept.task.start({ cmd: 'no-such', pty: ${pty} }), await kept.task.running]`, [
        false,
        false,
      ])
      await e.expect(sleepers, 0)
    }

    await gives(
      `const uri = coc.Uri.file(workspace.root + '/src/x.js').toString()
      await workspace.applyEdit({ changes: { [uri]: [{ range: range(0, 0, 9, 0), newText: 'é new\\n' }] } })
      const { text, col } = await workspace.getQuickfixItem({ uri, range: range(0, 2, 0, 3) })
      await workspace.jumpTo(uri, { line: 0, character: 2 }, 'split')
      return [text, col, await nvim.eval('[winnr("$"), col(".")]'), (await workspace.getCurrentState()).document.uri === uri]`,
      ['é new', 4, [2, 4], true],
    )
  },
  NEWEST,
)

editorTest('mappings, autocommands and events of extensions', async open => {
  const { e, run, gives, comesTo } = await probing(open, {
    text: 'word worm\n',
    vimrc: 'nmap Q <Plug>(coc-mine)\ninoremap <CR> <CR><C-r>=coc#on_enter()<CR>',
  })
  await run(`kept.all = [
      workspace.registerKeymap(['n'], 'mine', () => nvim.call('append', ['$', 'mapped'])),
      workspace.registerLocalKeymap(0, 'n', '<C-t>', () => nvim.call('append', ['$', 'local'])),
      workspace.registerExprKeymap('i', '#', async () => '—<' + await nvim.call('col', '.') + '>'),
      workspace.registerInsertKeymap('(', mode => [{ text: '(' + mode + ')' }, { key: '<Left>' }], { arglist: ['mode()'] }),
      workspace.registerAutocmd({ event: 'User Mine', arglist: ['1 + 1'], request: true, callback: n => nvim.setVar('fired', n) }),
      workspace.watchOption('report', (old, now) => kept.option = [+old, +now])]
    workspace.onDidRuntimePathChange(added => kept.paths = added)
    kept.events = {}
    for (const name of ['ready', 'InsertEnter', 'InsertLeave', 'TextInsert', 'Enter', 'InsertSnippet', 'MenuPopupChanged',
      'CompleteDone', 'BufWritePre', 'BufEnter', 'Command']) events.on(name, (...args) => { kept.events[name] = args })`)
  await e.burst('Q<C-t>Goa#(b<Esc>')
  await e.expectLines('word worm', 'mapped', 'local', 'a—<2>(ib)')
  await e.expect('[execute("doautocmd <nomodeline> User Mine"), g:fired][1]', 2)
  await e.type(`:set report=9 runtimepath+=${e.root}<CR>`, 1)
  await comesTo('return [kept.option, kept.paths]', [[2, 9], [e.root]])

  await e.type('A<CR>w')
  await e.see(/word .*\n.*worm /)
  await e.type('<Down>')
  await comesTo(
    `const { word, size, move, height } = kept.events.MenuPopupChanged?.[0] ?? {}; return [word, size, move, height]`,
    ['worm', 2, true, 2],
  )
  await gives('return [events.pumvisible, events.pumAlignTop]', [true, false])
  await e.type('<C-y><Esc>:write<CR>')
  await comesTo('return kept.events.BufWritePre?.[0]', 1)
  await gives(
    `await snippetManager.insertSnippet('x', false)
    const { ready, InsertEnter, InsertLeave, TextInsert, Enter, InsertSnippet, CompleteDone, Command } = kept.events
    return [ready, InsertEnter, InsertLeave, TextInsert[1].pre, Enter, InsertSnippet, CompleteDone[0].word, CompleteDone[0].source, Command, events.insertMode]`,
    [[], [1], [1], 'w', [1], [], 'worm', 'around', ['probe'], false],
  )
  await gives(
    `const next = events.race(['BufEnter'], 60000); nvim.command('new', true); return [(await next).args[0] === (await nvim.buffer).id, await events.race(['FocusLost'], 1)]`,
    [true, null],
  )
  await run('coc.disposeAll(kept.all)')
  await e.expect(`[maparg('#', 'i'), maparg('<Plug>(coc-mine)', 'n'), exists('#User#Mine')]`, ['', '', 0])
})

editorTest(
  'workspace: folders, locations and variables',
  async open => {
    const { e, run, gives, comesTo } = await probing(open, {
      files: { 'b.txt': 'bee\n', '../other/.git/HEAD': '', '../other/c.txt': 'sea\n' },
      settings: { 'list.source.mine.size': 2 },
      vimrc: 'let g:coc_enable_locationlist = 0',
    })
    await gives(
      `workspace.onDidChangeWorkspaceFolders(({ added }) => kept.added = added.map(folder => folder.name))
      workspace.watchGlobal('mine', (old, now) => kept.global = now)
      const [b, c] = await workspace.loadFiles([workspace.root + '/b.txt', workspace.root + '/../other/c.txt'])
      const locations = [b, c].map(({ uri }) => ({ uri, range: range(0, 0, 0, 1) }))
      await workspace.showLocations(locations)
      await workspace.openResource(b.uri)
      const fuzzy = workspace.createFuzzyMatch()
      fuzzy.setPattern('fb')
      return [(await workspace.getQuickfixList(locations)).map(item => item.text), workspace.textDocuments.length,
        workspace.getWorkspaceFolder(c.uri).name, workspace.workspaceFolder.name, [...fuzzy.match('fooBar').positions]]`,
      [['bee', 'sea'], 3, 'other', 'project', [0, 3]],
    )
    await e.expect('[len(g:coc_jump_locations), getline(1)]', [2, 'bee'])
    await e.command('let g:mine = 4')
    await comesTo('return [kept.added, kept.global]', [['other'], e.isVim ? null : 4])
    await run(`await ui.echoLines(['echoed'])`)
    await e.see('echoed')

    await gives(
      `const list = new (class extends coc.BasicList { name = 'mine'; loadItems = async () => ['oak', 'elm'].map(label => ({ label })) })(nvim)
      list.addMultipleAction('all', items => kept.all = items.map(item => item.label))
      list.createAction({ name: 'one', execute() {} })
      list.defaultAction = 'all'
      coc.listManager.registerList(list)
      const { uri } = await workspace.document
      return [list.actions.map(action => action.name), list.getConfig().get('size'), list.splitRight, list.toplineStyle, list.toplineOffset,
        (await list.convertLocation({ uri, line: 'bee', text: 'ee' })).range,
        (await workspace.findFiles(new coc.RelativePattern(workspace.root, '*.txt'))).length]`,
      [['all', 'one'], 2, false, 'offset', 3, range(0, 1, 0, 3), 1],
    )
    await e.type(':CocList mine<CR>')
    await e.see('elm')
    await e.type('<CR>')
    await comesTo('return kept.all', ['oak'])
  },
  NEWEST,
)

editorTest(
  "a document's edits spare bytes that are not UTF-8",
  async open => {
    const { e, run, fails } = await probing(open, { text: Buffer.from('a=\xe9\n', 'latin1') })
    await e.command('edit ++bad=keep ++enc=utf-8 | setlocal noreadonly')
    const replace = text => `workspace.document.then(doc => doc.changeLines([[0, '${text}']]))`
    await run(`await ${replace('b = \ufffd;')}`)
    await fails(replace('gone'), /would lose bytes/)
    await e.command('write')
    assert.equal(fs.readFileSync(`${e.root}/a.demo`, 'latin1'), 'b = \xe9;\n')
  },
  NEWEST,
)
