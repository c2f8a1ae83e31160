// The editor's API, as extensions use it. Neovim has it built in; on Vim, `VimChannel` asks for this task.

declare module '../protocol' {
  interface Tasks {
    /** Does what the `nvim_*` function of that name does in Neovim. */
    'portable.call'(method: string, args: unknown[]): unknown
  }

  interface Events {
    /** A function that `cocoon#extension#portable#call_async()` started has called back. The error is empty on success. */
    calledBack: [id: number, error: string, result: unknown]
  }
}

export {}
