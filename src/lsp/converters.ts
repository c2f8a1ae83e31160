/**
 * vscode-languageclient converts between protocol values and VS Code's classes. Our providers take protocol values,
 * so its two converters are replaced by these, which leave nearly everything as it is.
 */
import type * as lsp from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import type { ProviderOptions } from '../workspace/provider-types'
import type { DocumentSelector } from '../workspace/selector'
import type { TextDocument } from '../workspace/text-document'

/** The library registers a provider with its selector alone, so the selector says whose it is. */
export type OwnedSelector = DocumentSelector & { optionsFor(kind: string): ProviderOptions }

export interface ChangeEvent {
  document: TextDocument
  textDocument: lsp.VersionedTextDocumentIdentifier
  contentChanges: lsp.TextDocumentContentChangeEvent[]
}

const same = <T>(value: T) => value

/** A converter whose methods, apart from `own`, give their argument back. */
function identity<T extends object>(own: T): T {
  return new Proxy(own, { get: (target, name) => target[name as keyof T] ?? same })
}

export function toProtocol(languageIdOf: (document: TextDocument) => string): object {
  const identified = ({ uri }: TextDocument) => ({ textDocument: { uri } })
  const atPosition = (document: TextDocument, position: lsp.Position) => ({ ...identified(document), position })
  const inContext = (document: TextDocument, position: lsp.Position, context: unknown) => ({
    ...atPosition(document, position),
    context,
  })
  const ofFiles = ({ files }: { files: (URI | string)[] }) => ({ files: files.map(uri => ({ uri: String(uri) })) })
  const ofRenames = ({ files }: { files: { oldUri: URI | string; newUri: URI | string }[] }) => ({
    files: files.map(({ oldUri, newUri }) => ({ oldUri: String(oldUri), newUri: String(newUri) })),
  })
  return identity({
    asWillCreateFilesParams: ofFiles,
    asDidCreateFilesParams: ofFiles,
    asWillDeleteFilesParams: ofFiles,
    asDidDeleteFilesParams: ofFiles,
    asWillRenameFilesParams: ofRenames,
    asDidRenameFilesParams: ofRenames,
    asUri: (uri: URI | string) => uri.toString(),
    asTextDocumentIdentifier: ({ uri }: TextDocument) => ({ uri }),
    asVersionedTextDocumentIdentifier: ({ uri, version }: TextDocument) => ({ uri, version }),
    asOpenTextDocumentParams: (document: TextDocument) => ({
      textDocument: {
        uri: document.uri,
        languageId: languageIdOf(document),
        version: document.version,
        text: document.getText(),
      },
    }),
    asChangeTextDocumentParams: (subject: TextDocument | ChangeEvent) =>
      'contentChanges' in subject
        ? { textDocument: subject.textDocument, contentChanges: subject.contentChanges }
        : {
            textDocument: { uri: subject.uri, version: subject.version },
            contentChanges: [{ text: subject.getText() }],
          },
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

export function fromProtocol(optionsFor: OwnedSelector['optionsFor']): object {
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
