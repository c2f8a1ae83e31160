// The autocommands and mappings of extensions, their jobs, and what their API asks about the editor.
import type { FormattingOptions, Position } from 'vscode-languageserver-protocol'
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
    'hooks.addAutocmd'(id: number, hook: AutocmdHook): void
    'hooks.addKeymap'(id: number, hook: KeymapHook): void
    /** Calls back with a global variable's old and new value. Vim has no way to, and does nothing. */
    'hooks.watchGlobal'(id: number, name: string): void
    'hooks.remove'(id: number): void
    /** The completion menu, for the event `MenuPopupChanged`. Its size is 0 if it has closed. */
    'editor.describeMenu'(): Dictionary
    'editor.restartCore'(): void
    /** The fields of `workspace.env` that the core has no other use for. */
    'editor.environment'(): Dictionary
    /** For a buffer, or for 0 the current one. */
    'editor.formatOptions'(bufnr: number): FormattingOptions
    /** Gives a buffer the text of a content provider, read-only. With `null`, it keeps the text that it has. */
    'content.fill'(bufnr: number, lines: string[] | null): void
    /** Ends a jump that came before a buffer's text did. The user stays in the window where they are. */
    'content.arriveLate'(bufnr: number, position: Position): void
    /** Empty if the window has closed. */
    'editor.describeWindow'(
      winid: number,
      bufnr: number,
    ): Partial<{ tabpageid: number; winnr: number; options: FormattingOptions }>
    /** Starts a program on a pseudo-terminal that has no window. */
    'job.start'(id: number, launch: JobLaunch): void
    'job.stop'(id: number): void
  }

  interface Events {
    /** A hook that does not wait has fired. One that waits calls the action `doHook`. */
    hookCalled: [id: number, args: unknown[]]
    jobPrinted: [id: number, lines: string[]]
    jobEnded: [id: number, code: number]
  }
}
