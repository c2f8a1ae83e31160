import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { Workspace } from '../workspace'

/** Applies edits that span documents. */
export class Edits {
  constructor(private readonly workspace: Pick<Workspace, 'documents'>) {}

  /** Gives false if an edit is for text that has changed since. */
  async apply({ changes = {}, documentChanges }: WorkspaceEdit): Promise<boolean> {
    const all =
      documentChanges ??
      Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits }))
    for (const change of all) {
      if (!('edits' in change)) throw new UserError(`Cannot ${change.kind} files`)
      const document = await this.workspace.documents.load(change.textDocument.uri)
      const version = change.textDocument.version ?? undefined
      if (!(await document.applyEdits(change.edits as TextEdit[], { version }))) return false
    }
    return true
  }
}
