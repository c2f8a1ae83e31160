/**
 * vscode-languageclient converts between protocol values and VS Code's classes. Our providers take protocol values,
 * so its two converters are replaced by these, which leave nearly everything as it is.
 */
import path from 'node:path'
import type { BaseLanguageClient } from 'vscode-languageclient'
import type * as lsp from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import type { TextChange } from '../../base/change'
import { asString, entryOf } from '../../base/json'
import { pathOf } from '../../base/uri'
import type { Origin, ProviderOptions } from '../../languages/provider-types'
import type { Document } from '../../workspace/document'
import type { DocumentSelector } from '../../workspace/selector'
import type { TextDocument } from '../../workspace/text-document'
import type { ClientOptions } from '../client-options'

/** The library registers a provider with its selector alone, so the selector says whose it is. */
export type OwnedSelector = DocumentSelector & { optionsFor(kind: string): ProviderOptions }

export interface ChangeEvent {
  bufnr: number
  document: TextDocument
  textDocument: lsp.VersionedTextDocumentIdentifier
  contentChanges: lsp.TextDocumentContentChangeEvent[]
}

/** Without `changes`, the whole text is the change. */
export function asChangeEvent({ textDocument, uri, version, bufnr }: Document, changes?: TextChange[]): ChangeEvent {
  const contentChanges = changes ?? [{ text: textDocument.getText() }]
  return { bufnr, document: textDocument, textDocument: { uri, version }, contentChanges }
}

const same = <T>(value: T) => value

/** A converter whose methods, apart from `own`, give their argument back. */
function identity<T extends object>(own: T): T {
  return new Proxy(own, { get: (target, name) => target[name as keyof T] ?? same })
}

function toProtocol({ languageIdMap = {}, languageIds, uriConverter }: ClientOptions): object {
  const languageIdOf = ({ uri, languageId }: TextDocument) => {
    const file = pathOf(uri) ?? uri
    return (
      asString(languageIdMap[file]) ??
      asString(languageIdMap[path.basename(file)]) ??
      asString(entryOf(languageIds, languageId)) ??
      languageId
    )
  }
  const spell = uriConverter?.code2Protocol
  const asUri = (uri: URI | string) => (spell ? spell(typeof uri === 'string' ? URI.parse(uri) : uri) : String(uri))
  const versioned = ({ uri, version }: lsp.VersionedTextDocumentIdentifier) => ({ uri: asUri(uri), version })
  const identified = ({ uri }: TextDocument) => ({ textDocument: { uri: asUri(uri) } })
  const atPosition = (document: TextDocument, position: lsp.Position) => ({ ...identified(document), position })
  const inContext = (document: TextDocument, position: lsp.Position, context: unknown) => ({
    ...atPosition(document, position),
    context,
  })
  const ofFiles = ({ files }: { files: (URI | string)[] }) => ({ files: files.map(uri => ({ uri: asUri(uri) })) })
  const ofRenames = ({ files }: { files: { oldUri: URI | string; newUri: URI | string }[] }) => ({
    files: files.map(({ oldUri, newUri }) => ({ oldUri: asUri(oldUri), newUri: asUri(newUri) })),
  })
  return identity({
    asWillCreateFilesParams: ofFiles,
    asDidCreateFilesParams: ofFiles,
    asWillDeleteFilesParams: ofFiles,
    asDidDeleteFilesParams: ofFiles,
    asWillRenameFilesParams: ofRenames,
    asDidRenameFilesParams: ofRenames,
    asUri,
    asTextDocumentIdentifier: ({ uri }: TextDocument) => ({ uri: asUri(uri) }),
    asVersionedTextDocumentIdentifier: versioned,
    asOpenTextDocumentParams: (document: TextDocument) => ({
      textDocument: { ...versioned(document), languageId: languageIdOf(document), text: document.getText() },
    }),
    asChangeTextDocumentParams: (subject: TextDocument | ChangeEvent) =>
      'contentChanges' in subject
        ? { textDocument: versioned(subject.textDocument), contentChanges: subject.contentChanges }
        : { textDocument: versioned(subject), contentChanges: [{ text: subject.getText() }] },
    asCloseTextDocumentParams: identified,
    asSaveTextDocumentParams: (document: TextDocument, withText: boolean) => ({
      ...identified(document),
      ...(withText && { text: document.getText() }),
    }),
    asWillSaveTextDocumentParams: ({ document, reason }: { document: TextDocument; reason: number }) => ({
      ...identified(document),
      reason,
    }),
    asTextDocumentPositionParams: atPosition,
    asCompletionParams: (
      document: TextDocument,
      position: lsp.Position,
      { triggerKind, triggerCharacter }: lsp.CompletionContext,
    ) => inContext(document, position, { triggerKind, triggerCharacter }),
    asSignatureHelpParams: inContext,
    asInlineCompletionParams: inContext,
    asReferenceParams: inContext,
    asCodeLensParams: identified,
    asDocumentLinkParams: identified,
    asDocumentSymbolParams: identified,
  })
}

function fromProtocol(optionsFor: OwnedSelector['optionsFor']): object {
  return identity({
    asUri: (uri: string) => URI.parse(uri),
    asDocumentSelector: (selector: DocumentSelector): OwnedSelector => Object.assign([...selector], { optionsFor }),
    asDiagnostics: async (diagnostics: lsp.Diagnostic[]) => diagnostics,
    /** The server's own commit characters are the weakest default. */
    asCompletionResult: (result: lsp.CompletionItem[] | lsp.CompletionList | null, commitCharacters?: string[]) => {
      if (!result || !commitCharacters) return result
      const list: lsp.CompletionList = Array.isArray(result) ? { isIncomplete: false, items: result } : result
      return { ...list, itemDefaults: { commitCharacters, ...list.itemDefaults } }
    },
  })
}

export function replaceConverters(client: BaseLanguageClient, id: string, options: ClientOptions): void {
  const origin: Origin = {
    id,
    isServer: true,
    executeCommand: (command, args) => client.sendRequest('workspace/executeCommand', { command, arguments: args }),
    diagnosticCollection: options.ownDiagnosticsOnly ? options.diagnosticCollectionName : undefined,
  }
  const optionsFor = (kind: string) => ({
    origin,
    priority: kind.startsWith('format') ? options.formatterPriority : undefined,
    withoutSnippets: options.disableSnippetCompletion,
  })
  Object.assign(client, { _c2p: toProtocol(options), _p2c: fromProtocol(optionsFor) })
}
