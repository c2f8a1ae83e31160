// Names for parts of other types.
import type { ChildProcess } from 'node:child_process'
import type { Readable, Writable } from 'node:stream'
import type { CompletionItemKind, ProtocolNotificationType0 } from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import type { UltiSnipsOptions } from '../../features/snippets'
import type { ProviderResult } from '../../languages/provider-types'
import type { Executable, NodeModule, Transport } from '../../lsp/launch'
import type { InputOptions as DialogInputOptions, NotificationOptions } from '../../ui/dialogs/types'
import type { PlacementOptions } from '../../ui/float/placement'
import type { LanguageClientOptions } from '../client/types'
import type { ListAction, ListContext, ListItem } from '../lists'
import type { FetchOptions } from '../tools/http'
import type { Unchecked } from '../types'
import type { WillSaveEvent } from '../workspace/types'

export type EventResult = void | Promise<void>
export type MoveEvents = 'CursorMoved' | 'CursorMovedI'
export type HoldEvents = 'CursorHold' | 'CursorHoldI'
export type EmptyEvents = 'FocusGained' | 'FocusLost' | 'InsertSnippet'
export type InsertChangeEvents = 'TextChangedI' | 'TextChangedP'
export type TaskEvents = 'TaskExit' | 'TaskStderr' | 'TaskStdout'
export type WindowEvents = 'WinEnter' | 'WinLeave' | 'WinClosed'
export type PromptWidowKeys = 'C-j' | 'C-k' | 'C-n' | 'C-p' | 'up' | 'down'
export type TextDocumentWillSaveEvent = Pick<WillSaveEvent, 'document' | 'reason'>

/** The item that the event `CompleteDone` gives. */
export interface CompleteDoneItem {
  readonly word: string
  readonly abbr?: string
  readonly kind?: string | CompletionItemKind
  readonly menu?: string
  readonly source: string
  readonly isSnippet: boolean
  readonly user_data?: string
}

/** An entry for `setloclist()`. */
export interface LocationListItem {
  bufnr: number
  lnum: number
  end_lnum: number
  col: number
  end_col: number
  text: string
  type: string
}

/** A setting, as `contributes.configuration` declares it. */
export interface PropertyScheme {
  type: string
  default: Unchecked
  description: string
  enum?: string[]
  items?: Unchecked
  [keyword: string]: Unchecked
}

/** An action that gets all selected items at once. */
export interface MultipleListAction extends Omit<ListAction, 'execute'> {
  multiple: true
  execute(items: ListItem[], context: ListContext): ProviderResult<void>
}

export type InsertKeymapText = { text: string }
export type InsertKeymapKey = { key: string }
export type InlineCompletionOption = { provider?: string; autoTrigger?: boolean }
export type CodeActionProviderMetadata = { readonly providedCodeActionKinds?: readonly string[] }
export type DocumentSymbolProviderMetadata = { label?: string }
export type StatusItemOption = { progress?: boolean }
export type TerminalExitStatus = { readonly code: number | undefined }
export type InputDimension = Readonly<Record<'width' | 'height' | 'row' | 'col', number>>
export type InputOptions = DialogInputOptions & { list?: boolean }
export type InputPreference = InputOptions
export type NotificationKind = NonNullable<NotificationOptions['kind']>
export type UltiSnipsActions = NonNullable<UltiSnipsOptions['actions']>
export type ParsedUrlQueryInput = NonNullable<FetchOptions['query']>

export type ExecutableOptions = NonNullable<Executable['options']>
export type ForkOptions = NonNullable<NodeModule['options']>
export type SocketTransport = Extract<Transport, object>
export type ChildProcessInfo = { process: ChildProcess; detached?: boolean }
export type StreamInfo = { reader: Readable; writer: Writable; detached?: boolean }
export type ConnectionOptions = NonNullable<LanguageClientOptions['connectionOptions']>
export type SynchronizeOptions = NonNullable<LanguageClientOptions['synchronize']>
export type InitializationFailedHandler = NonNullable<LanguageClientOptions['initializationFailedHandler']>
export type URIConverter = (uri: URI) => string
export type GeneralRegistrationOptions = Record<string, Unchecked>
/** @deprecated Use `PlacementOptions`. */
export type Wishes = PlacementOptions

/** The type of a message, from any copy of the protocol's package. Only its `method` counts. */
export type AnySignature = { method: string; numberOfParams?: number; parameterStructures?: unknown }
export type RequestSignature<_P, _R, _E> = AnySignature
export type RequestSignature0<_R, _E> = AnySignature
export type RequestProtocolSignature<_P, _R, _PR, _E, _RO> = AnySignature
export type RequestProtocolSignature0<_R, _PR, _E, _RO> = AnySignature
export type NotificationSignature<P> = AnySignature & { readonly _?: [P, unknown] }
export type NotificationSignature0 = AnySignature
export type NotificationProtocolSignature<_P, _RO> = AnySignature
export type NotificationProtocolSignature0<RO> = AnySignature & Partial<Pick<ProtocolNotificationType0<RO>, '____'>>
