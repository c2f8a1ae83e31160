import type { ChildProcess } from 'node:child_process'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Readable } from 'node:stream'
import { Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import { terminate } from '../tools/system'
import type { Event } from '../types'

export interface TaskOptions {
  cmd: string
  args?: string[]
  cwd?: string
  /** Added to the environment. */
  env?: Record<string, string>
  /** It is left running when the extension ends. */
  detach?: boolean
  /** Accepted, but a task never has a terminal. */
  pty?: boolean
}

/** A program whose output arrives as lines. */
export interface Task extends Disposable {
  onStdout: Event<string[]>
  onStderr: Event<string[]>
  onExit: Event<number>
  readonly running: Promise<boolean>
  /** Ends any earlier run. Gives whether the program started. */
  start(options: TaskOptions): Promise<boolean>
  stop(): Promise<void>
}

function readLines(stream: Readable, deliver: (lines: string[]) => void): void {
  let unfinished = ''
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = (unfinished + chunk).split(/\r?\n/)
    unfinished = lines.pop()!
    if (lines.length) deliver(lines)
  })
  stream.on('end', () => unfinished && deliver([unfinished]))
}

export function createTask({ context, eventSources }: Runtime, owner: Owner, id: string): Task {
  const outlet = <T>(name: string) => {
    const emitter = new Emitter<T>()
    const fire = (value: T) => {
      emitter.fire(value)
      void eventSources.fire(name, [id, value])
    }
    return { fire, event: owner.event<T>(emitter.event) }
  }
  const [stdout, stderr, exit] = [
    outlet<string[]>('TaskStdout'),
    outlet<string[]>('TaskStderr'),
    outlet<number>('TaskExit'),
  ]
  let run: { child: ChildProcess; detach?: boolean } | undefined

  async function stop() {
    const child = run?.child
    if (child && terminate(child) && child.exitCode === null && !child.signalCode) await once(child, 'exit')
    if (run?.child === child) run = undefined
  }

  return owner.keep<Task>({
    onStdout: stdout.event,
    onStderr: stderr.event,
    onExit: exit.event,
    stop,
    get running() {
      return Promise.resolve(run !== undefined)
    },
    async start({ cmd, args = [], cwd = context.folders.cwd, env, detach }) {
      await stop()
      const child = spawn(cmd, args, { cwd, env: { ...process.env, ...env }, detached: detach, windowsHide: true })
      try {
        await once(child, 'spawn')
      } catch (error) {
        return owner.failed(error) ?? false
      }
      run = { child, detach }
      readLines(child.stdout, stdout.fire)
      readLines(child.stderr, stderr.fire)
      child.on('close', code => {
        if (run?.child === child) run = undefined
        exit.fire(code ?? -1)
      })
      return true
    },
    dispose: () => void (run && !run.detach && terminate(run.child)),
  })
}
