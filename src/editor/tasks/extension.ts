// The autocommands and mappings of extensions, their jobs, and what their API asks about the editor.
import type { FormattingOptions, Position, Range } from 'vscode-languageserver-protocol'
import type { Dictionary } from '../../base/json'

/** Something in the editor that calls an extension back. */
interface Hook {
  /** The extension, for messages. */
  owner: string
  /** Expressions whose values the callback gets. */
  arglist: readonly string[]
  /** How long the editor waits for the callback; 0 for not at all. */
  timeout: number
}

export interface AutocmdHook extends Hook {
  events: readonly string[]
  /** As `:autocmd` takes it, such as `*.c` or `<buffer=2>`. */
  pattern: string
  once?: boolean
  nested?: boolean
  /** For BufReadCmd: the callback ends with `extension.fill`, and the buffer is not attached until then. */
  fills?: boolean
}

export interface KeymapHook extends Hook {
  mode: string
  lhs: string
  /** A buffer's number, 0 for the current one, or -1 for a global mapping. */
  buffer: number
  /** The callback's result is the keys to type. */
  expr?: boolean
  /** Stay in the mode, rather than leave Visual mode to set its marks. */
  cmd?: boolean
  /** Close the completion menu first. */
  cancel?: boolean
  silent?: boolean
  repeat?: boolean
}

export interface JobLaunch {
  command: string[]
  cwd: string
  /** Added to the environment. */
  env: Record<string, string>
}

declare module '../protocol' {
  interface Tasks {
    'extension.addAutocmd'(id: number, hook: AutocmdHook): void
    'extension.addKeymap'(id: number, hook: KeymapHook): void
    /** Calls back with a global variable's old and new value. Vim has no way to, and does nothing. */
    'extension.watchGlobal'(id: number, name: string): void
    'extension.remove'(id: number): void
    /** The completion menu, for the event `MenuPopupChanged`. Its size is 0 if it has closed. */
    'extension.describeMenu'(): Dictionary
    'extension.restartCore'(): void
    /** The fields of `workspace.env` that the core has no other use for. */
    'extension.environment'(): Dictionary
    /** For a buffer, or for 0 the current one. */
    'extension.formatOptions'(bufnr: number): FormattingOptions
    /** Gives a buffer the text of a content provider, read-only. With `null`, it keeps the text that it has. */
    'extension.fill'(bufnr: number, lines: string[] | null): void
    /** Ends a jump that came before a buffer's text did. The user stays in the window where they are. */
    'extension.arriveLate'(bufnr: number, position: Position): void
    /** The last Visual area or, for `char` and `line`, the last operator's. */
    'extension.selection'(mode: string): Range | null
    /** Empty if the window has closed. */
    'extension.describeWindow'(
      winid: number,
      bufnr: number,
    ): Partial<{ tabpageid: number; winnr: number; options: FormattingOptions }>
    /** Starts a program on a pseudo-terminal that has no window. */
    'job.start'(id: number, launch: JobLaunch): void
    'job.stop'(id: number): void
  }

  interface Events {
    /** A hook that does not wait has fired. One that waits calls the action `doHook`. */
    hooked: [id: number, args: unknown[]]
    jobPrinted: [id: number, lines: string[]]
    jobEnded: [id: number, code: number]
  }
}
