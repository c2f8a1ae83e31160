// What VS Code's extensions do to buffers and windows, beyond what the features need.
import type { Position, Range } from 'vscode-languageserver-protocol'

/** The look of a decoration. Colours are `#rrggbb`, or empty. */
export interface HighlightLook {
  foreground: string
  background: string
  /** As `:highlight` names them, such as `bold`. */
  attributes: string[]
}

declare module '../protocol' {
  interface Tasks {
    /** The current Visual or Select area, from where it began to where the cursor is. Null in any other mode. */
    'workbench.selection'(): [anchor: Position, active: Position] | null
    /** Selects a range in the current window, unless the user is typing. Otherwise the cursor goes to its end. */
    'workbench.select'(winid: number, range: Range): void
    /** Scrolls a window to a line, from zero, unless that is visible. */
    'workbench.reveal'(winid: number, line: number): void
    'workbench.setOptions'(bufnr: number, options: Record<string, string | number>): void
    /** Writes a buffer if it is modified, with autocommands. False if that failed. */
    'workbench.save'(bufnr: number): boolean
    /** Like `buffers.load`, but the buffer is not listed for that. 0 for a URL that nothing can read. */
    'workbench.load'(name: string): number
    /** Makes a hidden buffer that has no name, and gives its number. */
    'workbench.createBuffer'(lines: string[], filetype: string): number
    /** Goes to a window that shows a buffer, or shows it here or `beside`. Gives that window. */
    'workbench.showBuffer'(bufnr: number, beside: boolean, keepFocus: boolean): number
    /** Deletes a buffer. False if it has unsaved changes. */
    'workbench.closeBuffer'(bufnr: number): boolean
    'workbench.filetypes'(): string[]
    /** Defines a group, and again after each change of colour scheme. */
    'workbench.defineHighlight'(group: string, look: HighlightLook): void
    /** The `+` register, or the unnamed one if the editor has no clipboard. */
    'workbench.readClipboard'(): string
    'workbench.writeClipboard'(text: string): void
  }
}
