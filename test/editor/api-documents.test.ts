// The `Document` that an extension holds, and the buffers of its content providers.
import { probing } from '../support/probe'
import { editorTest } from '../support/session'

const WRITES = {
  'buffer.setLines()': [`buffer.setLines(['new'], { start: 0, end: 1 })`, ['new']],
  'buffer.append()': [`buffer.append('new')`, ['old', 'new']],
  'nvim.command()': [`nvim.command('s/old/new')`, ['new']],
  'a command that then fails': [`failure(nvim.command('s/old/new/ | Missing'))`, ['new']],
  'nvim.call()': [`nvim.call('setline', [1, 'new'])`, ['new']],
  'nvim.eval()': [`nvim.eval('append(0, "new")')`, ['new', 'old']],
  'nvim.setLine()': [`nvim.setLine('new')`, ['new']],
  'a batch': [`(nvim.pauseNotification(), nvim.command('s/old/new', true), nvim.resumeNotification())`, ['new']],
  'nvim.callAsync()': [`nvim.callAsync('Write', [])`, ['new']],
}
for (const [name, [write, lines]] of Object.entries(WRITES)) {
  editorTest(`a document shows a write through ${name} once that has been awaited`, async open => {
    const vimrc = `function Write(Done)
        call setline(1, 'new')
        call a:Done(v:null, 0)
      endfunction`
    const { gives } = await probing(open, { text: 'old\n', vimrc })
    await gives(`const doc = await workspace.document; await ${write}; return doc.textDocument.lines`, lines)
  })
}

editorTest('a hidden document shows a write once that has been awaited', async open => {
  const { gives } = await probing(open, { files: { 'b.txt': 'old\n' } })
  await gives(
    `const doc = await workspace.openTextDocument('b.txt'); await doc.buffer.append('new'); return doc.content`,
    'old\nnew\n',
  )
})

const SWITCHES = {
  ':edit': `nvim.command('edit b.txt')`,
  'setting the buffer': `nvim.setBuffer(nvim.createBuffer(await nvim.call('bufadd', 'b.txt')))`,
  'closing a window': `nvim.command('topleft split b.txt | wincmd p').then(() => window.close(true))`,
}
for (const [name, call] of Object.entries(SWITCHES)) {
  editorTest(`workspace.bufnr follows ${name} once that has been awaited`, async open => {
    const { gives } = await probing(open, { files: { 'b.txt': 'other\n' } })
    await gives(
      `await ${call}
      const doc = workspace.getDocument(workspace.bufnr)
      return [doc.content, doc.winid === await nvim.call('win_getid')]`,
      ['other\n', true],
    )
  })
}

const CHANGES = {
  'set filetype=markdown': ['markdown', 'a.demo'],
  'set filetype=': ['', 'a.demo'],
  'edit!': ['demo', 'a.demo'],
  'saveas b.demo': ['demo', 'b.demo'],
  'set buftype=nofile | call cocoon#sync#windows#focus() | set buftype= filetype=text': ['text', 'a.demo'],
}
for (const [command, [filetype, name]] of Object.entries(CHANGES)) {
  editorTest(`a document stays one object, with its listeners, after :${command}`, async open => {
    const { gives } = await probing(open, { text: 'old\n' })
    await gives(
      `const doc = await workspace.document
      doc.onDocumentChange(change => kept.seen.push(change.document.getText()))
      await nvim.command('silent ${command}')
      const described = [doc.filetype, doc.uri.split('/').pop(), doc.attached]
      await doc.applyEdits([coc.TextEdit.insert({ line: 0, character: 0 }, 'b')])
      return [doc === await workspace.document, ...described, doc.getline(0), kept.seen]`,
      [true, filetype, name, true, 'bold', ['bold\n']],
    )
  })
}

editorTest('a file that takes the number of an empty buffer is another document', async open => {
  const { gives } = await probing(open)
  await gives(
    `await nvim.command('enew')
    const empty = await workspace.document
    await nvim.command('edit b.txt')
    const doc = await workspace.document
    return [doc.bufnr === empty.bufnr, doc === empty, empty.schema, empty.notAttachReason]`,
    [true, false, 'untitled', 'it is not loaded'],
  )
})

editorTest('a document says why it is not attached', async open => {
  const { gives } = await probing(open, { vimrc: 'autocmd BufNewFile off.demo let b:coc_enabled = 0' })
  await gives(
    `const attached = await workspace.document
    await nvim.command('edit off.demo')
    return [attached.notAttachReason ?? 'none', (await workspace.document).notAttachReason]`,
    ['none', 'b:coc_enabled is 0'],
  )
})

const BOOK = 'mine://shelf/book.md'
const providing = (body: string) => `workspace.registerTextDocumentContentProvider('mine', {
  provideTextDocumentContent: async (uri, token) => { ${body} } })`
/** The provider answers when `kept.answer()` is called. */
const HELD = providing('kept.token = token; return new Promise(resolve => kept.answer = resolve)')

