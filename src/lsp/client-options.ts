import { CloseAction, ErrorAction, type LanguageClientOptions, type Middleware } from 'vscode-languageclient'
import type { URI } from 'vscode-uri'
import type { Awaitable } from '../base/async'
import { CancellationToken } from '../base/events'
import type { Dictionary } from '../base/json'
import type { OutputChannel } from '../ui/output'
import type { TextDocument } from '../workspace/text-document'
import type { PositionEncoding } from './encoding/columns'
import { replacingRegistrations } from './library/repeated-registration'
import type { LogChannel } from './log-channel'
import { actingFor } from './vscode/binding'

/** Each takes the place of the `pullDiagnostic` setting of its name. */
export interface PullOptions {
  onChange?: boolean
  onSave?: boolean
  workspace?: boolean
  ignored?: readonly string[]
  /** Pull whenever a document becomes the current one. */
  onFocus?: boolean
  /** True skips this pull. */
  filter?(document: TextDocument, mode: 'onType' | 'onSave'): boolean
}

export interface ClientOptions extends Omit<
  LanguageClientOptions,
  'outputChannel' | 'errorHandler' | 'diagnosticPullOptions'
> {
  outputChannel?: OutputChannel
  /** The server's root; by default, the first workspace folder. */
  rootPath?: string
  disabledFeatures?: readonly string[]
  disableSnippetCompletion?: boolean
  disableDynamicRegister?: boolean
  formatterPriority?: number
  /** Its requests for code actions leave out the diagnostics of others, on which a server may fail. */
  ownDiagnosticsOnly?: boolean
  maxRestartCount?: number
  /** Language ids for this server, by file name or full path. */
  languageIdMap?: Dictionary
  /** The server's path for each local folder. */
  pathMappings?: Dictionary
  /** The units of the server's columns, unless it states others. */
  positionEncoding?: PositionEncoding
  diagnosticPullOptions?: PullOptions
  /** Spells the URIs that the server is sent. */
  uriConverter?: { code2Protocol(uri: URI): string }
  /** How to get the server, for when its command is missing. */
  installHint?: string
  /** Decides whether to start again after a crash, in place of `maxRestartCount`. */
  shouldRestart?(): Awaitable<boolean>
}

export interface Hooks {
  id: string
  outputChannel: LogChannel
  /** Whether there is a feature to register this method with. */
  knows(method: string): boolean
  unregister(method: string, id: string): void
  onInitializeFailed(): void
}

/** What the library is told. It never restarts a server or shows an error itself: `LanguageClient` does. */
export function libraryOptions(options: ClientOptions, hooks: Hooks): LanguageClientOptions {
  const { middleware = {}, diagnosticPullOptions, ...rest } = options
  const isWanted = ({ method }: { method: string }) => !options.disableDynamicRegister && hooks.knows(method)
  const replaceEarlier = replacingRegistrations(hooks.unregister)
  // The library would refuse a whole list for one unknown method, and some servers end when they are refused.
  const ours: Middleware = {
    handleRegisterCapability: async ({ registrations }, next) => {
      const params = { registrations: registrations.filter(isWanted) }
      params.registrations.forEach(replaceEarlier)
      const register: typeof next = (...args) => actingFor(hooks.id, () => next(...args))
      await (middleware.handleRegisterCapability ?? passOn)(params, register)
    },
    handleUnregisterCapability: async ({ unregisterations }, next) => {
      await (middleware.handleUnregisterCapability ?? passOn)(
        { unregisterations: unregisterations.filter(isWanted) },
        next,
      )
    },
    handleWorkDoneProgress: (token, params, next) => {
      const show: typeof next = (...args) => actingFor(hooks.id, () => next(...args))
      if (middleware.handleWorkDoneProgress) middleware.handleWorkDoneProgress(token, params, show)
      else show(token, params)
    },
  }
  return {
    ...rest,
    outputChannel: hooks.outputChannel,
    // Extensions may add middleware later, so theirs is the prototype rather than copied.
    middleware: Object.setPrototypeOf(ours, middleware),
    initializationFailedHandler: error => {
      options.initializationFailedHandler?.(error)
      hooks.onInitializeFailed()
      return false
    },
    errorHandler: {
      error: () => ({ action: ErrorAction.Continue, handled: true }),
      closed: () => ({ action: CloseAction.DoNotRestart, handled: true, message: 'The connection closed.' }),
    },
  }
}

function passOn<P>(params: P, next: (params: P, token: CancellationToken) => unknown): unknown {
  return next(params, CancellationToken.None)
}
