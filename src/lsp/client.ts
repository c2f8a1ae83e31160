import path from 'node:path'
import {
  BaseLanguageClient,
  type DynamicFeature,
  type MessageTransports,
  RevealOutputChannelOn,
  State,
} from 'vscode-languageclient'
import type {
  InitializeParams,
  InitializeResult,
  MessageSignature,
  NotificationMessage,
} from 'vscode-languageserver-protocol'
import { within } from '../base/async'
import { isCancellation } from '../base/cancellation'
import { CancellationError, messageOf, UserError } from '../base/errors'
import { type CancellationToken, Emitter } from '../base/events'
import { asString } from '../base/json'
import { Scope } from '../base/lifetime'
import { pathOf } from '../base/uri'
import type { TextDocument } from '../workspace/text-document'
import { chooseFeatures, type Feature, RETRIED } from './capabilities'
import { type ClientOptions, libraryOptions } from './client-options'
import { fromProtocol, toProtocol } from './converters'
import { takeEncoding } from './encoding/negotiation'
import { ServerTexts } from './encoding/server-texts'
import { Transcoder } from './encoding/transcoder'
import type { Host } from './host'
import { completeParams, rootOf } from './initialize'
import { connect, MissingCommand, type ServerOptions } from './launch'
import { acceptAnyEditVersion } from './library/edit-versions'
import { LogChannel, traceSetting } from './log-channel'
import { keepHeldChanges, keepInOrder } from './order'
import { pathMapper } from './path-mappings'
import type { ServerProcess } from './process'
import { PullDiagnosticsFeature } from './pull/feature'
import { Restarts } from './restarts'
import { answerRequests } from './server-requests'
import { bindHost, whileConstructing } from './vscode/binding'
import { wire } from './wire'
import type { Origin } from '../languages/provider-types'

/** The user is told of a server that takes longer than this to answer its first request. */
const SLOW_START_MS = 30_000

export type ServiceState = 'init' | 'starting' | 'running' | 'startFailed' | 'stopping' | 'stopped'

/** The library's client, speaking plain protocol values, with our own launching and supervision. */
export class LanguageClient extends BaseLanguageClient {
  /** Why the server last failed to start, or crashed. */
  lastError: string | undefined
  private readonly notified = new Emitter<NotificationMessage>()
  /** Every notification from the server. Unlike `onNotification`, listening does not replace its handler. */
  readonly onDidNotify = this.notified.event
  private readonly lifetime: Scope
  private readonly restarts = new Restarts()
  private starting: Promise<void> | undefined
  private ending: Promise<void> | undefined
  private server: ServerProcess | undefined
  private transports: MessageTransports | undefined
  /** Its state whenever it is not starting, running or stopping. After a crash that is `starting`. */
  private atRest: ServiceState = 'init'
  private initializeFailed = false

  constructor(
    protected readonly host: Host,
    readonly id: string,
    name: string,
    private readonly serverOptions: ServerOptions,
    protected readonly options: ClientOptions,
  ) {
    bindHost(host)
    const lifetime = new Scope()
    const outputChannel = new LogChannel(options.outputChannel ?? host.output.open(options.outputChannelName ?? id))
    const followTrace = () => outputChannel.setTracing(traceSetting(host.settings.get(id)) !== 'off')
    followTrace()
    lifetime.add(host.settings.onDidChange(followTrace))
    const knows = (method: string) => Boolean(this.getFeature(method as never))
    const unregister = (method: string, id: string) =>
      (this.getFeature(method as never) as DynamicFeature<unknown>).unregister(id)
    const onInitializeFailed = () => (this.initializeFailed = true)
    const constructed = whileConstructing(lifetime)
    super(id, name, libraryOptions(options, { id, outputChannel, knows, unregister, onInitializeFailed }))
    constructed()
    this.lifetime = lifetime
    const priorityOf = (kind: string) => (kind.startsWith('format') ? options.formatterPriority : undefined)
    const diagnosticCollectionName = options.diagnosticCollectionName ?? id
    const origin: Origin = {
      id,
      executeCommand: (command, args) => this.sendRequest('workspace/executeCommand', { command, arguments: args }),
      diagnosticCollection: options.ownDiagnosticsOnly ? diagnosticCollectionName : undefined,
    }
    // These two fields are private to the library. A test fails if it renames them.
    Object.assign(this, {
      _c2p: toProtocol(document => this.languageIdOf(document), options.uriConverter?.code2Protocol),
      _p2c: fromProtocol(kind => ({
        origin,
        priority: priorityOf(kind),
        withoutSnippets: options.disableSnippetCompletion,
      })),
    })
    const pull = new PullDiagnosticsFeature(this, host, { ...options, diagnosticCollectionName })
    this.registerFeatures(chooseFeatures(id, builtinFeatures.get(this) ?? [], [pull], options.disabledFeatures ?? []))
    builtinFeatures.delete(this)
    answerRequests(this, host, options)
    acceptAnyEditVersion(this)
    keepInOrder(this)
    keepHeldChanges(this, host.documents)
  }

