import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { edit, providing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const FORMAT = 'textDocument/formatting'
const uriOf = name => `$ROOT/${name.split('/').map(encodeURIComponent).join('/')}`
const changing = (name, ...edits) => ({ textDocument: { uri: uriOf(name), version: null }, edits })
const creating = (name, options?) => ({ kind: 'create', uri: uriOf(name), options })
const deleting = (name, options?) => ({ kind: 'delete', uri: uriOf(name), options })
const renaming = (from, to, options?) => ({ kind: 'rename', oldUri: uriOf(from), newUri: uriOf(to), options })
const applied = async (e, ...documentChanges) =>
  (await e.serverRequests('workspace/applyEdit', { edit: { documentChanges } })).applied
const run = (e, command) => e.action('runCommand', command)

/** Every file and folder of the project, with its text. */
function disk(e) {
  const names = fs.readdirSync(e.root, { recursive: true }).filter(name => !String(name).startsWith('.git'))
  const isFolder = name => fs.statSync(path.join(e.root, name)).isDirectory()
  return Object.fromEntries(names.map(name => [name, isFolder(name) ? '/' : e.read(name)]))
}

/** Every loaded file, with its lines and a "+" if it is modified. */
const BUFFERS =
  `sort(map(filter(getbufinfo({'bufloaded': 1}), 'getbufvar(v:val.bufnr, "&buftype") == "" && v:val.name != ""'),
  {_, b -> fnamemodify(b.name, ':.') . (b.changed ? '+ ' : ' ') . join(getbufline(b.bufnr, 1, '$'), '|')}))`.replace(
    '\n',
    '',
  )

editorTest('an edit changes, creates, renames and deletes; it is undone, redone and inspected', async open => {
  const odd = 'new/50% a#b $x [ü].demo'
  const files = { 'b.demo': 'foo\r\n', 'old/c.demo': 'c\n', 'old/d.demo': 'd\n' }
  const e = await open({ text: '😀 foo\n', files, server: {}, vimrc: 'set nohidden fileformats=unix,dos' })
  const before = disk(e)
  assert.ok(
    await applied(
      e,
      changing('a.demo', edit('bar', 0, 3, 0, 6)),
      changing('b.demo', edit('bar', 0, 0, 0, Number.MAX_SAFE_INTEGER)),
      renaming('a.demo', odd),
      changing(odd, edit('!', 0, 6)),
      creating('made/e.demo'),
      changing('made/e.demo', edit('one\ntwo\n', 0, 0)),
      deleting('old', { recursive: true }),
    ),
  )
  await e.expect(BUFFERS, ['b.demo+ bar', 'made/e.demo+ one|two', `${odd}+ 😀 bar!`])
  assert.equal(await e.serverText('b.demo'), 'bar\n')
  await run(e, 'workspace.undo')
  assert.deepEqual(disk(e), before)
  await e.expect(BUFFERS, ['a.demo 😀 foo', 'b.demo foo'])
  await run(e, 'workspace.redo')
  await e.command('wall')
  assert.deepEqual(disk(e), {
    'b.demo': 'bar\r\n',
    made: '/',
    'made/e.demo': 'one\ntwo\n',
    new: '/',
    [odd]: '😀 bar!\n',
  })

  await run(e, 'workspace.inspectEdit')
  const report = await e.eval('getline(1, "$")')
  assert.deepEqual(report.slice(0, 4), ['diff a.demo', '@@ line 1', '-😀 foo', '+😀 bar'])
  for (const told of [`renamed a.demo to ${odd}`, 'created made/e.demo', 'deleted old'])
    assert.ok(report.includes(`=== ${told}`), told)
  await e.type('4G<CR>')
  await e.expect('[expand("%:."), col(".")]', [odd, 6])

  await e.type('I> <Esc>')
  await e.expect('[mode(), getline(1)]', ['n', '> 😀 bar!'])
  await run(e, 'workspace.undo')
  await e.expect(BUFFERS, ['a.demo+ > 😀 foo', 'b.demo+ foo'])
  assert.equal(e.read('old/d.demo'), 'd\n')
})

editorTest('an edit that cannot be finished changes nothing, and says why', async open => {
  const files = { 'b.demo': 'b\n', 'c.demo': 'c\n', 'locked.demo': 'l\n', 'full/f.demo': 'f\n' }
  const e = await open({ text: 'foo\n', files, server: {} })
  fs.chmodSync(path.join(e.root, 'locked.demo'), 0o444)
  const before = disk(e)
  const start = [
    changing('a.demo', edit('bar', 0, 0, 0, 3)),
    changing('b.demo', edit('x', 0, 0)),
    creating('deep/er/new.demo'),
    renaming('a.demo', 'c.demo', { overwrite: true }),
  ]
  for (const [last, reason] of [
    [renaming('b.demo', 'c.demo'), 'c.demo already exists'],
    [renaming('b.demo', 'locked.demo/inner'), 'EEXIST'],
    [changing('locked.demo', edit('x', 0, 0)), 'locked.demo is read-only'],
    [changing('gone.demo', edit('x', 3, 0)), 'gone.demo does not exist'],
    [changing('b.demo', edit('x', 0, 0, 0, 2), edit('y', 0, 1, 0, 2)), 'Two edits overlap'],
    [creating('b.demo', { overwrite: true }), 'b.demo has unsaved changes'],
    [deleting('full'), 'full is a folder that is not empty'],
    [{ kind: 'shred' }, 'malformed'],
  ]) {
    assert.equal(await applied(e, ...start, last), false, reason)
    await e.see(reason)
    assert.deepEqual([disk(e), await e.eval(BUFFERS)], [before, ['a.demo foo']], reason)
  }
  await assert.rejects(run(e, 'workspace.undo'), /no workspace edit to undo/)

  assert.ok(await applied(e, changing('a.demo', edit('bar', 0, 0, 0, 3)), changing('b.demo', edit('x', 0, 0))))
  await e.type('0lrZ')
  await e.expectLines('bZr')
  await assert.rejects(run(e, 'workspace.undo'), /a.demo has changed in the same place/)
  await e.expect(BUFFERS, ['a.demo+ bZr', 'b.demo+ xb'])
})

editorTest('an edit that widens the character before the cursor leaves the cursor after it', async open => {
  const e = await open({ text: 'ab\n', server: {} })
  await e.type('a')
  await e.expect('[mode(), col(".")]', ['i', 2])
  assert.ok(await applied(e, changing('a.demo', edit('日', 0, 0, 0, 1), edit('\nc', 0, 2))))
  await e.type('.')
  await e.expect('strtrans(getline(1))', '日.b')
})

editorTest('servers hear of a file that is renamed, and their edits go with it', async open => {
  const filters = [{ pattern: { glob: '**/*.demo', matches: 'file' } }]
  const fileOperations = Object.fromEntries(
    ['willRename', 'didRename', 'didCreate', 'didDelete'].map(name => [name, { filters }]),
  )
  const replies = { 'workspace/willRenameFiles': { changes: { '$ROOT/user.demo': [edit('z', 0, 4, 0, 5)] } } }
  const e = await open({
    text: 'one\n',
    files: { 'user.demo': 'use a\n' },
    settings: { 'editor.fileOperationTimeout': 10_000 },
    server: { capabilities: { workspace: { fileOperations } }, replies },
  })
  await e.type('otwo<Esc>mk:CocCommand workspace.renameCurrentFile z.demo<CR>')
  await e.expect(BUFFERS, ['user.demo+ use z', 'z.demo+ one|two'])
  const files = [{ oldUri: `file://${e.root}/a.demo`, newUri: `file://${e.root}/z.demo` }]
  await e.expect(() => e.received('workspace/didRenameFiles').map(({ params }) => params), [{ files }])
  assert.deepEqual([await e.eval(`[line("'k"), bufexists('a.demo')]`), e.read('z.demo')], [[2, 0], 'one\n'])
  await e.command('write')
  await e.type('u')
  await e.expectLines('one')
  assert.equal(e.read('z.demo'), 'one\ntwo\n')

  assert.ok(await applied(e, creating('n.demo'), creating('n.demo', { ignoreIfExists: true }), deleting('user.demo')))
  await e.expect(() => ['Create', 'Delete'].map(verb => e.received(`workspace/did${verb}Files`).length), [1, 1])
  await e.expect(BUFFERS, ['user.demo+ use z', 'z.demo+ one'])
})

editorTest(
  'annotated changes wait for consent, snippets get their stops, and links lead to one document',
  async open => {
    const e = await open({ text: 'a\n', files: { 'b.demo': 'b\n' }, server: {} })
    fs.symlinkSync('a.demo', path.join(e.root, 'link.demo'))
    assert.ok(await applied(e, changing('link.demo', edit('1', 0, 1))))
    const changeAnnotations = { risky: { label: 'In comments', needsConfirmation: true } }
    const documentChanges = [changing('a.demo', edit('2', 0, 2), { ...edit('?', 0, 0), annotationId: 'risky' })]
    const action = JSON.stringify({ title: 'Go', edit: { documentChanges, changeAnnotations } })
    for (const [key, line] of [
      ['n', 'a12'],
      ['y', '?a122'],
    ]) {
      await e.command(
        `call CocActionAsync('doCodeAction', json_decode('${action.replace('$ROOT', `file://${e.root}`)}'))`,
      )
      await e.see('In comments')
      await e.type(key)
      await e.expectLines(line)
      await e.seeNo('In comments')
    }
    const snippet = { range: edit('', 0, 0).range, snippet: { kind: 'snippet', value: 'f(${1:x}, $1) ' } }
    assert.ok(await applied(e, changing('b.demo', snippet), changing('a.demo', snippet)))
    await e.expect('mode()', 's')
    await e.type('y')
    await e.expect(BUFFERS, ['a.demo+ f(y, y) ?a122', 'b.demo+ f(x, x) b'])
  },
  NEWEST,
)

editorTest(
  'an edit of many files opens no swap file for each',
  async open => {
    const names = Array.from({ length: 120 }, (_, n) => `f${n}.demo`)
    const files = Object.fromEntries(names.map(name => [name, 'old\n']))
    const e = await open({ files, server: {}, vimrc: 'set swapfile directory=.' })
    assert.ok(await applied(e, ...names.map(name => changing(name, edit('new', 0, 0, 0, 3)))))
    await e.command('wall')
    assert.deepEqual(new Set(names.map(name => e.read(name))), new Set(['new\n']))
    await e.command('buffer f7.demo')
    assert.deepEqual(
      Object.keys(disk(e)).filter(name => name.endsWith('.swp')),
      ['.a.demo.swp', '.f7.demo.swp'],
    )
  },
  NEWEST,
)

editorTest('bytes that are not UTF-8, NUL and the format of each file outlast edits and formatting', async open => {
  const bytes = (text: string) => Buffer.from(text, 'latin1')
  const files = {
    'mac.demo': bytes('old\rcaf\xc3\xa9\r'),
    'bom.demo': bytes('\xef\xbb\xbfold\r\nend'),
    'wide.demo': Buffer.from('\ufeffold é\n', 'utf16le'),
    'real.demo': Buffer.from('old\ufffd\n'),
  }
  const e = await open({
    text: bytes('old="\xe9\0\xff"+1\n\xe8 b\n\xe7 a\n'),
    files,
    server: providing('documentFormattingProvider', FORMAT, [
      edit('old = "\ufffd\0\ufffd" + 1\n\ufffd b\n\ufffd a\n', 0, 0, 3, 0),
    ]),
    vimrc: 'set fileencodings=ucs-bom,utf-8 fileformats=unix,dos,mac nofixendofline',
  })
  await e.command('edit ++bad=keep ++enc=utf-8 | setlocal noreadonly')
  assert.equal(await e.action('format'), true)
  await e.rescript({ replies: { [FORMAT]: [edit('\ufffd a\n\ufffd b\n', 1, 0, 3, 0)] } })
  await assert.rejects(e.action('format'), /a.demo would lose bytes that are not UTF-8/)
  assert.equal(await applied(e, changing('a.demo', edit('', 1, 0, 2, 0))), false)

  const renamed = ['a.demo', 'mac.demo', 'bom.demo', 'wide.demo'].map(name => changing(name, edit('new', 0, 0, 0, 3)))
  assert.ok(await applied(e, ...renamed, changing('real.demo', edit('new', 0, 0, 0, 4))))
  await e.command('wall')
  assert.deepEqual(
    ['a.demo', ...Object.keys(files)].map(name => fs.readFileSync(path.join(e.root, name))),
    [
      bytes('new = "\xe9\0\xff" + 1\n\xe8 b\n\xe7 a\n'),
      bytes('new\rcaf\xc3\xa9\r'),
      bytes('\xef\xbb\xbfnew\r\nend'),
      Buffer.from('\ufeffnew é\n', 'utf16le'),
      bytes('new\n'),
    ],
  )
})

editorTest(
  'a disk that fills up in the middle of an edit changes nothing',
  async open => {
    // Deleted files wait under the data home. Here that is another device, with room for half of one.
    const fillUp = `const fs = require('node:fs/promises')
      const { rename } = fs
      const fail = code => Promise.reject(Object.assign(new Error(code), { code }))
      fs.rename = (from, to) => (to.includes('/removed/') ? fail('EXDEV') : rename(from, to))
      fs.cp = (from, to) => fs.writeFile(to, 'ha').then(() => fail('ENOSPC'))`
    const e = await open({
      text: 'a\n',
      files: { 'b.demo': 'b\n', 'c.demo': 'half\n' },
      config: { 'full.cjs': fillUp },
      vimrc: "let g:coc_node_args = ['--require', g:coc_config_home . '/full.cjs']",
      server: {},
    })
    const before = disk(e)
    const changes = [changing('a.demo', edit('x', 0, 0)), renaming('b.demo', 'new/b.demo'), deleting('c.demo')]
    assert.equal(await applied(e, ...changes), false)
    await e.see('ENOSPC')
    assert.deepEqual([disk(e), await e.eval(BUFFERS)], [before, ['a.demo a']])
    assert.deepEqual(fs.readdirSync(`${e.home}/data/removed`), [])
  },
  ['nvim'],
)

editorTest(
  'a server cannot have the editor open what it would run a program for',
  async open => {
    const place = { uri: 'term://touch%20ran', range: edit('', 0, 0).range }
    const e = await open({
      server: providing('definitionProvider', 'textDocument/definition', place),
      settings: { 'coc.preferences.useQuickfixForLocations': true },
    })
    const refused = /term:\/\/touch%20ran is not a file/
    await assert.rejects(e.action('jumpDefinition'), refused)
    await assert.rejects(e.action('runCommand', 'vscode.open', place.uri), refused)
    await assert.rejects(e.action('runCommand', 'editor.action.rename', place.uri, place.range.start), refused)
    assert.equal(await applied(e, { textDocument: { uri: place.uri, version: null }, edits: [edit('x', 0, 0)] }), false)
    await e.action('jumpDefinition', false)
    await e.expect('map(getqflist(), "[v:val.bufnr, v:val.text]")', [[0, place.uri]])
    await e.expect(`filter(getbufinfo(), 'v:val.name =~# "term:"')`, [])
  },
  NEWEST,
)
