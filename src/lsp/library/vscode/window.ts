import { Event } from '../../../base/events'
import type { MessageLevel } from '../../../editor/tasks/core'
import type { Dialogs } from '../../../ui/dialogs/dialogs'
import { actingClient, host, relay } from './binding'

function showing(level: MessageLevel) {
  return async <T extends string | { title: string }>(text: string, ...buttons: T[]): Promise<T | undefined> => {
    const titles = buttons.map(button => (typeof button === 'string' ? button : button.title))
    return buttons[(await host().dialogs.message(level, text, titles)) ?? -1]
  }
}

function editorOf(bufnr: number) {
  const document = host().documents.get(bufnr)
  return document?.attached ? { document: document.textDocument } : undefined
}

export const window = {
  showErrorMessage: showing('error'),
  showWarningMessage: showing('warning'),
  showInformationMessage: showing('info'),
  withProgress: (...[options, work]: Parameters<Dialogs['withProgress']>) =>
    host()
      .dialogs.withProgress({ ...options, source: actingClient() }, work)
      .catch(() => {}),
  // For clients that put off `didOpen` until a document is shown.
  get activeTextEditor() {
    return editorOf(host().windows.focus.bufnr)
  },
  get visibleTextEditors() {
    return host().windows.views.flatMap(({ bufnr }) => editorOf(bufnr) ?? [])
  },
  onDidChangeVisibleTextEditors: relay(
    ({ windows }) => windows.onDidChangeViews,
    () => undefined,
  ),
  tabGroups: { all: [], onDidChangeTabs: Event.None },
}
