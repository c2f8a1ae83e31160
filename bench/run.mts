// npm run bench -- [--editors nvim,vim] [--only list200,start] [--runs 3] [--scale] [--write] [NAME=FOLDER...]
// Each NAME=FOLDER is a peer: any engine with coc.nvim's interface, or blink.cmp. --write updates docs/performance.md.
// `--only real` is the three real servers, and `--only typescript`, `python` or `c` is one of them.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { type EditorName, editorPath, root } from '../test/support/editors'
import { BULK } from './bulk'
import { chart } from './chart'
import { writeSection } from './page'
import { PROJECTS } from './projects'
import { costTable, isBlink, latencyTable } from './real'
import { Results, table } from './results'
import { SCALE } from './scale'
import { Subject } from './subject'
import { type Workload, WORKLOADS } from './workloads'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    editors: { type: 'string', default: 'nvim,vim' },
    only: { type: 'string' },
    runs: { type: 'string', default: '3' },
    scale: { type: 'boolean', default: false },
    write: { type: 'boolean', default: false },
  },
})

function fail(message: string): never {
  console.error(message)
  process.exit(2)
}

function peer(argument: string): [string, string] {
  const [, name = 'peer', folder = ''] = /^(?:(.+?)=)?(.*)$/.exec(argument)!
  const absolute = path.resolve(process.env.INIT_CWD ?? '', folder)
  return fs.existsSync(path.join(absolute, 'plugin')) ? [name, absolute] : fail(`${absolute} holds no plugin`)
}

function versionOf(editor: EditorName): string {
  const banner = execFileSync(editorPath(editor), ['--version'], { encoding: 'utf8' })
  const patch = /^Included patches: 1-(\d+)/m.exec(banner)?.[1]
  return patch ? `Vim ${/\d+\.\d+/.exec(banner)![0]}.${patch}` : `Neovim ${/\d+\.\d+\.\d+/.exec(banner)![0]}`
}

const all = options.scale ? SCALE : { ...WORKLOADS, ...BULK }
const choices = [...Object.keys(all), ...(options.scale ? [] : ['real', ...Object.keys(PROJECTS)])]
const chosen = options.only?.split(',') ?? choices
for (const name of chosen)
  if (!choices.includes(name)) fail(`There is no workload ${name}; choose from ${choices.join(', ')}`)
const workloads = chosen.flatMap(name => all[name] ?? [])
const projects = Object.keys(PROJECTS)
  .filter(name => chosen.includes('real') || chosen.includes(name))
  .map(name => PROJECTS[name]!)
const editors = options.editors.split(',') as EditorName[]
const runs = Number(options.runs) >= 1 ? Number(options.runs) : fail('--runs takes a number from 1')
const peers = positionals.map(peer)
const engines = new Map(
  options.scale
    ? [['Cocoon', root]]
    : [['relay', `${root}/bench/relay`], ['Cocoon', root], ...peers.filter(([, folder]) => !isBlink(folder))],
)

async function measure(editor: EditorName, engine: string, workload: Workload, results: Results): Promise<void> {
  const scene = workload.scene()
  if (engine === 'relay' && !scene.server) return
  const subject = await Subject.open(editor, engines.get(engine)!, scene)
  try {
    for (const [figure, value] of Object.entries(await workload.measure(subject))) {
      results.add(`${workload.title}: ${figure}`, engine, value)
    }
  } finally {
    await subject.close()
  }
}

/** Lets each engine fill its caches, as a user's has. */
async function warmUp(editor: EditorName): Promise<void> {
  for (const folder of engines.values()) {
    const subject = await Subject.open(editor, folder, WORKLOADS.start!.scene())
    await sleep(3000)
    await subject.close()
  }
}

/** The relay has no words to offer, so those rows are held against its short list. */
function comparison(results: Results): string {
  const yardstick = (row: string) => results.of(row.startsWith('Words') ? '200 items: opens, ms' : row, 'relay')
  const cells = (row: string) => [...engines.keys()].map(engine => results.spread(row, engine))
  const rows = results.rows.map(row => [row, ...cells(row), results.ratio(row, 'Cocoon', yardstick(row))])
  return table(['Work', ...engines.keys(), 'Cocoon ÷ relay'], rows)
}

function publish(section: string, tables: string[]): void {
  const machine = `Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}.`
  const method = runs > 1 ? `The median of ${runs} runs, with the lowest and the highest.` : 'One run.'
  const report = [`${machine} ${method}`, ...tables].join('\n\n')
  console.log(report)
  if (options.write) writeSection(section, report)
}

async function runRealServers(): Promise<void> {
  const named = peers.map(([name, folder]) => ({ name, folder }))
  const tables: string[] = []
  for (const editor of editors) {
    tables.push(`### ${versionOf(editor)}\n\n${await latencyTable(editor, projects, named, runs)}`)
  }
  const costs = await costTable(editors[0]!, projects, named)
  publish('real', [...tables, `### The cost to the server\n\nOne run, on ${versionOf(editors[0]!)}.\n\n${costs}`])
}

async function runWorkloads(): Promise<void> {
  const byEditor = new Map<string, Results>()
  for (const editor of editors) {
    const results = new Results()
    byEditor.set(versionOf(editor), results)
    for (let run = 1; run <= runs; run++) {
      console.error(`${editor}, run ${run} of ${runs}`)
      for (const workload of workloads)
        for (const engine of engines.keys()) await measure(editor, engine, workload, results)
    }
  }
  if (options.scale) {
    const all = [...byEditor.values()]
    const rows = all[0]!.rows.map(row => [row, ...all.map(results => results.spread(row, 'Cocoon'))])
    return publish('scale', [table(['Work', ...byEditor.keys()], rows)])
  }
  publish(
    'latency',
    [...byEditor].map(([editor, results]) => `### ${editor}\n\n${comparison(results)}`),
  )
  if (options.write) fs.writeFileSync(`${root}/docs/images/latency.svg`, chart(byEditor, [...engines.keys()]))
}

for (const editor of editors) await warmUp(editor)
if (projects.length > 0) await runRealServers()
if (workloads.length > 0) await runWorkloads()
process.exit()
