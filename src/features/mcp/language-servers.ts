// How the tools reach language servers: once those have started, and only a few requests at a time.
import type { ServerCapabilities } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { CancellationToken, Event } from '../../base/events'
import { entryOf } from '../../base/json'
import { type Disposable, Scope } from '../../base/lifetime'
import type { ProviderKind } from '../../languages/provider-types'
import { Providers, type Registration } from '../../languages/providers'
import type { Document } from '../../workspace/document'
import { type DocumentSelector, score } from '../../workspace/selector'
import type { McpSettings } from './settings'

export interface Service {
  id: string
  state: string
  selector: DocumentSelector
  client?:
    | {
        id: string
        initializeResult: { capabilities: ServerCapabilities } | undefined
        diagnostics: { name: string } | undefined
        onDidChangeState: Event<unknown>
      }
    | undefined
}

export interface ServiceState {
  id: string
  state: string
  languageIds: string[]
}

/** What this feature needs of the language servers. */
export interface Services {
  readonly all: readonly Service[]
  readonly stats: ServiceState[]
  readonly onDidCreateClient: Event<Service>
  get(id: string): Service | undefined
  client(id: string): Promise<unknown>
  sendRequest(id: string, method: string, params: unknown, token: CancellationToken): Promise<unknown>
}

class ProvidersOfService extends Providers {
  constructor(
    private readonly whole: Providers,
    private readonly service: Service,
  ) {
    super(whole.log)
  }

  override all<K extends ProviderKind>(kind: K): readonly Registration<K>[] {
    return this.whole
      .all(kind)
      .filter(({ origin }) => origin.id === this.service.id || origin.id === this.service.client?.id)
  }
}

export class LanguageServers {
  /** The requests that each server is working on. None of them rejects. */
  private readonly running = new Map<string, Set<Promise<unknown>>>()

  constructor(
    private readonly context: { providers: Providers },
    private readonly services: Services,
    private readonly settings: () => McpSettings,
  ) {}

  get states(): ServiceState[] {
    return this.services.stats
  }

  describe() {
    return this.states.map(state => ({
      ...state,
      capabilities: this.services.get(state.id)?.client?.initializeResult?.capabilities ?? null,
    }))
  }

  require(id: string): Service {
    const service = this.services.get(id)
    if (!service)
      throw new UserError(`There is no server ${id}. There are: ${this.states.map(({ id }) => id).join(', ')}`)
    return service
  }

  /** The servers of a document, or all, once those that it has called for have started or failed. */
  async started(document?: Document): Promise<Service[]> {
    const mapped = this.mappedFor(document)
    const fitting = mapped
      ? [mapped]
      : this.services.all.filter(({ selector }) => !document || score(selector, document))
    const starting = fitting.filter(({ state }) => state === 'starting' || (document && state === 'init'))
    await Promise.allSettled(starting.map(({ id }) => this.services.client(id)))
    return fitting
  }

  /** Runs a query of `src/languages/`. */
  async ask<T>(
    document: Document | undefined,
    token: CancellationToken,
    query: (providers: Providers) => Promise<T>,
  ): Promise<T> {
    const { providers } = this.context
    const mapped = this.mappedFor(document)
    const ids = (await this.started(document)).filter(({ state }) => state === 'running').map(({ id }) => id)
    return this.limited(ids, token, () => query(mapped ? new ProvidersOfService(providers, mapped) : providers))
  }

  request(name: string, method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    const { id } = this.require(name)
    return this.limited([id], token, () => this.services.sendRequest(id, method, params, token))
  }

  onDidChangeState(listener: (state: ServiceState) => void): Disposable {
    const scope = new Scope()
    // A service takes its own state from the same event.
    const report = (id: string) =>
      setImmediate(() => this.states.filter(state => state.id === id).forEach(state => listener(state)))
    const follow = ({ id, client }: Service) => client && scope.add(client.onDidChangeState(() => report(id)))
    this.services.all.forEach(follow)
    scope.add(this.services.onDidCreateClient(follow))
    return scope
  }

  private mappedFor(document: Document | undefined): Service | undefined {
    const id = document && entryOf(this.settings().languageServiceMap, document.languageId)
    return id ? this.require(id) : undefined
  }

  private async limited<T>(ids: string[], token: CancellationToken, work: () => Promise<T>): Promise<T> {
    const sets = ids.map(id => this.running.get(id) ?? this.running.set(id, new Set()).get(id)!)
    const findFull = () => sets.find(set => set.size >= (this.settings().maxConcurrentRequests || Infinity))
    for (let full = findFull(); full; full = findFull()) await Promise.race(full)
    if (token.isCancellationRequested) throw new UserError('Cancelled')
    const result = work()
    // A server that never answers keeps its place only until the call is given up.
    const cancelled = new Promise(resolve => token.onCancellationRequested(resolve))
    const ended: Promise<unknown> = Promise.race([result.catch(() => {}), cancelled]).then(() =>
      sets.forEach(set => set.delete(ended)),
    )
    for (const set of sets) set.add(ended)
    return result
  }
}
