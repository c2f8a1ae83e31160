// Keeping the core's copy of each buffer, and editing buffers.
import type { Range } from 'vscode-languageserver-protocol'
import type { Dictionary } from '../../base/json'

/** What a buffer is, apart from its text. */
export interface BufferInfo {
  bufnr: number
  /** A full path, a URL or nothing. */
  name: string
  filetype: string
  buftype: string
  /** Why the buffer's text is not sent; empty if it is. */
  refusal: string
  /** A content provider has yet to give its text. */
  reading: boolean
  eol: boolean
  /** With the hyphen, if 'lisp' is set. */
  iskeyword: string
  fileformat: string
  indentation: { shiftwidth: number; tabstop: number; expandtab: number }
  /** Its `b:coc_*` variables, without the prefix. */
  variables: Dictionary
}

/** `count` lines from `first` became `lines`. In a list, each is measured after the ones before it. */
export type LinePatch = [first: number, count: number, lines: string[]]

export interface BufferUpdate {
  bufnr: number
  /** The change tick of the text that the patches apply to. */
  since: number
  tick: number
  patches: LinePatch[]
}

export interface BufferEdit {
  /** The change tick that the edits are for. */
  tick: number
  /** In order, apart from each other, and within the buffer's lines. A line feed in a line stands for NUL. */
  edits: { range: Range; lines: string[] }[]
  /** Edits join the insert that is under way. Outside one they are an undo step of their own, unless this is set. */
  joinUndo: boolean
  /** Turns 'eol' on. */
  addEol: boolean
  /** The id of the save that they are for, or 0. */
  save: number
}

declare module '../protocol' {
  interface Tasks {
    /** Opens every loaded buffer, and from then on reports changes. Called again when the limit changes. */
    'events.listen'(maxBytes: number): void
    /** Reports whatever has not been reported yet. */
    'buffers.flush'(): void
    /** Closes a buffer's document and opens it anew, with all of its text. */
    'buffers.reopen'(bufnr: number): void
    /** Loads a file into a hidden buffer, opens that in the core, and gives its number. */
    'buffers.load'(name: string): number
    /**
     * Applies edits, keeping marks and cursors with their text. False if the buffer has changed meanwhile, and
     * `inBlock` if they must wait for the end of a block insert.
     */
    'buffers.edit'(bufnr: number, edit: BufferEdit): boolean | 'inBlock'
  }

  interface Events {
    opened: [buffer: BufferInfo, tick: number, lines: string[]]
    /** Something changed that leaves it the same document. */
    bufferInfoChanged: [buffer: BufferInfo]
    /** With `edited`, the update is the result of the `buffers.edit` that is under way. */
    changed: [update: BufferUpdate, edited?: boolean]
    closed: [bufnr: number]
    saved: [bufnr: number]
  }
}
