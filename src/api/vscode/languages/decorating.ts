// The providers whose answers are drawn on the text.
import type * as vscode from 'vscode'
import type { ApiContext } from '../api-context'
import { color } from '../convert/from-answers'
import * as from from '../convert/from-protocol'
import * as answers from '../convert/to-answers'
import { createRegistrar, each, one, resolver } from './registrar'

export function decoratingProviders(api: ApiContext) {
  const { register, registering, view } = createRegistrar(api)
  return {
    registerDocumentHighlightProvider: registering(
      'documentHighlight',
      (provider: vscode.DocumentHighlightProvider) => ({
        provideDocumentHighlights: (document, position, token) =>
          each(
            provider.provideDocumentHighlights(view(document), from.position(position), token),
            answers.documentHighlight,
          ),
      }),
    ),

    registerCodeLensProvider: registering('codeLens', (provider: vscode.CodeLensProvider) => ({
      provideCodeLenses: (document, token) => each(provider.provideCodeLenses(view(document), token), answers.codeLens),
      resolveCodeLens: resolver(provider.resolveCodeLens, answers.codeLens),
      onDidChangeCodeLenses: provider.onDidChangeCodeLenses,
    })),

    registerInlayHintsProvider: registering('inlayHint', (provider: vscode.InlayHintsProvider) => ({
      provideInlayHints: (document, range, token) =>
        each(provider.provideInlayHints(view(document), from.range(range), token), answers.inlayHint),
      resolveInlayHint: resolver(provider.resolveInlayHint, answers.inlayHint),
      onDidChangeInlayHints: provider.onDidChangeInlayHints,
    })),

    registerColorProvider: registering('documentColor', (provider: vscode.DocumentColorProvider) => ({
      provideDocumentColors: (document, token) =>
        each(provider.provideDocumentColors(view(document), token), answers.colorInformation),
      provideColorPresentations: (given, { document, range }, token) =>
        each(
          provider.provideColorPresentations(
            color(given),
            { document: view(document), range: from.range(range) },
            token,
          ),
          answers.colorPresentation,
        ),
    })),

    registerFoldingRangeProvider: registering('foldingRange', (provider: vscode.FoldingRangeProvider) => ({
      provideFoldingRanges: (document, about, token) =>
        each(provider.provideFoldingRanges(view(document), about, token), answers.foldingRange),
      onDidChangeFoldingRanges: provider.onDidChangeFoldingRanges,
    })),

    registerDocumentSemanticTokensProvider: (
      selector: vscode.DocumentSelector,
      given: vscode.DocumentSemanticTokensProvider,
      legend: vscode.SemanticTokensLegend,
    ) =>
      register(
        'semanticTokens',
        selector,
        given,
        provider => ({
          provideDocumentSemanticTokens: (document, token) =>
            one(provider.provideDocumentSemanticTokens(view(document), token), answers.semanticTokens),
          provideDocumentSemanticTokensEdits:
            provider.provideDocumentSemanticTokensEdits &&
            ((document, resultId, token) =>
              one(
                provider.provideDocumentSemanticTokensEdits!(view(document), resultId, token),
                answers.semanticTokensOrEdits,
              )),
          onDidChangeSemanticTokens: provider.onDidChangeSemanticTokens,
        }),
        { legend },
      ),

    registerDocumentRangeSemanticTokensProvider: (
      selector: vscode.DocumentSelector,
      given: vscode.DocumentRangeSemanticTokensProvider,
      legend: vscode.SemanticTokensLegend,
    ) =>
      register(
        'semanticTokensRange',
        selector,
        given,
        provider => ({
          provideDocumentRangeSemanticTokens: (document, range, token) =>
            one(
              provider.provideDocumentRangeSemanticTokens(view(document), from.range(range), token),
              answers.semanticTokens,
            ),
          onDidChangeSemanticTokens: provider.onDidChangeSemanticTokens,
        }),
        { legend },
      ),
  } satisfies Partial<typeof vscode.languages>
}
