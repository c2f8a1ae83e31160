// Stops an extension that blocks the core. A blocked thread can do nothing, so another one watches it (`thread.ts`).
import childProcess from 'node:child_process'
import type Inspector from 'node:inspector'
import { createRequire, syncBuiltinESMExports } from 'node:module'
import path from 'node:path'
import { Worker } from 'node:worker_threads'
import { realPath } from '../../base/files'
import type { Log } from '../../base/log'
import { ensureWorkingDirectory } from '../../base/working-directory'
import type { Extension } from '../extension'
import type { Suspect, ToWatchdog, WatchdogData } from './protocol'
import { RunningExtension } from './running'

export class Watchdog {
  private readonly running: RunningExtension
  private readonly excuses = new Int32Array(new SharedArrayBuffer(4))
  private readonly untold: Suspect[] = []
  private readonly inspector = process.features.inspector
    ? (createRequire(__filename)('node:inspector') as typeof Inspector)
    : undefined
  private thread: Worker | undefined
  private isWatched = false

  constructor(
    private readonly runningFile: string,
    private readonly log: Log,
  ) {
    this.running = new RunningExtension(runningFile)
  }

  /** The thread costs memory, so it starts with the first extension that it could stop. */
  supervise({ id, root, kind }: Extension): void {
    this.untold.push({ id, root: realPath(root), isBundled: kind === 'bundled' })
    if (kind !== 'bundled') this.thread ??= this.start()
    if (this.thread) for (const suspect of this.untold.splice(0)) this.tell(suspect)
  }

  /** Calls an extension's code. The thread then watches until the event loop has come round. */
  run<T>(id: string, work: () => T): T {
    if (this.thread && !this.isWatched) {
      this.isWatched = true
      if (!this.isDebugged()) this.tell('watch')
    }
    return this.running.run(id, work)
  }

  /** A core that is paused at a breakpoint looks like one that is blocked. */
  private isDebugged(): boolean {
    const isOpen = this.inspector?.url() !== undefined
    if (isOpen) Atomics.add(this.excuses, 0, 1)
    return isOpen
  }

  private tell(message: ToWatchdog): void {
    this.thread?.postMessage(message)
  }

  private start(): Worker {
    this.excuseWaitsForChildren()
    ensureWorkingDirectory()
    const thread = new Worker(path.join(__dirname, 'watchdog.js'), {
      workerData: { runningFile: this.runningFile, excuses: this.excuses } satisfies WatchdogData,
      execArgv: [],
      stdout: true,
      resourceLimits: { maxYoungGenerationSizeMb: 1 },
    })
    thread.on('error', error => this.log.error('The watchdog failed:', error))
    thread.on('message', () => {
      this.isWatched = false
      this.tell('pong')
    })
    thread.unref()
    return thread
  }

  /** Node's own module is changed, since a library or an ES module may reach it past the sandbox. */
  private excuseWaitsForChildren(): void {
    for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) {
      const original = childProcess[name]
      Reflect.set(childProcess, name, (...args: unknown[]): unknown => {
        Atomics.add(this.excuses, 0, 1)
        try {
          return Reflect.apply(original, childProcess, args)
        } finally {
          Atomics.sub(this.excuses, 0, 1)
        }
      })
    }
    syncBuiltinESMExports()
  }
}
