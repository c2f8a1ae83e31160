import { Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import { Mutex } from '../tools/async'
import type { Event } from '../types'
import { type Job, startInTerminal, startWithPipes } from './jobs'

export interface TaskOptions {
  cmd: string
  args?: string[]
  cwd?: string
  /** Added to the environment. */
  env?: Record<string, string>
  /** It is left running when the extension ends. */
  detach?: boolean
  /** Gives it a terminal, which is not shown. All of its output then comes through `onStdout`. */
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

export function createTask({ context, eventSources }: Runtime, owner: Owner, id: string): Task {
  const outlet = <T>(name: string) => {
    const emitter = new Emitter<T>()
    const fire = (value: T) => {
      emitter.fire(value)
      void eventSources.fire(name, [id, value])
    }
    return { fire, event: owner.event<T>(emitter.event) }
  }
  const stdout = outlet<string[]>('TaskStdout')
  const stderr = outlet<string[]>('TaskStderr')
  const exit = outlet<number>('TaskExit')
  const turns = new Mutex()
  let run: { job: Job; detach: boolean } | undefined

  async function stop() {
    await run?.job.stop()
    run = undefined
  }

  async function start({ cmd, args = [], cwd = context.folders.cwd, env = {}, detach = false, pty }: TaskOptions) {
    await stop()
    const launch = { command: [cmd, ...args], cwd, env }
    const job = await (pty
      ? startInTerminal(context.editor, launch, stdout.fire)
      : startWithPipes({ ...launch, detach }, stdout.fire, stderr.fire))
    run = { job, detach }
    void job.ended.then(code => {
      if (run?.job === job) run = undefined
      exit.fire(code)
    })
    return true
  }

  return owner.keep<Task>({
    onStdout: stdout.event,
    onStderr: stderr.event,
    onExit: exit.event,
    get running() {
      return Promise.resolve(run !== undefined)
    },
    start: options => turns.use(() => start(options)).catch(error => owner.failed(error) ?? false),
    stop: () => turns.use(stop),
    dispose: () => void turns.use(async () => run?.detach || stop()),
  })
}
