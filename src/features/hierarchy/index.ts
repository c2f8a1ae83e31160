import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { callHierarchySettings, typeHierarchySettings } from './settings'

export function activateHierarchy(context: Context): void {
  const { actions, commands, settings } = context
  const hierarchies = lazy(async () => new (await import('./hierarchies')).Hierarchies(context))
  settings.register(callHierarchySettings, typeHierarchySettings)
  for (const [name, direction] of [
    ['showIncomingCalls', 'incoming'],
    ['showOutgoingCalls', 'outgoing'],
    ['showSuperTypes', 'super'],
    ['showSubTypes', 'sub'],
  ] as const) {
    actions.register(name, async (_, token) => (await hierarchies()).show(direction, token))
  }
  for (const direction of ['incoming', 'outgoing'] as const) {
    actions.register(`${direction}Calls`, async ([item], token) => (await hierarchies()).calls(direction, item, token))
    commands.register({
      id: direction === 'incoming' ? 'document.showIncomingCalls' : 'document.showOutgoingCalls',
      title: `Show the ${direction} calls of the function under the cursor`,
      run: async () => (await hierarchies()).show(direction),
    })
  }
}
