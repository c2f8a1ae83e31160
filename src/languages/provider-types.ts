// What a server or an extension implements to offer a feature. All values are plain protocol values.
import type * as lsp from 'vscode-languageserver-protocol'
import type { Awaitable } from '../base/async'
import type { CancellationToken as Token, Event } from '../base/events'
import type { TextDocument } from '../workspace/text-document'

export type ProviderResult<T> = Awaitable<T | null | undefined>

type OfDocument<T, Extra extends unknown[] = []> = (
  ...args: [document: TextDocument, ...Extra, token: Token]
) => ProviderResult<T>
type AtPosition<T, Extra extends unknown[] = []> = OfDocument<T, [position: lsp.Position, ...Extra]>
type InRange<T, Extra extends unknown[] = []> = OfDocument<T, [range: lsp.Range, ...Extra]>
type OfItem<Item, T = Item> = (item: Item, token: Token) => ProviderResult<T>
type Locations = lsp.Location | lsp.Location[] | lsp.LocationLink[]

export interface NextEditItem {
  /** The document to change, and the version of it that the edit was made for. */
  textDocument: lsp.VersionedTextDocumentIdentifier
  range: lsp.Range
  newText: string
  /** Runs once the edit has been applied. */
  command?: lsp.Command
}

export interface NextEditList {
  items: NextEditItem[]
}

export interface NextEditContext {
  triggerKind: lsp.InlineCompletionTriggerKind
}

