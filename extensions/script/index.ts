// JavaScript for the editor. autoload/cocoon/extension/script.vim sends each :CocJs, and the like, as the command script.run.
import * as coc from 'coc.nvim'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { format } from 'node:util'
import { Definitions } from './definitions'
import { compile, describe, Run } from './runner'

type Job =
  /** Only `wanted` values are sent back: others need not be fit for Vim. */
  | { kind: 'code'; code: string; wanted: number }
  | { kind: 'file'; file: string }
  | { kind: 'lines'; code: string; first: number; lines: string[] }
  | { kind: 'handler'; key: string; args: unknown[] }

/** Where the user is. */
interface Caller {
  bufnr: number
  winid: number
  cwd: string
  stopFile: string
}

/** `require` as a module in that folder has it. */
function requireFrom(folder: string): (id: string) => unknown {
  const load = createRequire(path.join(folder, 'script.js'))
  return id => (id === 'coc.nvim' ? coc : load(id))
}

export function activate({ subscriptions }: coc.ExtensionContext): void {
  const { nvim } = coc.workspace
  const definitions = new Definitions()
  const printer =
    (group: string) =>
    (...parts: unknown[]) =>
      nvim.call('cocoon#extension#script#print', [format(...parts).split('\n'), group], true)
  const print = printer('None')
  const voice = { log: print, info: print, warn: printer('WarningMsg'), error: printer('ErrorMsg') }
  Object.assign(globalThis, { coc, nvim, print, console: { ...console, ...voice } }, definitions.functions)

  let latest: Run | undefined
  async function perform(job: Job, run: Run): Promise<unknown> {
    // A function may be running for a later call than the one that defined it.
    const checkpoint = () => {
      run.throwIfStopped()
      latest?.throwIfStopped()
    }
    if (job.kind === 'handler') return definitions.call(job.key, job.args)
    if (job.kind === 'file') {
      const script = compile(fs.readFileSync(job.file, 'utf8'), job.file, ['require'], checkpoint)
      return void (await script(requireFrom(path.dirname(job.file))))
    }
    if (job.kind === 'code') {
      const value = await compile(job.code, 'CocJs', [], checkpoint)()
      return job.wanted ? value : undefined
    }
    const change = compile(job.code, 'CocJsDo', ['line', 'linenr'], checkpoint)
    const changes: [linenr: number, lines: string[]][] = []
    for (const [index, line] of job.lines.entries()) {
      checkpoint()
      const result = await change(line, job.first + index)
      // In a line that came with a line feed, that stands for NUL.
      if (typeof result !== 'string' || result === line) continue
      changes.push([job.first + index, line.includes('\n') ? [result] : result.split('\n')])
    }
    return changes
  }

  async function answer(job: Job, { bufnr, winid, cwd, stopFile }: Caller) {
    if (!coc.workspace.getConfiguration('script').get('enable')) return { error: 'It is turned off by script.enable' }
    const [buffer, window] = [nvim.createBuffer(bufnr), nvim.createWindow(winid)]
    Object.assign(globalThis, { buffer, window, require: requireFrom(cwd) })
    const run = (latest = new Run(stopFile))
    try {
      return { value: JSON.parse(JSON.stringify(await perform(job, run)) ?? 'null') as unknown }
    } catch (error) {
      return { error: describe(error, job.kind === 'file' ? job.file : undefined) }
    } finally {
      run.end()
    }
  }

  subscriptions.push(definitions, coc.commands.registerCommand('script.run', answer, undefined, true))
}
