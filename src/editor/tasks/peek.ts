// Buffers that are loaded for an agent, and that the user does not see.

declare module '../protocol' {
  interface Tasks {
    /** Loads a file without listing its buffer, opens that in the core, and gives its number. */
    'peek.load'(name: string): number
    /** Unloads those of the buffers that the user has not taken over, and that have no unsaved changes. */
    'peek.release'(bufnrs: number[]): void
    /** Gives those of the buffers that have unsaved changes, and sees to it that they are listed. */
    'peek.listModified'(bufnrs: number[]): number[]
    /** Reads the files that have changed on disk. Gives the buffers that now agree with their files. */
    'peek.refresh'(bufnrs: number[]): number[]
  }
}

export {}
