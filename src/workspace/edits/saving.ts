import { withTimeout } from '../../base/async'
import { messageOf } from '../../base/errors'
import { type CancellationToken, CancellationTokenSource, Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import { isTextEdit } from '../../base/text'
import type { Document } from '../document'
import type { Workspace } from '../workspace'
import { applyKeepingBytes } from './bytes'
import { saveSettings } from './settings'
import { gather, type Waiting } from './waiting'

/** The editor waits this much longer than the participants may take, so that normally the core ends the wait. */
const SLACK_MS = 250
/** How long after a write a participant that is still at work is blamed for any edit that comes unasked. */
const LATE_EDIT_WINDOW_MS = 10_000
/** A write that has not been reported after this long has failed. */
const WRITE_MS = 2000

/** What is waited for may give text edits. */
export interface WillSaveEvent extends Waiting {
  document: Document
  /** The protocol's "manual". */
  reason: 1
}

export interface SaveParticipant {
  /** The subject of a sentence, for when it fails. */
  name: string
  /** Lower runs first. */
  order: number
  /** The milliseconds that it may take for this document; 0 if it has nothing to do. */
  budget(document: Document): number
  /** Its edits carry `save`, so that the editor refuses them once it has gone on to write. */
  run(document: Document, save: number, token: CancellationToken): Promise<unknown>
}

/** The last edits before a write. While no document has a participant, the editor does not wait at all. */
export class Saving {
  private readonly participants = new Set<SaveParticipant>()
  private readonly underWay = new WeakMap<Document, { save: number }>()
  private listening: Disposable | undefined
  private deadline = 0
  private readonly willSave = new Emitter<WillSaveEvent>({
    onFirstListenerAdd: () => (this.listening = this.participate(this.listeners())),
    onLastListenerRemove: () => this.listening?.dispose(),
  })
  readonly onWillSave = this.willSave.event

  constructor(
    private readonly workspace: Pick<Workspace, 'editor' | 'documents' | 'folders' | 'settings' | 'log'>,
    private readonly showError: (message: string) => void,
  ) {
    const { editor, documents, settings } = workspace
    editor.on('willSave', (id, bufnr) => void this.prepare(id, documents.get(bufnr)))
    documents.onDidOpen(document => this.setDeadline(Math.max(this.deadline, this.budgetOf(document))))
    settings.onDidChange(() => this.review())
  }

  participate(participant: SaveParticipant): Disposable {
    this.participants.add(participant)
    this.review()
    return { dispose: () => void (this.participants.delete(participant) && this.review()) }
  }

  /** Call this when a budget changes for another reason than the settings. */
  review(): void {
    this.setDeadline(this.workspace.documents.all.reduce((most, next) => Math.max(most, this.budgetOf(next)), 0))
  }

  /** The save whose participants are at work on a document, even if the write has not waited for them. */
  of(document: Document): number | undefined {
    return this.underWay.get(document)?.save
  }

  private budgetOf(document: Document): number {
    return [...this.participants].reduce((sum, participant) => sum + participant.budget(document), 0)
  }

  private setDeadline(ms: number): void {
    if (ms !== this.deadline) this.workspace.editor.notify('saving.intercept', (this.deadline = ms) && ms + SLACK_MS)
  }

  private async prepare(save: number, document: Document | undefined): Promise<void> {
    const { editor, documents } = this.workspace
    const faults: string[] = []
    let listener: Disposable | undefined
    const written = new Promise(resolve => (listener = documents.onDidSave(resolve)))
    if (document?.attached) {
      const entry = { save }
      const started: Promise<unknown>[] = []
      this.underWay.set(document, entry)
      for (const participant of [...this.participants].sort((a, b) => a.order - b.order)) {
        const budget = participant.budget(document)
        if (!budget) continue
        const source = new CancellationTokenSource()
        const work = participant.run(document, save, source.token).then(
          () => '',
          (error: unknown) => `failed: ${messageOf(error)}`,
        )
        started.push(work)
        const fault = (await withTimeout(budget, work)) ?? `took more than ${budget} ms`
        if (fault) faults.push(`${participant.name} ${fault}`)
        source.cancel()
      }
      void withTimeout(LATE_EDIT_WINDOW_MS, Promise.all(started)).then(
        () => this.underWay.get(document) === entry && this.underWay.delete(document),
      )
    }
    editor.notify('saving.release', save)
    // The editor's own message of the write would replace ours.
    if (faults.length) await withTimeout(WRITE_MS, written)
    listener?.dispose()
    if (faults.length) this.showError(faults.join('. '))
  }

  private listeners(): SaveParticipant {
    const { settings, log } = this.workspace
    return {
      name: 'A will-save handler',
      order: 1,
      budget: () => settings.read(saveSettings).willSaveHandlerTimeout,
      run: (document, save, token) => {
        const options = { version: document.version, save }
        const answers = gather(log, waiting => this.willSave.fire({ document, reason: 1, ...waiting }))
        const seen = new Set<string>()
        const apply = (edits: unknown) => {
          if (token.isCancellationRequested || !Array.isArray(edits) || seen.has(JSON.stringify(edits))) return
          seen.add(JSON.stringify(edits)) // Two listeners that add the same last line must not add it twice.
          return applyKeepingBytes(this.workspace, document, edits.filter(isTextEdit), options)
        }
        return Promise.all(answers.map(answer => answer.then(apply)))
      },
    }
  }
}
