import path from 'node:path'
import type * as lsp from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import { messageOf, UserError } from '../../base/errors'
import type { Disposable } from '../../base/lifetime'
import { SerialQueue } from '../../base/serial-queue'
import { expandHome, fileUri } from '../../base/uri'
import type { Workspace } from '../workspace'
import { FileEvents } from './file-events'
import type { History } from './history'
import { type ApplyOptions, type Presenter, type Versions, versionsOf } from './options'
import { Saving } from './saving'
import { fileSettings, saveSettings } from './settings'
import type { Step } from './step'

/** Applies edits that span documents and files: whole or not at all, and one at a time. */
export class Edits {
  readonly saving: Saving
  readonly fileEvents: FileEvents
  readonly onWillSave
  readonly onWillCreateFiles
  readonly onWillRenameFiles
  readonly onWillDeleteFiles
  readonly onDidCreateFiles
  readonly onDidRenameFiles
  readonly onDidDeleteFiles
  private readonly history: () => Promise<History>
  private readonly restrictions = new Set<(uri: string) => void>()
  private readonly queue = new SerialQueue()

  constructor(
    private readonly workspace: Workspace,
    private readonly presenter: Presenter,
  ) {
    workspace.settings.register(saveSettings, fileSettings)
    const events = new FileEvents(workspace)
    const saving = new Saving(workspace, message => this.presenter.showError(message))
    this.saving = saving
    this.fileEvents = events
    this.onWillSave = saving.onWillSave
    this.onWillCreateFiles = events.create.will.event
    this.onWillRenameFiles = events.rename.will.event
    this.onWillDeleteFiles = events.delete.will.event
    this.onDidCreateFiles = events.create.did.event
    this.onDidRenameFiles = events.rename.did.event
    this.onDidDeleteFiles = events.delete.did.event
    this.history = lazy(async () => new (await import('./history')).History(workspace, events, saving))
  }

  /** Note these before asking for an edit, so that it can be carried over what is typed meanwhile. */
  versions(): Versions {
    return versionsOf(this.workspace.documents)
  }

  /** Gives false, and tells the user why, if nothing was applied. */
  async apply(edit: lsp.WorkspaceEdit, options?: ApplyOptions): Promise<boolean> {
    return (await this.attempt(edit, options)).applied
  }

  /** Like `apply`, but gives the reason to the caller too. */
  async attempt(edit: lsp.WorkspaceEdit, options?: ApplyOptions): Promise<lsp.ApplyWorkspaceEditResult> {
    try {
      const applied = await this.perform(edit, options)
      return applied ? { applied } : { applied, failureReason: 'The user declined it' }
    } catch (error) {
      if (!(error instanceof UserError)) this.workspace.log.error('A workspace edit failed:', error)
      this.presenter.showError(`The edit was not applied: ${messageOf(error)}`)
      return { applied: false, failureReason: messageOf(error) }
    }
  }

  /** Like `apply`, but rejects with the reason. False means that the user declined. */
  async perform(edit: lsp.WorkspaceEdit, options: ApplyOptions = {}): Promise<boolean> {
    const presenter = options.unattended ? { ...this.presenter, confirm: async () => false } : this.presenter
    const unasked = !options.versions
    const restrictions = unasked ? [...this.restrictions] : []
    const check = (uri: string) => restrictions.forEach(restriction => restriction(uri))
    const versions = options.versions ?? this.versions()
    const { confirmedChanges } = await import('./changes')
    const changes = await confirmedChanges(edit, presenter)
    if (!changes) return false
    await this.withHistory(history => history.apply(changes, { unasked, check, ...options, versions, presenter }))
    return true
  }

  /** Until the result is disposed, an edit that comes unasked fails if `check` throws for one of its URIs. */
  restrict(check: (uri: string) => void): Disposable {
    this.restrictions.add(check)
    return { dispose: () => void this.restrictions.delete(check) }
  }

  createFile(file: string, options?: lsp.CreateFileOptions): Promise<void> {
    return this.operate({ kind: 'create', uri: this.uriOf(file), options })
  }

  renameFile(from: string, to: string, options?: lsp.RenameFileOptions): Promise<void> {
    return this.operate({ kind: 'rename', oldUri: this.uriOf(from), newUri: this.uriOf(to), options })
  }

  deleteFile(file: string, options?: lsp.DeleteFileOptions): Promise<void> {
    return this.operate({ kind: 'delete', uri: this.uriOf(file), options })
  }

  undo(): Promise<void> {
    return this.withHistory(history => history.undo())
  }

  redo(): Promise<void> {
    return this.withHistory(history => history.redo())
  }

  /** The steps of the edit that `undo` would take back. */
  last(): Promise<readonly Step[] | undefined> {
    return this.withHistory(async history => history.last)
  }

  private uriOf(file: string): string {
    return fileUri(path.resolve(this.workspace.folders.cwd, expandHome(file)))
  }

  private async operate(change: lsp.CreateFile | lsp.RenameFile | lsp.DeleteFile): Promise<void> {
    await this.perform({ documentChanges: [change] })
  }

  private withHistory<T>(work: (history: History) => Promise<T>): Promise<T> {
    return this.queue.run(async () => work(await this.history()))
  }
}
