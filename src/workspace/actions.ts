import { isCancellation } from '../base/cancellation'
import { CancellationError, messageOf, UserError } from '../base/errors'
import { type CancellationToken, CancellationTokenSource } from '../base/events'
import { type Disposable, setUntilDisposed } from '../base/lifetime'
import type { Log } from '../base/log'
import type { Editor } from '../editor/editor'

/** The arguments come from Vim script, unchecked. The token fires when the user gives up waiting. */
export type Action = (args: unknown[], token: CancellationToken) => unknown

/** What `CocAction()` and `CocActionAsync()` can call. Nothing inside the core calls an action. */
export class Actions {
  private readonly handlers = new Map<string, Action>()
  private readonly running = new Map<number, CancellationTokenSource>()
  private early: (() => void)[] | undefined = []

  constructor(
    private readonly editor: Editor,
    private readonly log: Log,
  ) {
    editor.on('action', (id, name, args) => {
      const answer = () => void this.answer(id, name, args)
      if (this.early) this.early.push(answer)
      else queueMicrotask(answer) // After the other listeners, which note the focus.
    })
    editor.on('abandoned', id => this.running.get(id)?.cancel())
  }

  register(name: string, action: Action): Disposable {
    if (this.handlers.has(name)) throw new Error(`The action ${name} is registered twice`)
    return setUntilDisposed(this.handlers, name, action)
  }

  /** Calls that came during start-up wait until this, when every action is there. */
  open(): void {
    const early = this.early ?? []
    this.early = undefined
    for (const answer of early) answer()
  }

  private async answer(id: number, name: string, args: unknown[]): Promise<void> {
    const source = new CancellationTokenSource()
    if (id) this.running.set(id, source)
    try {
      const action = this.handlers.get(name)
      if (!action) throw new UserError(`Action "${name}" does not exist`)
      const result = await action(args, source.token)
      if (id) this.editor.notify('action.settle', id, '', result ?? null)
    } catch (error) {
      if (!isCancellation(error) && !(error instanceof UserError)) this.log.error(`The action ${name} failed:`, error)
      const message = error instanceof CancellationError ? 'The request was cancelled' : messageOf(error)
      this.editor.notify('action.settle', id, message || 'Failed', null)
    } finally {
      this.running.delete(id)
    }
  }
}

/** Checks an action's argument, naming it in the error. */
export function stringArgument(value: unknown, name: string): string {
  if (typeof value === 'string') return value
  throw new UserError(`The ${name} must be a string, not ${JSON.stringify(value) ?? 'missing'}`)
}
