import type { Position, TextEdit, WorkspaceEdit, WorkspaceFolder } from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import type { CancellationToken } from '../../base/events'
import type { ProviderResult } from '../../languages/provider-types'
import type { DidChangeTextDocumentParams } from '../document-change'
import type { LinesTextDocument } from '../snapshot'
import type { Event, Thenable } from '../types'

export interface RenameEvent {
  oldUri: URI
  newUri: URI
}

export interface FileSystemWatcher {
  readonly ignoreCreateEvents: boolean
  readonly ignoreChangeEvents: boolean
  readonly ignoreDeleteEvents: boolean
  readonly onDidCreate: Event<URI>
  readonly onDidChange: Event<URI>
  readonly onDidDelete: Event<URI>
  /** A renamed file is also reported as deleted and created. */
  readonly onDidRename: Event<RenameEvent>
  dispose(): void
}

export interface FileCreateEvent {
  readonly files: readonly URI[]
}
export type FileDeleteEvent = FileCreateEvent

export interface FileRenameEvent {
  readonly files: readonly RenameEvent[]
}

interface FileWillEvent {
  readonly token: CancellationToken
  /** Holds the operation up. An edit that this gives is applied first. */
  waitUntil(work: Thenable<WorkspaceEdit | unknown>): void
}
export type FileWillCreateEvent = FileCreateEvent & FileWillEvent
export type FileWillDeleteEvent = FileDeleteEvent & FileWillEvent
export type FileWillRenameEvent = FileRenameEvent & FileWillEvent

export interface WillSaveEvent {
  document: LinesTextDocument
  reason: 1 | 2 | 3
  /** Holds the write up, until `coc.preferences.willSaveHandlerTimeout`. Edits that this gives are written too. */
  waitUntil(work: Thenable<TextEdit[] | unknown>): void
}

export interface WorkspaceFoldersChangeEvent {
  added: WorkspaceFolder[]
  removed: WorkspaceFolder[]
}

export interface EditerState {
  document: LinesTextDocument
  position: Position
}

export interface TextDocumentContentProvider {
  /** Fire it to have an open document asked for again. */
  onDidChange?: Event<URI>
  provideTextDocumentContent(uri: URI, token: CancellationToken): ProviderResult<string>
}

/** What an extension keeps for one document. */
export interface BufferSyncItem {
  dispose(): void
  onChange?(event: DidChangeTextDocumentParams): void
  onTextChange?(): void
  /** These lines, from 1, have come on screen. */
  onVisible?(winid: number, region: readonly [number, number]): void
}

export interface BufferSync<T extends BufferSyncItem> {
  readonly items: Iterable<T>
  getItem(bufnrOrUri: number | string): T | undefined
  dispose(): void
}
