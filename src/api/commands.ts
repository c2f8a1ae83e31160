import { isCancellation } from '../base/cancellation'
import { messageOf } from '../base/errors'
import type { Disposable } from '../base/lifetime'
import { commandTitles } from '../extensions/contributions'
import type { Owner } from './owner'
import type { Runtime } from './runtime'
import type { Unchecked } from './types'

export interface CommandItem {
  id: string
  /** It is left out of lists. */
  internal?: boolean
  execute(...args: Unchecked[]): Unchecked
}

export function createCommands({ context: { commands }, host }: Runtime, owner: Owner) {
  const titles = commandTitles(host.require(owner.id).manifest)

  function registerCommand(
    id: string,
    run: (...args: Unchecked[]) => unknown,
    thisArg?: unknown,
    internal = false,
  ): Disposable {
    const blamed = async (...args: unknown[]) => {
      try {
        return await owner.run(() => run.apply(thisArg, args))
      } catch (cause) {
        throw isCancellation(cause) ? cause : new Error(`${messageOf(cause)} (${owner.id})`, { cause })
      }
    }
    return owner.own(
      commands.register({
        id,
        internal,
        run: blamed,
        get title() {
          return titles.get(id)
        },
      }),
    )
  }

  return {
    /** Adds a command for `:CocCommand`, servers and other extensions. An `internal` one is left out of lists. */
    registerCommand,

    /** The same, for a command that is an object. */
    register: (command: CommandItem, internal = command.internal): Disposable =>
      registerCommand(command.id, command.execute, command, internal),

    /** Runs a command, activating its extension if need be, and gives its result. */
    executeCommand: <T = void>(id: string, ...args: unknown[]) => commands.execute(id, ...args) as Promise<T>,

    /** Runs a command as the protocol describes one. */
    execute: (call: ({ command: string } | { name: string }) & { arguments?: unknown[] }): Promise<Unchecked> =>
      commands.execute('command' in call ? call.command : call.name, ...(call.arguments ?? [])),

    /** The titles of this extension's commands, by id. They start as its manifest gives them. */
    titles,

    has: (id: string): boolean => commands.has(id),

    get commandList(): CommandItem[] {
      return commands.all
        .filter(({ internal }) => !internal)
        .map(({ id }) => ({ id, execute: (...args) => commands.execute(id, ...args) }))
    },
  }
}
