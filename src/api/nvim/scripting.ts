import { MappingApi } from './scoped'
import type { AugroupOption, AutocmdOption, Unchecked, VimValue } from './types'

function asList(args: VimValue | VimValue[]): VimValue[] {
  return Array.isArray(args) ? args : [args]
}

/** The half of `Neovim` that runs Vim script. Calls reach the editor in the order in which they were made. */
export abstract class ScriptingApi<T extends { id: number }> extends MappingApi<T> {
  /** Calls a Vim function. One argument needs no list around it, unless it is a list itself. */
  call(fname: string, args?: VimValue | VimValue[]): Promise<unknown>
  call(fname: string, args: VimValue | VimValue[], isNotify: true): void
  call(fname: string, args: VimValue | VimValue[] = [], isNotify?: boolean): Promise<unknown> | void {
    return this.send(isNotify, 'call_function', fname, asList(args))
  }

  /** The same as `call()`. */
  callVim(fname: string, args?: VimValue | VimValue[]): Promise<unknown>
  callVim(fname: string, args: VimValue | VimValue[], isNotify: true): void
  callVim(fname: string, args: VimValue | VimValue[] = [], isNotify?: boolean): Promise<unknown> | void {
    return this.send(isNotify, 'call_function', fname, asList(args))
  }

  /** The same as `call()`, by the name that the `neovim` package has for it. */
  callFunction(fname: string, args: VimValue | VimValue[] = []): Promise<unknown> {
    return this.call(fname, args)
  }

  /** The list of arguments that `call()` makes of one value or several. */
  getArgs(args: VimValue | VimValue[] = []): VimValue[] {
    return asList(args)
  }

  /** Calls a Vim function from a timer, once the editor has finished what it is doing. */
  callTimer(fname: string, args?: VimValue | VimValue[]): Promise<void>
  callTimer(fname: string, args: VimValue | VimValue[], isNotify: true): void
  callTimer(fname: string, args: VimValue | VimValue[] = [], isNotify?: boolean): Promise<void> | void {
    if (isNotify) return this.tellFunction('coc#util#timer', fname, asList(args))
    return this.callAsync('coc#util#with_callback', [fname, asList(args)]).then(() => {})
  }

  /** Calls a Vim function with one more argument: a callback, to which it gives an error or `v:null`, and a result. */
  callAsync(fname: string, args: VimValue | VimValue[] = []): Promise<unknown> {
    return this.connection.callAsync(fname, asList(args))
  }

  /** Calls a function of a dictionary, which may be given as an expression. */
  callDictFunction(dict: object | string, fname: string, args: VimValue | VimValue[] = []): Promise<object> {
    return this.ask('call_dict_function', dict, fname, asList(args))
  }

  /** Makes `nvim_*` calls with nothing in between. Gives their results, and the index, kind and text of an error. */
  callAtomic(calls: [string, VimValue[]][]): Promise<[Unchecked[], Unchecked[] | null]> {
    return this.ask('call_atomic', calls)
  }

  /** The value of a Vim expression. */
  eval(expr: string): Promise<VimValue> {
    return this.ask('eval', expr)
  }

  /** The same as `eval()`. */
  evalVim(expr: string): Promise<unknown> {
    return this.eval(expr)
  }

  /** Runs an Ex command. */
  command(arg: string): Promise<void>
  command(arg: string, isNotify: true): void
  command(arg: string, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'command', arg)
  }

  /** Runs an Ex command without waiting. */
  exVim(command: string): void {
    this.command(command, true)
  }

  /**
   * Runs an Ex command, and gives what it printed.
   * @deprecated Use `exec()`.
   */
  commandOutput(arg: string): Promise<string> {
    return this.exec(arg, true)
  }

  /** Runs lines of Vim script. With `output`, gives what they print instead of showing it. */
  exec(src: string, output = false): Promise<string> {
    return this.ask('exec', src, output)
  }

  /** Runs Lua code, which finds the arguments in `...`. Only on Neovim. */
  lua(code: string, args: VimValue[] = []): Promise<object> {
    return this.ask('exec_lua', code, asList(args))
  }

  /** The same as `lua()`. */
  executeLua(code: string, args: VimValue[] = []): Promise<object> {
    return this.lua(code, args)
  }

  /** The syntax tree of a Vim expression. Only on Neovim. */
  parseExpression(expr: string, flags: string, highlight: boolean): Promise<object> {
    return this.ask('parse_expression', expr, flags, highlight)
  }

  /** A `v:` variable. */
  getVvar(name: string): Promise<VimValue> {
    return this.ask('get_vvar', name)
  }

  /** Makes a group of autocommands, or empties the one of that name, and gives its id. */
  createAugroup(name: string, option?: AugroupOption): Promise<number>
  createAugroup(name: string, option: AugroupOption, isNotify: true): void
  createAugroup(name: string, option: AugroupOption = {}, isNotify?: boolean): Promise<number> | void {
    return this.send(isNotify, 'create_augroup', name, option)
  }

  /** Defines an autocommand, and gives its id. */
  createAutocmd(event: string | string[], option?: AutocmdOption): Promise<number>
  createAutocmd(event: string | string[], option: AutocmdOption, isNotify: true): void
  createAutocmd(event: string | string[], option: AutocmdOption = {}, isNotify?: boolean): Promise<number> | void {
    const known = this.connection.isVim ? option : { ...option, replace: undefined }
    return this.send(isNotify, 'create_autocmd', event, known)
  }

  /** Removes an autocommand that `createAutocmd()` defined. */
  deleteAutocmd(id: number): void {
    this.attempt('del_autocmd', id)
  }

  /** Holds back notifications until `resumeNotification()`, which must follow without an `await` in between. */
  pauseNotification(): void {
    this.connection.pause()
  }

  /** Sends the held notifications as one batch, and gives their results. The first that fails ends it and rejects. */
  resumeNotification(redrawVim?: boolean): Promise<[VimValue[], [string, number, string] | null]>
  resumeNotification(redrawVim: boolean, notify: true): void
  resumeNotification(redrawVim?: boolean, notify?: boolean): Promise<[unknown[], unknown]> | void {
    const done = this.connection.resume()
    if (redrawVim) this.redrawVim()
    return notify ? this.connection.forget(done) : done.then(results => [results, null])
  }

  /** Updates Vim's screen. Neovim needs no telling. */
  redrawVim(): void {
    if (this.connection.isVim) this.tellFunction('cocoon#extension#portable#redraw')
  }
}
