// The symbols of a document and of the workspace, merged from every provider.
import type { DocumentSymbol, SymbolInformation, WorkspaceSymbol } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { comparePositions, isRange, rangeContains } from '../base/position'
import { canonicalUri } from '../base/uri'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, merge, request } from './request'
import { listOf } from './validate'

const KINDS = `File Module Namespace Package Class Method Property Field Constructor Enum Interface Function Variable
  Constant String Number Boolean Array Object Key Null EnumMember Struct Event Operator TypeParameter`.split(/\s+/)

/** The name of a `SymbolKind`, such as `EnumMember`. */
export function kindName(kind: number): string {
  return KINDS[kind - 1] ?? 'Unknown'
}

export function isDeprecated(symbol: { tags?: readonly number[]; deprecated?: boolean }): boolean {
  return Boolean(symbol.deprecated || symbol.tags?.includes(1))
}

export interface SymbolNode extends DocumentSymbol {
  children: SymbolNode[]
  containerName?: string
}

const byPosition = (a: SymbolNode, b: SymbolNode) =>
  comparePositions(a.range.start, b.range.start) || comparePositions(b.range.end, a.range.end)

function asNodes(symbols: unknown): SymbolNode[] {
  if (!Array.isArray(symbols)) return []
  const nodes = (symbols as (Partial<DocumentSymbol & SymbolInformation> | null)[]).flatMap(symbol => {
    const range = symbol?.range ?? symbol?.location?.range
    if (typeof symbol?.name !== 'string' || !isRange(range)) return []
    const selectionRange = isRange(symbol.selectionRange) ? symbol.selectionRange : range
    return {
      kind: 13 as const,
      ...symbol,
      name: symbol.name,
      range,
      selectionRange,
      children: asNodes(symbol.children),
    }
  })
  return nodes.sort(byPosition)
}

/** A server that gives a flat list still tells, by the ranges, what lies in what. */
function nested(sorted: SymbolNode[]): SymbolNode[] {
  const roots: SymbolNode[] = []
  const open: SymbolNode[] = []
  for (const node of sorted) {
    const encloses = (outer: SymbolNode) => rangeContains(outer.range, node.range.end) && byPosition(outer, node) < 0
    while (open.length && !encloses(open.at(-1)!)) open.pop()
    const siblings = open.at(-1)?.children ?? roots
    siblings.push(node)
    open.push(node)
  }
  return roots
}

/** Servers differ in how they qualify a name and in where they say it starts, but seldom in both. */
function merged(first: SymbolNode[], second: SymbolNode[]): SymbolNode[] {
  if (!first.length || !second.length) return [...first, ...second]
  const keysOf = ({ name, selectionRange: { start } }: SymbolNode) => [
    `${start.line}:${start.character}`,
    `${start.line} ${name}`,
  ]
  const known = new Map(first.flatMap(node => keysOf(node).map(key => [key, node] as const)))
  const added = second.filter(node => {
    const same = keysOf(node).reduce<SymbolNode | undefined>((found, key) => found ?? known.get(key), undefined)
    if (same) same.children = merged(same.children, node.children)
    return !same
  })
  return [...first, ...added].sort(byPosition)
}

/** A document's outermost symbols with their children, in the order of the text. */
export async function getDocumentSymbols(
  providers: Providers,
  document: Document,
  token: CancellationToken,
): Promise<Answers<SymbolNode>> {
  const answers = await request(providers, 'documentSymbol', document, async provider => {
    const nodes = asNodes(await provider.provideDocumentSymbols(document.textDocument, token))
    return nodes.length ? [nodes.some(node => 'location' in node) ? nested(nodes) : nodes] : []
  })
  return merge(answers, trees => trees.reduce(merged, []))
}

/** `source` names the provider that can resolve it, and survives a trip through Vim script. */
export type FoundSymbol = WorkspaceSymbol & { source: string }

const sources = new WeakMap<object, string>()
let lastSource = 0

function sourceOf(provider: object): string {
  if (!sources.has(provider)) sources.set(provider, String(++lastSource))
  return sources.get(provider)!
}

/** A symbol's location may lack its range until it is resolved. */
export async function getWorkspaceSymbols(
  providers: Providers,
  query: string,
  token: CancellationToken,
): Promise<Answers<FoundSymbol>> {
  const answers = await request(providers, 'workspaceSymbols', undefined, async provider => {
    const symbols = listOf(
      await provider.provideWorkspaceSymbols(query, token),
      ({ location }) => typeof location?.uri === 'string',
    )
    return symbols.map(symbol => ({ ...symbol, source: sourceOf(provider) }))
  })
  // Of several providers that find one symbol, the first keeps it. One provider's overloads all stay.
  const finders = new Map<string, string>()
  return merge(answers, symbols =>
    symbols.filter(({ name, location, source }) => {
      const line = 'range' in location && isRange(location.range) ? location.range.start.line : ''
      const key = `${name} ${line} ${canonicalUri(location.uri)}`
      if (!finders.has(key)) finders.set(key, source)
      return finders.get(key) === source
    }),
  )
}

/** The symbol with whatever its provider adds, such as the range. */
export async function resolveWorkspaceSymbol(
  providers: Providers,
  { source, ...symbol }: FoundSymbol,
  token: CancellationToken,
): Promise<FoundSymbol> {
  const from = providers.all('workspaceSymbols').find(({ provider }) => sources.get(provider) === source)
  return { ...((await from?.provider.resolveWorkspaceSymbol?.(symbol, token)) ?? symbol), source }
}
