// The members of `languages` that ask providers. They are in no typings of coc.nvim, but published extensions use them.
import type * as lsp from 'vscode-languageserver-protocol'
import { CancellationToken } from '../base/events'
import { getCodeActions } from '../languages/code-actions'
import { getDocumentHighlights } from '../languages/document-highlights'
import { getFoldingRanges } from '../languages/folding-ranges'
import { getHovers } from '../languages/hover'
import { getLocations, type Relation } from '../languages/locations'
import { getRenameEdit, prepareRename } from '../languages/rename'
import type { Answers } from '../languages/request'
import { getSignatureHelp } from '../languages/signature-help'
import { getDocumentSymbols, getWorkspaceSymbols } from '../languages/symbols'
import type { Context } from '../ui/context'
import type { Document } from '../workspace/document'

type QueriedDocument = lsp.TextDocumentIdentifier

const { None } = CancellationToken

export function createQueries(context: Pick<Context, 'diagnostics' | 'documents' | 'providers'>) {
  const { documents, providers } = context

  /** `null` if the document is not attached, or has no provider of the kind. */
  async function ask<T>(
    { uri }: QueriedDocument,
    query: (document: Document) => Promise<Answers<T>>,
  ): Promise<T[] | null> {
    const document = documents.get(uri)
    const answers = document?.attached ? await query(document) : undefined
    return answers?.providerCount ? answers.values : null
  }

  const locations =
    (relation: Relation) =>
    async (subject: QueriedDocument, position: lsp.Position, token = None): Promise<lsp.Location[]> =>
      (await ask(subject, document => getLocations(providers, document, position, relation, token))) ?? []

  return {
    getDefinition: locations('definition'),
    getDeclaration: locations('declaration'),
    getTypeDefinition: locations('typeDefinition'),
    getImplementation: locations('implementation'),

    getReferences: (
      subject: QueriedDocument,
      { includeDeclaration }: lsp.ReferenceContext,
      position: lsp.Position,
      token = None,
    ) => locations(includeDeclaration ? 'reference' : 'use')(subject, position, token),

    getHover: async (subject: QueriedDocument, position: lsp.Position, token = None): Promise<lsp.Hover[]> =>
      (await ask(subject, document => getHovers(providers, document, position, token))) ?? [],

    getSignatureHelp: async (
      subject: QueriedDocument,
      position: lsp.Position,
      token = None,
      about: lsp.SignatureHelpContext = { triggerKind: 1, isRetrigger: false },
    ): Promise<lsp.SignatureHelp | null> =>
      (await ask(subject, document => getSignatureHelp(providers, document, position, about, token)))?.[0] ?? null,

    getDocumentHighLight: (
      subject: QueriedDocument,
      position: lsp.Position,
      token = None,
    ): Promise<lsp.DocumentHighlight[] | null> =>
      ask(subject, document => getDocumentHighlights(providers, document, position, token)),

    /** The ranges of every provider; `null` if there is no provider. */
    provideFoldingRanges: (
      subject: QueriedDocument,
      _context?: object,
      token = None,
    ): Promise<lsp.FoldingRange[] | null> => ask(subject, document => getFoldingRanges(providers, document, token)),

    /** The outermost symbols of every provider, each with its children; `null` if the document is not open. */
    getDocumentSymbol: async (subject: QueriedDocument, token = None): Promise<lsp.DocumentSymbol[] | null> =>
      (await ask(subject, document => getDocumentSymbols(providers, document, token))) ??
      (documents.get(subject.uri)?.attached ? [] : null),

    getWorkspaceSymbols: async (query: string, token = None): Promise<lsp.WorkspaceSymbol[]> =>
      (await getWorkspaceSymbols(providers, query, token)).values,

    /** The actions of every provider. Each is sent the diagnostics in the range, whichever the caller names. */
    async getCodeActions(
      subject: QueriedDocument,
      range: lsp.Range,
      { only }: Partial<lsp.CodeActionContext> = {},
      token = None,
    ): Promise<lsp.CodeAction[]> {
      const actions = await ask(subject, document => getCodeActions(context, document, range, { only }, token))
      return actions?.map(({ value }) => value) ?? []
    },

    /** The name at a position and its range; `false` if no provider can rename it. */
    prepareRename: async (
      subject: QueriedDocument,
      position: lsp.Position,
      token = None,
    ): Promise<{ range: lsp.Range; placeholder: string } | false> =>
      (await ask(subject, document => prepareRename(providers, document, position, token)))?.[0]?.value ?? false,

    /** The edit of the first provider that can rename what is at a position, or `null`. It is not applied. */
    provideRenameEdits: async (
      subject: QueriedDocument,
      position: lsp.Position,
      newName: string,
      token = None,
    ): Promise<lsp.WorkspaceEdit | null> =>
      (await ask(subject, document => getRenameEdit(providers, document, position, newName, token)))?.[0] ?? null,
  }
}
