// The public shape of a language client.
import type * as lsp from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import type { Awaitable } from '../../base/async'
import type { CancellationToken } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { DiagnosticCollection } from '../diagnostic-collection'
import type { DocumentSelector, Event, Unchecked } from '../types'
import type { OutputChannel } from '../window/types'
import type { FileSystemWatcher } from '../workspace/types'
import type { ClientState, CloseAction, ErrorAction, RevealOutputChannelOn, State } from './enums'
import type { Middleware } from './middleware'

export interface ErrorHandlerResult {
  action: ErrorAction
  message?: string
  /** The user has been told, and is not told again. */
  handled?: boolean
}

export interface CloseHandlerResult extends Omit<ErrorHandlerResult, 'action'> {
  action: CloseAction
}

export interface ErrorHandler {
  error(error: Error, message: lsp.Message, count: number): Awaitable<ErrorAction | ErrorHandlerResult>
  /** Decides whether a server that has crashed is started again. */
  closed(): Awaitable<CloseAction | CloseHandlerResult>
}

export interface DiagnosticPullOptions {
  onChange?: boolean
  onFocus?: boolean
  onSave?: boolean
  /** Also pull for the whole workspace. */
  workspace?: boolean
  /** Globs of files that are never pulled for. */
  ignored?: string[]
  /** True skips a pull. */
  filter?(document: { uri: string; languageId: string }, mode: 'onType' | 'onSave'): boolean
  match?(selector: DocumentSelector, resource: URI): boolean
}

export interface LanguageClientOptions {
  documentSelector?: DocumentSelector
  initializationOptions?: Unchecked
  middleware?: Middleware
  /** The settings and the files whose changes the server is told of. */
  synchronize?: { configurationSection?: string | string[]; fileEvents?: FileSystemWatcher | FileSystemWatcher[] }
  /** The server's root; by default, the folder of its first document. */
  workspaceFolder?: lsp.WorkspaceFolder
  /** Roots in which the server is not started. */
  ignoredRootPaths?: string[]
  /** The names that the setting `languageserver.*.disabledFeatures` takes. */
  disabledFeatures?: string[]
  disableSnippetCompletion?: boolean
  disableDynamicRegister?: boolean
  formatterPriority?: number
  diagnosticCollectionName?: string
  diagnosticPullOptions?: DiagnosticPullOptions
  outputChannel?: OutputChannel
  outputChannelName?: string
  traceOutputChannel?: OutputChannel
  revealOutputChannelOn?: RevealOutputChannelOn
  /** Spells the URIs that the server is sent. */
  uriConverter?: { code2Protocol(uri: URI): string }
  stdioEncoding?: string
  progressOnInitialization?: boolean
  initializationFailedHandler?: (error: Unchecked) => boolean
  errorHandler?: ErrorHandler
  connectionOptions?: { maxRestartCount?: number }
  /** Language ids for this server, by file name or full path. */
  languageIdMap?: Record<string, string>
  textSynchronization?: { delayOpenNotifications?: boolean }
  markdown?: { isTrusted?: boolean; supportHtml?: boolean }
}

/** Takes part in the handshake with the server. */
export interface StaticFeature {
  fillInitializeParams?(params: Unchecked): void
  fillClientCapabilities(capabilities: Unchecked): void
  preInitialize?(capabilities: Unchecked, selector: DocumentSelector | undefined): void
  initialize(capabilities: Unchecked, selector: DocumentSelector | undefined): void
  getState?(): object
  /** Called each time that the server stops. */
  dispose(): void
}

export interface RegistrationData<T> {
  id: string
  registerOptions: T
}

/** A feature that the server can also register and unregister while it runs. */
export interface DynamicFeature<T> extends StaticFeature {
  registrationType: { method: string }
  register(data: RegistrationData<T>): void
  unregister(id: string): void
}

export interface StateChangeEvent {
  oldState: State
  newState: State
}

/** A method's name, or its type from any copy of the protocol's package. */
export type Method = string | { method: string }
type Handled<R> = Awaitable<R | lsp.ResponseError<Unchecked>>

/** Runs a language server, and offers its features for the documents of its selector. */
export interface LanguageClient {
  readonly id: string
  readonly name: string
  readonly state: State
  readonly serviceState: ClientState
  /** Whether it has ever been started. */
  readonly started: boolean
  readonly isInDebugMode: boolean
  readonly clientOptions: LanguageClientOptions
  readonly middleware: Middleware
  readonly initializeResult: lsp.InitializeResult | undefined
  readonly outputChannel: OutputChannel
  readonly diagnostics: DiagnosticCollection | undefined
  readonly onDidChangeState: Event<StateChangeEvent>
  set trace(level: lsp.Trace)

  /** Disposing of the result stops the server. */
  start(): Promise<void> & Disposable
  /** Resolves when the server is initialized. It does not start the server. */
  onReady(): Promise<void>
  stop(): Promise<void>
  restart(): Promise<void>
  dispose(): Promise<void>
  /** The same as `state`. */
  getPublicState(): State
  isRunning(): boolean
  needsStart(): boolean
  needsStop(): boolean

  sendRequest<R, E>(type: lsp.RequestType0<R, E>, token?: CancellationToken): Promise<R>
  sendRequest<P, R, E>(type: lsp.RequestType<P, R, E>, params: P, token?: CancellationToken): Promise<R>
  sendRequest<R>(method: Method, params?: unknown, token?: CancellationToken): Promise<R>
  onRequest<R, E>(type: lsp.RequestType0<R, E>, handler: (token: CancellationToken) => Handled<R>): Disposable
  onRequest<P, R, E>(
    type: lsp.RequestType<P, R, E>,
    handler: (params: P, token: CancellationToken) => Handled<R>,
  ): Disposable
  onRequest<R, _E = unknown>(method: Method, handler: (...params: Unchecked[]) => Handled<R>): Disposable
  sendNotification<P>(type: lsp.NotificationType<P>, params?: P): Promise<void>
  sendNotification(method: Method, params?: unknown): Promise<void>
  onNotification<P>(type: lsp.NotificationType<P>, handler: (params: P) => void): Disposable
  onNotification(method: Method, handler: (...params: Unchecked[]) => void): Disposable
  sendProgress<P>(type: lsp.ProgressType<P>, token: string | number, value: P): Promise<void>
  onProgress<P>(type: lsp.ProgressType<P>, token: string | number, handler: (value: P) => void): Disposable

  /** Before the start. */
  registerFeature(feature: StaticFeature | DynamicFeature<Unchecked>): void
  /** The feature for a method. Most have `getProvider(document)`, and those for the workspace `getProviders()`. */
  getFeature(method: string): DynamicFeature<Unchecked> & Record<string, Unchecked>
  /** Gives `defaultValue` for a request that was cancelled or is out of date. Any other error is logged and thrown. */
  handleFailedRequest<T>(
    type: { method: string },
    token: CancellationToken | undefined,
    error: unknown,
    defaultValue: T,
    showNotification?: boolean,
  ): T
  createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler

  /** These five write to the output channel. */
  error(message: string, data?: unknown, showNotification?: boolean | 'force'): void
  warn(message: string, data?: unknown, showNotification?: boolean): void
  info(message: string, data?: unknown, showNotification?: boolean): void
  debug(message: string, data?: unknown, showNotification?: boolean): void
  traceMessage(message: string, data?: unknown): void
}
