// The commands with which one extension asks the providers of all servers and extensions.
import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { CancellationToken } from '../../../base/events'
import { getCodeActions, resolveCodeAction } from '../../../languages/code-actions'
import { getCodeLenses, resolveCodeLenses } from '../../../languages/code-lenses'
import { getColors } from '../../../languages/colors'
import { getDocumentHighlights } from '../../../languages/document-highlights'
import { getFoldingRanges } from '../../../languages/folding-ranges'
import { documentFormatters, type Formatter, onTypeFormatters, rangeFormatters } from '../../../languages/format'
import { type Direction, getRelatives, isOfCalls, prepareHierarchy, type Relative } from '../../../languages/hierarchy'
import { getHovers } from '../../../languages/hover'
import { getInlayHints } from '../../../languages/inlay-hints'
import { getLinks, resolveLink } from '../../../languages/links'
import { getLocations, type Relation } from '../../../languages/locations'
import { getRenameEdit, prepareRename } from '../../../languages/rename'
import { request, valuesUnlessFailed } from '../../../languages/request'
import { getSelectionRanges } from '../../../languages/selection-ranges'
import { getSignatureHelp } from '../../../languages/signature-help'
import { getDocumentSymbols, getWorkspaceSymbols } from '../../../languages/symbols'
import type { Document } from '../../../workspace/document'
import type { ApiContext } from '../api-context'
import { fromCompletionItem } from '../convert/completion'
import * as answers from '../convert/from-answers'
import * as from from '../convert/from-protocol'
import * as to from '../convert/to-protocol'
import { fromWorkspaceEdit } from '../convert/workspace-edit'
import { CallHierarchyIncomingCall, CallHierarchyOutgoingCall, CompletionList, Uri } from '../values'
import { openTextDocument } from '../workspace/documents'
import { TextDocument } from '../workspace/text-document'

const { None } = CancellationToken

/** Which providers know each item that a hierarchy's command gave. */
const relatives = new WeakMap<object, Relative>()

function hierarchyItem(relative: Relative, direction: Direction): vscode.CallHierarchyItem {
  const item = answers.hierarchyItem(relative.item, isOfCalls(direction))
  relatives.set(item, relative)
  return item
}

