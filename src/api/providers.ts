// The providers of `workspace/provider-types.ts`, under the names and with the document that extensions know.
import type * as lsp from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { NextEditContext, NextEditItem, NextEditList, ProviderResult } from '../languages/provider-types'
import type { LinesTextDocument } from './snapshot'
import type { CompleteOption } from './sources'
import type { Event } from './types'

export interface CompletionContext extends lsp.CompletionContext {
  option: CompleteOption
}

export type FoldingContext = object

export interface CompletionItemProvider {
  provideCompletionItems(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
    context: CompletionContext,
  ): ProviderResult<lsp.CompletionItem[] | lsp.CompletionList>
  /** Fills in what is costly, for the selected or accepted item. */
  resolveCompletionItem?(item: lsp.CompletionItem, token: CancellationToken): ProviderResult<lsp.CompletionItem>
}

export interface InlineCompletionItemProvider {
  provideInlineCompletionItems(
    document: LinesTextDocument,
    position: lsp.Position,
    context: lsp.InlineCompletionContext,
    token: CancellationToken,
  ): ProviderResult<lsp.InlineCompletionItem[] | lsp.InlineCompletionList>
}

export type { NextEditContext, NextEditItem, NextEditList }

export interface NextEditProvider {
  /** An item is dropped unless its version is the present one of its document. */
  provideNextEdits(
    document: LinesTextDocument,
    position: lsp.Position,
    context: NextEditContext,
    token: CancellationToken,
  ): ProviderResult<NextEditItem[] | NextEditList>
  /** Called once for an item, when its preview is first drawn. */
  handleDidShowNextEdit?(item: NextEditItem): void | PromiseLike<void>
}

export interface HoverProvider {
  provideHover(document: LinesTextDocument, position: lsp.Position, token: CancellationToken): ProviderResult<lsp.Hover>
}

export interface SignatureHelpProvider {
  provideSignatureHelp(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
    context: lsp.SignatureHelpContext,
  ): ProviderResult<lsp.SignatureHelp>
}

