import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import type { CodeActionsFeature } from '../code-actions'
import { outlineSettings } from './settings'

export function activateOutline(context: Context, codeActions: CodeActionsFeature): void {
  const { actions, settings } = context
  const outlines = lazy(async () => new (await import('./outlines')).Outlines(context, codeActions))
  settings.register(outlineSettings)
  actions.register('showOutline', async ([keep]) => (await outlines()).show(keep == null ? undefined : Boolean(keep)))
  actions.register('hideOutline', async () => (await outlines()).hide())
}
