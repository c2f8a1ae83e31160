import { Latest } from '../../base/async'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import type { Origin } from '../../editor/tasks/list'
import { uncoloured } from './ansi'
import type { Filter } from './filter'
import type { List, ListContext, ListItem, ListTask, Request } from './types'

const isItem = (value: unknown): value is ListItem => typeof (value as Partial<ListItem> | null)?.label === 'string'

/** Brings a list's items into a filter. The old items stay until the first new one has come. */
export class Loader {
  loading = false
  /** The items in the filter are from the newest load. */
  delivered = false
  /** It has not begun, or was stopped before its end. */
  incomplete = true
  private readonly latest = new Latest()
  private ending: Promise<void> = Promise.resolve()

  constructor(
    private readonly list: List,
    private readonly filter: Pick<Filter, 'add' | 'replace'>,
    private readonly listener: { ended(): void; failed(reason: string): void },
  ) {}

  /** Resolves when the newest load has ended, in whatever way. */
  get ended(): Promise<void> {
    return this.ending
  }

  /** Resolves when the list has given its items or its task, or has failed. */
  load(context: ListContext): Promise<void> {
    const token = this.latest.start()
    this.loading = true
    this.delivered = this.incomplete = false
    const cancelled = new Promise<void>(resolve => token.onCancellationRequested(() => resolve()))
    const given = (async () => this.list.loadItems(context, token))()
    this.ending = Promise.race([cancelled, this.run(given, token)])
    return given.then(
      () => {},
      () => this.ending,
    )
  }

  stop(): void {
    this.incomplete ||= this.loading
    this.loading = false
    this.latest.cancel()
  }

  private async run(given: Promise<Awaited<ReturnType<List['loadItems']>>>, token: CancellationToken): Promise<void> {
    let failure: string | undefined
    try {
      const result = (await given) ?? []
      if ('on' in result) await this.follow(result, token)
      else this.deliver(result.filter(isItem), token)
    } catch (error) {
      failure = messageOf(error)
    }
    if (token.isCancellationRequested) return
    this.loading = false
    if (failure === undefined) this.listener.ended()
    else this.listener.failed(failure)
  }

  private deliver(items: ListItem[], token: CancellationToken): void {
    if (this.delivered || token.isCancellationRequested) return
    this.delivered = true
    this.filter.replace(items)
  }

  private async follow(task: ListTask, token: CancellationToken): Promise<void> {
    try {
      await new Promise<void>((resolve, reject) => {
        task.on('error', reject)
        task.on('end', resolve)
        task.on('data', item => {
          this.deliver([], token)
          if (isItem(item) && !token.isCancellationRequested) this.filter.add(item)
        })
        token.onCancellationRequested(() => resolve())
      })
    } finally {
      this.deliver([], token)
      task.dispose()
    }
  }
}

export function contextOf({ handles, options, args }: Request, origin: Origin, input: string, winid = 0): ListContext {
  return {
    input,
    cwd: origin.cwd,
    options,
    args: [...args],
    window: handles.createWindow(origin.winid),
    buffer: handles.createBuffer(origin.bufnr),
    listWindow: winid ? handles.createWindow(winid) : null,
  }
}

/** All of a list's items at once. */
export function loadAll(request: Request, origin: Origin, token: CancellationToken): Promise<ListItem[]> {
  return new Promise((resolve, reject) => {
    let items: ListItem[] = []
    const loader = new Loader(
      request.list,
      { add: item => items.push(item), replace: first => (items = first) },
      { ended: () => resolve(items.map(uncoloured)), failed: reason => reject(new UserError(reason)) },
    )
    void loader.load(contextOf(request, origin, request.options.input))
    token.onCancellationRequested(() => {
      loader.stop()
      resolve([])
    })
  })
}
