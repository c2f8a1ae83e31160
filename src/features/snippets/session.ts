// Drives the editor for one document's stack of snippets: mirrors, jumps, highlights and keys.
import type { Position } from 'vscode-languageserver-protocol'
import { Scope } from '../../base/lifetime'
import { type Field, type Layout, MAX_LENGTH } from '../../base/snippet/render'
import { retryWhileTextLocked } from '../../editor/lock'
import type { Highlight } from '../../editor/tasks/drawing'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Script } from './script'
import { jumpSettings, snippetSettings } from './settings'
import { fieldOf, SnippetStack } from './stack'
import type { FieldUpdate } from './tracker'

/** Fields that feed each other get this many edits to agree. */
const MAX_ROUNDS = 100

export class SnippetSession {
  readonly lifetime = new Scope()
  private readonly stack: SnippetStack
  private readonly scripts = new WeakMap<Layout, Script>()
  private begun = false
  private painted = false
  private settling = false
  /** The buffer was not the current one when its placeholder was due to be selected. */
  private selectOnEnter = false

  /** `enqueue` runs work after whatever else is changing snippets. */
  constructor(
    private readonly context: Pick<Context, 'documents' | 'editor' | 'settings' | 'status' | 'windows'>,
    private readonly document: Document,
    private readonly enqueue: (work: () => Promise<unknown>) => void,
    first: { layout: Layout; script?: Script },
    start: Position,
  ) {
    this.stack = new SnippetStack(document.textDocument, first.layout, start)
    if (first.script) this.scripts.set(first.layout, first.script)
    this.listen()
  }

  get choices(): string[] | undefined {
    return this.stack.stop?.choices
  }

  /** False if the snippet lies outside this session. */
  nest({ layout, script }: { layout: Layout; script?: Script }, start: Position): boolean {
    if (script) this.scripts.set(layout, script)
    return this.stack.push(layout, start)
  }

  /** Starts on the snippet that came last. `later` selects its placeholder when the buffer is entered. */
  async start(select: 'now' | 'later' | 'never'): Promise<void> {
    const { layout } = this.stack.snippets.at(-1)!
    await this.scripts.get(layout)?.expanded(layout, this.stack.tracker)
    await this.settle()
    if (select === 'now') return this.arrive(0)
    this.selectOnEnter = select === 'later'
    if (this.stack.stop?.index === 0 && !this.selectOnEnter) this.stack.pop()
    this.show()
  }

  async jump(direction: 1 | -1): Promise<void> {
    await this.settle()
    await this.depart()
    this.stack.leaveFor(this.context.windows.focus.cursor, 1)
    if (this.stack.move(direction) || direction < 0) await this.arrive(direction)
    else this.lifetime.dispose()
  }

  private listen(): void {
    const { documents, editor, windows, settings } = this.context
    const { stack, document, lifetime } = this
    let emptiedAt = -1
    const length = (field?: Field) => (field ? field.end - field.start : -1)
    document.lifetime.add(lifetime)
    lifetime.defer(() => document.lifetime.release(lifetime))
    lifetime.add(
      documents.onDidChange(change => {
        if (change.document !== document) return
        const before = length(stack.current)
        stack.follow(change.changes)
        if (before > 0 && length(stack.current) === 0) emptiedAt = document.tick
        if (stack.snippets.length === 0) lifetime.dispose()
        else this.settleSoon()
      }),
    )
    lifetime.add(
      editor.on('keystroke', ({ bufnr, update }) => {
        if (bufnr !== document.bufnr || update?.tick !== emptiedAt) return
        if (settings.read(snippetSettings).nextPlaceholderOnDelete) this.enqueue(() => this.jump(1))
      }),
    )
    lifetime.add(
      editor.on('insertEntered', ({ bufnr, cursor }) => {
        if (bufnr !== document.bufnr) return
        stack.leaveFor(cursor)
        this.show()
      }),
    )
    lifetime.add(
      windows.onDidEnterBuffer(({ bufnr }) => {
        if (bufnr === document.bufnr && this.selectOnEnter) this.enqueue(() => this.arrive(0))
      }),
    )
  }

  private settleSoon(): void {
    if (this.settling) return
    this.settling = true
    this.enqueue(async () => {
      await this.settle().finally(() => (this.settling = false))
      this.show()
    })
  }

  /** Brings mirrors and computed fields up to date. A round that lost a race with a key is made anew. */
  private async settle(): Promise<void> {
    for (let rounds = 0; !this.lifetime.disposed;) {
      const { version } = this.document
      let fillings = this.stack.lagging()
      for (const { layout } of this.stack.snippets.toReversed()) {
        if (fillings.length === 0)
          fillings = (await this.scripts.get(layout)?.recompute(layout, this.stack.tracker)) ?? []
      }
      if (version !== this.document.version) continue
      if (fillings.length === 0) return
      if (rounds > MAX_ROUNDS || fillings.some(({ text }) => text.length > MAX_LENGTH)) return this.lifetime.dispose()
      rounds = (await this.fill(fillings)) ? rounds + 1 : 0
    }
  }

