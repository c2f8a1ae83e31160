// Manual folds.

declare module '../protocol' {
  interface Tasks {
    /** Replaces the folds of the current window, inner ones first. False if the buffer or its tick is another. */
    'folds.set'(bufnr: number, tick: number, folds: [first: number, last: number][]): boolean
    /** Replaces the manual folds of a window that still shows that text. What was open stays open. */
    'folds.update'(winid: number, bufnr: number, tick: number, folds: [first: number, last: number][]): void
  }
}

export {}
