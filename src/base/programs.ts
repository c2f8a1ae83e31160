// Finding, starting and killing programs, by one rule on every system.
import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import crossSpawn from 'cross-spawn'
import { UserError } from './errors'
import { ensureWorkingDirectory } from './working-directory'

/** Whether `detached` makes a child lead a process group. On Windows it would give the child a console. */
export const HAS_PROCESS_GROUPS = process.platform !== 'win32'

/** What Windows runs without asking the registry for an application. */
const WINDOWS_PROGRAM = /\.(com|exe|bat|cmd)$/i
const DEFAULT_PATHEXT = '.COM;.EXE;.BAT;.CMD'
const DEFAULT_PATH = '/usr/bin:/bin'

export interface ProgramSearch {
  /** Where a command such as `bin/server` starts from. A bare name is never looked for there. */
  cwd?: string
  env?: NodeJS.ProcessEnv
}

export class MissingProgram extends UserError {
  readonly code = 'ENOENT'

  constructor(command: string) {
    super(`command "${command}" not found`)
  }
}

/** Windows ignores the case of a variable's name. The last spelling wins, as it was added to the inherited ones. */
function windowsVariable(env: NodeJS.ProcessEnv, name: string): string | undefined {
  return Object.entries(env).findLast(([key]) => key.toUpperCase() === name)?.[1]
}

function windowsNames(command: string, env: NodeJS.ProcessEnv): string[] {
  if (WINDOWS_PROGRAM.test(command)) return [command]
  const endings = (windowsVariable(env, 'PATHEXT') || DEFAULT_PATHEXT).toLowerCase().split(';')
  return endings.filter(ending => WINDOWS_PROGRAM.test(ending)).map(ending => command + ending)
}

/**
 * The files that a command may mean, in order. Entries of PATH that are empty or relative are left out: they lead into
 * the working directory, which may be a project that was just cloned.
 */
export function programCandidates(
  command: string,
  { cwd = '', env = process.env }: ProgramSearch = {},
  paths: path.PlatformPath = path,
): string[] {
  const isWindows = paths.sep === '\\'
  const names = isWindows ? windowsNames(command, env) : [command]
  if (paths.basename(command) !== command) return names.map(name => paths.resolve(cwd, name))
  const folders = isWindows ? (windowsVariable(env, 'PATH') ?? '').replaceAll('"', '') : (env.PATH ?? DEFAULT_PATH)
  return folders
    .split(paths.delimiter)
    .filter(folder => paths.isAbsolute(folder))
    .flatMap(folder => names.map(name => paths.join(folder, name)))
}

function isExecutable(file: string): boolean {
  try {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return false
    fs.accessSync(file, fs.constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** The full path of the file that a command runs. */
export function findProgram(command: string, search?: ProgramSearch): string | undefined {
  return programCandidates(command, search).find(isExecutable)
}

type ProgramOptions = SpawnOptions & ProgramSearch

/** Node's `spawn`, for what `findProgram` finds. It runs batch files on Windows, and throws `MissingProgram`. */
export function spawnProgram(
  command: string,
  args: readonly string[],
  options?: ProgramOptions & { stdio?: undefined },
): ChildProcessWithoutNullStreams
export function spawnProgram(command: string, args: readonly string[], options: ProgramOptions): ChildProcess
export function spawnProgram(command: string, args: readonly string[], options: ProgramOptions = {}): ChildProcess {
  ensureWorkingDirectory()
  const hidden = { windowsHide: true, ...options }
  if (options.shell) return spawn(command, args, hidden)
  // A file that is there but cannot run is started all the same, so that the system says why.
  const file = findProgram(command, options) ?? programCandidates(command, options).find(one => fs.existsSync(one))
  if (!file) throw new MissingProgram(command)
  return crossSpawn(file, args, hidden)
}

/** The standard output of a program that gets `input`. It rejects unless the program ends with status 0. */
export async function runProgram(
  command: string,
  args: readonly string[],
  { input, ...options }: ProgramSearch & { timeout: number; input?: string },
): Promise<string> {
  const child = spawnProgram(command, args, options)
  let output = ''
  let errors = ''
  const closed = once(child, 'close')
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text))
  child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text))
  child.stdin.on('error', () => {}).end(input)
  await closed
  if (child.exitCode === 0) return output
  throw new UserError(`${command} ended with ${child.signalCode ?? `status ${child.exitCode}`}. ${errors}`.trim())
}

/** Kills the process group that `child` leads, or on Windows its tree. Failing that, it kills the child alone. */
export function killProcessGroup(child: ChildProcess): void {
  if (child.pid === undefined) return
  try {
    if (HAS_PROCESS_GROUPS) process.kill(-child.pid, 'SIGKILL')
    // Windows gives the id of a process that has ended to the next one.
    else if (child.exitCode === null && child.signalCode === null) killWindowsTree(child.pid)
  } catch {
    child.kill('SIGKILL')
  }
}

function killWindowsTree(pid: number): void {
  const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
  const { status } = crossSpawn.sync(taskkill, ['/T', '/F', '/PID', String(pid)], { windowsHide: true })
  if (status !== 0) throw new Error('taskkill failed')
}
