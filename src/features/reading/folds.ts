import type { FoldingRange } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import type { Context } from '../../ui/context'
import { stringArgument } from '../../workspace/actions'
import { listOf } from './asking'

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

/** Replaces the window's folds with the servers', or with those of one kind. False if there are none. */
export async function fold(context: Context, given: unknown, token: CancellationToken): Promise<boolean> {
  const { windows, providers, editor } = context
  const kind = stringArgument(given ?? '', 'kind')
  const { document } = windows.here()
  const { version, textDocument } = document
  providers.require('foldingRange', document)
  const answers = await providers.ask('foldingRange', document, provider =>
    provider.provideFoldingRanges(textDocument, {}, token),
  )
  const isWanted = (range: FoldingRange) =>
    Number.isInteger(range.startLine) && Number.isInteger(range.endLine) && (!kind || range.kind === kind)
  const ranges = answers.flatMap(({ value }) => listOf(value, isWanted))
  const folds = nest(ranges, textDocument.lines.length)
  if (folds.length === 0 || token.isCancellationRequested) return false
  if (document.version !== version) throw new UserError('The text changed before the folds arrived')
  return editor.request('reading.fold', document.bufnr, document.tick, folds)
}
