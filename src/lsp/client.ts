import path from 'node:path'
import { BaseLanguageClient, type MessageTransports, RevealOutputChannelOn, State } from 'vscode-languageclient'
import type { InitializeParams } from 'vscode-languageserver-protocol'
import { Latest, within } from '../base/async'
import { messageOf, UserError } from '../base/errors'
import { asString } from '../base/json'
import { Scope } from '../base/lifetime'
import { fileUri, pathOf } from '../base/uri'
import { markdownSettings } from '../ui/settings'
import { type DocumentSelector, score } from '../workspace/selector'
import type { TextDocument } from '../workspace/text-document'
import { correctCapabilities, type Feature, silenceDisabled } from './capabilities'
import { type ClientOptions, libraryOptions } from './client-options'
import { fromProtocol, toProtocol } from './converters'
import type { Host } from './host'
import { connect, type ServerOptions } from './launch'
import { LogChannel, traceSetting } from './log-channel'
import type { ServerProcess } from './process'
import { bindHost, whileConstructing } from './vscode/binding'

/** Crashes this far apart do not add up. */
const CRASH_MEMORY_MS = 3 * 60 * 1000
const FIRST_BACK_OFF_MS = 100

export type ServiceState = 'init' | 'starting' | 'running' | 'startFailed' | 'stopping' | 'stopped'

