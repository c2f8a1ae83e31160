// Vim commands, functions and autocommands that run JavaScript.
import { type Disposable, workspace } from 'coc.nvim'

type Handler = (...args: unknown[]) => unknown
type Kind = 'command' | 'function' | 'autocmd'

interface CommandOptions {
  /** As for `:command -complete`. */
  complete?: string
}

interface AutocmdOptions {
  pattern?: string
  /** Makes the editor wait for the handler, as it must for `BufWritePre`. */
  wait?: boolean
}

function check(value: unknown, form: RegExp, what: string): void {
  if (typeof value !== 'string' || !form.test(value)) throw new TypeError(`${JSON.stringify(value)} is not ${what}`)
}

/** A definition replaces an earlier one of its kind and name, so that a script can be run again. */
export class Definitions implements Disposable {
  private readonly handlers = new Map<string, Handler>()

  /** What scripts find in their scope. */
  readonly functions = {
    defineCommand: (name: string, handler: Handler, { complete = '' }: CommandOptions = {}) => {
      check(name, /^[A-Z][A-Za-z\d]*$/, 'a name for a command, which starts with a capital')
      check(complete, /^[\w,#]*$/, 'a kind of completion')
      return this.define('command', name, handler, { complete })
    },
    defineFunction: (name: string, handler: Handler) => {
      check(name, /^[A-Z]\w*$/, 'a name for a function, which starts with a capital')
      return this.define('function', name, handler, {})
    },
    defineAutocmd: (event: string, handler: Handler, { pattern = '*', wait = false }: AutocmdOptions = {}) => {
      check(event, /^\w+(,\w+)*$/, 'an event')
      check(pattern, /^[^\s|"]+$/, 'a pattern')
      return this.define('autocmd', `${event} ${pattern}`, handler, { wait })
    },
  }

  call(key: string, args: unknown[]): unknown {
    const handler = this.handlers.get(key)
    if (!handler) throw new Error(`The ${key} is no longer defined`)
    return handler(...args)
  }

  dispose(): void {
    workspace.nvim.call('cocoon#extension#script#forget_all', [], true)
  }

  private async define(kind: Kind, name: string, handler: Handler, options: object): Promise<Disposable> {
    const key = `${kind} ${name}`
    this.handlers.set(key, handler)
    await workspace.nvim.call('cocoon#extension#script#define', [kind, name, options])
    return {
      dispose: () => {
        if (this.handlers.get(key) !== handler) return
        this.handlers.delete(key)
        workspace.nvim.call('cocoon#extension#script#forget', [kind, name], true)
      },
    }
  }
}
