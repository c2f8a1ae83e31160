// Programs and files.
import { exec } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { Latest } from '../../base/async'
import { CancellationError, messageOf } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { realPath } from '../../base/files'
import type { Disposable } from '../../base/lifetime'
import { findProgram } from '../../base/programs'

const MAX_OUTPUT = 64 * 1024 * 1024
/** A file is written in several steps within this long. */
const SETTLING_MS = 100

export enum FileType {
  Unknown = 0,
  File = 1,
  Directory = 2,
  SymbolicLink = 64,
}

/** Where a root pattern comes from. */
export enum PatternType {
  Buffer,
  LanguageServer,
  Global,
}

export interface ExecOptions {
  cwd?: string
  env?: NodeJS.ProcessEnv
  shell?: string
  /** In milliseconds. */
  timeout?: number
  maxBuffer?: number
  killSignal?: string
  uid?: number
  gid?: number
  windowsHide?: boolean
  encoding?: string
}

/** Runs a shell command, and gives its output. `limit` is a number of seconds, or a token. */
export function runCommand(
  command: string,
  options: ExecOptions = {},
  limit?: number | CancellationToken,
): Promise<string> {
  const timeout = typeof limit === 'number' ? limit * 1000 : options.timeout
  const killSignal = options.killSignal as NodeJS.Signals | undefined
  return new Promise((resolve, reject) => {
    const child = exec(
      command,
      { maxBuffer: MAX_OUTPUT, ...options, timeout, killSignal, encoding: 'buffer' },
      (error, stdout, stderr) => {
        cancellation?.dispose()
        const decode = (bytes: Buffer) => new TextDecoder(options.encoding).decode(bytes)
        if (!error) return resolve(decode(stdout))
        const cause =
          error.killed && timeout
            ? `did not end within ${timeout / 1000} s`
            : `exited with ${error.code ?? error.signal}`
        reject(new Error(`${command} ${cause}\n${decode(stderr)}`.trim()))
      },
    )
    const cancel = () => {
      reject(new CancellationError())
      child.kill()
    }
    const cancellation = typeof limit === 'object' ? limit?.onCancellationRequested(cancel) : undefined
  })
}

/** Whether a name or a path leads to a program. */
export function executable(command: string): boolean {
  return findProgram(command) !== undefined
}

/** Calls back when a file is written, replaced or removed, and with `immediate` also at once. */
export function watchFile(
  file: string,
  onChange: () => void,
  immediate = false,
  onError?: (error: Error) => void,
): Disposable {
  const target = realPath(file)
  const settling = new Latest()
  const fail = (error: unknown) => onError?.(error instanceof Error ? error : new Error(messageOf(error)))
  let watcher: fs.FSWatcher | undefined
  try {
    // The folder is watched, because editors replace a file rather than write into it.
    watcher = fs.watch(
      path.dirname(target),
      (_, name) => name === path.basename(target) && settling.schedule(SETTLING_MS, () => onChange()),
    )
    watcher.on('error', fail)
  } catch (error) {
    fail(error)
  }
  if (immediate) settling.schedule(0, () => onChange())
  return {
    dispose() {
      settling.dispose()
      watcher?.close()
    },
  }
}
