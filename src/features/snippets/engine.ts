// Inserts snippets, and owns the session of each document.
import type { Position, Range } from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import { mapPosition } from '../../base/change'
import { messageOf, UserError } from '../../base/errors'
import { comparePositions, isEmptyRange, positionAfter } from '../../base/position'
import { SerialQueue } from '../../base/serial-queue'
import type { Field, Layout } from '../../base/snippet/render'
import { retryWhileTextLocked } from '../../editor/lock'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Sources } from '../completion'
import { choicesSource } from './choices'
import { expand, type Expansion } from './expand'
import type { InsertOptions, SnippetEdit, UltiSnipsOptions } from './options'
import { Script } from './script'
import { SnippetSession } from './session'
import { shift } from './tracker'

const OUTDATED = 'The snippet was not inserted: the text that it replaces has changed'

/** One layout for several, with the text between them. The last final stop stays the final one. */
function joined(parts: Layout[], gaps: string[]): Layout {
  const root: Field = { start: 0, end: 0, children: parts.map(part => part.root) }
  let text = ''
  parts.forEach((part, n) => {
    shift(part.root, text.length)
    text += part.text + (gaps[n] ?? '')
  })
  root.end = text.length
  const all = parts.flatMap(part => part.stops)
  const final = all.findLast(stop => stop.index === 0)
  const stops = all.filter(stop => stop !== final)
  stops.forEach((stop, n) => (stop.index = n + 1))
  return { text, root, stops: final ? [...stops, final] : stops }
}

export class SnippetEngine {
  private readonly sessions = new Map<number, SnippetSession>()
  private readonly offerChoices = lazy(() => this.sources.add(choicesSource(bufnr => this.session(bufnr)?.choices)))
  /** Insertions, jumps and mirrors take turns, so that each finds the text as the one before left it. */
  private readonly queue = new SerialQueue()

  constructor(
    private readonly context: Context,
    private readonly sources: Pick<Sources, 'add'>,
  ) {}

  session(bufnr: number): SnippetSession | undefined {
    return this.sessions.get(bufnr)
  }

  /** The edits are for `options.version`. */
  insert(
    document: Document,
    edits: readonly SnippetEdit[],
    options: InsertOptions & { version: number },
  ): Promise<void> {
    return this.queue.run(async () => {
      const sorted = edits.toSorted((a, b) => comparePositions(a.range.start, b.range.start))
      const ranges = sorted.map(({ range }) => this.mapped(document, range, options.version))
      const script = ranges.length === 1 ? this.scriptFor(document, ranges[0]!, options.ultisnip) : undefined
      if (script) ranges[0] = await script.prepare(ranges[0]!)
      const { version, textDocument } = document
      const gaps = ranges.slice(1).map(({ start }, n) => textDocument.getText({ start: ranges[n]!.end, end: start }))
      const parts: Expansion[] = []
      for (const [n, { body }] of sorted.entries())
        parts.push(await expand(this.context, document, ranges[n]!, body, options, script))
      if (!parts[0]) return
      if (parts.length === 1 && (await this.insertAfterCursor(document, ranges[0]!, parts[0], version))) return

      const textEdits = parts.map(({ layout }, n) => ({ range: ranges[n]!, newText: layout.text }))
      if (!(await document.applyEdits(textEdits, { version }))) throw new UserError(OUTDATED)
      const layouts = parts.map(part => part.layout)
      const whole = parts.length === 1 ? parts[0] : { layout: joined(layouts, gaps) }
      const start = mapPosition(ranges[0]!.start, textDocument.changesSince(version) ?? [], 'before')
      const { text } = whole.layout
      // Keys that were typed meanwhile may have landed in it, and then its stops are not known.
      if (textDocument.getText({ start, end: positionAfter(start, text) }) !== text) return
      const hidden = this.context.windows.focus.bufnr !== document.bufnr
      const session = this.sessionFor(document, whole, start)
      if (whole.layout.stops.some(stop => stop.choices)) this.offerChoices()
      await session.start(options.select !== false ? 'now' : hidden ? 'later' : 'never')
    })
  }

  /** The text that a snippet would insert. */
  async preview(document: Document, at: Position, body: string, ultisnip?: UltiSnipsOptions): Promise<string> {
    const range = { start: at, end: at }
    const script = this.scriptFor(document, range, ultisnip)
    return (await expand(this.context, document, range, body, { insertTextMode: 1, ultisnip }, script, true)).layout
      .text
  }

  jump(bufnr: number, direction: 1 | -1): Promise<void> {
    return this.queue.run(async () => this.sessions.get(bufnr)?.jump(direction))
  }

  /**
   * A snippet that leaves the cursor where it is, such as the closing tag `$0</p>`, arrives while the user types on. It
   * goes in as one edit, so that no key can come between the text and the cursor's return. False for any other snippet.
   */
  private async insertAfterCursor(
    document: Document,
    range: Range,
    { layout, script }: Expansion,
    version: number,
  ): Promise<boolean> {
    const { editor, windows } = this.context
    const leavesCursor =
      layout.stops.length === 1 && layout.stops[0]!.index === 0 && layout.stops[0]!.fields.every(({ end }) => end === 0)
    const isAtCursor =
      windows.document === document && isEmptyRange(range) && comparePositions(range.start, windows.focus.cursor) === 0
    if (script || !leavesCursor || !isAtCursor || !windows.inserting || version !== document.version) return false
    const edit = { range, lines: layout.text.split('\n').map(line => line.replaceAll('\0', '\n')), pushes: false }
    const { bufnr, tick } = document
    return (await retryWhileTextLocked(() => editor.request('snippet.fill', bufnr, tick, [edit]))) === 'done'
  }

  private scriptFor(document: Document, replaced: Range, ultisnip?: UltiSnipsOptions): Script | undefined {
    return ultisnip && new Script(this.context, document, ultisnip, replaced)
  }

  private mapped({ textDocument }: Document, { start, end }: Range, version: number): Range {
    const changes = textDocument.changesSince(version)
    if (!changes) throw new UserError(OUTDATED)
    const [from, to] = [start, end].map(position => textDocument.clamp(mapPosition(position, changes)))
    return comparePositions(from!, to!) <= 0 ? { start: from!, end: to! } : { start: to!, end: from! }
  }

  private sessionFor(document: Document, expansion: Expansion, start: Position): SnippetSession {
    const outer = this.sessions.get(document.bufnr)
    if (outer?.nest(expansion, start)) return outer
    outer?.lifetime.dispose()
    const enqueue = (work: () => Promise<unknown>) =>
      void this.queue.run(work).catch((error: unknown) => this.context.messages.error(messageOf(error)))
    const session = new SnippetSession(this.context, document, enqueue, expansion, start)
    this.sessions.set(document.bufnr, session)
    session.lifetime.defer(() => this.sessions.delete(document.bufnr))
    return session
  }
}
