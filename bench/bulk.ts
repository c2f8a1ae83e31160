// What an engine costs the editor when a line is long, or when something happens a great many times.
import { setTimeout as sleep } from 'node:timers/promises'
import { code, completing } from './material'
import type { Subject } from './subject'
import type { Workload } from './workloads'

const TIMEOUT_MS = 300_000
const count = (number: number) => number.toLocaleString('en')
const files = (number: number) =>
  Object.fromEntries(Array.from({ length: number }, (_, n) => [`more/${n}.bench`, code(20, '_w', 0)]))

/** The editor's processor time for some work, and for all that the engine has it do afterwards. */
async function editorMs(subject: Subject, work: () => Promise<unknown>): Promise<number> {
  await subject.rest()
  const before = subject.cpuMs('editor')
  await work()
  await subject.rest()
  return subject.cpuMs('editor') - before
}

/** Types a command, and resolves when the editor has finished it. */
async function run(subject: Subject, keys: string): Promise<void> {
  await subject.latency(`${keys}:echo 'Fini' . 'shed'\r`, /Finished/)
  await subject.burst('<C-l>')
  await subject.until(() => !subject.screen().includes('Finished'), TIMEOUT_MS)
}

async function openAll(subject: Subject): Promise<void> {
  await run(subject, ':silent args a.bench more/*\r:silent argdo :\r:silent first\r')
  await sleep(1000)
}

export const longLine = (bytes: number, first = 'é'): Workload => ({
  title: `A line of ${count(bytes / 1000)} KB with one "${first}"`,
  scene: () => ({ text: `${first} ${'ab '.repeat(bytes / 3)}\n`, server: completing(200) }),
  async measure(subject) {
    const text = 'getValue setName '
    await subject.command('set nowrap noruler')
    await subject.type('A')
    const ms = await editorMs(subject, async () => {
      for (const key of text) await subject.type(key).then(() => subject.rest())
    })
    return { "editor's time per key, ms": ms / text.length }
  },
})

export const repeated = (title: string, lines: number, keys: string): Workload => ({
  title: `${title} over ${count(lines)} lines`,
  scene: () => ({ text: code(lines, '_w', 0), server: completing(200) }),
  async measure(subject) {
    await subject.command('let @q = "A;\\<Esc>j"')
    const ms = await editorMs(subject, () => run(subject, keys))
    await subject.until("getline(1) =~# ';;$' && getline(line('$') - 1) =~# ';;$'")
    return { "editor's time, ms": ms }
  },
})

export const manyBuffers = (buffers: number): Workload => ({
  title: `${count(buffers)} buffers`,
  scene: () => ({ text: code(100, '_w', 0), files: files(buffers), server: completing(200) }),
  async measure(subject) {
    const moves = 'jk'.repeat(20)
    await openAll(subject)
    const moving = await editorMs(subject, () => subject.type(moves, 30))
    const bufdo = await editorMs(subject, () => run(subject, ':silent bufdo normal A;\r'))
    return { "editor's time per cursor move, ms": moving / moves.length, "editor's time for :bufdo, ms": bufdo }
  },
})

const progressExtension = (reports: number) => `const { commands, window } = require('coc.nvim')
  exports.activate = () => commands.registerCommand('work', () => window.withProgress({ title: 'Reading' }, async progress => {
    for (let n = 0; n < ${reports}; n++) await new Promise(done => setImmediate(done, progress.report({ message: 'file ' + n })))
  }))`

export const progress = (reports: number): Workload => ({
  title: `${count(reports)} progress reports`,
  scene: () => ({ text: code(100), extensions: { 'work.js': progressExtension(reports) } }),
  async measure(subject) {
    await subject.command('set laststatus=2 statusline=%{coc#status()} | autocmd User CocStatusChange redrawstatus')
    const ms = await editorMs(subject, () => subject.eval("CocAction('runCommand', 'work')", TIMEOUT_MS))
    return { "editor's time, ms": ms }
  },
})

export const BULK: Record<string, Workload> = {
  longLine: longLine(200_000),
  normal: repeated(':%normal', 20_000, ':%normal A;\r'),
  macro: repeated('A macro', 5000, '4999@q'),
  buffers1k: manyBuffers(1000),
  progress: progress(10_000),
}
