import { isDeepStrictEqual } from 'node:util'
import type { CompletionItem, CompletionList } from 'vscode-languageserver-protocol'
import { lazy } from '../../../base/async'
import type { CancellationToken } from '../../../base/events'
import { asNumber, asString, asStrings, isDictionary } from '../../../base/json'
import type { Registration } from '../../../languages/providers'
import type { Context } from '../../../ui/context'
import { type Documentation, fromDocumentation } from '../../../ui/page'
import type { Candidates, CompletionRequest, Item } from '../source'
import { isCallPosition, MAX_LINES_BACK } from './brackets'
import { certainlyAfter, type ItemRange, itemRange } from './item-range'

export type Provider = Registration<'completion'>
type Defaults = NonNullable<CompletionList['itemDefaults']>
type ItemContext = Pick<Context, 'commands' | 'messages'>

const METHOD_KIND = 2
const FUNCTION_KIND = 3
const SNIPPET_KIND = 15
const SNIPPET = 2
const DEPRECATED = 1
const MERGE = 2

/** An item as the server completed it, and the version of the document that its additional edits are for. */
interface Resolved {
  item: CompletionItem
  version: number
  /** Its range may be for a later text than the request's. */
  overtaken: boolean
}

/** clangd starts each label with a space, or with a bullet if accepting the item adds an `#include`. */
const BULLET = '•'

function nameOf({ label }: CompletionItem): string {
  return label[0] === ' ' ? label.trimStart() || label : label
}

/** A bullet goes behind the name, so that the name stands under the typed text. */
function labelOf(item: CompletionItem, text: string): string {
  const name = nameOf(item)
  return name.startsWith(BULLET) && !text.startsWith(BULLET) ? name.slice(1) + BULLET : name
}

const withoutNulls = (item: Partial<CompletionItem>): Partial<CompletionItem> =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value != null))

/** A list of the protocol's items. Its defaults are filled in only for the items that are shown or resolved. */
export class ProviderCandidates implements Candidates<CompletionItem> {
  readonly items: CompletionItem[]
  readonly incomplete: boolean
  private readonly defaults: Defaults
  /** The user typed on while the server worked, so its ranges may be for a later text. */
  private readonly overtaken: boolean
  private readonly resolved = new Map<CompletionItem, Resolved>()
  private readonly resolving = new Map<CompletionItem, { done: Promise<void>; token: CancellationToken }>()
  private readonly isCallPosition = lazy(() => {
    const { document, position, line, start } = this.request
    const first = Math.max(position.line - MAX_LINES_BACK, 0)
    const above = Array.from({ length: position.line - first }, (_, n) => document.textDocument.line(first + n))
    return isCallPosition([...above, line.slice(0, start)], document.info.filetype)
  })

  constructor(
    private readonly list: CompletionList,
    private readonly request: CompletionRequest,
    private readonly from: Provider,
    private readonly context: ItemContext,
  ) {
    const isItem = (item: CompletionItem | null) => typeof item?.label === 'string'
    this.items = list.items.every(isItem) ? list.items : list.items.filter(isItem)
    this.incomplete = list.isIncomplete === true
    this.defaults = list.itemDefaults ?? {}
    this.overtaken = request.document.version !== request.version
  }

  filterText(item: CompletionItem): string {
    return typeof item.filterText === 'string' && item.filterText ? item.filterText : nameOf(item)
  }

  /** An edit may replace text before the word, such as `.` with `->`, that the filter text does not repeat. */
  start(item: CompletionItem): number {
    const { start, line } = this.request
    if (!item.textEdit && !this.defaults.editRange) return start
    const from = this.rangeOf(item, 'insert')?.start ?? start
    const initial = this.filterText(item)[0]
    // typescript-language-server filters by `.name` even where its range starts after the dot.
    if (from >= start) return initial === '.' && line[from - 1] === '.' ? from - 1 : from
    return initial?.toLowerCase() === line[from]?.toLowerCase() ? from : start
  }

  /** Extensions may give a `score` instead, where higher is better. */
  sortText(item: CompletionItem & { score?: unknown }): string | undefined {
    return asString(item.sortText) || (typeof item.score === 'number' ? (2e9 - item.score).toFixed(4) : undefined)
  }

  preselected(item: CompletionItem): boolean {
    return item.preselect === true
  }