/** The library's client, speaking plain protocol values, with our own launching and supervision. */
export class LanguageClient extends BaseLanguageClient {
  /** Why the server last failed to start, or crashed. */
  lastError: string | undefined
  private readonly lifetime: Scope
  private readonly restart = new Latest()
  private starting: Promise<void> | undefined
  private server: ServerProcess | undefined
  private transports: MessageTransports | undefined
  private crashes: number[] = []
  private stopping = false
  private startFailed = false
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
    const channel = new LogChannel(options.outputChannel ?? host.output.open(options.outputChannelName ?? id))
    const followTrace = () => channel.setTracing(traceSetting(host.settings.get(id)) !== 'off')
    followTrace()
    lifetime.add(host.settings.onDidChange(followTrace))
    const constructed = whileConstructing(lifetime)
    super(
      id,
      name,
      libraryOptions(options, channel, () => (this.initializeFailed = true)),
    )
    constructed()
    this.lifetime = lifetime
    const priorityOf = (kind: string) => (kind.startsWith('format') ? options.formatterPriority : undefined)
    // These two fields are private to the library. A test fails if it renames them.
    Object.assign(this, {
      _c2p: toProtocol(document => this.languageIdOf(document)),
      _p2c: fromProtocol(kind => ({
        owner: id,
        priority: priorityOf(kind),
        withoutSnippets: options.disableSnippetCompletion,
      })),
    })
    this.registerFeatures(silenceDisabled(builtinFeatures.get(this) ?? [], options.disabledFeatures ?? []))
    builtinFeatures.delete(this)
  }

  get phase(): ServiceState {
    if (this.isRunning()) return 'running'
    if (this.starting) return this.stopping ? 'stopping' : 'starting'
    if (this.startFailed) return 'startFailed'
    return this.stopping || this.lastError ? 'stopped' : 'init'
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
    return (this.starting ??= this.startOnce())
  }

  /** Works in any state, and leaves no process. */
  override async stop(timeout = 2000): Promise<void> {
    // The library calls this when `initialize` fails. `startOnce` has yet to report that.
    if (this.initializeFailed) return
    const { server, transports, starting } = this
    this.stopping = true
    this.restart.cancel()
    if (this.isRunning()) {
      await super.stop(timeout).catch(() => {})
      await within(timeout / 10, server?.ended)
    }
    server?.kill()
    transports?.writer.end()
    await within(
      timeout,
      starting?.catch(() => {}),
    )
    if (this.starting === starting) this.starting = undefined
  }

  override async dispose(timeout?: number): Promise<void> {
    this.lifetime.dispose()
    await super.dispose(timeout)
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
    this.transports = await connect(this.serverOptions, {
      cwd: this.rootPath() ?? this.host.folders.cwd,
      encoding: Buffer.isEncoding(encoding) ? encoding : 'utf8',
      processes: this.host.processes,
      onProcess: server => (this.server = server),
      onOutput: text => this.outputChannel.append(text),
    })
    if (this.stopping) {
      this.server?.kill()
      throw new UserError('it was stopped')
    }
    return this.transports
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params)
    const { settings } = this.host
    const root = this.rootPath()
    Object.assign(params, { processId: process.pid, rootPath: root ?? null, rootUri: root ? fileUri(root) : null })
    correctCapabilities(params.capabilities, {
      snippets:
        !this.options.disableSnippetCompletion &&
        settings.get('suggest.snippetsSupport', this.firstDocument()) !== false,
      markdown: settings.read(markdownSettings).enableMarkdown,
      dynamicRegistration: !this.options.disableDynamicRegister,
    })
  }

  protected override async handleConnectionClosed(): Promise<void> {
    const crashed = this.isRunning()
    await super.handleConnectionClosed()
    if (crashed) await this.recover()
  }

  private async startOnce(): Promise<void> {
    this.stopping = this.startFailed = false
    this.server = this.transports = undefined
    try {
      await super.start()
    } catch (error) {
      const cause = (await this.serverEpitaph()) ?? messageOf(error)
      // Without this, the library would answer every later start with the same failure.
      await super.handleConnectionClosed()
      this.starting = undefined
      this.initializeFailed = false
      this.startFailed = !this.stopping
      if (this.startFailed) this.fail(`${this.name} failed to start: ${cause}`)
      throw new UserError(`${this.name} failed to start: ${cause}`)
    }
  }

  private async serverEpitaph(): Promise<string | undefined> {
    const epitaph = await this.server?.epitaph()
    this.server?.kill()
    return epitaph
  }

  /** Starts again after a crash, a little later each time, unless it keeps crashing. */
  private async recover(): Promise<void> {
    this.starting = undefined
    this.lastError = (await this.serverEpitaph()) ?? 'the connection closed'
    this.crashes = [...this.crashes.filter(time => time > Date.now() - CRASH_MEMORY_MS), Date.now()]
    const again = (await this.options.shouldRestart?.()) ?? this.crashes.length <= (this.options.maxRestartCount ?? 4)
    if (this.stopping) return
    if (!again) return this.fail(`${this.name} stopped: ${this.lastError}`)
    this.info(`The server ended (${this.lastError}), and starts again.`)
    this.restart.schedule(FIRST_BACK_OFF_MS * 2 ** (this.crashes.length - 1), () => this.start().catch(() => {}))
  }

  private fail(message: string): void {
    this.lastError = message
    this.error(message)
    this.host.messages.error(message)
  }

  private reveal(level: RevealOutputChannelOn): void {
    const threshold = this.options.revealOutputChannelOn ?? RevealOutputChannelOn.Never
    if (threshold <= level && !this.stopping && this.state !== State.Stopped) this.outputChannel.show(true)
  }

  private rootPath(): string | undefined {
    const { folders } = this.host
    const document = this.firstDocument()
    return this.options.rootPath ?? (document && folders.of(document.uri))?.path ?? folders.all[0]?.path
  }

  private firstDocument(): TextDocument | undefined {
    const { documents, windows } = this.host
    const selector = (this.options.documentSelector ?? []) as DocumentSelector
    return [windows.document, ...documents.all].find(document => document && score(selector, document))?.textDocument
  }

  private languageIdOf({ uri, languageId }: TextDocument): string {
    const { languageIdMap = {} } = this.options
    const file = pathOf(uri) ?? uri
    return asString(languageIdMap[file]) ?? asString(languageIdMap[path.basename(file)]) ?? languageId
  }
}

const builtinFeatures = new WeakMap<LanguageClient, Feature[]>()
