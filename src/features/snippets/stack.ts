// The live state of one document's snippets: one inside the other, each at one of its stops. No editor is in here.
import type { Position } from 'vscode-languageserver-protocol'
import type { TextChange } from '../../base/change'
import { rangeContains } from '../../base/position'
import type { Field, Layout, Stop } from '../../base/snippet/render'
import type { Text } from '../../base/text'
import { type FieldUpdate, Tracker } from './tracker'

export interface LiveSnippet {
  readonly layout: Layout
  /** The index of the current one in `layout.stops`. */
  at: number
}

/** A snippet that would lie deeper than this ends the outermost one. */
const MAX_NESTED = 100

export const fieldOf = (stop?: Stop) =>
  stop?.fields.find(field => !field.gone && (!field.transform || field === stop.fields[0]))

/** Gives a layout one final stop. Several become the placeholder before it, so that typing reaches them all. */
function completed(layout: Layout): Layout {
  const last = layout.stops.at(-1)
  if (last?.index === 0) {
    if (last.fields.length === 1) return layout
    last.index = (layout.stops.at(-2)?.index ?? 0) + 1
  }
  const stop: Stop = { index: 0, fields: [] }
  stop.fields.push({ start: layout.root.end, end: layout.root.end, children: [], stop })
  layout.root.children.push(...stop.fields)
  layout.stops.push(stop)
  return layout
}

export class SnippetStack {
  readonly tracker: Tracker
  private live: LiveSnippet[]
  /** For each stop whose mirrors may lag, the field that was edited. */
  private readonly sources = new Map<Stop, Field>()

  /** The layout's text is in the document, at `start`. */
  constructor(document: Text, layout: Layout, start: Position) {
    this.live = [{ layout: completed(layout), at: 0 }]
    this.tracker = new Tracker(document, layout.root, start, layout.text)
  }

  /** Outermost first. */
  get snippets(): readonly LiveSnippet[] {
    return this.live
  }

  get stop(): Stop | undefined {
    const top = this.live.at(-1)
    return top?.layout.stops[top.at]
  }

  get current(): Field | undefined {
    return fieldOf(this.stop)
  }

  /** Takes a snippet whose text has just arrived at `start`. False if that is outside all of these. */
  push(layout: Layout, start: Position): boolean {
    const around = this.tracker.graft(completed(layout).root, start, this.current)
    if (!around) return false
    this.live = this.live.filter(snippet => around.includes(snippet.layout.root))
    this.enter(around)
    this.live = [...this.live, { layout, at: 0 }].slice(-MAX_NESTED)
    return true
  }

  follow(changes: readonly TextChange[]): void {
    const own = this.tracker.expected.length
    const edited = this.tracker.follow(changes, this.current)
    for (const field of edited) {
      if (field.stop?.independent && field.stop !== this.stop) continue
      if (field.stop && (!field.transform || field === field.stop.fields[0])) this.sources.set(field.stop, field)
    }
    this.live = this.live.filter(
      ({ layout }) => !layout.root.gone && layout.stops.some(stop => stop.index && fieldOf(stop)),
    )
    if (own === this.tracker.expected.length && !edited.includes(this.current!)) this.enter(edited)
  }

  /** Ends the snippets that a position is outside of, but for the first `keep`. */
  leaveFor(position: Position, keep = 0): void {
    const holds = ({ layout }: LiveSnippet) => rangeContains(this.tracker.rangeOf(layout.root), position)
    while (this.live.length > keep && !holds(this.live.at(-1)!)) this.live.pop()
  }

  /** Goes to the next or the previous stop that is left, out of inner snippets if need be. False if there is none. */
  move(direction: 1 | -1): boolean {
    for (let depth = this.live.length - 1; depth >= 0; depth--) {
      const snippet = this.live[depth]!
      for (let at = snippet.at + direction; snippet.layout.stops[at]; at += direction) {
        if (!fieldOf(snippet.layout.stops[at])) continue
        this.live.length = depth + 1
        snippet.at = at
        return true
      }
    }
    return false
  }

  /** Ends the innermost snippet. */
  pop(): void {
    this.live.pop()
  }

  /** The mirrors of one stop that lag, last first. Nothing, once all are up to date. */
  lagging(): FieldUpdate[] {
    for (const [stop, source] of this.sources) {
      const value = this.tracker.textOf(source)
      const fillings = (source.gone ? [] : stop.fields)
        .filter(field => field !== source && !field.gone)
        .map(field => ({ field, text: field.transform?.(value) ?? value }))
        .filter(({ field, text }) => text !== this.tracker.textOf(field))
      if (fillings.length) return fillings.reverse().sort((a, b) => b.field.start - a.field.start)
      this.sources.delete(stop)
    }
    return []
  }

  /** Editing a placeholder makes it the current one. */
  private enter(path: readonly Field[]): void {
    const top = this.live.at(-1)
    const stop = top && path.findLast(field => field.stop?.index && top.layout.stops.includes(field.stop))?.stop
    if (stop) top.at = top.layout.stops.indexOf(stop)
  }
}
