import type { WorkspaceEdit } from 'vscode-languageserver-protocol'
import { Event } from '../../base/events'
import { host } from './binding'

/** The part of `vscode.workspace` that changes files. */
export const edits = {
  applyEdit: (edit: WorkspaceEdit) => host().edits.apply(edit),
  onWillSaveTextDocument: Event.None,
  onWillCreateFiles: Event.None,
  onDidCreateFiles: Event.None,
  onWillRenameFiles: Event.None,
  onDidRenameFiles: Event.None,
  onWillDeleteFiles: Event.None,
  onDidDeleteFiles: Event.None,
}
