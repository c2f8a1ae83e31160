import { Emitter } from '../base/events'
import type { Disposable } from '../base/lifetime'
import { type PackedKeystroke, unpackKeystroke, WITH_KEYSTROKE } from './keystroke'
import type { Events, Tasks } from './protocol'

/** A connection to one kind of editor. Messages keep their order in both directions. */
export interface Channel {
  readonly kind: 'vim' | 'nvim'
  /** Calls a function of Neovim's API. Buffers, windows and tab pages are numbers. */
  requestApi(method: string, args: unknown[]): Promise<unknown>
  notifyApi(method: string, args: unknown[]): void
  request(task: string, args: unknown[]): Promise<unknown>
  notify(task: string, args: unknown[]): void
  listen(onEvent: (name: string, args: unknown[]) => void, onEnd: () => void): void
}

/** The editor, as the rest of the core knows it: typed tasks go out, typed events come in. */
export class Editor {
  private readonly emitters = new Map<string, Emitter<unknown[]>>()
  private readonly ended = new Emitter<void>()
  readonly onDidEnd = this.ended.event

  constructor(readonly channel: Channel) {
    channel.listen(
      (name, args) => this.receive(name, args),
      () => this.ended.fire(),
    )
  }

  /** Has a task done, and gives its result. An error in the editor rejects. */
  request<T extends keyof Tasks>(task: T, ...args: Parameters<Tasks[T]>): Promise<ReturnType<Tasks[T]>> {
    return this.channel.request(task, trimmed(args)) as Promise<ReturnType<Tasks[T]>>
  }

  /** Has a task done without waiting. An error in the editor comes back as the event `failed`. */
  notify<T extends keyof Tasks>(task: T, ...args: Parameters<Tasks[T]>): void {
    this.channel.notify(task, trimmed(args))
  }

  on<E extends keyof Events>(event: E, listener: (...args: Events[E]) => void): Disposable {
    let emitter = this.emitters.get(event)
    if (!emitter) this.emitters.set(event, (emitter = new Emitter()))
    return emitter.event(args => listener(...(args as Events[E])))
  }

  /** Resolves when the event next comes. */
  next(event: keyof Events): Promise<void> {
    return new Promise(resolve => {
      const listener = this.on(event, () => {
        listener.dispose()
        resolve()
      })
    })
  }

  private receive(name: string, args: unknown[]): void {
    if (WITH_KEYSTROKE.has(name)) args[0] = unpackKeystroke(args[0] as PackedKeystroke)
    this.emitters.get(name)?.fire(args)
    if (name === 'keystroke') setImmediate(() => this.receive('afterKeystroke', args))
  }
}

/** Optional arguments that were left out stay out, rather than arriving as null. */
function trimmed(args: unknown[]): unknown[] {
  return args.slice(0, args.findLastIndex(arg => arg !== undefined) + 1)
}
