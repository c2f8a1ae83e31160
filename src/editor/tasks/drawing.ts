// The two ways to put something on screen: floats, and decorations on a buffer's text.
import type { Position, Range } from 'vscode-languageserver-protocol'

/**
 * A highlight group over the characters `[start, end)`. A later one is drawn over an earlier one. Only a float of an
 * editor that has hyperlinks takes a `url`.
 */
export type Span = [start: number, end: number, group: string, url?: string]

export interface StyledLine {
  text: string
  spans: Span[]
}

/** The lines `[first, end)` get the syntax highlighting of a filetype. */
export interface CodeBlock {
  first: number
  end: number
  filetype: string
}

/** Text that is ready to show. */
export interface Page {
  lines: StyledLine[]
  code: CodeBlock[]
}

/** The look of a float, as the `floatConfig` settings give it. */
export interface FloatStyle {
  border?: boolean
  /** If given, it comes before `shape` and 'winborder'. */
  rounded?: boolean
  /** A value of 'winborder', in place of the one that it has. */
  shape?: string
  /** For when nothing else gives the border a shape. */
  roundedByDefault?: boolean
  title?: string
  highlight?: string
  borderhighlight?: string
  winblend?: number
  shadow?: boolean
  focusable?: boolean
}

export interface Float extends Partial<Page> {
  lines: StyledLine[]
  /** The top left corner on screen, from zero, border included. */
  row: number
  col: number
  /** The size inside the border and the padding. */
  width: number
  height: number
  style: FloatStyle
  /** Whether a blank column stands on either side of the text. Lines never wrap. */
  padded?: boolean
  /** The index of a line to show as selected. */
  selected?: number
  /** Adds a column that is a scroll bar, with its thumb on the lines `[first, end)`. */
  thumb?: [first: number, end: number]
  /** Above floats with a lower number. */
  layer?: number
}

export interface Highlight {
  range: Range
  group: string
  priority?: number
  /** Whether text typed at either edge joins it. */
  grows?: boolean
}

/** Text that is not in the buffer. Before Neovim 0.10, `inline` text in mid-line moves to the end of the line. */
export interface VirtualText {
  position: Position
  chunks: [text: string, group: string][]
  place: 'inline' | 'after' | 'right' | 'above' | 'below'
  /** Text `above` or `below` starts at the indentation of its line. */
  indented?: boolean
  /** On Neovim, the window column at which text `after` the line starts. */
  windowColumn?: number
}

export interface Decorations {
  highlights?: Highlight[]
  texts?: VirtualText[]
  /** Replace only what is on the lines `[first, end)`. */
  lines?: [first: number, end: number]
  /** Do nothing unless the buffer is still at this change tick. */
  tick?: number
}

declare module '../protocol' {
  interface Tasks {
    /** Shows the float of that name, reusing its window. Gives the window's id. */
    'float.show'(name: string, float: Float): number
    'float.hide'(name: string): void
    /** Replaces the decorations that one owner has on a buffer. They move with the text. False for an old tick. */
    'decor.set'(bufnr: number, owner: string, decorations: Decorations): boolean
    /** Replaces the window matches of one owner. Only the first line of each range is marked. */
    'matches.set'(owner: string, winid: number, highlights: Highlight[], priority: number): void
    /** Shows as much of a line as fits under the status line. */
    'echo.line'(line: StyledLine): void
    /** Fires a User autocommand, and redraws the status lines. */
    'status.changed'(event: 'CocStatusChange' | 'CocDiagnosticChange'): void
    'hover.preview'(page: Page, height: number): void
  }
}
