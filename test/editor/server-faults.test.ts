// Servers that crash, babble or hang, and processes that must not outlive the editor.
import assert from 'node:assert/strict'
import { completing, range } from '../support/protocol'
import { editorTest, NEWEST, writeFiles } from '../support/session'
import { processInfo } from '../support/terminal'

const told = (e, text) => e.until(async () => (await e.eval("execute('messages')")).includes(text))
const state = async e => (await e.action('services'))[0].state
const serverPid = e => e.received('initialize').at(-1).pid

editorTest(
  'a crashed server gets the unsaved text, and one that keeps crashing stops with its error output',
  async open => {
    const diagnostics = [{ range: range(0, 0, 0, 1), message: 'wrong' }]
    const e = await open({ server: { diagnostics }, entry: { maxRestartCount: 1 } })
    await e.type('iunsaved<Esc>')
    await e.expectLines('unsaved')
    process.kill(serverPid(e), 'SIGKILL')
    await e.expect(() => e.received('textDocument/didOpen')[1]?.params.textDocument.text, 'unsaved\n')
    await e.expect("len(CocAction('diagnosticList'))", 1)

    await e.action('sendRequest', 'demo', 'demo/print', { stream: 'stderr', text: 'out of luck\n' })
    await e.action('sendNotification', 'demo', 'exit')
    await told(e, 'demo stopped: exit code 0: out of luck')
    assert.deepEqual([await state(e), await e.action('diagnosticList')], ['stopped', []])
    await e.action('toggleService', 'demo')
    assert.equal(await e.serverText(), 'unsaved\n')
  },
  ['nvim'],
)

editorTest(
  'a server that cannot start says why, and a silent one can be stopped',
  async open => {
    const server = script => ({ command: 'sh', args: ['-c', script], filetypes: ['demo'] })
    const languageserver = { silent: server('sleep 60'), broken: server('echo no licence file >&2; exit 3') }
    const e = await open({ settings: { languageserver } })
    await told(e, 'broken failed to start: exit code 3: no licence file')
    assert.equal(await state(e), 'starting')
    await e.action('toggleService', 'silent')
    assert.equal(await state(e), 'stopped')
    await e.expect(() => e.processes().filter(({ command }) => command.includes('sleep 60')), [])
    assert.doesNotMatch(await e.eval("execute('messages')"), /silent/)
  },
  ['nvim'],
)

editorTest(
  'banners, broken frames, nonsense and floods spoil nothing else',
  async open => {
    const e = await open({ text: 'x\n', server: completing([{ label: 'survivor' }]) })
    const framed = body => `Content-Length: ${body.length}\r\n\r\n${body}`
    for (const text of [
      'Welcome!\n'.repeat(500),
      'Content-Length: 3\r\n\r\n{"cut": "short"}',
      'Content-Length: many\r\n\r\n',
      'Content-Length: 99999999999\r\n\r\n',
      ...['null', '[]', '{}', '{"id":999,"result":1}', '{"method":"$/cancelRequest"}', '{"method":"$/progress"}'].map(
        framed,
      ),
      ...['textDocument/publishDiagnostics', 'window/showMessage'].map(method => framed(JSON.stringify({ method }))),
    ]) {
      await e.action('sendRequest', 'demo', 'demo/print', { stream: 'stdout', text })
    }
    const diagnostics = [
      null,
      4,
      { range: {} },
      { range: range(-3, 9e15, 0, -1), severity: 9, tags: 1, relatedInformation: [{}] },
    ]
    await e.serverNotifies('textDocument/publishDiagnostics', { uri: '$ROOT/a.demo', diagnostics })
    await e.expect("get(b:, 'coc_diagnostic_info', {'error': 0}).error", 1)
    await e.action('diagnosticInfo')

    const message = { method: 'window/showMessage', params: { type: 1, message: 'again' } }
    await e.action('sendRequest', 'demo', 'demo/flood', { count: 5000, message })
    assert.ok((await e.eval("count(execute('messages'), 'again')")) < 100)
    await e.type('A.')
    await e.see('survivor')
  },
  NEWEST,
)

/** A server that ignores every request to end, and has a child of its own. */
const stubborn = {
  server: { stubborn: true },
  entry: { shell: true, command: `sleep 60 & exec ${process.execPath}` },
}

async function leavesNothing(e, end) {
  const editor = await e.eval('getpid()')
  const family = e.processes().filter(({ pid }) => pid !== e.process.pid && pid !== editor)
  assert.ok(family.some(({ command }) => command.startsWith('sleep 60')))
  const alive = () => family.filter(({ pid }) => processInfo(pid))
  try {
    await end()
    await e.expect(alive, [])
  } finally {
    for (const { pid } of alive()) process.kill(pid, 'SIGKILL')
  }
}

editorTest('no server outlives a killed core, or an editor that is killed while the core is stuck', async open => {
  const e = await open(stubborn)
  const signalCore = async signal => process.kill(await e.eval('g:coc_process_pid'), signal)
  await leavesNothing(e, () => signalCore('SIGKILL'))
  await e.expect(() => e.received('textDocument/didOpen').length, 2)
  await e.ready()
  const editor = await e.eval('getpid()')
  await leavesNothing(e, async () => {
    await signalCore('SIGSTOP')
    process.kill(editor, 'SIGKILL')
  })
})

editorTest(
  'quitting shuts servers down, and leaves only a detached one',
  async open => {
    const e = await open(stubborn)
    await leavesNothing(e, () => e.type(':qa!<CR>'))
    assert.equal(e.received('shutdown').length, 1)

    const other = await open({ server: { stubborn: true }, entry: { detached: true } })
    const [core, server] = [await other.eval('g:coc_process_pid'), serverPid(other)]
    await other.type(':qa!<CR>')
    await other.until(() => !processInfo(core))
    assert.ok(processInfo(server))
    process.kill(server, 'SIGKILL')
  },
  NEWEST,
)

editorTest(
  "the names of files and folders stay text in a server's shell",
  async open => {
    const [folder, file] = ['$(touch ran)', "a $(touch ran) 'b'.demo"]
    const prepare = ({ home, serverEntry }) => {
      const entry = serverEntry('demo', {})
      const demo = { ...entry, shell: true, args: [...entry.args, '${fileBasename}', '${cwd}'] }
      writeFiles(home, { 'config/coc-settings.json': JSON.stringify({ languageserver: { demo } }) })
    }
    const e = await open({ file, prepare, files: { [`${folder}/x`]: '' }, vimrc: `call chdir('${folder}')` })
    assert.deepEqual((await e.action('sendRequest', 'demo', 'demo/process', {})).flags, [file, `${e.root}/${folder}`])
  },
  ['nvim'],
)
