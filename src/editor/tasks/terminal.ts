// Terminals for extensions, each known by its buffer.

export interface TerminalLaunch {
  /** A line for 'shell', or a program and its arguments. An empty program is 'shell'. */
  command: string | string[]
  /** Empty for the working directory. */
  cwd: string
  env: Record<string, string>
  /** The program gets no variables but those of `env`. Neovim only. */
  strictEnv: boolean
  position: 'bottom' | 'right'
  keepFocus: boolean
}

declare module '../protocol' {
  interface Tasks {
    'terminal.open'(terminal: TerminalLaunch): { bufnr: number; pid: number }
    /** False if its buffer has gone. */
    'terminal.show'(bufnr: number, keepFocus: boolean): boolean
    'terminal.hide'(bufnr: number): void
    'terminal.send'(bufnr: number, text: string): void
    /** Wipes its buffer out, which ends its program. */
    'terminal.close'(bufnr: number): void
  }

  interface Events {
    /** The status is null if the terminal was closed while its program ran. */
    terminalEnded: [bufnr: number, status: number | null, lines: string[]]
  }
}
