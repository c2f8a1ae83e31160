// A patch of vscode-languageclient: the workspace, not the library, decides whether an edit is too late.
import type { BaseLanguageClient } from 'vscode-languageclient'

/**
 * The library refuses a rename or a `workspace/applyEdit` whose version is not the present one, and gives no reason.
 * But ccls says 0 for a file that has not been edited, and `Edits` carries a late edit over what was typed since.
 */
export function acceptAnyEditVersion(client: BaseLanguageClient): void {
  client.validateWorkspaceEdit = () => true
}
