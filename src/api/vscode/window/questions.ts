// The members of `window` that ask the user to pick or to type.
import path from 'node:path'
import type * as vscode from 'vscode'
import { expandHome } from '../../../base/uri'
import type { ApiContext } from '../api-context'
import { InputBoxValidationSeverity, Uri } from '../values'
import { createInputBox, createQuickPick, messageOfValidation, pickItems } from './quick-input'

export function questionMembers(api: ApiContext, workspace: Pick<typeof vscode.workspace, 'workspaceFolders'>) {
  const { dialogs, folders } = api.context

  async function showQuickPick<T extends vscode.QuickPickItem | string>(
    items: readonly T[] | PromiseLike<readonly T[]>,
    {
      title,
      prompt,
      placeHolder: placeholder,
      canPickMany: canSelectMany,
      matchOnDescription,
      matchOnDetail,
    }: vscode.QuickPickOptions = {},
    token?: vscode.CancellationToken,
  ) {
    const options = {
      title: title ?? prompt,
      placeholder,
      canSelectMany,
      matchOnDescription: matchOnDescription || matchOnDetail,
    }
    const picked = (await dialogs.quickPick({ ...options, items: pickItems(await items) }, token))?.map(
      ({ item }) => item,
    )
    return canSelectMany ? picked : picked?.[0]
  }

  /** What `validateInput` refuses is offered again, under the reason. */
  async function showInputBox(options: vscode.InputBoxOptions = {}, token?: vscode.CancellationToken) {
    const { placeHolder: placeholder, password } = options
    let title = options.prompt ?? options.title ?? placeholder ?? ''
    for (let { value } = options; ;) {
      value = await dialogs.input(title, { value, placeholder, password, token })
      const fault = value === undefined ? undefined : await options.validateInput?.(value)
      const isHint = typeof fault === 'object' && fault?.severity !== InputBoxValidationSeverity.Error
      if (!fault || isHint) return value
      title = messageOfValidation(fault) ?? title
    }
  }

  async function askForPath(title: string, proposed?: vscode.Uri): Promise<vscode.Uri | undefined> {
    const typed = await dialogs.input(title, { value: proposed?.fsPath })
    return typed ? Uri.file(path.resolve(folders.cwd, expandHome(typed))) : undefined
  }

  return {
    showQuickPick: showQuickPick as typeof vscode.window.showQuickPick,
    showInputBox,
    createQuickPick: <T extends vscode.QuickPickItem>() => createQuickPick<T>(api),
    createInputBox: () => createInputBox(api),
    async showWorkspaceFolderPick({ placeHolder: placeholder } = {}) {
      const items = workspace.workspaceFolders?.map(folder => ({
        label: folder.name,
        description: folder.uri.fsPath,
        folder,
      }))
      return (await dialogs.quickPick({ items, placeholder }))?.[0]?.folder
    },
    async showOpenDialog({ title, openLabel, defaultUri } = {}) {
      const uri = await askForPath(title ?? openLabel ?? 'Open', defaultUri)
      return uri && [uri]
    },
    showSaveDialog: ({ title, saveLabel, defaultUri } = {}) => askForPath(title ?? saveLabel ?? 'Save as', defaultUri),
  } satisfies Partial<typeof vscode.window>
}
