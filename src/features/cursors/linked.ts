import { Latest } from '../../base/async'
import type { CancellationToken } from '../../base/events'
import { comparePositions, rangeContains } from '../../base/position'
import { runWithTimeout } from '../../base/timeout'
import type { Focus } from '../../editor/tasks/windows'
import { getLinkedEditingRanges } from '../../languages/linked-editing'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { Mirror } from './mirror'
import { linkedSettings } from './settings'

const DELAY_MS = 50
const REGEXP_TIMEOUT_MS = 200
const NAME = /^[\p{L}\p{M}\p{N}_$.:-]*/u

/** The start of a text that is a name. A server's pattern runs under a time limit, as it may never finish. */
function namePart(text: string, pattern: string | undefined): string {
  if (typeof pattern !== 'string') return NAME.exec(text)![0]
  return runWithTimeout(REGEXP_TIMEOUT_MS, () => new RegExp(`^(?:${pattern})`).exec(text)?.[0] ?? '')
}

/** While the cursor is in one of a provider's linked ranges, they edit together. */
export class LinkedEditing {
  private readonly latest = new Latest()
  private mirror: Mirror | undefined
  private asking = false

  /** `hasCursors` says whether multiple cursors are at work in a buffer, which would repeat each edit again. */
  constructor(
    private readonly context: Context,
    private readonly hasCursors: (bufnr: number) => boolean,
  ) {
    const { windows, editor, providers, settings } = context
    windows.onDidMove(focus => this.moved(focus, DELAY_MS))
    editor.on('insertEntered', focus => this.moved(focus, 0))
    providers.onDidChange(kind => kind === 'linkedEditing' && this.moved(windows.focus, 0))
    settings.onDidChange(() => this.moved(windows.focus, 0))
    this.moved(windows.focus, 0)
  }

  private moved({ bufnr, cursor }: Focus, delay: number): void {
    const { documents, providers, settings } = this.context
    const document = documents.get(bufnr)
    const isOn =
      document?.attached && !this.hasCursors(bufnr) && settings.read(linkedSettings, document).enableLinkedEditing
    const { mirror } = this
    if (mirror && !mirror.lifetime.disposed) {
      if (isOn && mirror.document === document && mirror.ranges.some(range => rangeContains(range, cursor))) return
      void mirror.settled().then(() => mirror.lifetime.dispose())
    }
    this.mirror = undefined
    if (!isOn || !providers.has('linkedEditing', document)) return this.latest.cancel()
    // An answer that is on its way can be carried over typing, while a server finds no pair in half-changed tags.
    if (this.asking && this.context.windows.inserting) return
    this.latest.schedule(delay, token => this.ask(document, token).finally(() => (this.asking = false)))
  }

  private async ask(document: Document, token: CancellationToken): Promise<void> {
    const { providers, windows } = this.context
    const { textDocument, version } = document
    const { cursor } = windows.focus
    this.asking = true
    const [answer] = (await getLinkedEditingRanges(providers, document, cursor, token)).values
    const changes = textDocument.changesSince(version)
    if (token.isCancellationRequested || !changes || !answer) return
    const { ranges, wordPattern } = answer
    if (!ranges.every(range => range.start.line === range.end.line)) return
    if (!ranges.some(range => rangeContains(range, cursor))) return
    const sorted = ranges.toSorted((a, b) => comparePositions(a.start, b.start))
    if (sorted.some((next, n) => n > 0 && comparePositions(next.start, sorted[n - 1]!.end) <= 0)) return
    const fittingPart = (text: string) => namePart(text, wordPattern)
    this.mirror = new Mirror(this.context, document, { group: 'CocLinkedEditing', fittingPart })
    this.mirror.catchUp(ranges, changes)
  }
}
