// An editor's options, to and from a buffer's.
import type * as vscode from 'vscode'
import type { BufferInfo } from '../../../editor/tasks/buffers'

export type Indentation = BufferInfo['indentation']

/** Most extensions indent by `tabSize`, so with 'expandtab' that is 'shiftwidth' too. */
export function optionsOf({ shiftwidth, tabstop, expandtab }: Indentation) {
  const indentSize = shiftwidth || tabstop
  return { tabSize: expandtab ? indentSize : tabstop, indentSize, insertSpaces: Boolean(expandtab) }
}

/** Extensions hand back the options that they read, which must not change the buffer's. */
export function changesFor(present: Indentation, wanted: vscode.TextEditorOptions): Partial<Indentation> {
  const read = optionsOf(present)
  const { tabSize, indentSize, insertSpaces } = wanted
  const shiftwidth = [indentSize, tabSize].find(size => typeof size === 'number')
  const changes: Partial<Indentation> = {}
  if (shiftwidth && shiftwidth !== read.indentSize) changes.shiftwidth = shiftwidth
  if (typeof insertSpaces === 'boolean' && insertSpaces !== read.insertSpaces) changes.expandtab = Number(insertSpaces)
  if (typeof tabSize === 'number' && (tabSize !== read.tabSize || Object.keys(changes).length)) {
    changes.tabstop = tabSize
    // A 'shiftwidth' of zero would follow 'tabstop'.
    if (shiftwidth && !present.shiftwidth) changes.shiftwidth = shiftwidth
  }
  return changes
}
