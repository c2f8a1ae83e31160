// The members of `languages` that ask providers. They are in no typings of coc.nvim, but published extensions use them.
import type {
  CodeAction,
  CodeActionContext,
  DocumentSymbol,
  Position,
  Range,
  TextDocumentIdentifier,
  WorkspaceEdit,
} from 'vscode-languageserver-protocol'
import { CancellationToken } from '../base/events'
import type { Context } from '../ui/context'

export function createQuestions(context: Context) {
  const { documents, providers } = context
  return {
    /** The outermost symbols of every provider, each with its children; `null` if the document is not open. */
    async getDocumentSymbol(
      { uri }: TextDocumentIdentifier,
      token?: CancellationToken,
    ): Promise<DocumentSymbol[] | null> {
      const document = documents.get(uri)
      return document?.attached
        ? (await import('../features/moving/symbols')).symbolTree(context, document, token)
        : null
    },

    /** The actions of every provider. Each is sent the diagnostics in the range, whichever the caller names. */
    async getCodeActions(
      { uri }: TextDocumentIdentifier,
      range: Range,
      { only }: Partial<CodeActionContext> = {},
      token: CancellationToken = CancellationToken.None,
    ): Promise<CodeAction[]> {
      const document = documents.get(uri)
      if (!document?.attached) return []
      const { CodeActions } = await import('../features/changing/code-actions')
      return (await new CodeActions(context).find(document, range, { only }, token)).map(({ action }) => action)
    },

    /** The name at a position and its range; `false` if no provider can rename it. */
    async prepareRename(
      { uri }: TextDocumentIdentifier,
      position: Position,
      token: CancellationToken = CancellationToken.None,
    ): Promise<{ range: Range; placeholder: string } | false> {
      const document = documents.get(uri)
      if (!document?.attached) return false
      const { prepare } = await import('../features/changing/rename')
      return prepare(context, document, position, token).then(
        ({ range, name }) => ({ range, placeholder: name }),
        () => false,
      )
    },

    /** The edit of the first provider that can rename what is at a position, or `null`. It is not applied. */
    async provideRenameEdits(
      { uri }: TextDocumentIdentifier,
      position: Position,
      newName: string,
      token: CancellationToken = CancellationToken.None,
    ): Promise<WorkspaceEdit | null> {
      const document = documents.get(uri)
      if (!document?.attached) return null
      const { firstEdit } = await import('../features/changing/rename')
      const renamers = providers.matching('rename', document).map(({ provider }) => provider)
      return (await firstEdit(renamers, document.textDocument, position, newName, token)) ?? null
    },
  }
}
