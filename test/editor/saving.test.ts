import assert from 'node:assert/strict'
import { edit, editing, providing } from '../support/protocol'
import { editorTest } from '../support/session'

const FORMAT = 'textDocument/formatting'
const formatting = edits => providing('documentFormattingProvider', FORMAT, edits)
const PATIENT = { 'coc.preferences.formatOnSaveTimeout': 5000, 'coc.preferences.willSaveHandlerTimeout': 5000 }

editorTest('a write waits for actions, will-save edits and the formatter, in that order', async open => {
  const e = await open({
    text: 'x\n',
    settings: {
      ...PATIENT,
      '[demo]': { 'coc.preferences.formatOnSave': true },
      'editor.codeActionsOnSave': { source: 'always', 'source.fixAll': 'never' },
    },
    server: {
      capabilities: {
        textDocumentSync: { openClose: true, change: 2, willSave: true, willSaveWaitUntil: true },
        documentFormattingProvider: true,
        codeActionProvider: true,
      },
      replies: {
        [FORMAT]: [edit('F', 0, 0)],
        'textDocument/willSaveWaitUntil': [edit('W', 0, 0)],
        'textDocument/codeAction': [
          { title: 'Fix', kind: 'source.fixAll', edit: editing(edit('?', 0, 0)) },
          { title: 'Sort', kind: 'source.organizeImports', edit: editing(edit('A', 0, 0)) },
        ],
      },
    },
  })
  await e.type(':w<CR>')
  await e.expect(() => e.read('a.demo'), 'FWAx\n')
  assert.deepEqual([await e.eval('&modified'), e.received('textDocument/willSave').length], [0, 1])
  await e.type(':w copy.txt<CR>:let b:coc_disable_autoformat = 1 | w<CR>')
  await e.expect(() => e.read('a.demo'), 'WAFWAx\n')
  assert.equal(e.read('copy.txt'), 'FWAx\n')
})

editorTest('neither a silent server nor a stuck core stops a write, and nothing edits after it', async open => {
  const EXECUTE = 'workspace/executeCommand'
  const e = await open({
    settings: { 'coc.preferences.formatOnSave': true, 'editor.codeActionsOnSave': { 'source.fixAll': true } },
    server: {
      capabilities: {
        documentFormattingProvider: true,
        codeActionProvider: true,
        executeCommandProvider: { commands: ['fix'] },
      },
      replies: {
        [FORMAT]: [edit('late', 0, 0)],
        'textDocument/codeAction': [{ title: 'Fix', kind: 'source.fixAll', command: { title: 'Fix', command: 'fix' } }],
      },
      held: [FORMAT, EXECUTE],
    },
  })
  await e.action('codeActions')
  await e.type('i1<Esc>:w<CR>')
  await e.see('took more than 500 ms')
  await e.expect(() => e.read('a.demo'), '1\n')
  assert.equal((await e.serverRequests('workspace/applyEdit', { edit: editing(edit('late', 0, 0)) })).applied, false)
  await e.release(FORMAT)
  await e.release(EXECUTE)

  const core = await e.eval('g:coc_process_pid')
  process.kill(core, 'SIGSTOP')
  try {
    await e.type('A2<Esc>:w<CR>')
    await e.expect(() => e.read('a.demo'), '12\n')
  } finally {
    process.kill(core, 'SIGCONT')
  }
  await e.see('has been written')
  await e.expect('[getline(1), &modified]', ['12', 0])
})

editorTest(
  'formatting keeps folds, and reaches the disk from :wall, :wq and an autocommand of the user',
  async open => {
    const e = await open({
      text: 'a\nb\nc\nd\n',
      files: { 'b.demo': 'b\n' },
      settings: { ...PATIENT, 'coc.preferences.formatOnSave': true },
      server: formatting([edit('top\na\n  b\n  c\nd\n', 0, 0, 4, 0)]),
    })
    await e.command('normal! 2Gzfj')
    await e.action('format')
    await e.expect('[foldclosed(3), foldclosedend(3)]', [3, 4])

    await e.rescript(formatting([edit('F', 0, 0)]))
    await e.type(':edit b.demo<CR>x:wall<CR>')
    await e.expect(() => [e.read('a.demo').slice(0, 5), e.read('b.demo')], ['Ftop\n', 'F\n'])
    await e.command("let b:coc_disable_autoformat = 1 | autocmd BufWritePre <buffer> ++once call CocAction('format')")
    await e.type(':w<CR>')
    await e.expect(() => e.read('b.demo'), 'FF\n')
    await e.type(':unlet b:coc_disable_autoformat<CR>:wq<CR>')
    await e.expect(() => e.read('b.demo'), 'FFF\n')
  },
)
