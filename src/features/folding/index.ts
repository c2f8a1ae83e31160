import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'

export function activateFolding(context: Pick<Context, 'actions' | 'editor' | 'log' | 'providers' | 'windows'>): void {
  const folding = lazy(async () => new (await import('./folds')).Folding(context))
  context.actions.register('fold', async ([kind], token) => (await folding()).fold(kind, token))
}
