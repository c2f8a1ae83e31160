import type { Position, Range, SelectionRange } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../../base/events'
import { isEmptyRange, isRange, rangeCovers } from '../../base/position'
import { requireValues } from '../../languages/request'
import { getSelectionRanges } from '../../languages/selection-ranges'
import type { Context } from '../../ui/context'
import { innerFirst, lastSelection, selectable } from '../../ui/selection'
import type { Document } from '../../workspace/document'

/** Whether `outer` has all of `inner`, and more. */
const exceeds = (outer: Range, inner: Range) => rangeCovers(outer, inner) && !rangeCovers(inner, outer)

/** The ranges around one place in one version, the innermost first. */
interface NestedRanges {
  document: Document
  version: number
  steps: Range[]
}

/** Grows and shrinks the Visual selection by syntax. */
export class SelectionRanges {
  /** Kept so that shrinking retraces the steps by which the selection grew. */
  private last: NestedRanges | undefined

  constructor(private readonly context: Pick<Context, 'editor' | 'providers' | 'windows'>) {}

  async atCursor(token: CancellationToken): Promise<SelectionRange[]> {
    const { document, position } = this.context.windows.here()
    return this.ask(document, position, token)
  }

  /** `visualMode` is empty to start from the cursor. With no step left to take, the selection stays. */
  async select(visualMode: unknown, forward: unknown, token: CancellationToken): Promise<boolean> {
    const { windows, editor } = this.context
    const { document, position } = windows.here()
    const isStill = windows.pin()
    const current = visualMode
      ? selectable(await lastSelection(editor, String(visualMode)), document.textDocument)
      : { start: position, end: position }
    const steps = await this.stepsAround(document, current, token)
    const next = forward ? steps.find(step => exceeds(step, current)) : steps.findLast(step => exceeds(current, step))
    if (!isStill() || token.isCancellationRequested) return false
    if (next || visualMode) await editor.request('select.range', next ?? current)
    return Boolean(next)
  }

  private async stepsAround(document: Document, current: Range, token: CancellationToken): Promise<Range[]> {
    const { last } = this
    const { version, textDocument } = document
    const isCurrent = (step: Range) => rangeCovers(step, current) && rangeCovers(current, step)
    if (last?.document === document && last.version === version && last.steps.some(isCurrent)) return last.steps
    const steps: Range[] = []
    for (const innermost of await this.ask(document, current.start, token)) {
      for (let step: SelectionRange | undefined = innermost; step && isRange(step.range); step = step.parent) {
        steps.push(selectable(step.range, textDocument))
      }
    }
    this.last = { document, version, steps: steps.filter(step => !isEmptyRange(step)).sort(innerFirst) }
    return this.last.steps
  }

  private async ask(document: Document, position: Position, token: CancellationToken): Promise<SelectionRange[]> {
    return requireValues(await getSelectionRanges(this.context.providers, document, position, token))
  }
}
