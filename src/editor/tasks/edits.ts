// What workspace edits need of the editor: a pause before a write, and buffers that follow their files.

export interface BufferState {
  bufnr: number
  /** There was no such buffer until now. */
  created: boolean
  modified: boolean
  modifiable: boolean
  readonly: boolean
}

declare module '../protocol' {
  interface Tasks {
    /** From now on, each write waits this long at most for `saving.release`. With 0, none waits. */
    'saving.intercept'(ms: number): void
    'saving.release'(id: number): void
    /** Reports pending changes, loads the named buffers that are not loaded, and gives the state of each. */
    'files.open'(buffers: (number | string)[]): BufferState[]
    /** Those of the files that have a swap file which the user has not been told of. */
    'swap.unnoticed'(files: string[]): string[]
    /** Gives buffers the names that their files now have. Text, marks and undo history stay. */
    'files.rename'(names: [bufnr: number, name: string][]): void
    /** Reads the files of those buffers that have no unsaved changes. */
    'files.reload'(bufnrs: number[]): void
    /** Wipes out those buffers that have no unsaved text. */
    'files.close'(bufnrs: number[]): void
    /** Turns 'modified' off in those buffers that are still at their tick. */
    'files.markSaved'(ticks: [bufnr: number, tick: number][]): void
    /** How often a character really is in the lines `[first, last]` of a buffer. */
    'files.count'(bufnr: number, first: number, last: number, character: string): number
    /** Writes buffers without autocommands, and gives the errors. */
    'files.write'(bufnrs: number[]): string[]
  }

  interface Events {
    /** A buffer is about to be written to its own file. */
    willSave: [id: number, bufnr: number]
  }
}