export interface DefinitionProvider {
  provideDefinition(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.Location | lsp.Location[] | lsp.LocationLink[]>
}

export interface DeclarationProvider {
  provideDeclaration(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.Location | lsp.Location[] | lsp.LocationLink[]>
}

export interface TypeDefinitionProvider {
  provideTypeDefinition(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.Location | lsp.Location[] | lsp.LocationLink[]>
}

export interface ImplementationProvider {
  provideImplementation(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.Location | lsp.Location[] | lsp.LocationLink[]>
}

export interface ReferenceProvider {
  provideReferences(
    document: LinesTextDocument,
    position: lsp.Position,
    context: lsp.ReferenceContext,
    token: CancellationToken,
  ): ProviderResult<lsp.Location[]>
}

export interface DocumentHighlightProvider {
  provideDocumentHighlights(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.DocumentHighlight[]>
}

export interface DocumentSymbolProvider {
  provideDocumentSymbols(
    document: LinesTextDocument,
    token: CancellationToken,
  ): ProviderResult<lsp.SymbolInformation[] | lsp.DocumentSymbol[]>
}

export interface WorkspaceSymbolProvider {
  provideWorkspaceSymbols(query: string, token: CancellationToken): ProviderResult<lsp.WorkspaceSymbol[]>
  resolveWorkspaceSymbol?(item: lsp.WorkspaceSymbol, token: CancellationToken): ProviderResult<lsp.WorkspaceSymbol>
}

export interface CodeActionProvider<T extends lsp.CodeAction = lsp.CodeAction> {
  provideCodeActions(
    document: LinesTextDocument,
    range: lsp.Range,
    context: lsp.CodeActionContext,
    token: CancellationToken,
  ): ProviderResult<(lsp.Command | lsp.CodeAction)[]>
  resolveCodeAction?(item: T, token: CancellationToken): ProviderResult<T>
}

export interface CodeLensProvider {
  provideCodeLenses(document: LinesTextDocument, token: CancellationToken): ProviderResult<lsp.CodeLens[]>
  resolveCodeLens?(item: lsp.CodeLens, token: CancellationToken): ProviderResult<lsp.CodeLens>
  /** Fire it to be asked again. */
  onDidChangeCodeLenses?: Event<void>
}

export interface DocumentFormattingEditProvider {
  provideDocumentFormattingEdits(
    document: LinesTextDocument,
    options: lsp.FormattingOptions,
    token: CancellationToken,
  ): ProviderResult<lsp.TextEdit[]>
}

export interface DocumentRangeFormattingEditProvider {
  provideDocumentRangeFormattingEdits(
    document: LinesTextDocument,
    range: lsp.Range,
    options: lsp.FormattingOptions,
    token: CancellationToken,
  ): ProviderResult<lsp.TextEdit[]>
  /** Cocoon formats one range at a time, so only other extensions call this. */
  provideDocumentRangesFormattingEdits?(
    document: LinesTextDocument,
    ranges: lsp.Range[],
    options: lsp.FormattingOptions,
    token: CancellationToken,
  ): ProviderResult<lsp.TextEdit[]>
}

export interface OnTypeFormattingEditProvider {
  provideOnTypeFormattingEdits(
    document: LinesTextDocument,
    position: lsp.Position,
    typed: string,
    options: lsp.FormattingOptions,
    token: CancellationToken,
  ): ProviderResult<lsp.TextEdit[]>
}

export interface RenameProvider {
  provideRenameEdits(
    document: LinesTextDocument,
    position: lsp.Position,
    newName: string,
    token: CancellationToken,
  ): ProviderResult<lsp.WorkspaceEdit>
  prepareRename?(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.Range | { range: lsp.Range; placeholder: string }>
}

export interface DocumentLinkProvider {
  provideDocumentLinks(document: LinesTextDocument, token: CancellationToken): ProviderResult<lsp.DocumentLink[]>
  resolveDocumentLink?(item: lsp.DocumentLink, token: CancellationToken): ProviderResult<lsp.DocumentLink>
}

export interface DocumentColorProvider {
  provideDocumentColors(document: LinesTextDocument, token: CancellationToken): ProviderResult<lsp.ColorInformation[]>
  provideColorPresentations(
    color: lsp.Color,
    context: { document: LinesTextDocument; range: lsp.Range },
    token: CancellationToken,
  ): ProviderResult<lsp.ColorPresentation[]>
}

export interface FoldingRangeProvider {
  provideFoldingRanges(
    document: LinesTextDocument,
    context: FoldingContext,
    token: CancellationToken,
  ): ProviderResult<lsp.FoldingRange[]>
  /** Fire it to be asked again. */
  onDidChangeFoldingRanges?: Event<void>
}

export interface SelectionRangeProvider {
  provideSelectionRanges(
    document: LinesTextDocument,
    positions: lsp.Position[],
    token: CancellationToken,
  ): ProviderResult<lsp.SelectionRange[]>
}

export interface CallHierarchyProvider {
  prepareCallHierarchy(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.CallHierarchyItem | lsp.CallHierarchyItem[]>
  provideCallHierarchyIncomingCalls(
    item: lsp.CallHierarchyItem,
    token: CancellationToken,
  ): ProviderResult<lsp.CallHierarchyIncomingCall[]>
  provideCallHierarchyOutgoingCalls(
    item: lsp.CallHierarchyItem,
    token: CancellationToken,
  ): ProviderResult<lsp.CallHierarchyOutgoingCall[]>
}

export interface TypeHierarchyProvider {
  prepareTypeHierarchy(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.TypeHierarchyItem[]>
  provideTypeHierarchySupertypes(
    item: lsp.TypeHierarchyItem,
    token: CancellationToken,
  ): ProviderResult<lsp.TypeHierarchyItem[]>
  provideTypeHierarchySubtypes(
    item: lsp.TypeHierarchyItem,
    token: CancellationToken,
  ): ProviderResult<lsp.TypeHierarchyItem[]>
}

export interface DocumentSemanticTokensProvider {
  provideDocumentSemanticTokens(
    document: LinesTextDocument,
    token: CancellationToken,
  ): ProviderResult<lsp.SemanticTokens>
  provideDocumentSemanticTokensEdits?(
    document: LinesTextDocument,
    previousResultId: string,
    token: CancellationToken,
  ): ProviderResult<lsp.SemanticTokens | lsp.SemanticTokensDelta>
  /** Fire it to be asked again. */
  onDidChangeSemanticTokens?: Event<void>
}

export interface DocumentRangeSemanticTokensProvider {
  provideDocumentRangeSemanticTokens(
    document: LinesTextDocument,
    range: lsp.Range,
    token: CancellationToken,
  ): ProviderResult<lsp.SemanticTokens>
}

export interface LinkedEditingRangeProvider {
  provideLinkedEditingRanges(
    document: LinesTextDocument,
    position: lsp.Position,
    token: CancellationToken,
  ): ProviderResult<lsp.LinkedEditingRanges>
}

export interface InlayHintsProvider<T extends lsp.InlayHint = lsp.InlayHint> {
  provideInlayHints(document: LinesTextDocument, range: lsp.Range, token: CancellationToken): ProviderResult<T[]>
  resolveInlayHint?(item: T, token: CancellationToken): ProviderResult<T>
  /** Fire it to be asked again. */
  onDidChangeInlayHints?: Event<void>
}
