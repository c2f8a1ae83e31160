import { Buffer } from './buffer'
import type { Connection } from './scoped'
import { ScriptingApi } from './scripting'
import type { ChanInfo, NvimFloatOptions, NvimProc, Unchecked, VimCommandDescription, VimValue } from './types'
import { Tabpage, Window } from './window'

/** The editor, be it Neovim or Vim. An error in the editor rejects a request; that of a notification is logged. */
export class Neovim extends ScriptingApi<Neovim> {
  protected readonly prefix = 'nvim_'
  private functions: Set<string> | undefined
  /** Settles once `hasFunction()` knows this editor's functions. */
  readonly ready: Promise<void>

  constructor(connection: Connection) {
    super(connection, 0)
    this.ready = this.askFunction<string[]>('cocoon#extension#portable#functions').then(names => {
      this.functions = new Set(names)
    })
    connection.forget(this.ready)
  }

  protected override withHandle(args: unknown[]): unknown[] {
    return args
  }

  /** An option's value as `&name` gives it: the local one, if there is one. */
  override getOption(name: string): Promise<VimValue> {
    return this.ask('get_option_value', name, {})
  }

  /** Sets an option's global value. */
  override setOption(name: string, value: VimValue): Promise<void>
  override setOption(name: string, value: VimValue, isNotify: true): void
  override setOption(name: string, value: VimValue, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'set_option_value', name, value, { scope: 'global' })
  }

  /** Whether the editor is Vim. */
  get isVim(): boolean {
    return this.connection.isVim
  }

  /**
   * Whether the editor has an `nvim_*` function.
   * @deprecated Use `workspace.has()`.
   */
  hasFunction(name: string): boolean {
    return this.functions?.has(name) ?? !this.isVim
  }

  /** Shows an error to the user, and logs it with its stack. */
  echoError(error: Error | string): void {
    this.connection.showError(error)
  }

  /** Shows a message. */
  outWriteLine(text: string): void {
    this.tellFunction('coc#ui#echo_messages', 'None', text.split('\n'))
  }

  /** Shows an error message. */
  errWriteLine(text: string): void {
    this.tellFunction('coc#ui#echo_messages', 'ErrorMsg', text.split('\n'))
  }

  /** The same as `outWriteLine()`. */
  outWrite(text: string): void {
    this.outWriteLine(text)
  }

  /** The same as `errWriteLine()`. */
  errWrite(text: string): void {
    this.errWriteLine(text)
  }

  /** The object for a buffer number. Nothing is made in the editor. */
  createBuffer(id: number): Buffer {
    return new Buffer(this.connection, id)
  }

  /** The object for a window id. Nothing is made in the editor. */
  createWindow(id: number): Window {
    return new Window(this.connection, id)
  }

  /** The object for a tab page's id. Nothing is made in the editor. */
  createTabpage(id: number): Tabpage {
    return new Tabpage(this.connection, id)
  }

  /** Makes an empty buffer without a name. A scratch buffer has no file and is never thought modified. */
  createNewBuffer(listed = false, scratch = false): Promise<Buffer> {
    return this.ask('create_buf', listed, scratch)
  }

  /** Shows a buffer in a new float. Only on Neovim; `window.createFloatFactory()` works on both editors. */
  openFloatWindow(buffer: Buffer, enter: boolean, options: NvimFloatOptions): Promise<Window> {
    return this.ask('open_win', buffer, enter, options)
  }

  /** Every buffer, unlisted ones too. */
  get buffers(): Promise<Buffer[]> {
    return this.ask('list_bufs')
  }

  /** The current buffer. */
  get buffer(): Promise<Buffer> {
    return this.ask('get_current_buf')
  }

  /** Shows a buffer in the current window. */
  setBuffer(buffer: Buffer): Promise<void> {
    return this.ask('set_current_buf', buffer)
  }

  /** The windows of every tab page. */
  get windows(): Promise<Window[]> {
    return this.ask('list_wins')
  }

  /** The same as `windows`. */
  getWindows(): Promise<Window[]> {
    return this.windows
  }

  /** The current window. */
  get window(): Promise<Window> {
    return this.ask('get_current_win')
  }

  /** Goes to a window. */
  setWindow(window: Window): Promise<void> {
    return this.ask('set_current_win', window)
  }

  /** Every tab page. */
  get tabpages(): Promise<Tabpage[]> {
    return this.ask('list_tabpages')
  }

  /** The current tab page. */
  get tabpage(): Promise<Tabpage> {
    return this.ask('get_current_tabpage')
  }

  /** Goes to a tab page. */
  setTabpage(tabpage: Tabpage): Promise<void> {
    return this.ask('set_current_tabpage', tabpage)
  }

  /** The text of the cursor's line. */
  get line(): Promise<string> {
    return this.ask('get_current_line')
  }

  /** The same as `line`. */
  getLine(): Promise<string> {
    return this.line
  }

  /** Replaces the cursor's line. */
  setLine(line: string): Promise<void> {
    return this.ask('set_current_line', line)
  }

  /** Deletes the cursor's line. */
  deleteCurrentLine(): Promise<void> {
    return this.ask('del_current_line')
  }

  /** What `mode(1)` gives, and whether Neovim is waiting for the rest of a command. */
  get mode(): Promise<{ mode: string; blocking: boolean }> {
    return this.ask('get_mode')
  }

  /** Queues keys, with the flags of `feedkeys()`. */
  feedKeys(keys: string, mode: string, escapeCsi: boolean): Promise<void> {
    return this.ask('feedkeys', keys, mode, escapeCsi ?? false)
  }

  /** Types keys, in which names such as `<Esc>` count. Gives the number of bytes taken. */
  input(keys: string): Promise<number> {
    return this.ask('input', keys)
  }

  /** Turns names such as `<CR>` into what `feedKeys()` takes. */
  replaceTermcodes(str: string, fromPart: boolean, doIt: boolean, special: boolean): Promise<string> {
    return this.ask('replace_termcodes', str, fromPart, doIt, special)
  }

  /** The screen columns that a text takes. */
  strWidth(str: string): Promise<number> {
    return this.ask('strwidth', str)
  }

  /** The folders of 'runtimepath' that exist. */
  get runtimePaths(): Promise<string[]> {
    return this.ask('list_runtime_paths')
  }

  /** Changes the working directory. */
  setDirectory(dir: string): Promise<void> {
    return this.ask('set_current_dir', dir)
  }

  /** The id of the namespace that `Buffer`'s methods know by this name. Without a name, of a new one. */
  createNamespace(name = ''): Promise<number> {
    return this.askFunction('coc#highlight#create_namespace', name)
  }

  /** The ids of the namespaces that have names. Those of `createNamespace()` start with `coc-`. */
  get namespaces(): Promise<{ [name: string]: number }> {
    return this.ask('get_namespaces')
  }

  /** The global user commands, by name. Only on Neovim. */
  getCommands(opt = { builtin: false }): Promise<{ [name: string]: VimCommandDescription }> {
    return this.ask('get_commands', opt)
  }

  /** The RGB value of each colour name. Only on Neovim. */
  colorMap(): Promise<{ [name: string]: number }> {
    return this.ask('get_color_map')
  }

  /** The RGB value of a colour name or of `#rrggbb`. Only on Neovim. */
  getColorByName(name: string): Promise<number> {
    return this.ask('get_color_by_name', name)
  }

  /** A highlight group's attributes, with RGB colours or the terminal's. Only on Neovim. */
  getHighlight(nameOrId: string | number, isRgb = true): Promise<object> {
    return this.ask(typeof nameOrId === 'string' ? 'get_hl_by_name' : 'get_hl_by_id', nameOrId, isRgb)
  }

  /** The same as `getHighlight()`. */
  getHighlightByName(name: string, isRgb = true): Promise<object> {
    return this.getHighlight(name, isRgb)
  }

  /** The same as `getHighlight()`. */
  getHighlightById(id: number, isRgb = true): Promise<object> {
    return this.getHighlight(id, isRgb)
  }

  /** The id of the channel between the editor and the core. */
  get channelId(): Promise<number> {
    return this.ask<[number]>('get_api_info').then(([id]) => id)
  }

  /** The open channels. Only on Neovim. */
  get chans(): Promise<ChanInfo[]> {
    return this.ask('list_chans')
  }

  /** One channel. Only on Neovim. */
  getChanInfo(id: number): Promise<ChanInfo> {
    return this.ask('get_chan_info', id)
  }

  /** The attached user interfaces. Only on Neovim. */
  get uis(): Promise<Unchecked[]> {
    return this.ask('list_uis')
  }

  /** A process. Only on Neovim. */
  getProc(pid: number): Promise<NvimProc> {
    return this.ask('get_proc', pid)
  }

  /** The processes that a process has started. Only on Neovim. */
  getProcChildren(pid: number): Promise<NvimProc[]> {
    return this.ask('get_proc_children', pid)
  }

  /** Subscribes the channel to a broadcast event. Only on Neovim. */
  subscribe(event: string): Promise<void> {
    return this.ask('subscribe', event)
  }

  /** Undoes `subscribe()`. Only on Neovim. */
  unsubscribe(event: string): Promise<void> {
    return this.ask('unsubscribe', event)
  }

  /** Ends the editor without saving, as `:qall!` does. */
  async quit(): Promise<void> {
    this.command('qall!', true)
  }
}