  private async fill(fillings: FieldUpdate[]): Promise<boolean> {
    const { tracker, current } = this.stack
    const edits = fillings.map(({ field, text }) => ({
      range: tracker.rangeOf(field),
      lines: text.split('\n').map(line => line.replaceAll('\0', '\n')),
      pushes: Boolean(current && tracker.precedes(field, current)),
    }))
    tracker.expected = [...fillings]
    try {
      const { bufnr, tick } = this.document
      const outcome = await retryWhileTextLocked(() => this.context.editor.request('snippet.fill', bufnr, tick, edits))
      // An edit that came out differently means that the fields are not where they are thought to be.
      if (outcome === 'undone' || (outcome === 'done' && tracker.expected.length)) this.lifetime.dispose()
      return outcome === 'done'
    } catch (error) {
      this.lifetime.dispose()
      throw error
    } finally {
      tracker.expected = []
    }
  }

  /** What happens to a placeholder as it is left: its own transform, or the loss of its trailing blanks. */
  private async depart(): Promise<void> {
    const { current: field, tracker, snippets } = this.stack
    if (!field || this.lifetime.disposed) return
    const typed = tracker.textOf(field)
    const { end } = tracker.rangeOf(field)
    const endsLine = end.character === this.document.textDocument.line(end.line).length
    const trims = endsLine && this.scripts.get(snippets.at(-1)!.layout)?.trims
    const text = field.transform?.(typed) ?? typed
    if (text !== typed) await this.fill([{ field, text }])
    if (!trims) return
    const { line, character } = tracker.rangeOf(field).end
    const start = { line, character: this.document.textDocument.line(line).trimEnd().length }
    await this.document.applyEdits([{ range: { start, end: { line, character } }, newText: '' }], { joinUndo: true })
  }

  private async arrive(direction: number): Promise<void> {
    const { stack, document } = this
    const { tracker, stop, snippets } = stack
    const layout = snippets.at(-1)?.layout
    const isStop = direction !== 0 || stop?.index !== 0
    let outcome = 'stale'
    if (isStop) this.show()
    while (outcome === 'stale' && stack.current && !this.lifetime.disposed) {
      const destination = {
        range: tracker.rangeOf(stack.current),
        text: tracker.textOf(stack.current),
        isStop,
        choose: Boolean(stop?.choices),
      }
      outcome = await this.context.editor.request('snippet.select', document.bufnr, document.tick, destination)
    }
    this.selectOnEnter = outcome === 'hidden'
    if (outcome === 'done' && stop && layout) {
      await this.scripts.get(layout)?.jumped(layout, tracker, stop.index, direction)
      if (stop.index === 0 && stack.stop === stop) stack.pop()
    }
    this.show()
  }

  /** Tells the editor how things stand. */
  private show(): void {
    if (this.stack.snippets.length === 0) this.lifetime.dispose()
    if (this.lifetime.disposed) return
    if (!this.begun) this.begin()
    const highlights = this.highlights()
    if (highlights.length === 0 && !this.painted) return
    this.painted = true
    const { start, end } = this.stack.tracker.rangeOf(this.stack.tracker.root)
    const { bufnr, tick } = this.document
    this.context.editor.notify('decor.set', bufnr, 'snippet', { highlights, tick, lines: [start.line, end.line + 1] })
  }

  private begin(): void {
    const { editor, settings, status, windows } = this.context
    const { bufnr } = this.document
    const { statusText, nextPlaceholderOnDelete: jumpOnDelete } = settings.read(snippetSettings)
    const preferMenu = settings.read(jumpSettings, this.document).preferCompleteThanJumpPlaceholder
    const item = this.lifetime.add(status.create())
    const announce = () => item.set(windows.focus.bufnr === bufnr ? statusText : '')
    this.begun = true
    announce()
    this.lifetime.add(windows.onDidEnterBuffer(announce))
    editor.notify('snippet.begin', bufnr, { preferMenu, jumpOnDelete })
    this.lifetime.defer(() => {
      editor.notify('snippet.end', bufnr)
      if (this.painted) editor.notify('decor.set', bufnr, 'snippet', {})
    })
  }

  private highlights(): Highlight[] {
    const { snippets, stop, tracker } = this.stack
    const mark = (fields: (Field | undefined)[], group: string, priority: number) =>
      fields.flatMap(field =>
        field && !field.gone && field.start < field.end ? [{ range: tracker.rangeOf(field), group, priority }] : [],
      )
    const remaining = snippets.flatMap(({ layout, at }) => layout.stops.slice(at + 1).map(fieldOf))
    const current = this.context.settings.read(snippetSettings).highlight ? (stop?.fields ?? []) : []
    return [...mark(remaining, 'CocSnippetPlaceholder', 1000), ...mark(current, 'CocSnippetVisual', 1001)]
  }
}
