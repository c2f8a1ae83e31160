import type { Range } from 'vscode-languageserver-protocol'
import { MappingApi } from './scoped'
import type {
  BufferClearHighlight,
  BufferHighlight,
  ExtendedHighlightItem,
  ExtmarkDetails,
  ExtmarkOptions,
  HighlightItem,
  HighlightOption,
  SignItem,
  SignPlacedOption,
  SignPlaceOption,
  SignUnplaceOption,
  VirtualTextOption,
} from './types'

/** The lines from `start` up to, but not including, `end`. They count from zero; -1 is past the last. */
export interface LineSpan {
  start: number
  end: number
  /** Whether a line outside the buffer is an error. It is by default. */
  strictIndexing?: boolean
}

/** One of the editor's buffers. Its `id` is the buffer number. */
export class Buffer extends MappingApi<Buffer> {
  protected readonly prefix = 'nvim_buf_'

  /** The number of lines. */
  get length(): Promise<number> {
    return this.ask('line_count')
  }

  /** Every line. */
  get lines(): Promise<string[]> {
    return this.getLines()
  }

  /** `b:changedtick`. */
  get changedtick(): Promise<number> {
    return this.ask('get_changedtick')
  }

  /** The full name, which is empty for a new buffer. */
  get name(): Promise<string> {
    return this.ask('get_name')
  }

  /** Whether it still exists. */
  get valid(): Promise<boolean> {
    return this.ask('is_valid')
  }

  /** Whether its text is in memory. */
  get loaded(): Promise<boolean> {
    return this.ask('is_loaded')
  }

  /** Renames it, as `:file` does. */
  setName(name: string): Promise<void> {
    return this.ask('set_name', name)
  }

  /** Some lines; by default, all. */
  getLines(opts?: LineSpan): Promise<string[]> {
    return this.ask('get_lines', opts?.start ?? 0, opts?.end ?? -1, opts?.strictIndexing ?? true)
  }

  /** Replaces some lines; by default, the first. */
  setLines(lines: string[], opts?: LineSpan): Promise<void>
  setLines(lines: string[], opts: LineSpan, isNotify: true): void
  setLines(lines: string[] | string, opts?: Partial<LineSpan>, isNotify?: boolean): Promise<void> | void {
    const { start = 0, end = start + 1, strictIndexing = true } = opts ?? {}
    return this.send(isNotify, 'set_lines', start, end, strictIndexing, [lines].flat())
  }

  /** Adds lines after the last. */
  append(lines: string[] | string): Promise<void> {
    return this.setLines([lines].flat(), { start: -1, end: -1 })
  }

  /** Adds lines before the line `start`, from zero. */
  insert(lines: string[] | string, start: number): Promise<void> {
    return this.setLines([lines].flat(), { start, end: start })
  }

  /** Writes lines over as many, from the line `start`. Those that reach past the end are added. */
  replace(lines: string[] | string, start: number): Promise<void> {
    const list = [lines].flat()
    return this.setLines(list, { start, end: start + list.length, strictIndexing: false })
  }

  /** Deletes the lines `[start, end)`. */
  remove(start: number, end: number, strictIndexing = false): Promise<void> {
    return this.setLines([], { start, end, strictIndexing })
  }

  /** The byte offset at which a line (from zero) starts, or -1 if the buffer is not loaded. */
  getOffset(index: number): Promise<number> {
    return this.ask('get_offset', index)
  }

  /** A mark's line (from 1) and byte column (from 0). */
  mark(name: string): Promise<[number, number]> {
    return this.ask('get_mark', name)
  }

  /** The user commands that are local to it, by name. Only on Neovim. */
  getCommands(options: object = {}): Promise<object> {
    return this.ask('get_commands', options)
  }

  /** Places a sign. */
  placeSign({ id = 0, group = '', name, lnum, priority }: SignPlaceOption): void {
    this.tellFunction('sign_place', id, group, name, this.id, { lnum, priority })
  }

