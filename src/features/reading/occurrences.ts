import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Position,
  type Range,
} from 'vscode-languageserver-protocol'
import { Latest, within } from '../../base/async'
import { CancellationToken } from '../../base/events'
import { comparePositions, rangeContains } from '../../base/position'
import type { Context } from '../../ui/context'
import { isRange } from '../../ui/locations/parse'
import type { Document } from '../../workspace/document'
import { listOf, pin } from './asking'
import { Marks } from './marks'
import { occurrenceSettings } from './settings'

const GROUPS: Partial<Record<number, string>> = {
  [DocumentHighlightKind.Read]: 'CocHighlightRead',
  [DocumentHighlightKind.Write]: 'CocHighlightWrite',
}

/** Document highlights: the other places in the buffer that have the symbol under the cursor. */
export class Occurrences {
  private readonly latest = new Latest()
  private readonly marks: Marks

  constructor(private readonly context: Context) {
    this.marks = new Marks(context, 'occurrences')
  }

  /** It is called from an autocommand in any buffer, so it never complains. */
  async highlight(): Promise<void> {
    const { windows, settings } = this.context
    const { document } = windows
    const { cursor } = windows.focus
    if (!document?.attached) return
    const { limit, priority, timeout } = settings.read(occurrenceSettings, document)
    const [token, isStill] = [this.latest.start(), pin(windows)]
    const found = await this.find(document, cursor, token, timeout)
    if (token.isCancellationRequested) return
    this.latest.cancel()
    if (!isStill()) return
    if (found.length === 0) return this.marks.clear()
    const distance = ({ range }: DocumentHighlight) => Math.abs(range.start.line - cursor.line)
    const nearest = found.sort((a, b) => distance(a) - distance(b)).slice(0, Math.max(limit, 0))
    const highlights = nearest.map(({ range, kind = 0 }) => ({ range, group: GROUPS[kind] ?? 'CocHighlightText' }))
    this.marks.show(highlights, priority, at =>
      nearest.some(({ range }) => rangeContains(range, at) && comparePositions(at, range.end) < 0),
    )
  }

  async ranges(token: CancellationToken): Promise<Range[]> {
    const { document, position } = this.context.windows.here()
    this.context.providers.require('documentHighlight', document)
    return (await this.find(document, position, token)).map(({ range }) => range)
  }

  /** Goes to the next or the previous one, around the end of the buffer. */
  async jump(direction: 1 | -1): Promise<void> {
    const { windows, editor } = this.context
    const { position } = windows.here()
    const isStill = pin(windows)
    const ranges = await this.ranges(CancellationToken.None)
    const target =
      direction > 0
        ? (ranges.find(({ start }) => comparePositions(start, position) > 0) ?? ranges[0])
        : (ranges.findLast(({ end }) => comparePositions(end, position) <= 0) ?? ranges.at(-1))
    if (target && isStill()) await editor.request('windows.moveCursor', target.start)
  }

  /** In order, and one for each place. */
  private async find(document: Document, position: Position, token: CancellationToken, timeout?: number) {
    const answers = await this.context.providers.ask('documentHighlight', document, provider => {
      const answer = provider.provideDocumentHighlights(document.textDocument, position, token)
      return timeout ? within(timeout, answer) : answer
    })
    const order = (a: DocumentHighlight, b: DocumentHighlight) => comparePositions(a.range.start, b.range.start)
    const all = answers.flatMap(({ value }) => listOf(value, ({ range }) => isRange(range))).sort(order)
    return all.filter((one, n) => n === 0 || order(one, all[n - 1]!) !== 0)
  }
}
