import { isDictionary } from '../../base/json'
import { type Disposable, Scope } from '../../base/lifetime'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { Unchecked } from '../types'

export type MapMode = 'n' | 'i' | 'v' | 'x' | 's' | 'o' | '!' | 't' | 'c' | 'l'

export interface Autocmd {
  /** Such as `BufEnter`, or `User Name`. */
  event: string | string[]
  pattern?: string | string[]
  buffer?: number
  /** Vim expressions, whose values the callback gets. */
  arglist?: string[]
  /** The editor waits for the callback, until `editor.autocmdTimeout`. */
  request?: boolean
  once?: boolean
  nested?: boolean
  thisArg?: unknown
  callback: (...args: Unchecked[]) => unknown
}

export interface KeymapOption {
  /** The editor waits for the callback, until `editor.autocmdTimeout`. On by default. */
  sync?: boolean
  /** In Insert mode, closes the completion menu first. On by default. */
  cancel?: boolean
  /** On by default. */
  silent?: boolean
  /** Stays in Visual mode while the callback runs. */
  cmd?: boolean
  /** Lets repeat.vim repeat it. */
  repeat?: boolean
  /** Keys in angle brackets are always understood, so this changes nothing. */
  special?: boolean
}

/** Literal text, and keys such as `<Left>`, to be typed in order. */
export type InsertKeymapResult = readonly ({ text: string } | { key: string })[]

export interface InsertKeymapOption {
  /** A buffer's number, or `true` or 0 for the current one. */
  buffer?: number | boolean
  /** Vim expressions, whose values the callback gets. */
  arglist?: string[]
}

type Callback = () => unknown

const bufferOf = (buffer: number | boolean | undefined) => (typeof buffer === 'number' ? buffer : buffer ? 0 : -1)
const isPart = (part: unknown) => isDictionary(part) && typeof (part.key ?? part.text) === 'string'

export function hookMembers({ hooks, eventSources }: Runtime, owner: Owner) {
  function map(mode: string, lhs: string, buffer: number, callback: Callback, options: KeymapOption) {
    const { sync = true, cancel = true, silent = true, cmd, repeat } = options
    return hooks.keymap(
      { owner: owner.id, mode, lhs, buffer, waits: sync, cancel, silent, cmd, repeat },
      owner.guard(callback),
    )
  }

  /** If the callback fails, the key does what it would have done without the mapping. */
  function mapExpression(
    mode: string,
    lhs: string,
    options: InsertKeymapOption & { cancel?: boolean },
    parts: (...args: unknown[]) => Promise<unknown[]>,
  ) {
    const hookOptions = {
      ...options,
      owner: owner.id,
      mode,
      lhs,
      buffer: bufferOf(options.buffer),
      expr: true,
      waits: true,
    }
    const guarded = owner.guard(parts)
    return owner.own(hooks.keymap(hookOptions, async (...args) => (await guarded(...args)) ?? [{ key: lhs }]))
  }

  return {
    registerAutocmd(
      { event, pattern, buffer, request, callback, thisArg, ...options }: Autocmd,
      disposables?: Disposable[],
    ): Disposable {
      const scope = new Scope()
      const guarded = owner.guard(callback, thisArg)
      for (const written of [event].flat()) {
        const [name = '', own] = written.trim().split(/\s+/)
        const where =
          own ?? (buffer == null ? [pattern ?? '*'].flat().join() : buffer ? `<buffer=${buffer}>` : '<buffer>')
        const fire = async (...args: unknown[]) => {
          if (options.once) scope.dispose()
          await guarded(...args)
        }
        scope.add(hooks.autocmd({ ...options, owner: owner.id, events: [name], pattern: where, waits: request }, fire))
      }
      return owner.own(scope, disposables)
    },

    /** Maps `<Plug>(coc-{name})`. In Insert mode, a string that the callback gives is typed. */
    registerKeymap(modes: MapMode[], name: string, callback: Callback, options: KeymapOption = {}): Disposable {
      const scope = new Scope()
      scope.add(hooks.name(name, owner.guard(callback)))
      for (const mode of modes) scope.add(map(mode, `<Plug>(coc-${name})`, -1, callback, options))
      return owner.own(scope)
    },

    /** Maps keys in one buffer, where 0 is the current one. `true` for the options means not to wait. */
    registerLocalKeymap(
      bufnr: number,
      mode: MapMode,
      lhs: string,
      callback: Callback,
      options?: KeymapOption | boolean,
    ): Disposable {
      // The buffer was added to the arguments later.
      if (typeof bufnr === 'string')
        return Reflect.apply(this.registerLocalKeymap, this, [0, bufnr, mode, lhs, callback])
      return owner.own(map(mode, lhs, bufnr, callback, typeof options === 'object' ? options : { sync: !options }))
    },

    /** Maps keys to the string that the callback gives. It must not change text or windows. */
    registerExprKeymap: (
      mode: MapMode,
      lhs: string,
      callback: Callback,
      buffer?: number | boolean,
      cancel = true,
    ): Disposable =>
      mapExpression(mode, lhs, { buffer, cancel }, async () => [{ text: String((await callback()) ?? '') }]),

    /** Maps a key of Insert mode to the text and keys that the callback gives. It must not change text or windows. */
    registerInsertKeymap: (
      key: string,
      callback: (
        ...args: Unchecked[]
      ) => InsertKeymapResult | null | undefined | PromiseLike<InsertKeymapResult | null | undefined>,
      options: InsertKeymapOption = {},
    ): Disposable =>
      mapExpression('i', key, options, async (...args) => ((await callback(...args)) ?? []).filter(isPart)),

    watchOption(
      name: string,
      callback: (oldValue: Unchecked, newValue: Unchecked) => unknown,
      disposables?: Disposable[],
    ): Disposable {
      const hookOptions = { events: ['OptionSet'], pattern: name, arglist: ['v:option_old', 'v:option_new'] }
      return owner.own(hooks.autocmd(hookOptions, owner.guard(callback)), disposables)
    },

    /** Watches `g:{name}`. Vim cannot, so there the callback is never called. */
    watchGlobal(
      name: string,
      callback: (oldValue: Unchecked, newValue: Unchecked) => unknown = () => {},
      disposables?: Disposable[],
    ): Disposable {
      const guarded = owner.guard(callback)
      const changed = (old: unknown, now: unknown) => [
        guarded(old, now),
        eventSources.fire('GlobalChange', [name, old, now]),
      ]
      return owner.own(hooks.variable(name, changed), disposables)
    },
  }
}
