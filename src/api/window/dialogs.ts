import type { CancellationToken } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { InputBox } from '../../ui/dialogs/input'
import type { QuickPick } from '../../ui/dialogs/quickpick'
import type { OpenTerminalOption, Terminal, TerminalOptions, TerminalResult } from '../../ui/dialogs/terminals'
import type * as ui from '../../ui/dialogs/types'
import type { TreeViewOptions } from '../../ui/tree/types'
import { TreeView } from '../../ui/tree/view'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { Thenable } from '../types'

export interface QuickPickOptions {
  title?: string
  placeholder?: string
  /** The same as `placeholder`. */
  placeHolder?: string
  matchOnDescription?: boolean
  canPickMany?: boolean
}

export interface Dialog extends Disposable {
  bufnr: number
  winid: Promise<number | null>
}

export interface Progress<T> {
  report(value: T): void
}

type Choices<T> = readonly T[] | Thenable<readonly T[]>

export interface ShowQuickPick {
  <T extends string | ui.PickItem>(
    items: Choices<T>,
    options: QuickPickOptions & { canPickMany: true },
    token?: CancellationToken,
  ): Promise<T[] | undefined>
  <T extends string | ui.PickItem>(
    items: Choices<T>,
    options?: QuickPickOptions,
    token?: CancellationToken,
  ): Promise<T | undefined>
}

export function dialogMembers({ context }: Runtime, owner: Owner) {
  const { dialogs } = context
  const { terminals } = dialogs
  const source = owner.id

  async function showQuickPick(
    given: Choices<string | ui.PickItem>,
    options: QuickPickOptions = {},
    token?: CancellationToken,
  ) {
    const { placeHolder, placeholder = placeHolder, canPickMany: canSelectMany } = options
    const items = (await given).map(item => ({ ...(typeof item === 'string' ? { label: item } : item), item }))
    const picked = (await dialogs.quickPick({ ...options, items, placeholder, canSelectMany }, token))?.map(
      ({ item }) => item,
    )
    return canSelectMany ? picked : picked?.[0]
  }

  return {
    /** A list to filter and choose from. Gives `undefined` if the user cancels. */
    showQuickPick: showQuickPick as ShowQuickPick,

    /** Such a list, to follow and change. It opens with `show()`. */
    createQuickPick: async <T extends ui.PickItem>(config?: ui.QuickPickOptions<T>): Promise<QuickPick<T>> =>
      owner.keep(await dialogs.createQuickPick(config)),

    /** A menu. Gives the index of the chosen item, or -1. A string for the options is the title. */
    showMenuPicker: async (
      items: readonly (string | ui.MenuItem)[],
      options?: ui.MenuOptions | string,
      token?: CancellationToken,
    ): Promise<number> =>
      (await dialogs.menu(items, { ...(typeof options === 'string' ? { title: options } : options), token })) ?? -1,

    /** The same, in the middle of the screen. */
    showQuickpick: async (items: readonly string[], title?: string): Promise<number> =>
      (await dialogs.menu(items, { title, position: 'center' })) ?? -1,

    /** Items to tick. Gives `undefined` if the user cancels. */
    async showPickerDialog<T extends string | ui.PickItem>(
      items: readonly T[],
      title: string,
      token?: CancellationToken,
    ): Promise<T[] | undefined> {
      return (await dialogs.picker(items, { title, token }))?.map(index => items[index]!)
    },

    /** Asks for yes or no. */
    showPrompt: (question: string): Promise<boolean> => dialogs.confirm(question),

    /** Asks for a line of text. Gives `null` if the user cancels. */
    requestInput: async (
      title: string,
      value?: string,
      options?: ui.InputOptions & { list?: boolean },
    ): Promise<string> => ((await dialogs.input(title, { ...options, value })) ?? null) as string,

    createInputBox: async (
      title: string,
      value?: string,
      options?: ui.InputOptions & { list?: boolean },
    ): Promise<InputBox> => owner.keep(await dialogs.createInputBox(title, { ...options, value })),

    /** Text with buttons. */
    showDialog: async (config: ui.DialogOptions): Promise<Dialog | null> => owner.keep(await dialogs.dialog(config)),

    /** A note in the corner of the screen, which takes no keys. */
    showNotification: async (config: ui.NotificationOptions): Promise<void> =>
      void (await dialogs.notify({ ...config, source })),

    /** Shows progress until `task` ends. The token fires if the user cancels. */
    withProgress: <R>(
      options: ui.ProgressOptions,
      task: (progress: Progress<ui.ProgressReport>, token: CancellationToken) => Thenable<R>,
    ): Promise<R> => dialogs.withProgress({ source, ...options }, task),

    /** A tree, which opens with `show()`. */
    createTreeView: <T>(viewId: string, options: TreeViewOptions<T>): TreeView<T> =>
      owner.keep(new TreeView(context, viewId, options)),

    /** Starts a shell in a split. */
    createTerminal: async (options: TerminalOptions): Promise<Terminal> => owner.keep(await terminals.create(options)),

    /** Starts a shell command in a terminal, and gives its buffer. */
    openTerminal: (command: string, options?: OpenTerminalOption): Promise<number> => terminals.open(command, options),

    /** Runs a shell command in a terminal, to its end. */
    runTerminalCommand: (command: string, cwd?: string, keepFocus?: boolean): Promise<TerminalResult> =>
      terminals.run(command, cwd, keepFocus),

    /** Those of `createTerminal` that have not ended. */
    get terminals(): readonly Terminal[] {
      return [...terminals.all]
    },
    onDidOpenTerminal: owner.event<Terminal>(terminals.onDidOpen),
    onDidCloseTerminal: owner.event<Terminal>(terminals.onDidClose),
  }
}