  get phase(): ServiceState {
    if (this.ending) return 'stopping'
    return this.isRunning() ? 'running' : this.starting ? 'starting' : this.atRest
  }

  /** The process's id, if we started one. */
  get pid(): number | undefined {
    return this.server?.child.pid
  }

  /** The library registers its own features before our fields exist, so those wait for the constructor. */
  override registerFeature(feature: Feature): void {
    if (this.options) super.registerFeature(feature)
    else builtinFeatures.set(this, [...(builtinFeatures.get(this) ?? []), feature])
  }

  /** A failure is also shown to the user. */
  override start(): Promise<void> {
    if (this.ending) return this.ending.then(() => this.start())
    return (this.starting ??= this.startOnce())
  }

  /** Works in any state, and leaves no process, unless that is a detached one. */
  override async stop(timeout = 2000): Promise<void> {
    // The library calls this when `initialize` fails. `startOnce` has yet to report that.
    if (this.initializeFailed) return
    this.atRest = 'stopped'
    this.restarts.giveUp()
    await (this.ending ??= this.stopOnce(timeout).finally(() => (this.starting = this.ending = undefined)))
  }

  override async dispose(timeout?: number): Promise<void> {
    this.lifetime.dispose()
    await super.dispose(timeout)
  }

  /** For most methods the library takes ContentModified to mean "none", which would wipe what is drawn. */
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: CancellationToken | undefined,
    error: unknown,
    ...rest: [fallback: T, showNotification?: boolean, throwOnCancel?: boolean]
  ): T {
    if (RETRIED.includes(type.method) && isCancellation(error) && !token?.isCancellationRequested)
      throw new CancellationError()
    return super.handleFailedRequest(type, token, error, ...rest)
  }

  override error(message: string, data?: unknown): void {
    super.error(message, data, false)
    this.reveal(RevealOutputChannelOn.Error)
  }

  override warn(message: string, data?: unknown): void {
    super.warn(message, data, false)
    this.reveal(RevealOutputChannelOn.Warn)
  }

  override info(message: string, data?: unknown): void {
    super.info(message, data, false)
    this.reveal(RevealOutputChannelOn.Info)
  }

  protected override async createMessageTransports(encoding: string): Promise<MessageTransports> {
    const connected = await connect(this.serverOptions, {
      cwd: rootOf(this.host, this.options) ?? this.host.folders.cwd,
      encoding,
      processes: this.host.processes,
      onProcess: server => (this.server = server),
      onOutput: text => this.outputChannel.append(text),
      onRefusal: reason => this.host.messages.error(`${this.name}: ${reason}`),
    })
    const transports: MessageTransports = wire(connected, {
      mapper: pathMapper(this.options.pathMappings),
      negotiate: result => this.transcoderFor(result),
      onNotification: message => this.notified.fire(message),
      time: method => this.host.profile.start('server', `${this.id} ${method}`),
      isCurrent: () => this.transports === transports,
    })
    this.transports = transports
    if (this.atRest === 'stopped') throw new UserError('it was stopped')
    return transports
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params)
    const remote = 'port' in this.serverOptions || Object.keys(this.options.pathMappings ?? {}).length > 0
    completeParams(params, this.host, this.options, remote)
  }

  protected override async handleConnectionClosed(): Promise<void> {
    const crashed = this.isRunning()
    await super.handleConnectionClosed()
    if (crashed && !this.ending) await this.recover()
  }

  private transcoderFor(result: InitializeResult): Transcoder | undefined {
    const encoding = takeEncoding(result, this.options.positionEncoding)
    if (encoding === 'utf-16') return undefined
    return new Transcoder(encoding, new ServerTexts(uri => this.host.documents.get(uri)))
  }

  private async startOnce(): Promise<void> {
    this.atRest = 'starting'
    this.server = this.transports = undefined
    const warn = () => this.host.messages.warn(`${this.name} has not answered in ${SLOW_START_MS / 1000} seconds`)
    const slow = setTimeout(warn, SLOW_START_MS)
    try {
      await super.start()
    } catch (error) {
      const hint = error instanceof MissingCommand && this.options.installHint
      const cause = (await this.bury()) ?? messageOf(error) + (hint ? `. To install it: ${hint}` : '')
      const message = `${this.name} failed to start: ${cause}`
      // Without this, the library would answer every later start with the same failure.
      await super.handleConnectionClosed()
      this.starting = undefined
      this.initializeFailed = false
      if (this.atRest === 'starting') this.fail('startFailed', message)
      throw new UserError(message)
    } finally {
      clearTimeout(slow)
    }
  }

  private async stopOnce(timeout: number): Promise<void> {
    const { server, transports, starting } = this
    const running = this.isRunning()
    if (running) {
      await super.stop(timeout).catch(() => {})
      await within(timeout / 10, server?.ended)
    }
    if (!running || !server?.detached) server?.kill()
    transports?.writer.end()
    await within(timeout, Promise.allSettled([starting]))
  }

  /** Ends what is left of a server, and gives its last words if it had ended by itself. */
  private async bury(): Promise<string | undefined> {
    const { server, transports } = this
    const epitaph = await server?.epitaph()
    server?.kill()
    transports?.writer.end()
    return epitaph
  }

  /** Starts again after a crash, unless it keeps crashing. */
  private async recover(): Promise<void> {
    const { shouldRestart, maxRestartCount = 4 } = this.options
    this.starting = undefined
    this.lastError = (await this.bury()) ?? 'the connection closed'
    const crashes = this.restarts.count()
    const again = (await shouldRestart?.call(this.options)) ?? crashes <= maxRestartCount
    if (this.atRest !== 'starting' || this.starting) return
    if (!again) return this.fail('stopped', `${this.name} stopped: ${this.lastError}`)
    this.info(`The server ended (${this.lastError}), and starts again.`)
    this.restarts.schedule(() => this.atRest === 'starting' && this.start().catch(() => {}))
  }

  private fail(state: ServiceState, message: string): void {
    this.atRest = state
    this.lastError = message
    this.restarts.giveUp()
    this.error(message)
    this.host.messages.error(message)
  }

  private reveal(level: RevealOutputChannelOn): void {
    const threshold = this.options.revealOutputChannelOn ?? RevealOutputChannelOn.Never
    if (threshold <= level && !this.ending && this.state !== State.Stopped) this.outputChannel.show(true)
  }

  private languageIdOf({ uri, languageId }: TextDocument): string {
    const { languageIdMap = {} } = this.options
    const file = pathOf(uri) ?? uri
    return asString(languageIdMap[file]) ?? asString(languageIdMap[path.basename(file)]) ?? languageId
  }
}

const builtinFeatures = new WeakMap<LanguageClient, Feature[]>()
