import { type Position, type Range, SymbolKind } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { printable } from '../../base/cells'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { asString, asStrings } from '../../base/json'
import { isRange, rangeCovers } from '../../base/position'
import { noProviderError } from '../../languages/request'
import { getDocumentSymbols, kindName, type SymbolNode } from '../../languages/symbols'
import type { Context } from '../../ui/context'
import { innerFirst, lastSelection, selectable } from '../../ui/selection'
import type { Document } from '../../workspace/document'
import { bodyOf } from './body'
import { currentFunctionSettings } from './settings'

/** For each kind of symbol that counts: its text object, and its key in `suggest.completionItemKindLabels`. */
const KINDS: Partial<Record<number, [object: 'function' | 'class', label: string]>> = {
  [SymbolKind.Function]: ['function', 'function'],
  [SymbolKind.Method]: ['function', 'method'],
  [SymbolKind.Constructor]: ['function', 'constructor'],
  [SymbolKind.Class]: ['class', 'class'],
  [SymbolKind.Struct]: ['class', 'struct'],
  [SymbolKind.Interface]: ['class', 'interface'],
}

interface Block {
  name: string
  kind: number
  range: Range
  nameAt: Position
}

function blocksIn(symbols: readonly SymbolNode[], document: Document): Block[] {
  return symbols.flatMap(({ name, kind, range, selectionRange, children }) => {
    const block = { name, kind, range: selectable(range, document.textDocument), nameAt: selectionRange.start }
    return [block, ...blocksIn(children, document)]
  })
}

/** The functions and classes around the cursor: text objects, and `b:coc_current_function`. */
export class EnclosingSymbols {
  private readonly latest = new Latest()
  private known = new WeakMap<Document, { version: number; blocks: Block[] }>()
  private readonly published = new WeakMap<Document, string>()

  constructor(private readonly context: Pick<Context, 'documents' | 'editor' | 'providers' | 'settings' | 'windows'>) {
    const { windows, providers, documents } = context
    windows.onDidMove(() => this.schedule())
    documents.onDidChange(({ document }) => !windows.inserting && document === windows.document && this.schedule())
    providers.onDidChange(kind => {
      if (kind !== 'documentSymbol') return
      this.known = new WeakMap()
      this.schedule()
    })
    this.schedule()
  }

  /** The range of the text object `function` or `class`. */
  async textObject([object, inner, from]: unknown[], token: CancellationToken): Promise<Range | undefined> {
    if (!isRange(from)) throw new UserError('A text object starts from a range')
    return this.find(kind => KINDS[kind]?.[0] === object, Boolean(inner), from, token)
  }

  /** Selects a symbol of some kinds, such as `Enum`. `visualMode` is empty to start from the cursor. */
  async select([inner, visualMode, kindNames]: unknown[], token: CancellationToken): Promise<void> {
    const { windows, editor } = this.context
    const { position } = windows.here()
    const isStill = windows.pin()
    const from = visualMode ? await lastSelection(editor, String(visualMode)) : { start: position, end: position }
    const found = await this.find(kind => asStrings(kindNames).includes(kindName(kind)), Boolean(inner), from, token)
    if (!isStill() || token.isCancellationRequested) return
    if (found || visualMode) await editor.request('select.range', found ?? from)
  }

  /** From a selection that already has all of a symbol, the result is the next one out. */
  private async find(isWanted: (kind: number) => boolean, inner: boolean, selected: Range, token: CancellationToken) {
    const { document } = this.context.windows.here()
    const from = selectable(selected, document.textDocument)
    if (!this.context.providers.has('documentSymbol', document)) throw noProviderError('documentSymbol')
    for (const { kind, range, nameAt } of await this.around(document, from, token)) {
      if (!isWanted(kind)) continue
      const found = inner ? bodyOf(document.textDocument, range, nameAt) : range
      if (!found || !rangeCovers(from, found)) return found
    }
    return undefined
  }

  /** Also sets the buffer's variable. */
  async currentFunction(token: CancellationToken): Promise<string> {
    const { windows, editor, settings } = this.context
    const { document } = windows
    const { cursor } = windows.focus
    if (!document?.attached) return ''
    const block = (await this.around(document, { start: cursor, end: cursor }, token)).find(({ kind }) => KINDS[kind])
    const label = block && asString(settings.get(`suggest.completionItemKindLabels.${KINDS[block.kind]![1]}`))
    const text = printable([label, block?.name].filter(Boolean).join(' '))
    if (!token.isCancellationRequested && document.attached && text !== this.published.get(document)) {
      this.published.set(document, text)
      editor.notify('core.setBufferVariable', document.bufnr, 'coc_current_function', text)
      editor.notify('status.changed', 'CocStatusChange')
    }
    return text
  }

  private schedule(): void {
    const { windows, settings } = this.context
    const options = settings.read(currentFunctionSettings, windows.document)
    if (!options.currentFunctionSymbolAutoUpdate) return
    this.latest.schedule(options.currentFunctionSymbolDebounceTime, token => this.currentFunction(token))
  }

  /** The innermost first. The indentation before a symbol counts as part of it. */
  private async around(document: Document, { start, end }: Range, token: CancellationToken): Promise<Block[]> {
    const text = document.textDocument.line(start.line)
    const from = { line: start.line, character: Math.max(start.character, text.length - text.trimStart().length) }
    const blocks = await this.blocksOf(document, token)
    const place = { start: from, end: end.line === from.line && end.character < from.character ? from : end }
    return blocks.filter(({ range }) => rangeCovers(range, place)).sort((a, b) => innerFirst(a.range, b.range))
  }

  private async blocksOf(document: Document, token: CancellationToken): Promise<Block[]> {
    const { version } = document
    const known = this.known.get(document)
    if (known?.version === version) return known.blocks
    const blocks = blocksIn((await getDocumentSymbols(this.context.providers, document, token)).values, document)
    if (document.version !== version) return []
    if (blocks.length) this.known.set(document, { version, blocks })
    return blocks
  }
}