  describe(original: CompletionItem): Item {
    const resolved = this.resolved.get(original)
    const item = resolved?.item ?? original
    const range = this.rangeOf(item, this.request.options.insertMode)
    const snippet = (item.insertTextFormat ?? this.defaults.insertTextFormat) === SNIPPET
    const text = this.textOf(item)
    const plainLabel = snippet && this.from.withoutSnippets && text.includes('$')
    return {
      label: labelOf(item, text),
      text: plainLabel ? (/^[^\s($]+/.exec(text)?.[0] ?? nameOf(item)) : text,
      snippet: snippet && !this.from.withoutSnippets,
      bodyPending: snippet && item.kind === SNIPPET_KIND && !resolved && !text.includes('$'),
      isCall:
        this.request.options.autoBrackets &&
        (item.kind === METHOD_KIND || item.kind === FUNCTION_KIND) &&
        this.isCallPosition(),
      insertTextMode: item.insertTextMode ?? this.defaults.insertTextMode,
      start: range?.start,
      after:
        range && ((resolved?.overtaken ?? this.overtaken) ? certainlyAfter(range, text, this.request) : range.after),
      kind: asNumber(item.kind),
      detail: asString(item.labelDetails?.detail),
      description: asString(item.labelDetails?.description) ?? (this.showsDetailInMenu(item) ? item.detail : undefined),
      summary: asString(item.detail),
      deprecated: item.deprecated === true || (Array.isArray(item.tags) && item.tags.includes(DEPRECATED)),
      commitCharacters: this.commitCharactersOf(item),
      data: item.data,
    }
  }

  /** One request serves both the documentation and accepting, unless it was cancelled. */
  resolve(item: CompletionItem, token: CancellationToken): Promise<void> | undefined {
    if (!this.from.provider.resolveCompletionItem || this.resolved.has(item)) return undefined
    let running = this.resolving.get(item)
    if (!running || running.token.isCancellationRequested) {
      this.resolving.set(item, (running = { done: this.askToResolve(item, token), token }))
    }
    return running.done
  }

  documentation(original: CompletionItem): Documentation[] {
    const item = this.resolved.get(original)?.item ?? original
    const parts: Documentation[] = []
    if (typeof item.detail === 'string' && !this.showsDetailInMenu(item)) {
      parts.push({
        filetype: /^[\w\s]*$/.test(item.detail) ? 'txt' : this.request.document.info.filetype,
        content: item.detail,
      })
    }
    const { documentation } = item
    if (typeof documentation === 'string' || typeof documentation?.value === 'string')
      parts.push(fromDocumentation(documentation))
    return parts
  }

  async accept(original: CompletionItem): Promise<void> {
    const { document } = this.request
    const { commands, messages } = this.context
    const { item, version } = this.resolved.get(original) ?? { item: original, version: this.request.version }
    const edits = Array.isArray(item.additionalTextEdits) ? item.additionalTextEdits.filter(edit => edit?.range) : []
    if (edits.length > 0 && !(await document.applyEdits(edits, { version })) && document.attached) {
      messages.warn(`The other edits of ${nameOf(item)} were left out, as that text has changed`)
    }
    if (item.command?.command) await commands.execute(item.command.command, ...(item.command.arguments ?? []))
  }

  private async askToResolve(original: CompletionItem, token: CancellationToken): Promise<void> {
    const { document, options } = this.request
    const { version } = document
    const sent = this.withDefaults(original)
    const { additionalTextEdits } = sent
    const range = this.rangeOf(sent, options.insertMode)
    const answer = await this.from.provider.resolveCompletionItem!(sent, token)
    if (token.isCancellationRequested) return
    // Some providers fill in the item that they were given, and some answer with only what is new.
    const item = { ...sent, ...withoutNulls(answer ?? {}) }
    const editsAreOld = isDeepStrictEqual(item.additionalTextEdits, additionalTextEdits)
    const rangeIsNew = this.rangeOf(item, options.insertMode)?.after !== range?.after
    this.resolved.set(original, {
      item,
      version: editsAreOld ? this.request.version : version,
      overtaken: rangeIsNew ? document.version !== this.request.version : this.overtaken,
    })
  }

  /** Without defaults it is the provider's own object, which may be an instance that it tests for. */
  private withDefaults(item: CompletionItem): CompletionItem {
    if (!this.list.itemDefaults) return item
    const { editRange, insertTextFormat, insertTextMode, data } = this.defaults
    const newText = item.textEditText ?? (item.insertText || nameOf(item))
    const textEdit =
      isDictionary(editRange) && ('insert' in editRange ? { ...editRange, newText } : { range: editRange, newText })
    const merged = this.list.applyKind?.data === MERGE && item.data && { data: { ...data, ...item.data } }
    return {
      textEdit: textEdit || undefined,
      insertTextFormat,
      insertTextMode,
      data,
      label: item.label,
      ...withoutNulls(item),
      ...merged,
      commitCharacters: this.commitCharactersOf(item),
    }
  }

  private commitCharactersOf({ commitCharacters: own }: CompletionItem): string[] | undefined {
    const common = this.defaults.commitCharacters ?? (this.from.commitCharacters as string[] | undefined)
    if (this.list.applyKind?.commitCharacters === MERGE) return [...asStrings(own), ...asStrings(common)]
    return (own ?? common) ? asStrings(own ?? common) : undefined
  }

  private textOf(item: CompletionItem): string {
    return (
      asString(item.textEdit?.newText) ??
      asString(this.defaults.editRange && item.textEditText) ??
      (asString(item.insertText) || nameOf(item))
    )
  }

  private rangeOf(item: CompletionItem, mode: 'insert' | 'replace'): ItemRange | undefined {
    return itemRange(item.textEdit ?? this.defaults.editRange, mode, this.textOf(item), this.request)
  }

  private showsDetailInMenu({ detail, labelDetails }: CompletionItem): boolean {
    const { detailField, detailMaxLength } = this.request.options
    return (
      detailField === 'abbr' &&
      !labelDetails?.description &&
      typeof detail === 'string' &&
      detail.length <= detailMaxLength
    )
  }
}
