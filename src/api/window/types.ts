import type { FormattingOptions, Range } from 'vscode-languageserver-protocol'
import type { Document } from '../document'

/** A log that the user can open with `:CocCommand workspace.showOutput`. */
export interface OutputChannel {
  readonly name: string
  readonly content: string
  append(text: string): void
  appendLine(line: string): void
  /** Keeps the last `keep` lines. */
  clear(keep?: number): void
  show(preserveFocus?: boolean): void
  hide(): void
  dispose(): void
}

/** A part of `coc#status()`. It is hidden until it is shown. */
export interface StatusBarItem {
  readonly priority: number
  text: string
  /** Puts a spinner before the text. */
  isProgress: boolean
  show(): void
  hide(): void
  dispose(): void
}

export interface MessageItem {
  title: string
  isCloseAffordance?: boolean
}

export type MsgTypes = 'error' | 'warning' | 'more'

export type TextEditorOptions = Pick<
  FormattingOptions,
  'tabSize' | 'insertSpaces' | 'trimTrailingWhitespace' | 'insertFinalNewline' | 'trimFinalNewlines'
>

/** A window that shows an attached document. */
export interface TextEditor {
  readonly tabpageid: number
  readonly winid: number
  readonly winnr: number
  readonly document: Document
  readonly visibleRanges: readonly Range[]
  readonly options: TextEditorOptions
}

export interface ScreenPosition {
  row: number
  col: number
}
