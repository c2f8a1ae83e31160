import type { CancellationToken } from '../base/events'
import { type Disposable, Scope } from '../base/lifetime'
import type { Owner } from './owner'
import type { Runtime } from './runtime'
import type { CompleteOption } from './sources'
import type { Unchecked } from './types'

export interface CursorPosition {
  readonly bufnr: number
  readonly lnum: number
  readonly col: number
  readonly insert: boolean
}

export interface InsertChange {
  readonly lnum: number
  readonly col: number
  readonly line: string
  /** The text before the cursor. */
  readonly pre: string
  /** The character that was typed, if that was the change. */
  readonly insertChar: string | undefined
  readonly changedtick: number
}

export interface PopupChangeEvent {
  /** The selected item, or -1. */
  readonly index: number
  readonly word: string
  /** The menu's place on the screen, from zero. */
  readonly row: number
  readonly col: number
  readonly height: number
  readonly width: number
  /** The number of items. */
  readonly size: number
  readonly scrollbar: boolean
  /** Whether the selected word stands in the text. */
  readonly inserted: boolean
  /** Whether the user has moved the selection. */
  readonly move: boolean
}

export interface VisibleEvent {
  winid: number
  bufnr: number
  /** The first and the last line on screen, from 1. */
  region: [number, number]
}

export type BufEvents =
  | 'BufCreate'
  | 'BufEnter'
  | 'BufHidden'
  | 'BufUnload'
  | 'BufWritePre'
  | 'BufWritePost'
  | 'Enter'
  | 'InsertEnter'
  | 'InsertLeave'
  | 'TermOpen'
export type OptionValue = string | number | boolean
type Cursor = [lnum: number, col: number]

/** The arguments of each event. The editor waits for the listeners of `BufWritePre`, until `editor.autocmdTimeout`. */
export interface EventArguments extends Record<BufEvents, [bufnr: number]> {
  /** Start-up is over. A listener that comes later is called at once. */
  ready: []
  BufWinEnter: [bufnr: number, winid: number]
  BufWinLeave: [bufnr: number, winid: number]
  FileType: [filetype: string, bufnr: number]
  WinEnter: [winid: number, bufnr: number]
  WinLeave: [winid: number, bufnr: number]
  WinClosed: [winid: number, bufnr: number]
  WinScrolled: [winid: number, bufnr: number, region: readonly [number, number]]
  WindowVisible: [event: VisibleEvent]
  CursorMoved: [bufnr: number, cursor: Cursor, typed: boolean]
  CursorMovedI: [bufnr: number, cursor: Cursor, typed: boolean]
  CursorHold: [bufnr: number, cursor: Cursor, winid: number]
  CursorHoldI: [bufnr: number, cursor: Cursor, winid: number]
  InsertCharPre: [character: string, bufnr: number]
  TextChanged: [bufnr: number, changedtick: number]
  TextChangedI: [bufnr: number, change: InsertChange]
  TextChangedP: [bufnr: number, change: InsertChange]
  TextInsert: [bufnr: number, change: InsertChange, character: string]
  CompleteStart: [option: CompleteOption]
  /** The accepted item, with its `word`, `abbr`, `kind` and the `data` that its provider gave it. */
  CompleteDone: [item: Unchecked, lnum: number, bufnr: number]
  MenuPopupChanged: [event: PopupChangeEvent, cursorline: number]
  OptionSet: [option: string, oldValue: OptionValue, newValue: OptionValue]
  VimResized: [columns: number, lines: number]
  DirChanged: [cwd: string]
  /** A content provider is about to fill a buffer. */
  BufReadCmd: [scheme: string, name: string]
  /** A variable of `workspace.watchGlobal` has changed. */
  GlobalChange: [name: string, oldValue: OptionValue, newValue: OptionValue]
  InsertSnippet: []
  FocusGained: []
  FocusLost: []
  /** A command is about to run. */
  Command: [id: string]
  TaskStdout: [id: string, lines: string[]]
  TaskStderr: [id: string, lines: string[]]
  TaskExit: [id: string, code: number]
}

export type AllEvents = keyof EventArguments

type ArgumentsOf<E> = E extends AllEvents ? EventArguments[E] : Unchecked[]

export function createEvents({ context, eventSources, features, host }: Runtime, owner: Owner) {
  function on<E extends AllEvents | (string & {}) | readonly string[]>(
    event: E,
    handler: (...args: ArgumentsOf<E>) => unknown,
    thisArg?: unknown,
    disposables?: Disposable[],
  ): Disposable {
    const scope = new Scope()
    for (const name of [event as string | readonly string[]].flat()) {
      const listener = owner.guard(handler as (...args: unknown[]) => unknown, thisArg)
      if (name === 'ready') void host.ready.then(() => scope.disposed || listener())
      else scope.add(eventSources.listen(name, listener))
    }
    return owner.own(scope, disposables)
  }

  return {
    /** Listens to one event of the editor, or to several. */
    on,

    /** The first of some events to happen, or `undefined` after a timeout in milliseconds or a cancellation. */
    race(
      names: AllEvents[],
      limit?: number | CancellationToken,
    ): Promise<{ name: AllEvents; args: unknown[] } | undefined> {
      const scope = new Scope()
      return new Promise<{ name: AllEvents; args: unknown[] } | undefined>(resolve => {
        for (const name of names) scope.add(on([name], (...args) => resolve({ name, args })))
        if (typeof limit === 'number') scope.defer(clearTimeout.bind(undefined, setTimeout(resolve, limit, undefined)))
        else if (limit) scope.add(limit.onCancellationRequested(() => resolve(undefined)))
      }).finally(() => scope.dispose())
    },

    /** Calls the listeners of an event, in every extension. */
    fire: (name: string, args: unknown[] = []): Promise<void> => eventSources.fire(name, args),

    /** Where the cursor was last seen. */
    get cursor(): CursorPosition {
      const { focus, inserting } = context.windows
      const [lnum, col] = eventSources.place(focus)
      return { bufnr: focus.bufnr, lnum, col, insert: inserting }
    },

    get insertMode(): boolean {
      return context.windows.inserting
    },

    /** Whether the completion menu is open. */
    get pumvisible(): boolean {
      return features.completion.menu.visible
    },

    /** Whether the completion menu is above the cursor. */
    get pumAlignTop(): boolean {
      return eventSources.menuIsAbove
    },
  }
}
