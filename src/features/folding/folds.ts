import type { FoldingRange } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { getFoldingRanges } from '../../languages/folding-ranges'
import { requireValues } from '../../languages/request'
import type { Context } from '../../ui/context'
import { stringArgument } from '../../workspace/actions'
import type { Document } from '../../workspace/document'

type Fold = [first: number, last: number]

/**
 * The folds that Vim can make, inner ones first. Folds cannot cross or share an edge line, as `} else {` would have
 * them do, so the earlier one ends sooner.
 */
export function nest(ranges: readonly FoldingRange[], lineCount: number): Fold[] {
  const folds = ranges
    .map(({ startLine, endLine }): Fold => [Math.max(startLine, 0), Math.min(endLine, lineCount - 1)])
    .filter(([first, last]) => first < last)
    .sort((a, b) => a[0] - b[0] || b[1] - a[1])
  let open: Fold[] = []
  for (const fold of folds) {
    for (const outer of open) if (outer[1] < fold[1]) outer[1] = Math.min(outer[1], fold[0] - 1)
    open = [...open.filter(outer => outer[1] >= fold[1]), fold]
  }
  const distinct = new Map(folds.filter(([first, last]) => first < last).map(fold => [fold.join(), fold]))
  return [...distinct.values()].reverse()
}

/** What was asked for in a window. */
interface FoldedWindow {
  document: Document
  kind: string
}

/** Makes manual folds on request, and again when a provider says that its ranges have changed. */
export class Folding {
  private readonly folded = new Map<number, FoldedWindow>()

  constructor(private readonly context: Pick<Context, 'editor' | 'log' | 'providers' | 'windows'>) {
    context.providers.onDidRefresh(
      'foldingRange',
      provider => provider.onDidChangeFoldingRanges,
      () => this.refresh(),
    )
  }

  /** Replaces the window's folds with the servers', or with those of one kind. False if there are none. */
  async fold(given: unknown, token: CancellationToken): Promise<boolean> {
    const { windows, editor } = this.context
    const { winid } = windows.focus
    const { document } = windows.here()
    const { version } = document
    const window = { document, kind: stringArgument(given ?? '', 'kind') }
    const folds = await this.foldsOf(window, token)
    this.folded.set(winid, window)
    if (folds.length === 0 || token.isCancellationRequested) return false
    if (document.version !== version) throw new UserError('The text changed before the folds arrived')
    return editor.request('folds.set', document.bufnr, document.tick, folds)
  }

  private refresh(): void {
    for (const [winid, window] of this.folded) {
      if (!window.document.attached) this.folded.delete(winid)
      else this.refold(winid, window).catch((error: unknown) => this.context.log.warn('Cannot refresh folds:', error))
    }
  }

  private async refold(winid: number, window: FoldedWindow): Promise<void> {
    const { bufnr, tick } = window.document
    const folds = await this.foldsOf(window, CancellationToken.None)
    await this.context.editor.request('folds.update', winid, bufnr, tick, folds)
  }

  private async foldsOf({ document, kind }: FoldedWindow, token: CancellationToken): Promise<Fold[]> {
    const ranges = requireValues(await getFoldingRanges(this.context.providers, document, token))
    return nest(
      ranges.filter(range => !kind || range.kind === kind),
      document.textDocument.lines.length,
    )
  }
}
