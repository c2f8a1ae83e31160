import type { Awaitable } from '../base/async'
import { UserError } from '../base/errors'
import { type Disposable, enter } from '../base/lifetime'

export interface Command {
  id: string
  run(...args: unknown[]): unknown
  title?: string
  /** Left out of lists, as it needs arguments that only a program can give. */
  internal?: boolean
}

/** Named commands, for `:CocCommand`, servers and extensions. A later one replaces an earlier one of its name. */
export class Commands {
  private readonly registered = new Map<string, Command>()
  private readonly preparers = new Set<(id: string) => Awaitable<unknown>>()

  get all(): Command[] {
    return [...this.registered.values()]
  }

  has(id: string): boolean {
    return this.registered.has(id)
  }

  register(command: Command): Disposable {
    return enter(this.registered, command.id, command)
  }

  /** Runs before each command, and may still register it. */
  prepare(preparer: (id: string) => Awaitable<unknown>): Disposable {
    this.preparers.add(preparer)
    return { dispose: () => void this.preparers.delete(preparer) }
  }

  async execute(id: string, ...args: unknown[]): Promise<unknown> {
    for (const prepare of this.preparers) await prepare(id)
    const command = this.registered.get(id)
    if (!command) throw new UserError(`Command "${id}" does not exist`)
    return command.run(...args)
  }
}
