import type { LanguageClientOptions } from 'vscode-languageclient'
import type { URI } from 'vscode-uri'
import type { Awaitable } from '../base/async'
import type { Dictionary } from '../base/json'
import type { OutputChannel } from '../ui/output'
import type { TextDocument } from '../workspace/text-document'
import type { PositionEncoding } from './encoding/columns'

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
  /** The id to send for a language that this server names otherwise. */
  languageIds?: Dictionary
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
