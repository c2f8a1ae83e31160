// Where an editor could stall, or cost could outgrow its input: each at a tenth of its size too. For Cocoon alone.
import { setTimeout as sleep } from 'node:timers/promises'
import { code, completing, identifiers, type Script } from './material'
import type { Subject } from './subject'
import { keyToMenu, median, PHRASE, type Workload } from './workloads'

const TIMEOUT_MS = 120_000
const count = (number: number) => number.toLocaleString('en')
const times = <T>(length: number, make: (n: number) => T) => Array.from({ length }, (_, n) => make(n))
const span = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
})
const files = (number: number, text: string) => Object.fromEntries(times(number, n => [`more/${n}.bench`, text]))

async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now()
  await work()
  return performance.now() - started
}

/** A diagnostic on every second line, and two tokens and a hint on each. */
function decorating(lines: number): Script {
  const { capabilities, replies } = completing(200)
  const legend = { tokenTypes: ['keyword', 'variable'], tokenModifiers: [] }
  return {
    capabilities: { ...capabilities, inlayHintProvider: true, semanticTokensProvider: { legend, full: true } },
    replies: {
      ...replies,
      'textDocument/semanticTokens/full': { data: times(lines, () => [1, 2, 3, 0, 0, 0, 4, 8, 1, 0]).flat() },
      'textDocument/inlayHint': times(100, n => ({ position: { line: n + 1, character: 5 }, label: ': hint' })),
    },
    diagnostics: times(lines / 2, n => ({
      range: span(2 * n + 1, 6, 12),
      severity: 1 + (n % 4),
      message: `Fault ${n}`,
    })),
  }
}

const decorated = (lines: number, on: boolean): Workload => ({
  title: `${count(lines)} lines, ${on ? `${count(lines / 2)} diagnostics, tokens and hints` : 'no decorations'}`,
  scene: () => ({
    text: code(lines, '_w', 1),
    server: decorating(lines),
    settings: { 'diagnostic.enable': on, 'semanticTokens.enable': on, 'inlayHint.enable': on },
  }),
  async measure(subject) {
    if (on) await subject.see(/^>>.*: hint/m)
    const { opens, narrows } = await keyToMenu(subject, 21)
    await subject.type('S')
    await subject.rest()
    const keys: number[] = []
    for (const key of PHRASE) {
      const before = subject.cpuMs('editor')
      await subject.type(key, 80)
      keys.push(subject.cpuMs('editor') - before)
    }
    return {
      'opens, ms': median(opens),
      'narrows, ms': median(narrows),
      "editor's time per key, ms": median(keys),
      "editor's time for the worst key, ms": Math.max(...keys),
    }
  },
})

const crowded = (buffers: number): Workload => ({
  title: `Words, with ${buffers} other buffers, one of ${count(buffers * 500)} lines`,
  scene: () => ({
    text: code(100, '_k'),
    files: { ...files(buffers, code(200, '_k')), 'more/0.bench': code(buffers * 500, '_k') },
  }),
  async measure(subject) {
    await subject.command("for name in glob('more/*', 1, 1) | execute 'edit' name | endfor | edit a.bench")
    await sleep(1000)
    await subject.rest()
    return { 'opens, ms': median((await keyToMenu(subject, 11, false)).opens) }
  },
})

const LIST = `const { listManager } = require('coc.nvim')
  exports.activate = () => listManager.registerList({
    name: 'many', defaultAction: 'none', actions: [{ name: 'none', execute() {} }],
    loadItems: async () => require('fs').readFileSync('items', 'utf8').split('\\n').map(label => ({ label })),
  })`

const listed = (items: number): Workload => ({
  title: `:CocList over ${count(items)} items`,
  scene: () => ({ text: '', files: { items: identifiers(items).join('\n') }, extensions: { 'many.js': LIST } }),
  async measure(subject) {
    const opens = await subject.latency(':CocList many\r', /_k\d/)
    const [echoes, results] = [[], []] as [number[], number[]]
    for (const [n, key] of [...'viewtext'].entries()) {
      await subject.rest()
      const before = subject.cpuMs()
      echoes.push(await subject.latency(key, new RegExp(`FUZZY > ${'viewtext'.slice(0, n + 1)}`)))
      await subject.rest()
      results.push(subject.cpuMs() - before)
    }
    return {
      'opens, ms': opens,
      'worst echo of a key, ms': Math.max(...echoes),
      'processor per key, ms': median(results),
    }
  },
})

const renamed = (number: number): Workload => ({
  title: `A rename in ${count(number)} files`,
  scene: () => ({
    text: 'old\n',
    files: files(number, 'old\n'.repeat(50)),
    server: {
      capabilities: { renameProvider: true },
      replies: {
        'textDocument/rename': {
          changes: Object.fromEntries(
            times(number, n => [
              `$ROOT/more/${n}.bench`,
              times(5, line => ({ range: span(line, 0, 3), newText: 'new' })),
            ]),
          ),
        },
      },
    },
  }),
  async measure(subject) {
    const ms = await timed(() => subject.eval("CocAction('rename', 'new')", TIMEOUT_MS))
    const last = `more/${number - 1}.bench`
    await subject.until(`(bufloaded('${last}') ? getbufline('${last}', 1) : readfile('${last}'))[0] ==# 'new'`, 1000)
    return { 'in all, ms': ms }
  },
})

/** A quarter of the long run: 5,000 keys, and 125 buffers opened and closed. */
async function work(subject: Subject, quarter: number): Promise<number> {
  for (let keys = 0; keys < 5000; keys += PHRASE.length) await subject.type(`S${PHRASE}<Esc>`, 3)
  for (let n = 125 * quarter; n < 125 * (quarter + 1); n++) {
    await subject.command(`edit more/${n}.bench`)
    await subject.eval("CocAction('ensureDocument')")
    await subject.command('edit a.bench | bwipeout #')
  }
  await subject.rest()
  return subject.memoryMb()
}

export const SCALE: Record<string, Workload> = {
  bare10k: decorated(10_000, false),
  decorated1k: decorated(1000, true),
  decorated10k: decorated(10_000, true),
  buffers20: crowded(20),
  buffers200: crowded(200),
  coclist50k: listed(50_000),
  coclist500k: listed(500_000),
  rename100: renamed(100),
  rename1k: renamed(1000),
  long: {
    title: '20,000 keys and 500 buffers',
    scene: () => ({
      text: code(1000),
      files: files(500, code(200)),
      server: completing(200),
      settings: { 'coc.source.around.enable': true, 'coc.source.buffer.enable': true },
    }),
    async measure(subject) {
      const figures: [string, number][] = []
      for (const quarter of [0, 1, 2, 3])
        figures.push([`memory at ${25 * (quarter + 1)}%, MB`, await work(subject, quarter)])
      return Object.fromEntries(figures)
    },
  },
  idle: {
    title: 'Ten idle seconds',
    scene: () => ({ text: code(1000), server: decorating(1000), settings: { 'semanticTokens.enable': true } }),
    async measure(subject) {
      await keyToMenu(subject, 1)
      // V8 tidies its heap some seconds after the last work.
      await sleep(20_000)
      const [cpu, wakeUps] = [subject.cpuMs(), subject.wakeUps()]
      await sleep(10_000)
      return { 'processor, ms': subject.cpuMs() - cpu, 'the core wakes, times': subject.wakeUps() - wakeUps }
    },
  },
}
