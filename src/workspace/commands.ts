import type { Awaitable } from '../base/async'
import { UserError } from '../base/errors'
import { Emitter } from '../base/events'
import type { Disposable } from '../base/lifetime'

export interface Command {
  id: string
  run(...args: unknown[]): unknown
  title?: string
  /** Left out of lists, as it needs arguments that only a program can give. */
  internal?: boolean
  /** The id of the language server that runs it. */
  server?: string
}

/** Named commands, for `:CocCommand`, servers and extensions. A later one hides an earlier one of its name. */
export class Commands {
  /** The newest first. */
  private readonly registered = new Map<string, Command[]>()
  private readonly preparers = new Set<(id: string) => Awaitable<unknown>>()
  private readonly changed = new Emitter<void>()
  /** A command has come or gone. */
  readonly onDidChange = this.changed.event

  get all(): Command[] {
    return [...this.registered.values()].map(([newest]) => newest!)
  }

  has(id: string): boolean {
    return this.registered.has(id)
  }

  register(command: Command): Disposable {
    const { id } = command
    this.registered.set(id, [command, ...(this.registered.get(id) ?? [])])
    this.changed.fire()
    return {
      dispose: () => {
        const others = this.registered.get(id)?.filter(other => other !== command)
        if (others?.length) this.registered.set(id, others)
        else this.registered.delete(id)
        this.changed.fire()
      },
    }
  }

  /** Gives a short way to register the commands of a feature that loads on first use. */
  adder<T>(load: () => Promise<T>) {
    return (id: string, title: string, run: (feature: T, argument: unknown) => unknown) =>
      this.register({ id, title, run: async argument => run(await load(), argument) })
  }

  /** Runs before each command, and may still register it. */
  prepare(preparer: (id: string) => Awaitable<unknown>): Disposable {
    this.preparers.add(preparer)
    return { dispose: () => void this.preparers.delete(preparer) }
  }

  /** With a `server`, another server's command of that name does not hide its own. */
  async find(id: string, server?: string): Promise<Command | undefined> {
    for (const prepare of this.preparers) await prepare(id)
    const all = this.registered.get(id) ?? []
    return all.find(command => !server || !command.server || command.server === server) ?? all[0]
  }

  async execute(id: string, ...args: unknown[]): Promise<unknown> {
    const command = await this.find(id)
    if (!command) throw new UserError(`Command "${id}" does not exist`)
    return command.run(...args)
  }
}
