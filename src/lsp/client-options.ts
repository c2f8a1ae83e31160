import { CloseAction, ErrorAction, type LanguageClientOptions } from 'vscode-languageclient'
import type { Diagnostic } from 'vscode-languageserver-protocol'
import type { Awaitable } from '../base/async'
import type { OutputChannel } from '../ui/output'
import type { LogChannel } from './log-channel'

export interface ClientOptions extends Omit<LanguageClientOptions, 'outputChannel' | 'errorHandler'> {
  outputChannel?: OutputChannel
  /** The server's root; by default, the first workspace folder. */
  rootPath?: string
  disabledFeatures?: readonly string[]
  disableSnippetCompletion?: boolean
  disableDynamicRegister?: boolean
  formatterPriority?: number
  maxRestartCount?: number
  /** Language ids for this server, by file name or full path. */
  languageIdMap?: Record<string, unknown>
  /** Decides whether to start again after a crash, in place of `maxRestartCount`. */
  shouldRestart?(): Awaitable<boolean>
}

type Publish = (uri: unknown, diagnostics: Diagnostic[]) => void

/** What the library is told. It never restarts a server or shows an error itself: `LanguageClient` does. */
export function libraryOptions(
  options: ClientOptions,
  outputChannel: LogChannel,
  onInitializeFailed: () => void,
): LanguageClientOptions {
  const { middleware = {}, disabledFeatures = [] } = options
  // Extensions may add middleware later, so theirs is the prototype rather than copied.
  const withStringUris: typeof middleware = Object.create(middleware, {
    handleDiagnostics: {
      value: (uri: unknown, diagnostics: Diagnostic[], next: Publish) => {
        if (disabledFeatures.includes('diagnostics')) return
        if (middleware.handleDiagnostics) middleware.handleDiagnostics(String(uri), diagnostics, next)
        else next(uri, diagnostics)
      },
      writable: true,
    },
  })
  return {
    ...options,
    outputChannel,
    middleware: withStringUris,
    initializationFailedHandler: error => {
      options.initializationFailedHandler?.(error)
      onInitializeFailed()
      return false
    },
    errorHandler: {
      error: () => ({ action: ErrorAction.Continue, handled: true }),
      closed: () => ({ action: CloseAction.DoNotRestart, handled: true, message: 'The connection closed.' }),
    },
  }
}
