// What Vim script can ask of a server directly.
import type { Disposable } from '../base/lifetime'
import { stringArgument } from '../workspace/actions'
import type { Workspace } from '../workspace/workspace'
import type { Service, Services } from './services'

export function registerServerActions({ actions, editor }: Workspace, services: Services): void {
  const clientOf = (id: unknown) => services.client(stringArgument(id, 'server id'))

  actions.register('services', () =>
    services.all.map(({ id, state, selector }) => {
      const languages = selector.flatMap(filter => (typeof filter === 'string' ? filter : (filter.language ?? [])))
      return { id, state, languageIds: [...new Set(languages)] }
    }),
  )
  actions.register('toggleService', ([id]) => services.toggle(stringArgument(id, 'server id')))
  actions.register('sendRequest', async ([id, method, params], token) => {
    const client = await clientOf(id)
    return client.sendRequest(stringArgument(method, 'method'), ...(params == null ? [] : [params]), token)
  })
  actions.register('sendNotification', async ([id, method, params]) => {
    await (await clientOf(id)).sendNotification(stringArgument(method, 'method'), params ?? undefined)
  })

  // A subscription may come before its server does, and outlasts the server's restarts.
  const subscriptions = new Map<string, { id: string; method: string; listener?: Disposable }>()
  const subscribe = (service: Service | undefined) => {
    for (const subscription of subscriptions.values()) {
      const { id, method } = subscription
      if (!service?.client || services.get(id) !== service) continue
      subscription.listener?.dispose()
      subscription.listener = service.client.onNotification(method, (params: unknown) => {
        editor.notify('rpc.notified', id, method, params ?? null)
      })
    }
  }
  services.onDidCreateClient(subscribe)
  actions.register('registerNotification', args => {
    const [id, method] = [stringArgument(args[0], 'server id'), stringArgument(args[1], 'method')]
    if (!subscriptions.has(`${id} ${method}`)) subscriptions.set(`${id} ${method}`, { id, method })
    subscribe(services.get(id))
  })
}
