import type { Range } from 'vscode-languageserver-protocol'
import type { Buffer } from './buffer'
import { BaseApi } from './scoped'
import type { NvimFloatOptions } from './types'

/** One of the editor's windows, floats and popups included. Its `id` is what `win_getid()` gives. */
export class Window extends BaseApi<Window> {
  protected readonly prefix = 'nvim_win_'

  /** The buffer that it shows. */
  get buffer(): Promise<Buffer> {
    return this.ask('get_buf')
  }

  /** The tab page that it is on. */
  get tabpage(): Promise<Tabpage> {
    return this.ask('get_tabpage')
  }

  /** The cursor's line (from 1) and byte column (from 0). */
  get cursor(): Promise<[number, number]> {
    return this.ask('get_cursor')
  }

  /** In screen lines. */
  get height(): Promise<number> {
    return this.ask('get_height')
  }

  /** In screen columns. */
  get width(): Promise<number> {
    return this.ask('get_width')
  }

  /** The screen row and column of its top left corner, from zero. */
  get position(): Promise<[number, number]> {
    return this.ask('get_position')
  }

  /** The first of `position`. */
  get row(): Promise<number> {
    return this.position.then(([row]) => row)
  }

  /** The second of `position`. */
  get col(): Promise<number> {
    return this.position.then(([, col]) => col)
  }

  /** Whether it is still open. */
  get valid(): Promise<boolean> {
    return this.ask('is_valid')
  }

  /** Its number on its tab page, which changes as windows come and go. */
  get number(): Promise<number> {
    return this.ask('get_number')
  }

  /** Shows another buffer in it. */
  setBuffer(buffer: Buffer): Promise<void> {
    return this.ask('set_buf', buffer)
  }

  /** Moves the cursor to a line (from 1) and a byte column (from 0). */
  setCursor(pos: [number, number]): Promise<void>
  setCursor(pos: [number, number], isNotify: true): void
  setCursor(pos: [number, number], isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'set_cursor', pos)
  }

  /** Resizes it, as far as the layout allows. */
  setHeight(height: number): Promise<void>
  setHeight(height: number, isNotify: true): void
  setHeight(height: number, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'set_height', height)
  }

  /** Resizes it, as far as the layout allows. */
  setWidth(width: number): Promise<void>
  setWidth(width: number, isNotify: true): void
  setWidth(width: number, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'set_width', width)
  }

  /** A float's place and look. Only on Neovim. */
  getConfig(): Promise<NvimFloatOptions> {
    return this.ask('get_config')
  }

  /** Changes a float's place and look. Only on Neovim. */
  setConfig(options: NvimFloatOptions): Promise<void>
  setConfig(options: NvimFloatOptions, isNotify: true): void
  setConfig(options: NvimFloatOptions, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'set_config', options)
  }

  /** Closes it. With `force`, a buffer with unsaved changes is hidden. */
  close(force: boolean): Promise<void>
  close(force: boolean, isNotify: true): void
  close(force = false, isNotify?: boolean): Promise<void> | void {
    return this.send(isNotify, 'close', force)
  }

  /** Highlights ranges in this window alone, and gives the ids of the matches. */
  highlightRanges(hlGroup: string, ranges: Range[], priority?: number): Promise<number[]>
  highlightRanges(hlGroup: string, ranges: Range[], priority: number, isNotify: true): void
  highlightRanges(hlGroup: string, ranges: Range[], priority = 10, isNotify?: boolean): Promise<number[]> | void {
    const call = ['coc#highlight#match_ranges', this.id, 0, ranges, hlGroup, priority] as const
    return isNotify ? this.tellFunction(...call) : this.askFunction(...call)
  }

  /** Removes the matches whose highlight group fits a Vim pattern. */
  clearMatchGroup(hlGroup: string): void {
    this.tellFunction('coc#highlight#clear_match_group', this.id, hlGroup)
  }

  /** Removes matches by their ids. */
  clearMatches(ids: number[]): void {
    this.tellFunction('coc#highlight#clear_matches', this.id, ids)
  }
}

/** One of the editor's tab pages. Unlike its `number`, its `id` never changes. */
export class Tabpage extends BaseApi<Tabpage> {
  protected readonly prefix = 'nvim_tabpage_'

  /** Its place in the tab line, from 1. */
  get number(): Promise<number> {
    return this.ask('get_number')
  }

  /** Whether it is still open. */
  get valid(): Promise<boolean> {
    return this.ask('is_valid')
  }

  /** Its windows. */
  get windows(): Promise<Window[]> {
    return this.ask('list_wins')
  }

  /** Its current window. */
  get window(): Promise<Window> {
    return this.ask('get_win')
  }
}
