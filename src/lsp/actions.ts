// What Vim script can ask of a server directly.
import { stringArgument } from '../workspace/actions'
import type { Workspace } from '../workspace/workspace'
import type { Services } from './services'

export function registerServerActions({ actions, editor }: Workspace, services: Services): void {
  const clientOf = (id: unknown) => services.client(stringArgument(id, 'server id'))

  actions.register('services', () => services.stats)
  actions.register('toggleService', ([id]) => services.toggle(stringArgument(id, 'server id')))
  actions.register('sendRequest', ([id, method, params], token) =>
    services.sendRequest(stringArgument(id, 'server id'), stringArgument(method, 'method'), params, token),
  )
  actions.register('sendNotification', async ([id, method, params]) => {
    await (await clientOf(id)).sendNotification(stringArgument(method, 'method'), params ?? undefined)
  })

  // A subscription may come before its server does, and outlasts the server's restarts.
  const subscribers = new Map<string, Set<string>>()
  services.onDidCreateClient(service =>
    service.client?.onDidNotify(({ method, params }) => {
      for (const id of subscribers.get(method) ?? []) {
        if (services.get(id) === service) editor.notify('action.notified', id, method, params ?? null)
      }
    }),
  )
  actions.register('registerNotification', args => {
    const [id, method] = [stringArgument(args[0], 'server id'), stringArgument(args[1], 'method')]
    subscribers.set(method, new Set(subscribers.get(method)).add(id))
  })
}
