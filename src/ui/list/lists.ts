import type { Awaitable } from '../../base/async'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { Context } from '../context'
import { parseOptions, splitWords } from './options'
import type { ListSessions } from './sessions'
import { listSettings, sourceSettings } from './settings'
import type { Handles, List, ListItem, LocationHandlers, Request } from './types'

const NUMBERS: Handles = { createWindow: id => ({ id }), createBuffer: id => ({ id }) }

interface ListRegistration {
  description: string
  handles: Handles
  load(): Awaitable<List>
}

/** Every list that `:CocList` can open. The code that shows one is loaded with the first. */
export class Lists {
  private readonly entries = new Map<string, ListRegistration>()
  private loaded: Promise<ListSessions> | undefined

  constructor(
    private readonly context: Context,
    readonly handlers: LocationHandlers,
  ) {
    context.settings.register(listSettings)
  }

  get names(): string[] {
    return [...this.entries.keys()]
  }

  get descriptions(): Record<string, string> {
    return Object.fromEntries([...this.entries].map(([name, { description }]) => [name, description]))
  }

  get sessions(): Promise<ListSessions> {
    return (this.loaded ??= import('./sessions').then(({ ListSessions }) => new ListSessions(this.context)))
  }

  /** Replaces any list of its name. `handles` makes the windows and buffers of its context. */
  register(list: List, handles = NUMBERS): Disposable {
    if (typeof list.name !== 'string' || !/^[^\s-]\S*$/.test(list.name)) {
      throw new UserError(`A list's name must be one word, not ${JSON.stringify(list.name)}`)
    }
    const entry = { description: list.description ?? '', handles, load: () => list }
    this.entries.set(list.name, entry)
    return {
      dispose: () => {
        list.dispose?.()
        if (this.entries.get(list.name) !== entry) return
        this.entries.delete(list.name)
        void this.loaded?.then(sessions => sessions.drop(list.name))
      },
    }
  }

  /** Registers a list whose code is loaded when it is opened. */
  declare(name: string, description: string, load: () => Promise<Omit<List, 'name'>>): void {
    this.entries.set(name, {
      description,
      handles: NUMBERS,
      load: async () => ({ ...(await load()), name, description }),
    })
  }

  /** Takes the words of `:CocList`. */
  async open(words: readonly string[]): Promise<void> {
    const request = await this.request(words)
    await (await this.sessions).start(request)
  }

  /** A list's items, without showing it. */
  async items(words: readonly string[], token: CancellationToken): Promise<ListItem[]> {
    const { loadAll } = await import('./loader')
    return loadAll(await this.request(words), await this.context.editor.request('list.origin'), token)
  }

  private async request(words: readonly string[]): Promise<Request> {
    const { flags, name, args } = splitWords(words)
    const entry = this.entries.get(name)
    if (!entry) throw new UserError(`There is no list "${name}"; :CocList shows those that there are`)
    const list = await entry.load()
    const { defaultOptions, defaultArgs, defaultAction } = this.context.settings.read(sourceSettings(name))
    const options = parseOptions(flags.length ? flags : defaultOptions)
    if (options.interactive && !list.interactive) throw new UserError(`The list "${name}" cannot be interactive`)
    options.interactive ||= Boolean(list.alwaysInteractive)
    const { handles } = entry
    return {
      list,
      handles,
      options,
      args: args.length ? args : [...defaultArgs],
      defaultAction: defaultAction || list.defaultAction,
    }
  }
}
