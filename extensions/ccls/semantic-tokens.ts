// Before it had the protocol's semantic tokens, ccls published a file's symbols each time that it had indexed it.
import {
  type Disposable,
  disposeAll,
  Emitter,
  type LanguageClient,
  languages,
  type LinesTextDocument,
  type Position,
  Range,
  type SemanticTokens,
  SemanticTokensBuilder,
  SymbolKind,
  type TextDocumentContentChange,
  workspace,
} from 'coc.nvim'

interface PublishedSymbol {
  kind: number
  storage: number
  /** Offsets in code points. With the option `highlight.lsRanges`, ccls sends `lsRanges` instead. */
  ranges?: { L: number; R: number }[]
  lsRanges?: Range[]
}

interface Token {
  range: Range
  type: string
  modifiers: string[]
}

interface Publication {
  /** Converts on first use, which never comes while semantic colours are off. */
  tokens(): Token[]
  /** The changes of the text that the tokens have yet to follow. */
  changes: TextDocumentContentChange[]
}

/** The kinds that ccls adds to `SymbolKind`. */
const CclsKind = { TypeAlias: 252, Parameter: 253, StaticMethod: 254, Macro: 255 }
const STATIC_STORAGE = 2

const TOKEN_TYPES = new Map<number, string>([
  [SymbolKind.Namespace, 'namespace'],
  [SymbolKind.Class, 'class'],
  [SymbolKind.Method, 'method'],
  [SymbolKind.Property, 'property'],
  [SymbolKind.Field, 'property'],
  [SymbolKind.Constructor, 'method'],
  [SymbolKind.Enum, 'enum'],
  [SymbolKind.Interface, 'interface'],
  [SymbolKind.Function, 'function'],
  [SymbolKind.Variable, 'variable'],
  [SymbolKind.EnumMember, 'enumMember'],
  [SymbolKind.Struct, 'struct'],
  [SymbolKind.TypeParameter, 'typeParameter'],
  [CclsKind.TypeAlias, 'type'],
  [CclsKind.Parameter, 'parameter'],
  [CclsKind.StaticMethod, 'method'],
  [CclsKind.Macro, 'macro'],
])
const LEGEND = { tokenTypes: [...new Set(TOKEN_TYPES.values())], tokenModifiers: ['static'] }

/** Gives a function from an offset in code points to a position. */
function locator(document: LinesTextDocument): (offset: number) => Position {
  const pairs = Array.from(document.getText().matchAll(/[\u{10000}-\u{10FFFF}]/gu), ({ index }, n) => index - n)
  return offset => document.positionAt(offset + pairs.findLastIndex(pair => pair < offset) + 1)
}

const isAfter = (a: Position, b: Position) => (a.line - b.line || a.character - b.character) > 0

/** Where a range on one line is after a change, unless the change has cut into it. */
function follow(range: Range, { range: old, text }: TextDocumentContentChange): Range | undefined {
  if (!isAfter(range.end, old.start)) return range
  if (isAfter(old.end, range.start)) return undefined
  const added = text.split('\n')
  const line = range.start.line + added.length - 1 - (old.end.line - old.start.line)
  const newEnd = (added.length > 1 ? 0 : old.start.character) + added.at(-1)!.length
  const shift = range.start.line === old.end.line ? newEnd - old.end.character : 0
  return Range.create(line, range.start.character + shift, line, range.end.character + shift)
}

/** A range ends inside a word if that has grown since, or if keys were typed while the symbols were on their way. */
function isWholeWord(document: LinesTextDocument, { start, end }: Range): boolean {
  const text = document.lines[start.line] ?? ''
  const splitsWord = (at: number) => at > 0 && /^\w\w$/.test(text.slice(at - 1, at + 1))
  return start.line === end.line && !splitsWord(start.character) && !splitsWord(end.character)
}

function tokensOf(symbols: PublishedSymbol[], document: LinesTextDocument): Token[] {
  const positionAt = locator(document)
  return symbols.flatMap(({ kind, storage, ranges = [], lsRanges = [] }) => {
    const type = TOKEN_TYPES.get(kind)
    if (!type) return []
    const modifiers = storage === STATIC_STORAGE || kind === CclsKind.StaticMethod ? ['static'] : []
    const converted = ranges.map(({ L, R }) => Range.create(positionAt(L), positionAt(R)))
    return [...lsRanges, ...converted].map(range => ({ range, type, modifiers }))
  })
}

function currentTokens({ tokens, changes }: Publication): Token[] {
  return tokens().flatMap(token => {
    const range = changes.reduce<Range | undefined>((range, change) => range && follow(range, change), token.range)
    return range ? [{ ...token, range }] : []
  })
}

function encode(tokens: Token[], document: LinesTextDocument): SemanticTokens {
  const builder = new SemanticTokensBuilder(LEGEND)
  for (const { range, type, modifiers } of tokens)
    if (isWholeWord(document, range)) builder.push(range, type, modifiers)
  return builder.build()
}

/** Offers those symbols as semantic tokens, which follow their text until ccls publishes again. */
export function provideSemanticTokens(client: LanguageClient): Disposable {
  const publications = new Map<string, Publication>()
  const published = new Emitter<void>()
  const provider = {
    onDidChangeSemanticTokens: published.event,
    provideDocumentSemanticTokens(document: LinesTextDocument) {
      const publication = publications.get(document.uri)
      if (!publication) return null
      const tokens = currentTokens(publication)
      publications.set(document.uri, { tokens: () => tokens, changes: [] })
      return encode(tokens, document)
    },
  }
  const subscriptions = [
    languages.registerDocumentSemanticTokensProvider(client.clientOptions.documentSelector ?? [], provider, LEGEND),
    client.onNotification('$ccls/publishSemanticHighlight', (params: { uri: string; symbols: PublishedSymbol[] }) => {
      const document = workspace.getDocument(params.uri)?.textDocument
      if (!document) return
      publications.set(document.uri, { tokens: () => tokensOf(params.symbols, document), changes: [] })
      published.fire()
    }),
    workspace.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
      publications.get(textDocument.uri)?.changes.push(...contentChanges)
    }),
    workspace.onDidCloseTextDocument(({ uri }) => publications.delete(uri)),
  ]
  return { dispose: () => disposeAll(subscriptions) }
}
