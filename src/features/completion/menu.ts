import { isDeepStrictEqual } from 'node:util'
import { Latest } from '../../base/async'
import { isCancellation } from '../../base/cancellation'
import { UserError } from '../../base/errors'
import { type CancellationToken, Emitter } from '../../base/events'
import { Grade } from '../../base/match/matcher'
import type { MenuRow, MenuRows, RowEdit } from '../../editor/tasks/menu'
import type { Context } from '../../ui/context'
import { withBorder } from '../../ui/float/border'
import { hasHyperlinks, renderPage } from '../../ui/page'
import { fitPage } from '../../ui/wrap'
import type { Recent } from './bonus'
import { insertionOf, type LineContext } from './insertion'
import type { RankedItem } from './order'
import { itemOf, type Ranking } from './rank'
import { formatRows } from './rows'
import type { CompletionRequest, Item } from './source'

/** The editor may still be on an earlier list when the user accepts. */
const LISTS_KEPT = 8
const DOCUMENTATION_WIDTH = 80

export interface MenuList {
  ranking: Ranking
  request: CompletionRequest
  columns: number
}

interface RowId {
  id: number
  index: number
}

export function lineContextOf({ line, position, document }: CompletionRequest): LineContext {
  return {
    before: line.slice(0, position.character),
    after: line.slice(position.character),
    restOfWord: line.slice(position.character, document.keywords.wordEnd(line, position.character)),
    keywords: document.keywords,
  }
}

function editOf(entry: RankedItem, item: Item, lineContext: LineContext, { options }: CompletionRequest): RowEdit {
  const { word, start, after, rest, brackets } = insertionOf(item, entry.start, lineContext, options)
  return { word, start, after: after || undefined, expands: rest || item.bodyPending ? true : undefined, brackets }
}

/** Where in the line an entry's label belongs. It may be matched with a dot before the word that it does not show. */
function labelStart(entry: RankedItem, { start }: CompletionRequest): number {
  return entry.start < start && itemOf(entry).label[0] !== entry.text[0] ? start : entry.start
}

/** Enter must not replace the input with a loose match from an early answer, which may lack the word that is meant. */
const isGuess = ({ batch, grade }: RankedItem) =>
  batch.candidates.provisional === true && grade < Grade.PrefixOfOtherCase

/** The core's side of the menu: sends the rows that will be visible, and the documentation of the selected one. */
export class Menu {
  private readonly lists = new Map<number, MenuList>()
  private readonly documenting = new Latest()
  private lastId = 0
  private sent = false
  private documented = false
  private borders = { float: '', menu: '' }
  private readonly selected = new Emitter<{ entry: RankedItem | undefined; index: number; above: boolean }>()
  /** The editor drew the menu, or moved its selection. */
  readonly onDidSelect = this.selected.event
  private readonly hidden = new Emitter<void>()
  readonly onDidHide = this.hidden.event

  constructor(
    private readonly context: Context,
    private readonly recent: Recent,
  ) {
    context.editor.on('menuSelected', (id, index, room, above, ms) => {
      context.profile.record('drawing', 'the menu, in the editor', ms)
      this.onSelected(id, index, room, above)
    })
    context.editor.on('bordersChanged', shapes => (this.borders = shapes))
    context.editor.on('insertLeft', () => this.lists.clear())
    context.actions.register('menuRows', ([id]) => this.rowsOf(this.list(id), Infinity))
    context.actions.register('menuMatch', ([id, before, selected, count]) =>
      this.firstMatch(this.list(id), String(before), Number(selected), Number(count)),
    )
  }

  get visible(): boolean {
    return this.sent
  }

  list(id: unknown): MenuList {
    const list = this.lists.get(Number(id))
    if (!list) throw new UserError('That menu has closed')
    return list
  }

  show(ranking: Ranking, request: CompletionRequest, [rows, columns]: [number, number]): void {
    // With no key since the last list, the user may be choosing from that one. The editor then keeps it.
    const isUpdate = this.sent && this.lists.get(this.lastId)?.request === request
    if (ranking.size === 0) return isUpdate ? void this.hideUnlessChoosing() : this.hide()
    const { document, options, tick, position } = request
    const list = { ranking, request, columns }
    const tentative = !options.noselect && (ranking.tentative || isGuess(ranking.head(1)[0]!))
    const selected = tentative ? -1 : this.initialSelection(list, rows)
    this.lists.set(++this.lastId, list)
    this.lists.delete(this.lastId - LISTS_KEPT)
    if (!isUpdate) this.documenting.cancel()
    this.sent = true
    this.context.editor.notify('pum.show', {
      ...this.rowsOf(list, Math.max(rows, selected + 1)),
      id: this.lastId,
      bufnr: document.bufnr,
      tick,
      cursor: position,
      start: labelStart(ranking.head(1)[0]!, request),
      size: ranking.size,
      selected,
      tentative,
      style: withBorder({ focusable: false, ...(options.pumFloatConfig ?? options.floatConfig) }, this.borders.menu),
      reverse: options.reversePumAboveCursor,
      ghost: options.virtualText,
      commits: options.acceptSuggestionOnCommitCharacter,
    })
  }