/** Each kind's name is the one that `CocHasProvider()` takes. */
export interface ProviderTypes {
  completion: {
    provideCompletionItems(
      document: TextDocument,
      position: lsp.Position,
      token: Token,
      context: lsp.CompletionContext,
    ): ProviderResult<lsp.CompletionItem[] | lsp.CompletionList>
    resolveCompletionItem?: OfItem<lsp.CompletionItem>
  }
  inlineCompletion: {
    provideInlineCompletionItems: AtPosition<
      lsp.InlineCompletionItem[] | lsp.InlineCompletionList,
      [lsp.InlineCompletionContext]
    >
  }
  nextEdit: {
    provideNextEdits: AtPosition<NextEditItem[] | NextEditList, [NextEditContext]>
    handleDidShowNextEdit?(item: NextEditItem): Awaitable<void>
  }
  hover: { provideHover: AtPosition<lsp.Hover> }
  signature: {
    provideSignatureHelp(
      document: TextDocument,
      position: lsp.Position,
      token: Token,
      context: lsp.SignatureHelpContext,
    ): ProviderResult<lsp.SignatureHelp>
  }
  definition: { provideDefinition: AtPosition<Locations> }
  declaration: { provideDeclaration: AtPosition<Locations> }
  typeDefinition: { provideTypeDefinition: AtPosition<Locations> }
  implementation: { provideImplementation: AtPosition<Locations> }
  reference: { provideReferences: AtPosition<lsp.Location[], [lsp.ReferenceContext]> }
  documentHighlight: { provideDocumentHighlights: AtPosition<lsp.DocumentHighlight[]> }
  documentSymbol: { provideDocumentSymbols: OfDocument<lsp.SymbolInformation[] | lsp.DocumentSymbol[]> }
  workspaceSymbols: {
    provideWorkspaceSymbols: OfItem<string, lsp.WorkspaceSymbol[]>
    resolveWorkspaceSymbol?: OfItem<lsp.WorkspaceSymbol>
  }
  codeAction: {
    provideCodeActions: InRange<(lsp.Command | lsp.CodeAction)[], [lsp.CodeActionContext]>
    resolveCodeAction?: OfItem<lsp.CodeAction>
  }
  codeLens: {
    provideCodeLenses: OfDocument<lsp.CodeLens[]>
    resolveCodeLens?: OfItem<lsp.CodeLens>
    onDidChangeCodeLenses?: Event<void>
  }
  format: { provideDocumentFormattingEdits: OfDocument<lsp.TextEdit[], [lsp.FormattingOptions]> }
  formatRange: {
    provideDocumentRangeFormattingEdits: InRange<lsp.TextEdit[], [lsp.FormattingOptions]>
    provideDocumentRangesFormattingEdits?: OfDocument<lsp.TextEdit[], [lsp.Range[], lsp.FormattingOptions]>
  }
  formatOnType: { provideOnTypeFormattingEdits: AtPosition<lsp.TextEdit[], [string, lsp.FormattingOptions]> }
  rename: {
    provideRenameEdits: AtPosition<lsp.WorkspaceEdit, [newName: string]>
    prepareRename?: AtPosition<lsp.Range | { range: lsp.Range; placeholder: string }>
  }
  documentLink: {
    provideDocumentLinks: OfDocument<lsp.DocumentLink[]>
    resolveDocumentLink?: OfItem<lsp.DocumentLink>
  }
  documentColor: {
    provideDocumentColors: OfDocument<lsp.ColorInformation[]>
    provideColorPresentations(
      color: lsp.Color,
      context: { document: TextDocument; range: lsp.Range },
      token: Token,
    ): ProviderResult<lsp.ColorPresentation[]>
  }
  foldingRange: {
    provideFoldingRanges: OfDocument<lsp.FoldingRange[], [context: object]>
    onDidChangeFoldingRanges?: Event<void>
  }
  selectionRange: { provideSelectionRanges: OfDocument<lsp.SelectionRange[], [lsp.Position[]]> }
  callHierarchy: {
    prepareCallHierarchy: AtPosition<lsp.CallHierarchyItem | lsp.CallHierarchyItem[]>
    provideCallHierarchyIncomingCalls: OfItem<lsp.CallHierarchyItem, lsp.CallHierarchyIncomingCall[]>
    provideCallHierarchyOutgoingCalls: OfItem<lsp.CallHierarchyItem, lsp.CallHierarchyOutgoingCall[]>
  }
  typeHierarchy: {
    prepareTypeHierarchy: AtPosition<lsp.TypeHierarchyItem[]>
    provideTypeHierarchySupertypes: OfItem<lsp.TypeHierarchyItem, lsp.TypeHierarchyItem[]>
    provideTypeHierarchySubtypes: OfItem<lsp.TypeHierarchyItem, lsp.TypeHierarchyItem[]>
  }
  semanticTokens: {
    provideDocumentSemanticTokens: OfDocument<lsp.SemanticTokens>
    provideDocumentSemanticTokensEdits?: OfDocument<lsp.SemanticTokens | lsp.SemanticTokensDelta, [resultId: string]>
    onDidChangeSemanticTokens?: Event<void>
  }
  semanticTokensRange: {
    provideDocumentRangeSemanticTokens: InRange<lsp.SemanticTokens>
    onDidChangeSemanticTokens?: Event<void>
  }
  linkedEditing: { provideLinkedEditingRanges: AtPosition<lsp.LinkedEditingRanges> }
  inlayHint: {
    provideInlayHints: InRange<lsp.InlayHint[]>
    resolveInlayHint?: OfItem<lsp.InlayHint>
    onDidChangeInlayHints?: Event<void>
  }
}

export type ProviderKind = keyof ProviderTypes

/** The server or the extension behind a provider. */
export interface Origin {
  id: string
  isServer?: boolean
  /** A server's way to run a command, whether it has declared that or not. */
  executeCommand?(command: string, args?: unknown[]): Promise<unknown>
  /** If set, its code actions are asked for with the diagnostics of this collection alone. */
  diagnosticCollection?: string
}

/** What a provider says about itself. Each kind reads the fields that concern it. */
export interface ProviderOptions {
  origin: Origin
  /** What users and settings call it; by default, its origin's id. */
  name?: string
  /** Decides between providers that fit a document equally well. */
  priority?: number
  /** Its label in the completion menu. */
  shortcut?: string
  triggerCharacters?: readonly string[]
  retriggerCharacters?: readonly string[]
  commitCharacters?: readonly string[]
  codeActionKinds?: readonly string[]
  legend?: lsp.SemanticTokensLegend
  /** Its snippets are inserted as plain words. */
  withoutSnippets?: boolean
  /** It reads the syntax group at the cursor from its completion context. */
  wantsSyntax?: boolean
}
