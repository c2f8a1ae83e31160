import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'

export function activateSelection(context: Pick<Context, 'actions' | 'editor' | 'providers' | 'windows'>): void {
  const { actions } = context
  const ranges = lazy(async () => new (await import('./selection-ranges')).SelectionRanges(context))
  actions.register('selectionRanges', async (_, token) => (await ranges()).atCursor(token))
  actions.register('rangeSelect', async ([mode, forward], token) => (await ranges()).select(mode, forward, token))
}