  hide(): void {
    this.documenting.cancel()
    this.documented = false
    if (!this.sent) return
    this.sent = false
    this.context.editor.notify('menu.hide')
    this.hidden.fire()
  }

  /** Has the editor draw a list and take it away again, before the screen is updated. */
  rehearse(ranking: Ranking, request: CompletionRequest, [rows, columns]: [number, number]): void {
    const list = { ranking, request, columns }
    const selected = this.initialSelection(list, rows)
    const look = { start: 0, size: ranking.size, selected, style: { focusable: false }, reverse: false }
    this.context.editor.notify('menu.rehearse', { ...this.rowsOf(list, Math.max(rows, selected + 1)), ...look })
  }

  private async hideUnlessChoosing(): Promise<void> {
    const id = this.lastId
    const isChoosing = await this.context.editor.request('menu.isChoosing').catch(() => false)
    if (!isChoosing && id === this.lastId) this.hide()
  }

  private initialSelection({ ranking, request: { options, input } }: MenuList, rows: number): number {
    if (options.noselect) return -1
    const preselected = options.enablePreselect ? ranking.placePreselected(rows) : -1
    if (preselected >= 0 || options.selection === 'first') return Math.max(preselected, 0)
    const entries = ranking.head(Infinity)
    const accepted = this.recent.acceptedFor(input)
    const merit = ({ text }: RankedItem) =>
      options.selection === 'recentlyUsed' ? this.recent.bonus(text) : Number(text === accepted)
    return entries.reduce((best, entry, n) => (merit(entry) > merit(entries[best]!) ? n : best), 0)
  }

  /** For keys that have outrun the menu: the selected row if it still matches, or the first that does, or -1. */
  private firstMatch({ ranking }: MenuList, before: string, selected: number, count: number): number {
    const entries = ranking.head(count)
    const matches = (entry: RankedItem | undefined) => entry !== undefined && ranking.stillMatches(entry, before)
    return matches(entries[selected]) ? selected : entries.findIndex(matches)
  }

  private rowsOf({ ranking, request, columns }: MenuList, count: number): MenuRows {
    const { options } = request
    const shown = ranking.head(count)
    const items = shown.map(itemOf)
    // A scroll bar and a border may come on top.
    const { lines, width, lead } = formatRows(shown, items, options, this.context.cells, columns - 3)
    const lineContext = lineContextOf(request)
    const rows = shown.map((entry, n): MenuRow => {
      const { word, start, after, expands, brackets } = editOf(entry, items[n]!, lineContext, request)
      return {
        text: lines[n]!.text,
        spans: lines[n]!.spans,
        word,
        start,
        filter: entry.text === word ? undefined : entry.text,
        after,
        expands,
        brackets,
        commit: options.acceptSuggestionOnCommitCharacter ? items[n]!.commitCharacters : undefined,
      }
    })
    return { rows, width, lead }
  }

  private onSelected(id: number, index: number, room: number, above: boolean): void {
    const list = this.lists.get(id)
    const entry = list?.ranking.head(index + 1)[index]
    if (!list || !this.sent) return
    this.selected.fire({ entry, index, above })
    void this.document(list, entry, { id, index }, room)
  }

  /** Tells the editor if resolving changes what a row inserts. `undefined` if there is nothing to resolve. */
  private resolve({ request }: MenuList, entry: RankedItem, { id, index }: RowId, token: CancellationToken) {
    const edit = () => editOf(entry, itemOf(entry), lineContextOf(request), request)
    const unresolved = edit()
    const { candidates } = entry.batch
    const answer = candidates.resolve?.(candidates.items[entry.index], token)
    if (!answer) return undefined
    return answer.then(() => {
      const resolved = edit()
      if (!isDeepStrictEqual(resolved, unresolved)) this.context.editor.notify('menu.resolved', id, index, resolved)
    })
  }

  private async document(list: MenuList, entry: RankedItem | undefined, row: RowId, room: number) {
    const { settings, cells, log, editor } = this.context
    const { enableFloat, floatConfig = {} } = list.request.options
    const style = withBorder(floatConfig, this.borders.float || this.borders.menu)
    const token = this.documenting.start()
    const candidates = entry?.batch.candidates
    const item = candidates?.items[entry!.index]
    const draw = async () => {
      const parts = (enableFloat && candidates?.documentation?.(item)) || []
      const page = await renderPage(parts, settings, { hyperlinks: hasHyperlinks(this.context) })
      if (token.isCancellationRequested || (!page.lines.length && !this.documented)) return
      const width = Math.min(room, style.maxWidth ?? DOCUMENTATION_WIDTH) - (style.border ? 4 : 2)
      this.documented = page.lines.length > 0
      const fitted = this.documented ? { ...fitPage(page, width, cells), style } : undefined
      editor.notify('menu.document', row.id, row.index, fitted)
    }
    try {
      const resolving = entry && this.resolve(list, entry, row, token)
      // What is known already shows while a slow server thinks.
      await Promise.all([draw(), resolving])
      if (resolving) await draw()
    } catch (error) {
      if (!token.isCancellationRequested && !isCancellation(error)) log.error('No documentation for an item:', error)
    }
  }
}
