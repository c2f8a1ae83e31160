// The completion menu. The editor moves the selection and types the accepted word by itself, so neither waits.
import type { Position } from 'vscode-languageserver-protocol'
import type { Dictionary } from '../../base/json'
import type { FloatStyle, Page, StyledLine } from './drawing'
import type { Keystroke } from './windows'

/** What the editor does when a row is accepted. */
export interface RowEdit {
  /** What is typed in place of the text from `start` to the cursor. */
  word: string
  start: number
  /** How many characters after the cursor accepting it deletes. */
  after?: number
  /** The word is not all: accepting it waits for the action `menuAccept` to put the rest in. */
  expands?: boolean
  /** Accepting it also types `()`, and leaves the cursor inside. */
  brackets?: boolean
}

/** The argument of the action `menuAccept`. */
export interface AcceptedRow {
  id: number
  index: number
  /** What the editor has made of it. With `expands`, the editor is waiting. */
  typed: RowEdit
  /** Where the word ends now, which indenting and wrapping may have changed. */
  end: Position
  /** A commit character has followed the word. */
  committed: boolean
  inBlock: boolean
}

export interface MenuRow extends StyledLine, RowEdit {
  /** What the input is matched with; by default, the word. */
  filter?: string
  /** Characters that accept it when they are typed. */
  commit?: readonly string[]
}

/** The first rows of a list, or all of them. */
export interface MenuRows {
  rows: MenuRow[]
  width: number
  /** The cells of a row before the column that lines up with the input. */
  lead: number
}

export interface Menu extends MenuRows {
  id: number
  /** The editor drops a menu unless it is still in this state. */
  bufnr: number
  tick: number
  cursor: Position
  /** Where the input starts. */
  start: number
  /** The length of the whole list. The action `menuRows` gives all of it. */
  size: number
  /** -1 for none. */
  selected: number
  /** The first row would be selected, but for a server that has not answered yet. */
  tentative: boolean
  style: FloatStyle
  /** Above the cursor, the first item is the lowest. */
  reverse: boolean
  /** Show the rest of the selected word after the cursor. */
  ghost: boolean
  /** Rows may have `commit`. */
  commits: boolean
}

export type MenuPage = Page & { width: number; style: FloatStyle }

declare module '../protocol' {
  interface Tasks {
    'pum.show'(menu: Menu): void
    'menu.hide'(): void
    /** The preset of `suggest.keymap`. It is `none` again when the core ends. */
    'keymap.use'(name: 'none' | 'enter' | 'tab'): void
    /** Loads and runs what draws a menu, and shows nothing. */
    'menu.rehearse'(menu: MenuRows & Pick<Menu, 'start' | 'size' | 'selected' | 'style' | 'reverse'>): void
    /** Whether the user has moved the selection since the last key that they typed. */
    'menu.isChoosing'(): boolean
    /** Whether Insert mode is waiting for the user, rather than running a macro or a mapping. */
    'menu.awaitsKey'(): boolean
    /** Resolving has changed what accepting a row inserts. */
    'menu.resolved'(id: number, index: number, edit: RowEdit): void
    /** As `coc#start()`. */
    'menu.start'(options: { source?: string }): void
    /** Shows a page beside the menu if that row is still selected, or with no page hides it. */
    'menu.document'(id: number, index: number, page?: MenuPage): void

    /**
     * Loads a source from `autoload/coc/source`. Gives its options and which optional functions it has, or null for
     * Vim9 script on Neovim.
     */
    'source.load'(name: string, file: string): { options: unknown; functions: string[] } | null
    /** Has it answer through the event `sourceAnswered`, unless the cursor has left that line. */
    'source.complete'(name: string, id: number, option: Dictionary): void
    'source.call'(name: string, action: 'on_complete' | 'on_enter' | 'refresh', args: unknown[]): void
  }

  interface Events {
    /** `coc#start()` or `coc#refresh()`. */
    completionWanted: [keystroke: Keystroke, options: { source?: unknown; start?: number }]
    /** A menu was drawn or its selection moved, a moment ago. `room` is the width that is free for documentation. */
    menuSelected: [id: number, index: number, room: number, above: boolean, drawingMs: number]
    /** The shapes of border that the editor's options ask for, when they differ at the start of Insert mode. */
    bordersChanged: [shapes: { float: string; menu: string }]
    /** The user closed the menu. If they accepted an item, the action `menuAccept` follows. */
    menuDismissed: []
    /** `start` is where the source's words begin. */
    sourceAnswered: [id: number, start: number, items: unknown, error?: string]
  }
}
