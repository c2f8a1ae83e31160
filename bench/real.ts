// Real servers at a quick typist's pace: from a key to the menu, and what the engine makes the server do.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type EditorName, root } from '../test/support/editors'
import { tapCount, tapped } from '../test/support/real-servers'
import { INITIALIZATION_OPTIONS, type Project } from './projects'
import { Results, rounded, table } from './results'
import { type Scene, Subject, sum } from './subject'
import { type Figures, median } from './workloads'

export interface Engine {
  name: string
  folder: string
  settings?: object
}

const KEY_GAP_MS = 150
const TRIALS = 7
const COCOON: Engine = { name: 'Cocoon', folder: root }
const LATE: Engine = { name: 'Cocoon, asking late', folder: root, settings: { 'suggest.prefetch': false } }
const SERVER_PROCESS = /typescript-language-server|tsserver|pyright|clangd/

/** blink.cmp has an interface of its own, runs on Neovim alone, and is measured only with real servers. */
export const isBlink = (folder: string) => fs.existsSync(path.join(folder, 'lua/blink/cmp'))

const blinkSetup = (command: string[], filetype: string) => `lua << END
require('blink.cmp').setup({ fuzzy = { implementation = 'lua' }, sources = { default = { 'lsp' } } })
vim.lsp.config('real', {
  cmd = vim.json.decode([=[${JSON.stringify(command)}]=]),
  init_options = vim.json.decode([=[${JSON.stringify(INITIALIZATION_OPTIONS)}]=]),
  filetypes = { '${filetype}' },
  root_markers = { '.git' },
  capabilities = require('blink.cmp').get_lsp_capabilities(),
})
vim.lsp.enable('real')
END`

function sceneFor({ folder, settings }: Engine, { file, text, files, filetype, command }: Project): Scene {
  if (isBlink(folder)) return { file, text, files, vimrc: blinkSetup(command, filetype), ready: '1' }
  const real = {
    command: command[0],
    args: command.slice(1),
    filetypes: [filetype],
    initializationOptions: INITIALIZATION_OPTIONS,
  }
  const withoutWords = { 'coc.source.around.enable': false, 'coc.source.buffer.enable': false }
  return { file, text, files, settings: { languageserver: { real }, ...withoutWords, ...settings } }
}

function serverCpuMs(subject: Subject): number {
  const servers = subject.processes().filter(({ command }) => SERVER_PROCESS.test(command) && !/tap\.mjs/.test(command))
  return sum(servers.map(({ cpuMs }) => cpuMs))
}

/** Waits until the server has started, and has then used next to no processor time for `ms`. */
async function serverRest(subject: Subject, ms: number): Promise<void> {
  await subject.until(() => serverCpuMs(subject) > 0, 60_000)
  for (let before = -Infinity, waits = 0; serverCpuMs(subject) - before > 10 && waits < 120; waits++) {
    before = serverCpuMs(subject)
    await sleep(ms)
  }
}

async function measure(
  editor: EditorName,
  engine: Engine,
  project: Project,
  work: (subject: Subject, project: Project) => Promise<Figures>,
  results: Results,
): Promise<void> {
  const subject = await Subject.open(editor, engine.folder, sceneFor(engine, project))
  try {
    await subject.type(project.toLine)
    await serverRest(subject, 1000)
    for (const [figure, value] of Object.entries(await work(subject, project))) {
      results.add(`${project.server}: ${figure}`, engine.name, value)
    }
  } finally {
    await subject.close()
  }
}

async function timeKey(subject: Subject, before: string, key: string, shown: RegExp): Promise<number> {
  await subject.type(`S${before}`, KEY_GAP_MS)
  // An engine may give a slow server up. That shows in the table, and the other figures are not lost.
  const ms = await subject.latency(key, shown).catch((error: Error) => {
    console.error(error.message)
    return Infinity
  })
  await subject.type('<Esc><Esc>')
  await subject.burst('S<Esc>')
  await subject.until(() => !shown.test(subject.screen()))
  await serverRest(subject, 250)
  return ms
}

async function latencies(subject: Subject): Promise<Figures> {
  // No word comes before this one, so neither the engine nor the server has completed anything yet.
  const first = await timeKey(subject, '', 'q', /quantity/)
  const letters: number[] = []
  const dots: number[] = []
  for (let trial = 0; trial < TRIALS; trial++) {
    letters.push(await timeKey(subject, 'x = ', 'q', /quantity/))
    dots.push(await timeKey(subject, 'x = box', '.', /quota/))
  }
  return { 'first letter, ms': median(letters), 'after a dot, ms': median(dots), 'first menu, ms': first }
}

/** The first round of typing warms the server up, and the second is measured. */
async function costs(subject: Subject, { lines }: Project): Promise<Figures> {
  const log = path.join(subject.home, 'tap')
  const type = async (some: string[]) => {
    for (const line of some) await subject.type(`S${line}<Esc><Esc>`, KEY_GAP_MS)
    await serverRest(subject, 1000)
  }
  await type(lines.slice(0, 1))
  const requests = tapCount(log, 'asked')
  const cpuMs = serverCpuMs(subject)
  await type(lines)
  const hundreds = lines.join('').length / 100
  return {
    'completion requests': (tapCount(log, 'asked') - requests) / hundreds,
    "server's processor time, ms": (serverCpuMs(subject) - cpuMs) / hundreds,
  }
}

const peersOn = (editor: EditorName, peers: Engine[]) =>
  peers.filter(({ folder }) => editor.startsWith('nvim') || !isBlink(folder))

/** A table of the times from a key to the menu. */
export async function latencyTable(editor: EditorName, projects: Project[], all: Engine[], runs: number) {
  const peers = peersOn(editor, all)
  const engines = [COCOON, ...peers]
  const results = new Results()
  for (let run = 1; run <= runs; run++) {
    console.error(`${editor}, real servers, run ${run} of ${runs}`)
    for (const project of projects)
      for (const engine of engines) await measure(editor, engine, project, latencies, results)
  }
  const fastest = (row: string) =>
    results.of(row, COCOON.name).map((_, run) => Math.min(...peers.map(({ name }) => results.of(row, name)[run]!)))
  const rows = results.rows.map(row => [
    row,
    ...engines.map(({ name }) => results.spread(row, name)),
    ...(peers.length ? [results.ratio(row, COCOON.name, fastest(row))] : []),
  ])
  return table(['Work', ...engines.map(({ name }) => name), ...(peers.length ? ['Cocoon ÷ fastest peer'] : [])], rows)
}

/** A table of what 100 keys cost the server. The tap that counts requests would slow them, so this is a run apart. */
export async function costTable(editor: EditorName, projects: Project[], peers: Engine[]) {
  const engines = [COCOON, LATE, ...peersOn(editor, peers)]
  const results = new Results()
  console.error(`${editor}, the cost to real servers`)
  for (const project of projects) {
    // The server runs in the project's folder, or for blink.cmp in the editor's, which is the same.
    const { command, args } = tapped('../tap', project.command)
    for (const engine of engines)
      await measure(editor, engine, { ...project, command: [command, ...args] }, costs, results)
  }
  const extra = (row: string) => {
    const late = results.of(row, LATE.name)[0]!
    const more = results.of(row, COCOON.name)[0]! - late
    return `${rounded(more)} (${Math.round((100 * more) / late)}%)`
  }
  const rows = results.rows.map(row => [row, ...engines.map(({ name }) => results.spread(row, name)), extra(row)])
  return table(['For 100 keys', ...engines.map(({ name }) => name), 'Extra for asking early'], rows)
}
