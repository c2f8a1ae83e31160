// The symbols of a document and of the workspace, merged from every provider.
import type { DocumentSymbol, Range, SymbolInformation, WorkspaceSymbol } from 'vscode-languageserver-protocol'
import { CancellationToken } from '../../base/events'
import { asString, isDictionary } from '../../base/json'
import { comparePositions, rangeContains } from '../../base/position'
import { canonicalUri } from '../../base/uri'
import { isRange } from '../../ui/locations/parse'
import { byteColumn } from '../../ui/locations/quickfix'
import type { TreeItemIcon } from '../../ui/tree/types'
import type { Document } from '../../workspace/document'
import type { Workspace } from '../../workspace/workspace'

const KINDS = `File Module Namespace Package Class Method Property Field Constructor Enum Interface Function Variable
  Constant String Number Boolean Array Object Key Null EnumMember Struct Event Operator TypeParameter`.split(/\s+/)

/** The name of a `SymbolKind`, such as `EnumMember`. */
export function kindName(kind: number): string {
  return KINDS[kind - 1] ?? 'Unknown'
}

/** The sign of a kind in trees: its entry in `suggest.completionItemKindLabels`, or else its first letter. */
export function kindIcon({ settings }: Pick<Workspace, 'settings'>, kind: number): TreeItemIcon {
  const name = kindName(kind)
  const key = name[0]!.toLowerCase() + name.slice(1)
  const labels = settings.get('suggest.completionItemKindLabels')
  const label = isDictionary(labels) ? (asString(labels[key]) ?? asString(labels.default)) : undefined
  return { text: label ?? key[0]!, hlGroup: `CocSymbol${KINDS[kind - 1] ?? 'Default'}` }
}

export function isDeprecated(symbol: { tags?: readonly number[]; deprecated?: boolean }): boolean {
  return Boolean(symbol.deprecated || symbol.tags?.includes(1))
}

export interface SymbolNode extends DocumentSymbol {
  children: SymbolNode[]
  containerName?: string
}

/** An entry of `CocAction('documentSymbols')`. */
export interface FlatSymbol {
  /** The symbol's name. */
  text: string
  /** As `kindName` gives it. */
  kind: string
  /** How many symbols enclose it. */
  level: number
  /** The line and the byte column of its name, from 1. */
  lnum: number
  col: number
  range: Range
  selectionRange: Range
  detail?: string
  containerName?: string
  deprecated?: boolean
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
    const twin = keysOf(node).reduce<SymbolNode | undefined>((found, key) => found ?? known.get(key), undefined)
    if (twin) twin.children = merged(twin.children, node.children)
    return !twin
  })
  return [...first, ...added].sort(byPosition)
}

/** A document's outermost symbols with their children, in the order of the text. */
export async function symbolTree(
  { providers }: Pick<Workspace, 'providers'>,
  document: Document,
  token: CancellationToken = CancellationToken.None,
): Promise<SymbolNode[]> {
  const answers = await providers.ask('documentSymbol', document, provider =>
    provider.provideDocumentSymbols(document.textDocument, token),
  )
  const trees = answers.map(({ value }) => asNodes(value))
  return trees.map(nodes => (nodes.some(node => 'location' in node) ? nested(nodes) : nodes)).reduce(merged, [])
}

/** All of a document's symbols in the order of the text, each before those inside it. */
export async function documentSymbols(
  workspace: Pick<Workspace, 'providers'>,
  document: Document,
  token?: CancellationToken,
): Promise<FlatSymbol[]> {
  const flatten = (node: SymbolNode, level: number): FlatSymbol[] => {
    const { name, range, selectionRange, detail, containerName } = node
    const { start } = selectionRange
    const symbol: FlatSymbol = {
      text: name,
      kind: kindName(node.kind),
      level,
      lnum: start.line + 1,
      col: byteColumn(document.textDocument.line(start.line), start),
      range,
      selectionRange,
      ...(detail && { detail }),
      ...(containerName && { containerName }),
      ...(isDeprecated(node) && { deprecated: true }),
    }
    return [symbol, ...node.children.flatMap(child => flatten(child, level + 1))]
  }
  return (await symbolTree(workspace, document, token)).flatMap(node => flatten(node, 0))
}

/** `source` names the provider that can resolve it, and survives a trip through Vim script. */
export type FoundSymbol = WorkspaceSymbol & { source: string }

const sources = new WeakMap<object, string>()
let lastSource = 0

function sourceOf(provider: object): string {
  if (!sources.has(provider)) sources.set(provider, String(++lastSource))
  return sources.get(provider)!
}

/** What every provider finds for a query. A symbol's location may lack its range until it is resolved. */
export async function workspaceSymbols(
  { providers }: Pick<Workspace, 'providers'>,
  query: string,
  token: CancellationToken = CancellationToken.None,
): Promise<FoundSymbol[]> {
  const answers = await providers.ask('workspaceSymbols', undefined, async provider => {
    const symbols = (await provider.provideWorkspaceSymbols(query, token)) ?? []
    const usable = symbols.filter(symbol => isDictionary(symbol) && typeof symbol.location?.uri === 'string')
    return usable.map(symbol => ({ ...symbol, source: sourceOf(provider) }))
  })
  // Of several providers that find one symbol, the first keeps it. One provider's overloads all stay.
  const finders = new Map<string, string>()
  return answers
    .flatMap(({ value }) => value)
    .filter(({ name, location, source }) => {
      const line = 'range' in location && isRange(location.range) ? location.range.start.line : ''
      const key = `${name} ${line} ${canonicalUri(location.uri)}`
      if (!finders.has(key)) finders.set(key, source)
      return finders.get(key) === source
    })
}

/** The symbol with whatever its provider adds, such as the range. */
export async function resolveWorkspaceSymbol(
  { providers }: Pick<Workspace, 'providers'>,
  { source, ...symbol }: FoundSymbol,
  token: CancellationToken = CancellationToken.None,
): Promise<FoundSymbol> {
  const from = providers.all('workspaceSymbols').find(({ provider }) => sources.get(provider) === source)
  return { ...((await from?.provider.resolveWorkspaceSymbol?.(symbol, token)) ?? symbol), source }
}
