// The requests that only read: jumps, hover, signatures, symbols, highlights, folds and selection ranges.
import type * as lsp from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../../base/events'
import { isRange, range } from '../../base/position'
import { getDocumentHighlights } from '../../languages/document-highlights'
import { getFoldingRanges } from '../../languages/folding-ranges'
import { getHovers } from '../../languages/hover'
import { getLocations, type Relation } from '../../languages/locations'
import type { Providers } from '../../languages/providers'
import { getSelectionRanges } from '../../languages/selection-ranges'
import { getSignatureHelp } from '../../languages/signature-help'
import {
  type FoundSymbol,
  getDocumentSymbols,
  getWorkspaceSymbols,
  resolveWorkspaceSymbol,
  type SymbolNode,
} from '../../languages/symbols'
import { asPosition, type Handlers, type Request, valuesOf } from './request'

/** Neovim needs a range for each workspace symbol. Past this many, one that has none is at the top of its file. */
const MAX_RESOLVED_SYMBOLS = 100

function asMarkdown(part: lsp.MarkedString | lsp.MarkupContent): string {
  if (typeof part === 'string') return part
  if ('kind' in part && part.kind === 'markdown') return part.value
  return `\`\`\`${'language' in part ? part.language : 'text'}\n${part.value}\n\`\`\``
}

/** The protocol has room for one hover. */
function joinHovers(hovers: lsp.Hover[]): lsp.Hover | undefined {
  if (hovers.length < 2) return hovers[0]
  const texts = hovers.map(({ contents }) => [contents].flat().map(asMarkdown).join('\n\n')).filter(Boolean)
  return { range: hovers[0]!.range, contents: { kind: 'markdown', value: [...new Set(texts)].join('\n\n---\n\n') } }
}

/** Plugins take a symbol that has a `location` for one of a flat list, and drop its children. */
function asDocumentSymbol(node: SymbolNode): lsp.DocumentSymbol {
  const { name, detail, kind, tags, deprecated, range, selectionRange, children } = node
  const nested = children.length ? children.map(asDocumentSymbol) : undefined
  return { name, detail, kind, tags, deprecated, range, selectionRange, children: nested }
}

async function withRange(providers: Providers, found: FoundSymbol, index: number, token: CancellationToken) {
  const rangeOf = ({ location }: FoundSymbol) =>
    'range' in location && isRange(location.range) ? location.range : undefined
  const mayResolve = !rangeOf(found) && index < MAX_RESOLVED_SYMBOLS
  const symbol = mayResolve ? await resolveWorkspaceSymbol(providers, found, token).catch(() => found) : found
  const { name, kind, tags, containerName, location } = symbol
  return { name, kind, tags, containerName, location: { uri: location.uri, range: rangeOf(symbol) ?? range(0, 0) } }
}

export function navigationHandlers(providers: Providers): Handlers {
  const locations = async ({ document, position, token }: Request, relation: Relation) => {
    const found = valuesOf(await getLocations(providers, document, position, relation, token))
    // The protocol allows no mixture of links and locations.
    return found.every(({ targetRange }) => targetRange)
      ? found.map(({ uri, range, targetRange }) => ({ targetUri: uri, targetRange, targetSelectionRange: range }))
      : found.map(({ uri, range }) => ({ uri, range }))
  }
  return {
    'textDocument/definition': request => locations(request, 'definition'),
    'textDocument/declaration': request => locations(request, 'declaration'),
    'textDocument/typeDefinition': request => locations(request, 'typeDefinition'),
    'textDocument/implementation': request => locations(request, 'implementation'),
    'textDocument/references': request =>
      locations(request, request.dictionary('context').includeDeclaration === false ? 'use' : 'reference'),
    'textDocument/hover': async ({ document, position, token }) =>
      joinHovers(valuesOf(await getHovers(providers, document, position, token))),
    'textDocument/signatureHelp': async request => {
      const { document, position, token } = request
      const context = { triggerKind: 1, isRetrigger: false, ...request.dictionary('context') } as const
      return valuesOf(await getSignatureHelp(providers, document, position, context, token))[0]
    },
    'textDocument/documentHighlight': async ({ document, position, token }) =>
      valuesOf(await getDocumentHighlights(providers, document, position, token)),
    'textDocument/documentSymbol': async ({ document, token }) =>
      valuesOf(await getDocumentSymbols(providers, document, token)).map(asDocumentSymbol),
    'workspace/symbol': async request => {
      const symbols = valuesOf(await getWorkspaceSymbols(providers, request.string('query'), request.token))
      return Promise.all(symbols.map((symbol, index) => withRange(providers, symbol, index, request.token)))
    },
    'textDocument/foldingRange': async ({ document, token }) => {
      // Neovim would nest a fold in itself if two providers gave it.
      const folds = valuesOf(await getFoldingRanges(providers, document, token))
      return [...new Map(folds.map(fold => [`${fold.startLine} ${fold.endLine}`, fold])).values()]
    },
    'textDocument/selectionRange': request => {
      const { document, token } = request
      const rangeAt = async (position: lsp.Position) => {
        const [first] = valuesOf(await getSelectionRanges(providers, document, position, token))
        return first ?? { range: { start: position, end: position } }
      }
      return Promise.all(request.list('positions').map(asPosition).map(rangeAt))
    },
  }
}
