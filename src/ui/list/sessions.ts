import { UserError } from '../../base/errors'
import { SerialQueue } from '../../base/serial-queue'
import type { Context } from '../context'
import { Controls } from './controls'
import { ListSession } from './session'
import type { Request } from './types'

/** The latest session of each list. One at most has a window. */
export class ListSessions {
  private readonly byName = new Map<string, ListSession>()
  private last: ListSession | undefined
  /** Of two lists that opened at once, the first would keep the keys without a window. */
  private readonly queue = new SerialQueue()

  constructor(private readonly context: Context) {}

  /** Resolves when the list has the keys. Its items come when they come. */
  async start(request: Request): Promise<void> {
    const { list, options } = request
    const session = await this.queue.run(async () => {
      await this.cancel()
      this.drop(list.name)
      const origin = await this.context.editor.request('list.origin')
      const made: ListSession = new ListSession(this.context, request, origin, (key, mouse) =>
        controls.press(key, mouse),
      )
      const controls = new Controls(made)
      this.byName.set(list.name, (this.last = made))
      if (!options.first) await made.show()
      return made
    })
    if (!options.first) return
    session.load()
    await session.loader.ended
    await session.settled()
    await session.act(session.action())
  }

  resume(name?: string): Promise<void> {
    return this.queue.run(async () => {
      const session = this.find(name)
      if (session !== this.last) await this.cancel()
      const { winid } = await this.context.editor.request('list.origin')
      session.origin = { ...session.origin, winid }
      await (this.last = session).show()
    })
  }

  async cancel(): Promise<void> {
    await this.last?.hide()
  }

  /** Runs the default action on another item, without opening the list. */
  async step(name: string | undefined, to: 'next' | 'previous' | 'first' | 'last'): Promise<void> {
    const session = this.find(name)
    const { selection } = session
    await session.filter.settled()
    const rank = { next: selection.rank + 1, previous: selection.rank - 1, first: 0, last: selection.count - 1 }[to]
    if (rank < 0 || rank >= selection.count) throw new UserError('No more items')
    selection.rank = rank
    const { winid } = await this.context.editor.request('list.origin')
    if (session.view.winid) await session.leave(winid)
    await session.execute(session.action(), [selection.current!])
    this.context.messages.info(`(${rank + 1} of ${selection.count}) ${selection.current!.label}`)
  }

  drop(name: string): void {
    this.byName.get(name)?.dispose()
    if (this.last === this.byName.get(name)) this.last = undefined
    this.byName.delete(name)
  }

  private find(name: string | undefined): ListSession {
    const session = name ? this.byName.get(name) : this.last
    if (!session) throw new UserError(name ? `The list "${name}" has not been opened` : 'No list has been opened')
    return session
  }
}
