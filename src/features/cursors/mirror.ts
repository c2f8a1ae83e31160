import type { Range, TextEdit } from 'vscode-languageserver-protocol'
import type { TextChange } from '../../base/change'
import { smallestChange } from '../../base/difference'
import { Scope } from '../../base/lifetime'
import { comparePositions, isEmptyRange, range } from '../../base/position'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Revision } from '../../workspace/text-document'
import { boundary, firstFrom, follow, imitate, laidOut, type Layout, refit, type Slot } from './slots'

/** Only this many ranges around the cursor are highlighted. */
const MAX_DRAWN = 400
/** How long a write waits for the last keys to be repeated. */
const SAVE_BUDGET_MS = 2000

export interface MirrorOptions {
  /** The highlight group, which also names the decorations. */
  group: string
  /** The start of a text that is still of the kind that belongs together. Anything more ends the mirror. */
  fittingPart?(text: string): string
}

/**
 * Ranges of a document that edit together. Keys go to the editor as ever; once a range's text differs from what it
 * was, the others are brought into step. Comparing texts, not replaying keys, is what makes bursts and undo safe.
 */
export class Mirror {
  /** Ends with the document, or when no range is left. */
  readonly lifetime = new Scope()
  private slots: Slot[] = []
  private readonly edited = new Set<Slot>()
  /** How things will be if the next change is our own. */
  private planned: Layout | undefined
  private work: Promise<void> | undefined

  constructor(
    private readonly context: Pick<Context, 'documents' | 'editor' | 'edits' | 'log' | 'windows'>,
    readonly document: Document,
    private readonly options: MirrorOptions,
  ) {
    const { documents, windows, edits, editor } = context
    const { lifetime } = this
    lifetime.add(documents.onDidChange(change => change.document === document && this.follow(change)))
    lifetime.add(windows.onDidChangeViews(() => this.slots.length > MAX_DRAWN && this.draw()))
    lifetime.add(
      edits.saving.participate({
        name: 'Repeating the edit at each cursor',
        order: -1,
        budget: saved => (saved === document ? SAVE_BUDGET_MS : 0),
        run: () => this.settled(),
      }),
    )
    lifetime.defer(() => {
      document.lifetime.release(lifetime)
      editor.notify('decor.set', document.bufnr, options.group, {})
    })
    document.lifetime.add(lifetime)
  }

  /** In order. */
  get ranges(): Range[] {
    return this.slots.map(slot => slot.range)
  }

  /** Each range must lie within a line. Of those that overlap, the first stays. */
  setRanges(ranges: readonly Range[]): void {
    const old = new Map(this.slots.map(slot => [slot.range, slot]))
    this.slots = []
    this.planned = undefined
    for (const next of ranges.toSorted((a, b) => comparePositions(a.start, b.start))) {
      const last = this.slots.at(-1)?.range
      if (last && (comparePositions(next.start, last.end) < 0 || !comparePositions(next.start, last.start))) continue
      const known = this.document.textDocument.getText(next)
      this.slots.push(old.get(next) ?? { range: next, known, isPoint: isEmptyRange(next), overhang: [0, 0] })
    }
    this.draw()
  }

  /** For ranges of equal text that were found in an earlier version: repeats what has been typed in one since. */
  catchUp(ranges: readonly Range[], changes: readonly TextChange[]): void {
    this.slots = ranges
      .toSorted((a, b) => comparePositions(a.start, b.start))
      .map(range => ({ range, known: '', isPoint: false, overhang: [0, 0] }))
    const torn = new Set<Slot>()
    for (const change of changes) follow(this.slots, change, this.edited, torn)
    const untouched = this.slots.find(slot => !this.edited.has(slot))
    const { textDocument } = this.document
    const isOutside = this.ranges.some(({ end }) => comparePositions(end, textDocument.clamp(end)))
    if (torn.size || !untouched || isOutside) return this.lifetime.dispose()
    for (const slot of this.slots) slot.known = this.textOf(this.edited.has(slot) ? untouched : slot)
    this.schedule()
  }

  /** Resolves when every change that the core has seen is in all the ranges. */
  async settled(): Promise<void> {
    while (this.work) await this.work
  }

  private textOf(slot: Slot): string {
    return this.document.textDocument.getText(slot.range)
  }

  private follow(revision: Revision): void {
    if (this.adoptPlan()) return
    const before = this.ranges
    const torn = new Set<Slot>()
    for (const change of revision.changes) follow(this.slots, change, this.edited, torn)
    if (torn.size) this.repair(torn, before, revision)
    if (torn.size || this.edited.size) this.schedule()
  }

  /** Where ranges touch, our own edit of one would otherwise pass for typing in the other, without end. */
  private adoptPlan(): boolean {
    const { planned, slots } = this
    this.planned = undefined
    if (!planned || [...planned.lines].some(([line, text]) => this.document.textDocument.line(line) !== text))
      return false
    planned.ranges.forEach((place, n) => (slots[n]!.range = place))
    return true
  }

