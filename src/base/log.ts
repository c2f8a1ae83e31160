import fs from 'node:fs'
import path from 'node:path'
import { format } from 'node:util'

const LEVELS = ['all', 'trace', 'debug', 'info', 'warn', 'error', 'off'] as const
export type LogLevel = Exclude<(typeof LEVELS)[number], 'all' | 'off'>

/** A log that has grown to this many bytes starts afresh. */
const MAX_BYTES = 20 * 1024 * 1024

/** The core's log, in a file that only the user can read. What an earlier core wrote before it crashed stays. */
export class Log {
  private readonly threshold: number
  private descriptor: number | undefined
  private size = 0

  constructor(
    readonly file: string,
    level = 'info',
  ) {
    const index = LEVELS.findIndex(name => name === level.toLowerCase())
    this.threshold = index < 0 ? LEVELS.indexOf('info') : index
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true })
      this.descriptor = fs.openSync(file, 'a', 0o600)
      const stats = fs.fstatSync(this.descriptor)
      this.size = stats.size
      if (stats.isFile()) fs.fchmodSync(this.descriptor, 0o600)
    } catch (error) {
      process.stderr.write(`Cannot open the log: ${String(error)}\n`)
    }
  }

  write(level: LogLevel, ...parts: unknown[]): void {
    if (this.descriptor === undefined || LEVELS.indexOf(level) < this.threshold) return
    try {
      if (this.size > MAX_BYTES) {
        this.size = 0
        fs.ftruncateSync(this.descriptor)
      }
      this.size += fs.writeSync(
        this.descriptor,
        `${new Date().toISOString()} ${level.toUpperCase()} ${format(...parts)}\n`,
      )
    } catch {
      // A full disk costs the line, not the session.
    }
  }

  debug(...parts: unknown[]): void {
    this.write('debug', ...parts)
  }

  info(...parts: unknown[]): void {
    this.write('info', ...parts)
  }

  warn(...parts: unknown[]): void {
    this.write('warn', ...parts)
  }

  error(...parts: unknown[]): void {
    this.write('error', ...parts)
  }

  /** Standard output is the editor's channel, so whatever a library prints comes here. */
  captureConsole(): void {
    const to =
      (level: LogLevel) =>
      (...parts: unknown[]) =>
        this.write(level, ...parts)
    Object.assign(console, {
      trace: to('trace'),
      debug: to('debug'),
      log: to('info'),
      info: to('info'),
      warn: to('warn'),
      error: to('error'),
    })
  }
}
