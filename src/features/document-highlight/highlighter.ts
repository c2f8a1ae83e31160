import { type DocumentHighlight, DocumentHighlightKind, type Range } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { CancellationToken } from '../../base/events'
import { comparePositions, rangeContains } from '../../base/position'
import { getDocumentHighlights } from '../../languages/document-highlights'
import { requireValues } from '../../languages/request'
import type { Context } from '../../ui/context'
import { WindowMatches } from '../../ui/window-matches'
import { documentHighlightSettings } from './settings'

const GROUPS: Partial<Record<number, string>> = {
  [DocumentHighlightKind.Read]: 'CocHighlightRead',
  [DocumentHighlightKind.Write]: 'CocHighlightWrite',
}

/** Document highlights: the other places in the buffer that have the symbol under the cursor. */
export class DocumentHighlighter {
  private readonly latest = new Latest()
  private readonly matches: WindowMatches

  constructor(private readonly context: Pick<Context, 'documents' | 'editor' | 'providers' | 'settings' | 'windows'>) {
    this.matches = new WindowMatches(context, 'occurrences')
  }

  /** It is called from an autocommand in any buffer, so it never complains. */
  async highlight(): Promise<void> {
    const { windows, providers, settings } = this.context
    const { document } = windows
    const { cursor } = windows.focus
    if (!document?.attached) return
    const { limit, priority, timeout } = settings.read(documentHighlightSettings, document)
    const [token, isStill] = [this.latest.start(), windows.pin()]
    const { values: found } = await getDocumentHighlights(providers, document, cursor, token, timeout)
    if (token.isCancellationRequested) return
    this.latest.cancel()
    if (!isStill()) return
    if (found.length === 0) return this.matches.clear()
    const distance = ({ range }: DocumentHighlight) => Math.abs(range.start.line - cursor.line)
    const nearest = found.sort((a, b) => distance(a) - distance(b)).slice(0, Math.max(limit, 0))
    const highlights = nearest.map(({ range, kind = 0 }) => ({ range, group: GROUPS[kind] ?? 'CocHighlightText' }))
    this.matches.show(highlights, priority, at =>
      nearest.some(({ range }) => rangeContains(range, at) && comparePositions(at, range.end) < 0),
    )
  }

  async ranges(token: CancellationToken): Promise<Range[]> {
    const { document, position } = this.context.windows.here()
    return requireValues(await getDocumentHighlights(this.context.providers, document, position, token)).map(
      ({ range }) => range,
    )
  }

  /** Goes to the next or the previous one, around the end of the buffer. */
  async jump(direction: 1 | -1): Promise<void> {
    const { windows, editor } = this.context
    const { position } = windows.here()
    const isStill = windows.pin()
    const ranges = await this.ranges(CancellationToken.None)
    const target =
      direction > 0
        ? (ranges.find(({ start }) => comparePositions(start, position) > 0) ?? ranges[0])
        : (ranges.findLast(({ end }) => comparePositions(end, position) <= 0) ?? ranges.at(-1))
    if (target && isStill()) await editor.request('windows.moveCursor', target.start)
  }
}
