import { withTimeout } from '../base/async'
import { UserError } from '../base/errors'
import { type CancellationToken, Emitter } from '../base/events'
import { type Disposable, setUntilDisposed } from '../base/lifetime'
import type { Document } from '../workspace/document'
import { type DocumentSelector, score } from '../workspace/selector'
import type { Workspace } from '../workspace/workspace'
import type { LanguageClient } from './client'
import type { ServiceState } from './supervisor'

/** A language server, or anything else that runs for some documents. */
export interface Service {
  readonly id: string
  readonly selector: DocumentSelector
  readonly state: ServiceState
  readonly client?: LanguageClient | undefined
  /** `document` is the one that calls for it. It tells the user itself if it fails. */
  start(document?: Document): PromiseLike<void> | void
  stop(timeout?: number): PromiseLike<void> | void
  /** For the health report. */
  describe?(): { command?: string; root?: string; problem?: string; advice?: string }
}

/** How long servers get to shut down when the editor quits. */
const SHUTDOWN_TIMEOUT_MS = 300

/** Starts each service when the first document that it serves opens. */
export class Services {
  private readonly byId = new Map<string, Service>()
  private readonly starts = new WeakMap<Service, Promise<void>>()
  private readonly announced = new WeakSet<LanguageClient>()
  private readonly created = new Emitter<Service>()
  /** Fires once a service has its client, before that is ready. */
  readonly onDidCreateClient = this.created.event

  constructor(private readonly workspace: Pick<Workspace, 'documents' | 'windows' | 'log'>) {
    workspace.documents.onDidOpen(document => this.all.forEach(service => this.offer(service, document)))
  }

  get all(): Service[] {
    return [...this.byId.values()]
  }

  /** For `CocAction('services')`. */
  get stats() {
    return this.all.map(({ id, state, selector }) => {
      const languages = selector.flatMap(filter => (typeof filter === 'string' ? filter : (filter.language ?? [])))
      return { id, state, languageIds: [...new Set(languages)] }
    })
  }

  /** A configured server answers to its bare name too. */
  get(id: string): Service | undefined {
    return this.byId.get(id) ?? this.byId.get(`languageserver.${id}`)
  }

  register(service: Service): Disposable {
    if (this.byId.has(service.id)) throw new UserError(`The service ${service.id} is registered twice`)
    const entry = setUntilDisposed(this.byId, service.id, service)
    this.announceClient(service)
    const { documents, windows } = this.workspace
    for (const document of [windows.document, ...documents.all]) if (document?.attached) this.offer(service, document)
    return entry
  }

  /** For a service to call when it has made a client. Each client is announced once. */
  announceClient(service: Service): void {
    if (!service.client || this.announced.has(service.client)) return
    this.announced.add(service.client)
    this.created.fire(service)
  }

  /** The client of a server, once it is running. One that has never been started is started. */
  async client(id: string): Promise<LanguageClient> {
    const service = this.require(id)
    await (service.state === 'init' ? this.start(service) : this.starts.get(service))
    if (service.state === 'starting') await service.client?.start()
    if (!service.client?.isRunning())
      throw new UserError(service.client?.lastError ?? `Language server ${id} is not running`)
    return service.client
  }

  async sendRequest(id: string, method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    const client = await this.client(id)
    return params == null ? client.sendRequest(method, token) : client.sendRequest(method, params, token)
  }

  async toggle(id: string): Promise<void> {
    const service = this.require(id)
    await (service.state === 'running' || service.state === 'starting' ? service.stop() : this.start(service))
  }

  async stopAll(): Promise<void> {
    await withTimeout(
      SHUTDOWN_TIMEOUT_MS,
      Promise.allSettled(this.all.map(async service => service.stop(SHUTDOWN_TIMEOUT_MS))),
    )
  }

  private require(id: string): Service {
    const service = this.get(id)
    if (!service) throw new UserError(`Language server ${id} not found`)
    return service
  }

  private offer(service: Service, document: Document): void {
    if (service.state === 'init' && score(service.selector, document)) void this.start(service, document)
  }

  private start(service: Service, document?: Document): Promise<void> {
    const run = async () => {
      await service.start(document)
      this.announceClient(service)
    }
    const started = run().catch((error: unknown) => this.workspace.log.debug(`${service.id} did not start:`, error))
    this.starts.set(service, started)
    return started
  }
}