  /** Removes signs. */
  unplaceSign({ group = '', id }: SignUnplaceOption): void {
    this.tellFunction('sign_unplace', group, { buffer: this.id, id })
  }

  /** The signs that are placed in it. */
  async getSigns(opts: SignPlacedOption): Promise<SignItem[]> {
    const [placed] = await this.askFunction<{ signs: SignItem[] }[]>('sign_getplaced', this.id, opts ?? {})
    return placed?.signs ?? []
  }

  /** Sets a mark that moves with the text. On Vim it is a text property, and goes when its text is deleted. */
  setExtMark(ns_id: number, line: number, col: number, opts: ExtmarkOptions = {}): void {
    const { end_line, ...others } = opts
    this.tell('set_extmark', ns_id, line, col, { end_row: end_line, ...others })
  }

  /** Removes an extended mark. */
  deleteExtMark(ns_id: number, id: number): void {
    this.tell('del_extmark', ns_id, id)
  }

  /** An extended mark's line and byte column, from zero. The list is empty if there is no such mark. */
  getExtMarkById(
    ns_id: number,
    id: number,
    opts: { details?: boolean } = {},
  ): Promise<[] | [number, number] | [number, number, ExtmarkDetails]> {
    return this.ask('get_extmark_by_id', ns_id, id, opts)
  }

  /** The id, line and column of each extended mark between two places or marks. 0 and -1 are the buffer's ends. */
  getExtMarks(
    ns_id: number,
    start: [number, number] | number,
    end: [number, number] | number,
    opts: { details?: boolean; limit?: number } = {},
  ): Promise<[number, number, number, ExtmarkDetails?][]> {
    return this.ask('get_extmarks', ns_id, start, end, opts)
  }

  /** Shows text that is not in the buffer at a line (from zero). Each chunk is a text and its highlight group. */
  setVirtualText(src_id: number, line: number, chunks: [string, string][], opts: VirtualTextOption = {}): void {
    this.tellFunction('cocoon#extension#portable#add_virtual_text', this.id, src_id, line, chunks, opts)
  }

  /** Highlights ranges, in the namespace with that name or number. */
  highlightRanges(srcId: string | number, hlGroup: string, ranges: Range[]): void {
    this.tellFunction('coc#highlight#ranges', this.id, srcId, hlGroup, ranges)
  }

  /** The highlights of a namespace on the lines from `start` to `end`, both included and from zero. */
  getHighlights(ns: string, start = 0, end = -1): Promise<HighlightItem[]> {
    return this.askFunction('coc#highlight#get', this.id, ns, start, end)
  }

  /** Replaces the highlights of a namespace. */
  updateHighlights(ns: string, highlights: ExtendedHighlightItem[], opts: HighlightOption = {}): void {
    this.tellFunction('coc#highlight#replace', this.id, ns, highlights, opts)
  }

  /** Removes a namespace's highlights and virtual text from the lines `[lineStart, lineEnd)`. -1 is every namespace. */
  clearNamespace(key: number | string, lineStart = 0, lineEnd = -1): void {
    this.tellFunction('coc#highlight#clear_highlight', this.id, key, lineStart, lineEnd)
  }

  /**
   * Highlights part of a line. With a `srcId` of 0, gives the namespace that was made for it.
   * @deprecated Use `highlightRanges()`.
   */
  async addHighlight(opts: BufferHighlight): Promise<number | null> {
    const { hlGroup, srcId = -1, line = 0, colStart = 0, colEnd = -1 } = opts
    if (!hlGroup) throw new Error('addHighlight() needs an hlGroup')
    const args = [this.id, srcId, hlGroup, line, colStart, colEnd]
    if (srcId === 0) return this.askFunction('coc#highlight#add_highlight', ...args)
    this.tellFunction('coc#highlight#add_highlight', ...args)
    return null
  }

  /**
   * Removes highlights.
   * @deprecated Use `clearNamespace()`.
   */
  clearHighlight(args: BufferClearHighlight = {}): void {
    this.clearNamespace(args.srcId ?? -1, args.lineStart, args.lineEnd)
  }
}