export function queryCommands(api: ApiContext) {
  const { context } = api
  const { providers } = context
  const about =
    <A extends unknown[]>(query: (document: Document, ...args: A) => unknown) =>
    async (uri: vscode.Uri, ...args: A) =>
      query(TextDocument.coreOf(await openTextDocument(api, uri)), ...args)
  const at = <A extends unknown[]>(query: (document: Document, position: lsp.Position, ...args: A) => unknown) =>
    about((document, position: vscode.Position, ...args: A) => query(document, to.position(position), ...args))
  const locations = (relation: Relation) =>
    at(async (document, position) =>
      (await getLocations(providers, document, position, relation, None)).values.map(from.location),
    )
  const format = async ([formatter]: Formatter[], { bufnr }: Document, options?: lsp.FormattingOptions) => {
    const answer = await formatter?.format(
      { ...(await context.editor.request('format.options', bufnr)), ...options },
      None,
    )
    return answer && valuesUnlessFailed(answer)[0]?.map(from.textEdit)
  }
  const prepare = (direction: Direction) =>
    at(async (document, position) =>
      (await prepareHierarchy(providers, document, position, direction, None)).values.map(found =>
        hierarchyItem(found, direction),
      ),
    )
  const related =
    (direction: Direction, Call?: new (item: vscode.CallHierarchyItem, ranges: vscode.Range[]) => object) =>
    async (item: object) =>
      (await getRelatives(providers, relatives.get(item)?.known ?? [], direction, None)).values.map(found =>
        Call ? new Call(hierarchyItem(found, direction), found.calls.map(from.range)) : hierarchyItem(found, direction),
      )

  return {
    'vscode.executeDefinitionProvider': locations('definition'),
    'vscode.executeDeclarationProvider': locations('declaration'),
    'vscode.executeTypeDefinitionProvider': locations('typeDefinition'),
    'vscode.executeImplementationProvider': locations('implementation'),
    'vscode.executeReferenceProvider': locations('reference'),
    'vscode.executeHoverProvider': at(async (document, position) =>
      (await getHovers(providers, document, position, None)).values.map(answers.hover),
    ),
    'vscode.executeDocumentHighlights': at(async (document, position) =>
      (await getDocumentHighlights(providers, document, position, None)).values.map(answers.documentHighlight),
    ),
    'vscode.executeSignatureHelpProvider': at(async (document, position, triggerCharacter?: string) => {
      const trigger = { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter, isRetrigger: false } as const
      return (await getSignatureHelp(providers, document, position, trigger, None)).values.map(answers.signatureHelp)[0]
    }),
    'vscode.executeCompletionItemProvider': at(
      async (document, position, triggerCharacter?: string, toResolve: number = 0) => {
        const trigger = { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter } as const
        let isIncomplete = false
        const { values } = await request(providers, 'completion', document, async provider => {
          const answer = await provider.provideCompletionItems(document.textDocument, position, None, trigger)
          const list = Array.isArray(answer) ? { items: answer, isIncomplete: false } : answer
          isIncomplete ||= Boolean(list?.isIncomplete)
          const resolved = async (item: lsp.CompletionItem) =>
            (toResolve-- > 0 && (await provider.resolveCompletionItem?.(item, None))) || item
          return (await Promise.all(list?.items.map(resolved) ?? [])).map(item =>
            fromCompletionItem(item, list?.itemDefaults),
          )
        })
        return new CompletionList(values, isIncomplete)
      },
    ),
    'vscode.executeDocumentSymbolProvider': about(async document =>
      (await getDocumentSymbols(providers, document, None)).values.map(symbol =>
        answers.documentSymbol(symbol, Uri.parse(document.uri)),
      ),
    ),
    'vscode.executeWorkspaceSymbolProvider': async (query: string) =>
      (await getWorkspaceSymbols(providers, query, None)).values.map(answers.workspaceSymbol),
    'vscode.prepareRename': at(async (document, position) => {
      const [target] = valuesUnlessFailed(await prepareRename(providers, document, position, None))
      return target && { range: from.range(target.value.range), placeholder: target.value.placeholder }
    }),
    'vscode.executeDocumentRenameProvider': at(
      async (document, position, newName: string) =>
        valuesUnlessFailed(await getRenameEdit(providers, document, position, newName, None)).map(fromWorkspaceEdit)[0],
    ),
    'vscode.executeCodeActionProvider': about(
      async (document, range: vscode.Range, kind?: string, toResolve: number = 0) => {
        const { values } = await getCodeActions(context, document, to.range(range), { only: kind ? [kind] : [] }, None)
        return Promise.all(
          values.map(async (action, index) =>
            answers.codeAction(index < toResolve ? await resolveCodeAction(action, None) : action.value),
          ),
        )
      },
    ),
    'vscode.executeCodeLensProvider': about(async (document, toResolve: number = 0) => {
      const { values } = await getCodeLenses(providers, document, None)
      const lenses = [...(await resolveCodeLenses(values.slice(0, toResolve), None)), ...values.slice(toResolve)]
      return lenses.map(({ value }) => answers.codeLens(value))
    }),
    'vscode.executeFormatDocumentProvider': about((document, options?: lsp.FormattingOptions) =>
      format(documentFormatters(providers, document), document, options),
    ),
    'vscode.executeFormatRangeProvider': about((document, range: vscode.Range, options?: lsp.FormattingOptions) =>
      format(rangeFormatters(providers, document, [to.range(range)]), document, options),
    ),
    'vscode.executeFormatOnTypeProvider': at((document, position, typed: string, options?: lsp.FormattingOptions) =>
      format(onTypeFormatters(providers, document, position, typed), document, options),
    ),
    'vscode.executeLinkProvider': about(async (document, toResolve: number = 0) => {
      const { values } = await getLinks(providers, document, None)
      return Promise.all(
        values.map(async (link, index) =>
          answers.documentLink(index < toResolve ? await resolveLink(link, None) : link.value),
        ),
      )
    }),
    'vscode.executeDocumentColorProvider': about(async document =>
      (await getColors(providers, document, None)).values.map(({ value }) => answers.colorInformation(value)),
    ),
    'vscode.executeColorPresentationProvider': (color: vscode.Color, place: { uri: vscode.Uri; range: vscode.Range }) =>
      about(async document => {
        const subject = { document: document.textDocument, range: to.range(place.range) }
        const { values } = await request(
          providers,
          'documentColor',
          document,
          async provider => (await provider.provideColorPresentations(color, subject, None)) ?? [],
        )
        return values.map(answers.colorPresentation)
      })(place.uri),
    'vscode.executeFoldingRangeProvider': about(async document =>
      (await getFoldingRanges(providers, document, None)).values.map(answers.foldingRange),
    ),
    'vscode.executeSelectionRangeProvider': about(async (document, positions: vscode.Position[]) => {
      const found = await Promise.all(
        positions.map(position => getSelectionRanges(providers, document, to.position(position), None)),
      )
      return found.flatMap(({ values }) => values.slice(0, 1).map(answers.selectionRange))
    }),
    'vscode.executeInlayHintProvider': about(async (document, range: vscode.Range) =>
      (await getInlayHints(providers, document, to.range(range), None)).values.map(({ value }) =>
        answers.inlayHint(value),
      ),
    ),
    'vscode.prepareCallHierarchy': prepare('incoming'),
    'vscode.provideIncomingCalls': related('incoming', CallHierarchyIncomingCall),
    'vscode.provideOutgoingCalls': related('outgoing', CallHierarchyOutgoingCall),
    'vscode.prepareTypeHierarchy': prepare('super'),
    'vscode.provideSupertypes': related('super'),
    'vscode.provideSubtypes': related('sub'),
  }
}
