// Snippets: what they need to know of a buffer, their keys, their mirrors, and selecting a placeholder.
import type { Range } from 'vscode-languageserver-protocol'
import type { BufferEdit } from './buffers'

export interface Tabs {
  expandtab: boolean
  shiftwidth: number
  tabstop: number
}

export interface SnippetBufferOptions extends Tabs {
  commentstring: string
  comments: string
  /** `g:coc_selected_text`. */
  selected: string
  /** These two are empty unless they were asked for. */
  clipboard: string
  yanked: string
}

export interface SnippetKeys {
  /** While the menu is open, the key for the next placeholder accepts an item. */
  preferMenu: boolean
  /** Deleting a selected placeholder jumps on. */
  jumpOnDelete: boolean
}

export interface Destination {
  range: Range
  text: string
  /** Whether this is a placeholder, rather than just the end of what was inserted. */
  isStop: boolean
  /** Opens the menu of the placeholder's choices. */
  choose: boolean
}

declare module '../protocol' {
  interface Tasks {
    /** With `consume`, `g:coc_selected_text` is removed. */
    'snippet.bufferOptions'(bufnr: number, registers: boolean, consume: boolean): SnippetBufferOptions
    /** Sets `b:coc_snippet_active`, and borrows the keys. */
    'snippet.begin'(bufnr: number, keys: SnippetKeys): void
    'snippet.end'(bufnr: number): void
    /**
     * Makes edits in the order given and reports each by itself, as part of the last undo step. A cursor at the start
     * of an edit stays there unless `pushes`. `undone`: the last change was an undo, which an edit would make final.
     */
    'snippet.fill'(
      bufnr: number,
      tick: number,
      edits: (BufferEdit['edits'][number] & { pushes: boolean })[],
    ): 'done' | 'stale' | 'undone'
    /** Puts keys at the front of the typeahead that select a range, or start Insert mode at an empty one. */
    'snippet.select'(bufnr: number, tick: number, destination: Destination): 'done' | 'stale' | 'hidden'
    /** The value of a Vim expression that a snippet has between backticks. */
    'ultisnips.evaluate'(expression: string): string
    /** Hands a request to autoload/cocoon/ultisnips.py. It and its answer are JSON. */
    'ultisnips.python'(request: string): string
    /** Sets `g:coc_ultisnips_tabstops`. */
    'ultisnips.publishStops'(stops: { index: number; text: string; range: number[] }[]): void
  }
}