const OPENERS = {
  'openResource()': `workspace.openResource('${BOOK}')`,
  'jumpTo()': `workspace.jumpTo('${BOOK}')`,
  'openTextDocument()': `workspace.openTextDocument('${BOOK}')`,
  ':split': `nvim.command('split ${BOOK}')`,
}
for (const [name, opener] of Object.entries(OPENERS)) {
  editorTest(`${name} asks a content provider once, and opens one document with its text`, async open => {
    const { gives } = await probing(open, { text: 'one\n' })
    await gives(
      `${providing(`kept.seen.push('asked'); return 'a\\nb'`)}
      workspace.onDidOpenTextDocument(opened => kept.seen.push([opened.languageId, opened.getText()]))
      workspace.onDidCloseTextDocument(() => kept.seen.push('closed'))
      await ${opener}
      return kept.seen`,
      ['asked', ['markdown', 'a\nb\n']],
    )
  })
}

editorTest('the options that a content provider sets stay, and close no document', async open => {
  const { gives } = await probing(open, { text: 'one\n' })
  await gives(
    `${providing(`await nvim.command('setlocal buftype=nofile readonly filetype=text'); return 'a'`)}
    workspace.onDidCloseTextDocument(() => kept.seen.push('closed'))
    await workspace.openResource('${BOOK}')
    return [kept.seen, await nvim.eval('[getline(1), &buftype, &readonly, &filetype]')]`,
    [[], ['a', 'nofile', 1, 'text']],
  )
})

editorTest('a jump reaches its line in text that comes after the editor has stopped waiting', async open => {
  const { e, run } = await probing(open)
  await run(`${HELD}; void workspace.jumpTo('${BOOK}', { line: 2, character: 1 }).then(() => note('arrived'))`)
  await e.expect('[bufname(), &modifiable]', [BOOK, 0])
  await run(`kept.answer('a\\nb\\ncd')`)
  await e.until("get(g:, 'arrived')")
  await e.expect('[getline(1, "$"), line("."), col("."), &filetype]', [['a', 'b', 'cd'], 3, 2, 'markdown'])
})

editorTest('closing a buffer cancels the request for its text', async open => {
  const { e, run, comesTo } = await probing(open)
  await run(`${HELD}; void workspace.jumpTo('${BOOK}').then(() => note('ended'))`)
  await e.expect('[bufname(), &modifiable]', [BOOK, 0])
  await e.type(':bwipeout<CR>')
  await comesTo('return kept.token.isCancellationRequested', true)
  await e.until("get(g:, 'ended')")
})

editorTest('a content provider that fails says so, and leaves an empty document', async open => {
  const { e, gives } = await probing(open)
  await gives(
    `${providing(`throw new Error('no such book')`)}
    return (await workspace.openTextDocument('${BOOK}')).lines`,
    [''],
  )
  await e.see('no such book')
})

/** `cat` and `dog` are highlighted. Each row has the text, an edit, and the highlights afterwards. */
const EDITS = {
  'between them': ['cat dog', `range(0, 3, 0, 4), ', '`, ['0:0-3', '0:5-8']],
  'with wide characters': ['cat dog', `range(0, 0, 0, 0), '世 '`, ['0:4-7', '0:8-11']],
  'inside one of them': ['cat dog', `range(0, 1, 0, 1), 'o'`, ['0:0-4', '0:5-8']],
  'that breaks the line': ['cat dog', `range(0, 3, 0, 4), ',\\n  '`, ['0:0-3', '1:2-5']],
  'that joins two lines': ['cat\ndog', `range(0, 3, 1, 0), ' + '`, ['0:0-3', '0:6-9']],
  'that adds a line above': ['cat dog', `range(0, 0, 0, 0), 'x\\n'`, ['1:0-3', '1:4-7']],
}
for (const [name, [text, edit, wanted]] of Object.entries(EDITS)) {
  editorTest(`highlights stay with their text beside an edit ${name}`, async open => {
    const { gives } = await probing(open, { text: `${text}\n` })
    await gives(
      `const doc = await workspace.document
      buffer.highlightRanges('mine', 'Search', ['cat', 'dog'].flatMap(word => doc.getSymbolRanges(word)))
      await doc.applyEdits([coc.TextEdit.replace(${edit})])
      return (await buffer.getHighlights('mine')).map(found => found.lnum + ':' + found.colStart + '-' + found.colEnd)`,
      wanted,
    )
  })
}

editorTest('coc#vtext#exists() tells virtual text from highlights', async open => {
  const { gives } = await probing(open, { text: 'cat\n' })
  await gives(
    `const namespace = await nvim.createNamespace('coc-mine')
    const exists = () => nvim.call('coc#vtext#exists', [buffer.id, namespace])
    buffer.highlightRanges('mine', 'Search', [range(0, 0, 0, 3)])
    const before = await exists()
    buffer.setVirtualText(namespace, 0, [['gone', 'Comment']], { text_align: 'above' })
    return [before, await exists()]`,
    [0, 1],
  )
})
