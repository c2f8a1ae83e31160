import { messageOf } from '../../base/errors'
import type { BufferKeymapOption, Unchecked, VimValue } from './types'

/** The way to the editor that `Neovim` shares with its buffers, windows and tab pages. */
export interface Connection {
  readonly isVim: boolean
  request<T>(method: string, args: unknown[]): Promise<T>
  notify(method: string, args: unknown[]): void
  /** Calls a Vim function with a callback as its last argument, and waits for that. */
  callAsync(name: string, args: unknown[]): Promise<unknown>
  pause(): void
  /** Gives the results of the notifications since `pause()`. */
  resume(): Promise<unknown[]>
  /** Leaves a failure of `work` to the log. */
  forget(work: Promise<unknown>): void
  showError(error: unknown): void
}

/** What the editor, a buffer, a window and a tab page have in common: variables and options of their own. */
export abstract class BaseApi<T extends { id: number }> {
  /** What the names of this kind's API functions start with. */
  protected abstract readonly prefix: string

  constructor(
    protected readonly connection: Connection,
    /** The editor's handle, which stays the same for as long as the thing exists. */
    public id: number,
  ) {}

  /** Whether both stand for the same thing in the editor. */
  equals(other: T): boolean {
    return other instanceof this.constructor && other.id === this.id
  }

  /** Calls an `nvim_*` function. A buffer, window or tab page passes itself as the first argument. */
  request(name: string, args: VimValue[] = []): Promise<Unchecked> {
    return this.connection.request(name, this.withHandle(args))
  }

  /** Like `request()`, without waiting. A failure goes to the log. */
  notify(name: string, args: VimValue[] = []): void {
    this.connection.notify(name, this.withHandle(args))
  }

  /** A variable of this scope, or `null` if there is none. */
  async getVar(name: string): Promise<VimValue | null> {
    try {
      return await this.ask('get_var', name)
    } catch (error) {
      if (/Key not found/.test(messageOf(error))) return null
      throw error
    }
  }

  /** Sets a variable of this scope. */
  setVar(name: string, value: VimValue): Promise<void>
  setVar(name: string, value: VimValue, isNotify: true): void
  setVar(name: string, value: VimValue, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'set_var', name, value)
  }

  /** Removes a variable of this scope, if it exists. */
  deleteVar(name: string): void {
    this.attempt('del_var', name)
  }

  /** An option's value; a boolean for one that is on or off. Tab pages have no options. */
  getOption(name: string): Promise<VimValue> {
    return this.ask('get_option', name)
  }

  /** Sets an option. Tab pages have none. */
  setOption(name: string, value: VimValue): Promise<void>
  setOption(name: string, value: VimValue, isNotify: true): void
  setOption(name: string, value: VimValue, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'set_option', name, value)
  }

  /** As an argument, it becomes its handle. */
  toJSON(): number {
    return this.id
  }

  protected withHandle(args: unknown[]): unknown[] {
    return [this.id, ...args]
  }

  protected ask<R>(method: string, ...args: unknown[]): Promise<R> {
    return this.connection.request(this.prefix + method, this.withHandle(args))
  }

  protected tell(method: string, ...args: unknown[]): void {
    this.connection.notify(this.prefix + method, this.withHandle(args))
  }

  protected send<R>(isNotify: boolean | undefined, method: string, ...args: unknown[]): Promise<R> | void {
    return isNotify ? this.tell(method, ...args) : this.ask(method, ...args)
  }

  /** For removing what may be gone already: a failure neither shows nor ends a batch. */
  protected attempt(method: string, ...args: unknown[]): void {
    this.tellFunction('cocoon#extension#portable#attempt', this.prefix + method, this.withHandle(args))
  }

  protected askFunction<R>(name: string, ...args: unknown[]): Promise<R> {
    return this.connection.request('nvim_call_function', [name, args])
  }

  protected tellFunction(name: string, ...args: unknown[]): void {
    this.connection.notify('nvim_call_function', [name, args])
  }
}

/** A scope that also has mappings: the editor, or a buffer. */
export abstract class MappingApi<T extends { id: number }> extends BaseApi<T> {
  /** The mappings of this scope for a mode such as `n`, each as `maparg()` describes it. */
  getKeymap(mode: string): Promise<object[]> {
    return this.ask('get_keymap', mode)
  }

  /** Maps keys in this scope. */
  setKeymap(mode: string, lhs: string, rhs: string, opts: BufferKeymapOption = {}): void {
    this.tell('set_keymap', mode, lhs, rhs, this.connection.isVim ? opts : { ...opts, special: undefined })
  }

  /** Removes a mapping of this scope, if it exists. */
  deleteKeymap(mode: string, lhs: string): void {
    this.attempt('del_keymap', mode, lhs)
  }
}
