// What the features that explain code need, beyond popups and decorations.
import type { Range } from 'vscode-languageserver-protocol'
import type { Highlight, Page, StyledLine } from './drawing'

/** A highlight group that shows a colour. */
export interface Swatch {
  group: string
  gui: [foreground: string, background: string]
  terminal: [foreground: number, background: number]
}

declare module '../protocol' {
  interface Tasks {
    /** Reports pending changes and what is visible. Gives the most highlights to add in one go. */
    'reading.survey'(): number
    /** Replaces the window matches of one owner. Only the first line of each range is marked. */
    'reading.mark'(owner: string, winid: number, highlights: Highlight[], priority: number): void
    /** Shows as much of a line as fits under the status line. */
    'reading.echo'(line: StyledLine): void
    'reading.preview'(page: Page, height: number): void
    /** Replaces the folds of the current window, inner ones first. False if the buffer or its tick is another. */
    'reading.fold'(bufnr: number, tick: number, folds: [first: number, last: number][]): boolean
    /** Replaces the manual folds of a window that still shows that text. What was open stays open. */
    'reading.refold'(winid: number, bufnr: number, tick: number, folds: [first: number, last: number][]): void
    /** Defines groups, and again after each change of colour scheme. */
    'palette.addSwatches'(swatches: Swatch[]): void
    /** Defines the default `CocSem` groups, and gives the names of all that have a look. */
    'palette.semanticGroups'(): string[]
    /** The last Visual selection. */
    'select.last'(): Range
    /** Starts a characterwise Visual selection. */
    'select.range'(range: Range): void
  }
}
