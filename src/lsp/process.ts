import type { ChildProcess } from 'node:child_process'
import type { Readable } from 'node:stream'
import { withTimeout } from '../base/async'
import { Emitter } from '../base/events'
import type { Disposable } from '../base/lifetime'
import { killProcessGroup } from '../base/programs'

const MAX_STDERR_LENGTH = 8000

/** Takes Node's names for encodings and the web's, such as `gbk`. An unknown one reads as UTF-8. */
export function readText(stream: Readable | null, encoding: string, onText: (text: string) => void): void {
  if (Buffer.isEncoding(encoding)) return void stream?.setEncoding(encoding).on('data', onText)
  try {
    const decoder = new TextDecoder(encoding)
    stream?.on('data', (chunk: Buffer) => onText(decoder.decode(chunk, { stream: true })))
  } catch {
    readText(stream, 'utf8', onText)
  }
}

/** The lines of a stack trace that say nothing of the cause. */
const TRACE = /^(?:at .*|\^+|Node\.js v[\d.]+|[{}\]]*)$/

/** Three lines of error output that may tell why a server ended: from a recent exception on, or else the last. */
export function stderrTail(output: string): string {
  const lines = output
    .split('\n')
    .map(line => line.trim())
    .filter(line => !TRACE.test(line))
    .slice(-10)
  const thrown = lines.findLastIndex(line => /^[\w.]*(?:Error|Exception)\b/.test(line))
  return (thrown < 0 ? lines.slice(-3) : lines.slice(thrown, thrown + 3)).join(' ')
}

/** A server's process, and how it ended. */
export class ServerProcess {
  readonly ended: Promise<void>
  private errorOutput = ''

  /** A `detached` one may outlive the core. */
  constructor(
    readonly child: ChildProcess,
    readonly detached: boolean,
    encoding: string,
    onOutput: (text: string) => void,
  ) {
    readText(child.stderr, encoding, text => {
      this.errorOutput = (this.errorOutput + text).slice(-MAX_STDERR_LENGTH)
      onOutput(text)
    })
    this.ended = new Promise(resolve => child.once('exit', () => resolve()).on('error', () => resolve()))
  }

  /** Its exit code and the end of its error output, if it has ended or is about to. */
  async exitReason(): Promise<string | undefined> {
    const { child } = this
    if (!child.stderr?.closed) await withTimeout(200, new Promise(resolve => child.once('close', resolve)))
    await withTimeout(200, this.ended)
    if (child.exitCode === null && child.signalCode === null) return undefined
    const lastLines = stderrTail(this.errorOutput)
    const cause = child.signalCode ? `killed by ${child.signalCode}` : `exit code ${child.exitCode}`
    return lastLines ? `${cause}: ${lastLines}` : cause
  }

  /** Ends it and everything that it started. */
  kill(): void {
    killProcessGroup(this.child)
  }
}

/** The processes that must not outlive the core. */
export class Processes implements Disposable {
  private readonly running = new Set<ServerProcess>()
  private readonly changed = new Emitter<number[]>()
  /** Gives the ids of them all. */
  readonly onDidChange = this.changed.event

  own(server: ServerProcess): void {
    const report = () => this.changed.fire([...this.running].flatMap(({ child }) => child.pid ?? []))
    this.running.add(server)
    report()
    void server.ended.then(() => {
      server.kill()
      this.running.delete(server)
      report()
    })
  }

  dispose(): void {
    for (const server of this.running) server.kill()
  }
}
