import { BaseLanguageClient } from 'vscode-languageclient'
import type { Disposable } from '../../base/lifetime'
import { LanguageClient as CoreClient } from '../../lsp/client'
import type { Host } from '../../lsp/host'
import type { ServerOptions as CoreServerOptions } from '../../lsp/launch'
import { acceptExtensionCalls, forLibrary, MESSAGING } from '../../lsp/library/extension-calls'
import type { Feature } from '../../lsp/library/features'
import type { Owner } from '../owner'
import type { DocumentSelector } from '../types'
import { type ClientState, SERVICE_STATES } from './enums'
import { clientOptions, disposable, libraryFeature } from './options'
import type { LanguageClient, LanguageClientOptions, StaticFeature } from './types'

/** A server to run: a command, a Node module, or a function that starts it. */
export type ServerOptions = CoreServerOptions | { run: CoreServerOptions; debug: CoreServerOptions }

export interface LanguageClientConstructor {
  /** `id` names its service, its output channel and the section of its `trace.server` setting. */
  new (
    id: string,
    name: string,
    server: ServerOptions,
    options: LanguageClientOptions,
    forceDebug?: boolean,
  ): LanguageClient
  new (name: string, server: ServerOptions, options: LanguageClientOptions, forceDebug?: boolean): LanguageClient
}

type Arguments = [
  id: string,
  name: string,
  server: ServerOptions,
  options?: LanguageClientOptions,
  forceDebug?: boolean,
]

function readiness() {
  let settle!: (start: Promise<void>) => void
  const promise = new Promise<void>(resolve => (settle = resolve))
  promise.catch(() => {})
  return { promise, settle }
}

/** The client that configured servers use, with the members that extensions know besides. */
export class ExtensionClient extends CoreClient {
  readonly selector: DocumentSelector
  readonly isInDebugMode: boolean
  #ready = readiness()

  constructor(host: Host, ...[id, name, server, options = {}, forceDebug = false]: Arguments) {
    const debugging = forceDebug || process.execArgv.some(argument => argument.startsWith('--inspect'))
    super(host, id, name, 'debug' in server ? server[debugging ? 'debug' : 'run'] : server, clientOptions(options))
    this.selector = options.documentSelector ?? []
    this.isInDebugMode = debugging
  }

  get serviceState(): ClientState {
    return SERVICE_STATES.indexOf(this.phase)
  }

  get started(): boolean {
    return this.phase !== 'init'
  }

  onReady(): Promise<void> {
    return this.#ready.promise
  }

  override start(): Promise<void> & Disposable {
    if (this.phase === 'startFailed') this.#ready = readiness()
    const started = super.start()
    this.#ready.settle(started)
    return Object.assign(started, { dispose: () => void this.stop() })
  }

  override stop(timeout?: number): Promise<void> {
    if (this.isRunning()) this.#ready = readiness()
    return super.stop(timeout)
  }

  async restart(): Promise<void> {
    await this.stop()
    await this.start()
  }

  override registerFeature(feature: Feature | StaticFeature): void {
    super.registerFeature('clear' in feature ? disposable(feature) : libraryFeature(feature))
  }

  traceMessage(message: string, data?: unknown): void {
    BaseLanguageClient.prototype.trace.call(this, message, data)
  }
}

acceptExtensionCalls(ExtensionClient.prototype)

/** The client of a server from the settings, with the members that extensions know besides. */
export function publicClient(client: CoreClient): LanguageClient {
  const onReady = () =>
    new Promise<void>(resolve => {
      const check = () => {
        if (!client.isRunning()) return
        listener.dispose()
        resolve()
      }
      const listener = client.onDidChangeState(check)
      check()
    })
  const send = (name: (typeof MESSAGING)[number]) => [
    name,
    (type: unknown, ...rest: unknown[]): unknown => Reflect.apply(client[name], client, forLibrary(type, ...rest)),
  ]
  const added: Record<string | symbol, unknown> = { onReady, ...Object.fromEntries(MESSAGING.map(send)) }
  const get = (_: CoreClient, name: string | symbol): unknown =>
    added[name] ?? Reflect.get(name in client ? client : ExtensionClient.prototype, name, client)
  return (client instanceof ExtensionClient ? client : new Proxy(client, { get })) as unknown as LanguageClient
}

/** The class for one extension, whose clients end with it. */
export function clientClass(host: Host, owner: Owner): LanguageClientConstructor {
  class LanguageClient extends ExtensionClient {
    constructor(first: string, ...rest: unknown[]) {
      const args = typeof rest[0] === 'string' ? [first, ...rest] : [first.toLowerCase(), first, ...rest]
      super(host, ...(args as Arguments))
      owner.own({ dispose: () => void this.dispose() })
    }
  }
  return LanguageClient as unknown as LanguageClientConstructor
}
