// Members of `workspace` that are in no typings any more, and that published extensions still use.
import type { Runtime } from '../runtime'

/** These were moved to `window`. */
const MOVED = `showMessage runTerminalCommand openTerminal showQuickpick menuPick openLocalConfig showPrompt
  createStatusBarItem createOutputChannel showOutputChannel requestInput echoLines getCursorPosition moveTo getOffset
  getSelectedRange selectRange createTerminal onDidOpenTerminal onDidCloseTerminal`.split(/\s+/)

export function legacyMembers({ context: { documents, windows }, views }: Runtime, window: object): object {
  const moved = MOVED.map(name => [name, Reflect.get(window, name === 'menuPick' ? 'showMenuPicker' : name)])
  const members = {
    get insertMode() {
      return windows.inserting
    },
    get uri() {
      return windows.document?.uri ?? null
    },
    getUri: (bufnr: number, fallback = '') => documents.get(bufnr)?.uri ?? fallback,
    isAttached: (bufnr: number) => Boolean(documents.get(bufnr)?.attached),
    getAttachedDocument: (key: number | string) =>
      views.of(documents.require(documents.get(key)?.bufnr ?? Number(key))),
    /** The methods of `Buffer` take a namespace's name wherever they take its number. */
    createNameSpace: (name = 'default') => name,
  }
  return Object.assign(members, Object.fromEntries(moved))
}
