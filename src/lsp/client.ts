import { type MessageTransports, RevealOutputChannelOn, State } from 'vscode-languageclient'
import type { InitializeParams, InitializeResult, NotificationMessage } from 'vscode-languageserver-protocol'
import { Emitter } from '../base/events'
import type { ClientOptions } from './client-options'
import { takeEncoding } from './encoding/negotiation'
import { ServerTexts } from './encoding/server-texts'
import { Transcoder } from './encoding/transcoder'
import type { Host } from './host'
import { completeParams, rootOf } from './initialize'
import { connect, type ServerOptions } from './launch'
import { PatchedClient } from './library/patched-client'
import { pathMapper } from './path-mappings'
import { answerRequests } from './server-requests'
import { type ServiceState, Supervisor } from './supervisor'
import { wire } from './wire'

/** Speaks the protocol with one server, in plain protocol values. Its `Supervisor` decides when that server runs. */
export class LanguageClient extends PatchedClient {
  private readonly notified = new Emitter<NotificationMessage>()
  /** Every notification from the server. Unlike `onNotification`, listening does not replace its handler. */
  readonly onDidNotify = this.notified.event
  private readonly supervisor: Supervisor

  constructor(
    host: Host,
    id: string,
    name: string,
    private readonly serverOptions: ServerOptions,
    options: ClientOptions,
  ) {
    super(host, id, name, options)
    answerRequests(this, host, options)
    this.supervisor = new Supervisor(this, host.messages, options, {
      open: () => super.start(),
      shutDown: timeout => super.stop(timeout),
      reset: () => super.handleConnectionClosed().finally(() => (this.initializeFailed = false)),
    })
  }

  get phase(): ServiceState {
    return this.supervisor.state
  }

  get lastError(): string | undefined {
    return this.supervisor.lastError
  }

  /** The process's id, if we started one. */
  get pid(): number | undefined {
    return this.supervisor.server?.child.pid
  }

  override start(): Promise<void> {
    return this.supervisor.start()
  }

  override async stop(timeout = 2000): Promise<void> {
    if (!this.initializeFailed) await this.supervisor.stop(timeout)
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
    const { supervisor } = this
    const connected = await connect(this.serverOptions, {
      cwd: rootOf(this.host, this.options) ?? this.host.folders.cwd,
      encoding,
      processes: this.host.processes,
      onProcess: server => (supervisor.server = server),
      onOutput: text => this.outputChannel.append(text),
      onRefusal: reason => this.host.messages.error(`${this.name}: ${reason}`),
    })
    const transports: MessageTransports = wire(connected, {
      mapper: pathMapper(this.options.pathMappings),
      negotiate: result => this.transcoderFor(result),
      onNotification: message => this.notified.fire(message),
      time: method => this.host.profile.start('server', `${this.id} ${method}`),
      isCurrent: () => supervisor.transports === transports,
    })
    supervisor.adopt(transports)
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
    if (crashed) await this.supervisor.recover()
  }

  private transcoderFor(result: InitializeResult): Transcoder | undefined {
    const encoding = takeEncoding(result, this.options.positionEncoding)
    if (encoding === 'utf-16') return undefined
    return new Transcoder(encoding, new ServerTexts(uri => this.host.documents.get(uri)))
  }

  private reveal(level: RevealOutputChannelOn): void {
    const threshold = this.options.revealOutputChannelOn ?? RevealOutputChannelOn.Never
    if (threshold <= level && this.phase !== 'stopping' && this.state !== State.Stopped) this.outputChannel.show(true)
  }
}
