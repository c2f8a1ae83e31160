// Installing extensions.

declare module '../protocol' {
  interface Tasks {
    /** `g:coc_global_extensions`, unchecked. */
    'install.wanted'(): unknown
    /** Whether `setup()` has been called, which asks for hints at servers. */
    'install.wantsHints'(): boolean
    /** Opens the window that shows progress. `scratch.replace` updates it. */
    'install.show'(name: string, lines: string[], inTab: boolean): void
  }

  interface Events {
    /** The user pressed CTRL-C in that window. */
    installInterrupted: []
  }
}

export {}