  /** Finds torn ranges again where that is possible, and drops the rest. */
  private repair(torn: Set<Slot>, before: readonly Range[], { lines }: Revision): void {
    const keepsLines = lines.every(({ removed, added }) => removed.length === added.length)
    const old = this.slots.map((slot, n) => ({ ...slot, range: before[n]! }))
    const tornLines = new Set(before.filter((_, n) => torn.has(this.slots[n]!)).map(({ start }) => start.line))
    for (const line of keepsLines ? tornLines : []) {
      const [from, to] = [firstFrom(old, line), firstFrom(old, line + 1)]
      const patch = lines.find(({ first, removed }) => first <= line && line < first + removed.length)
      const text = this.document.textDocument.line(line)
      const fitted = refit(before.slice(from, to), patch?.removed[line - patch.first] ?? text, text) ?? []
      for (const [n, place] of fitted.entries()) {
        const slot = Object.assign(this.slots[from + n]!, { range: place, overhang: [0, 0] })
        torn.delete(slot)
        this.edited.add(slot)
      }
    }
    this.slots = this.slots.filter(slot => !torn.has(slot))
    for (const slot of torn) this.edited.delete(slot)
  }

  private schedule(): void {
    this.work ??= Promise.resolve()
      .then(() => this.bringIntoStep())
      .catch((error: unknown) => {
        this.context.log.warn('Ranges could not be edited together:', error)
        this.lifetime.dispose()
      })
      .finally(() => {
        this.work = undefined
        if (this.edited.size && !this.lifetime.disposed) this.schedule()
      })
  }

  private async bringIntoStep(): Promise<void> {
    const changed = [...this.edited].filter(slot => this.textOf(slot) !== slot.known || slot.overhang.some(Boolean))
    this.edited.clear()
    if (this.lifetime.disposed) return
    // Several at once were changed by undo, :substitute or a server, which have seen to all that they meant to.
    if (changed.length === 1) await this.repeat(changed[0]!)
    else for (const slot of changed) Object.assign(slot, { known: this.textOf(slot), overhang: [0, 0] })
    if (!this.edited.size) this.draw()
  }

  private async repeat(leader: Slot): Promise<void> {
    const { textDocument } = this.document
    const { known, overhang } = leader
    const typed = this.textOf(leader)
    const text = this.options.fittingPart?.(typed) ?? typed
    if (text !== typed && !text.startsWith(known)) return this.lifetime.dispose()
    Object.assign(leader, { known: typed, overhang: [0, 0] })
    const edits: TextEdit[] = []
    this.slots.forEach((slot, n) => {
      if (slot === leader) return
      slot.known = imitate(known, text, slot.known)
      if (overhang.some(Boolean)) slot.range = this.widened(n, overhang)
      const change = smallestChange(slot.range.start, textDocument.getText(slot.range), slot.known)
      if (change.text || !isEmptyRange(change.range)) edits.push({ range: change.range, newText: change.text })
    })
    this.planned = edits.length ? laidOut(this.slots, line => textDocument.line(line)) : undefined
    const applied = await this.document.applyEdits(edits, { joinUndo: true })
    this.planned = undefined
    if (!applied || text !== typed) this.lifetime.dispose()
  }

  /** A slot's range with the text beside it, as far as its neighbours and its line allow. */
  private widened(index: number, [before, after]: Slot['overhang']): Range {
    const { start, end } = this.slots[index]!.range
    const text = this.document.textDocument.line(start.line)
    const [previous, next] = [this.slots[index - 1]?.range.end, this.slots[index + 1]?.range.start]
    const from = Math.max(
      boundary(text, start.character - before),
      previous?.line === start.line ? previous.character : 0,
    )
    const to = Math.min(boundary(text, end.character + after), next?.line === start.line ? next.character : text.length)
    return range(start.line, from, start.line, to)
  }

  private draw(): void {
    if (!this.slots.length) this.lifetime.dispose()
    if (this.lifetime.disposed) return
    const { editor, windows } = this.context
    const { bufnr, tick } = this.document
    const { group } = this.options
    const top = windows.views.find(view => view.bufnr === bufnr)?.top ?? 0
    const first = Math.max(0, Math.min(firstFrom(this.slots, top) - MAX_DRAWN / 4, this.slots.length - MAX_DRAWN))
    const highlights = this.slots.slice(first, first + MAX_DRAWN).map(({ range: { start, end } }) => ({
      range: { start, end: { line: end.line, character: Math.max(end.character, start.character + 1) } },
      group,
      priority: 4096,
    }))
    editor.notify('decor.set', bufnr, group, { highlights, tick })
  }
}
