import { UserError } from '../base/errors'
import { type Disposable, Scope } from '../base/lifetime'
import type { Service } from '../lsp/services'
import { ExtensionClient, publicClient } from './client/client'
import { SERVICE_STATES, type ServiceStat } from './client/enums'
import type { LanguageClient } from './client/types'
import type { Owner } from './owner'
import type { Runtime } from './runtime'
import { asSelector, type DocumentSelector, type Event } from './types'

/** Something that runs for some documents, such as a language server. */
export interface IServiceProvider {
  id: string
  name: string
  client?: LanguageClient
  /** It is started when a document fits this and its state is `Initial`. */
  selector: DocumentSelector
  state: ServiceStat
  onServiceReady: Event<void>
  start(): Promise<void>
  stop(): Promise<void> | void
  restart(): Promise<void> | void
  dispose(): void
}

/** The services that extensions registered, as they gave them. */
const registry = () => new Map<string, { provider: IServiceProvider; entry: Disposable }>()

export function createServices({ servers: { services }, shared }: Runtime, owner: Owner) {
  const registered = shared(registry)

  /** A service of the same id gives way: extensions restart their server by registering another. */
  function add(service: Service, provider: IServiceProvider): Disposable {
    registered.get(service.id)?.entry.dispose()
    const scope = new Scope()
    scope.add(services.register(service))
    scope.defer(owner.guard(() => provider.dispose()))
    scope.defer(() => registered.delete(service.id))
    const entry = owner.own(scope)
    registered.set(service.id, { provider, entry })
    return entry
  }

  function view(service: Service, name = service.id): IServiceProvider {
    return {
      id: service.id,
      name,
      selector: service.selector,
      get client() {
        return service.client && publicClient(service.client)
      },
      get state() {
        return SERVICE_STATES.indexOf(service.state)
      },
      onServiceReady: owner.event<void>(listener => whenRunning(service, listener)),
      start: async () => service.start(),
      stop: async () => service.stop(),
      async restart() {
        await service.stop()
        await service.start()
      },
      dispose: () => void service.stop(),
    }
  }

  function whenRunning(service: Service, listener: () => void): Disposable {
    const scope = new Scope()
    const follow = ({ client }: Service) =>
      client && scope.add(client.onDidChangeState(() => client.isRunning() && listener()))
    follow(service)
    scope.add(services.onDidCreateClient(created => created === service && follow(service)))
    return scope
  }

  function register(provider: IServiceProvider): Disposable {
    const service: Service = {
      id: provider.id,
      selector: asSelector(provider.selector),
      get state() {
        return SERVICE_STATES[provider.state] ?? 'init'
      },
      get client() {
        return provider.client instanceof ExtensionClient ? provider.client : undefined
      },
      start: async () => void (await owner.guard(() => provider.start())()),
      stop: async () => void (await owner.guard(() => provider.stop())()),
    }
    return add(service, provider)
  }

  function registerLanguageClient(given: LanguageClient): Disposable {
    const client: unknown = given
    if (!(client instanceof ExtensionClient)) throw new UserError('Only a LanguageClient can be registered as one')
    const service: Service = {
      id: client.id,
      selector: asSelector(client.selector),
      client,
      get state() {
        return client.phase
      },
      start: () => client.start(),
      stop: timeout => client.stop(timeout),
    }
    const entry = add(service, view(service, client.name))
    services.announceClient(service)
    return entry
  }

  function getService(id: string): IServiceProvider {
    const service = services.get(id)
    return (registered.get(id)?.provider ?? (service && view(service))) as IServiceProvider
  }

  return {
    /** Starts a client when a document fits its selector, and shows it in `:CocList services`. */
    registerLanguageClient,
    /** An older name of `registerLanguageClient`. */
    registLanguageClient: registerLanguageClient,
    register,
    /** An older name of `register`. */
    regist: register,
    /** Also finds the servers of the setting `languageserver`. Gives `undefined` for an unknown id. */
    getService,
    /** Cocoon only. */
    get all(): IServiceProvider[] {
      return services.all.map(({ id }) => getService(id))
    },
    stop: async (id: string): Promise<void> => services.get(id)?.stop(),
    /** Stops a running service, and starts any other. */
    toggle: (id: string): Promise<void> => services.toggle(id),
  }
}
