// Starting, calls from Vim script, and small things that belong to no feature.
import type { Dictionary } from '../../base/json'
import type { Focus } from './windows'

export interface Environment {
  /** Such as `0.12.4` or `9.1.1230`. */
  version: string
  pid: number
  cwd: string
  configHome: string
  dataHome: string
  runtimePaths: string[]
  /** From `g:coc_user_config` and `coc#config()`, as `[section, value]` in the order given. */
  overrides: [string, unknown][]
  /** From `require('cocoon').setup()`, by dotted key. */
  setupDefaults: Dictionary
  filetypeMap: Dictionary
  workspaceFolders: string[]
  ambiguousAsWide: boolean
  /** Those that blocked an earlier core since the last `:CocRestart`. */
  stoppedExtensions: string[]
}

export type MessageLevel = 'info' | 'warning' | 'error'

declare module '../protocol' {
  interface Tasks {
    /** Tells of an exception that a task has swallowed. `Vim:Interrupt` ends the editor's waits. */
    'channel.noteCaught'(exception: string): void
    'core.environment'(): Environment
    /** Sets `g:coc_service_initialized` and fires `User CocNvimInit`. */
    'core.ready'(pid: number): void
    /** Answers the event `action`. */
    'action.settle'(id: number, error: string, result: unknown): void
    /** Runs the callback of `CocRegisterNotification()`. */
    'action.notified'(server: string, method: string, params: unknown): void
    /** Whether the last call of an action came from an autocommand. */
    'action.wasAutomatic'(action: string): boolean
    /** Answers the event `ping`. */
    'watchdog.pong'(): void
    /** A new file, in which the editor will look for the extension that is running if the core stops answering. */
    'watchdog.runningFile'(): string
    'core.setGlobal'(name: string, value: unknown): void
    'core.setBufferVariable'(bufnr: number, name: string, value: unknown): void
    /** Fires a User autocommand, if there is one. */
    'core.fire'(name: string): void
    /** Shows text without a hit-enter prompt. What does not fit is in `:messages`. */
    'message.echo'(text: string, level: MessageLevel): void
    /** Shows lines in a read-only buffer of that name, opened with a command such as `vsplit`. */
    'scratch.show'(name: string, lines: string[], command: string, focus?: boolean): void
    /** Replaces the last line of such a buffer with `lines`. False if the buffer is gone. */
    'scratch.extend'(name: string, lines: string[]): boolean
    /** Replaces the text of such a buffer. False if it is gone. */
    'scratch.replace'(name: string, lines: string[]): boolean
    'scratch.close'(name: string): void
    /** The process groups to end if the core or the editor dies without ending them. The core's comes first. */
    'reaper.adopt'(ids: number[]): void
  }

  interface Events {
    /** `CocAction()` or `CocActionAsync()`. An `id` of 0 wants no answer. */
    action: [id: number, name: string, args: unknown[], focus: Focus]
    /** The user gave up waiting for an action. */
    abandoned: [id: number]
    /** The editor wants to know that the core is not stuck. */
    ping: []
    /** `coc#config()` was called. */
    override: [section: string, value: unknown]
    /** `require('cocoon').setup()` was called. */
    setupDefaults: [values: Dictionary]
    directory: [cwd: string]
    runtimePaths: [paths: string[]]
  }
}
