import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'

export function activateFolding(context: Context): void {
  const folding = lazy(async () => new (await import('./folds')).Folding(context))
  context.actions.register('fold', async ([kind], token) => (await folding()).fold(kind, token))
}
