import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { hoverSettings } from './settings'

export function activateHover(context: Context): void {
  const { actions, settings } = context
  const hovers = lazy(async () => new (await import('./hover')).Hovers(context))
  settings.register(hoverSettings)
  actions.register('doHover', async ([target], token) => (await hovers()).show(target, false, token))
  actions.register('definitionHover', async ([target], token) => (await hovers()).show(target, true, token))
  actions.register('getHover', async ([location], token) => (await hovers()).texts(location, token))
}
