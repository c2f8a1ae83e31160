import path from 'node:path'
import { messageOf, UserError } from '../../base/errors'
import type { Workspace } from '../workspace'
import type { Change } from './changes'
import { Stash } from './disk'
import type { FileChange, FileEvents } from './file-events'
import { Journal } from './journal'
import type { ApplyContext } from './options'
import type { Saving } from './saving'
import type { MoveStep, Step } from './step'
import { Transaction } from './transaction'

/** How many edits can be undone. */
const DEPTH = 10

interface HistoryEntry {
  /** The steps that lead to the other side of the edit. */
  steps: readonly Step[]
  stash: Stash
}

/** What taking the opposite of this step did to the user's files. */
function fileChangeBehind({ from, to, stashed }: MoveStep): FileChange {
  return stashed === 'from' ? { from: to } : stashed === 'to' ? { to: from } : { from: to, to: from }
}

/** Applies, undoes and redoes workspace edits. Whichever it is, a failure half way is rolled back. */
export class History {
  private readonly done: HistoryEntry[] = []
  private readonly undone: HistoryEntry[] = []

  constructor(
    private readonly workspace: Workspace,
    private readonly events: FileEvents,
    private readonly saving: Saving,
  ) {
    workspace.lifetime.defer(() => this.forget([...this.done, ...this.undone]))
  }

  /** The steps that would undo the last edit. */
  get last(): readonly Step[] | undefined {
    return this.done.at(-1)?.steps
  }

  async apply(changes: readonly Change[], applyContext: ApplyContext): Promise<void> {
    const { workspace, events, saving } = this
    const stash = new Stash(path.join(workspace.environment.dataHome, 'removed'))
    const journal = new Journal(workspace)
    const transaction = new Transaction({ workspace, events, saving, journal, stash }, applyContext)
    await this.whole(journal, () => transaction.run(changes), stash)
    if (journal.back.length) {
      this.done.push({ steps: journal.back, stash })
      this.forget([...this.undone.splice(0), ...this.done.splice(0, this.done.length - DEPTH)])
    }
    for (const change of transaction.fileChanges) events.after(change)
    if (!applyContext.silent) this.reportHidden(journal, applyContext)
    const { snippet } = transaction
    if (!snippet || snippet.document !== workspace.windows.document) return
    if (snippet.document.version !== snippet.version || saving.of(snippet.document)) return
    // The text is in place, so the edit stands even if its placeholders cannot be visited.
    await applyContext.presenter
      .startSnippet(snippet.document, snippet.range, snippet.body)
      .catch((error: unknown) => workspace.log.error('A snippet edit stays plain text:', error))
  }

  undo(): Promise<void> {
    return this.travel(this.done, this.undone, 'undo')
  }

  redo(): Promise<void> {
    return this.travel(this.undone, this.done, 'redo')
  }

  /** Nothing else shows that a hidden buffer has changed, and a build would still read its old file. */
  private reportHidden(journal: Journal, { presenter }: ApplyContext): void {
    const { documents, windows } = this.workspace
    const visible = new Set([windows.focus, ...windows.views].map(({ bufnr }) => bufnr))
    // A file that was renamed after its edit has a new document, and one that was deleted has none.
    const edited = new Set([...journal.edited].flatMap(({ bufnr }) => documents.get(bufnr) ?? []))
    const [first, ...others] = [...edited].flatMap(document =>
      visible.has(document.bufnr) || document.info.buftype || this.saving.of(document) ? [] : (document.path ?? []),
    )
    if (others.length)
      presenter.inform(`${others.length + 1} files out of sight changed and are unsaved; :wa writes them`)
    else if (first) presenter.inform(`1 file out of sight changed and is unsaved: ${journal.nameOf(first)}`)
  }

  private async travel(from: HistoryEntry[], to: HistoryEntry[], verb: string): Promise<void> {
    const entry = from.at(-1)
    if (!entry) throw new UserError(`There is no workspace edit to ${verb}`)
    const journal = new Journal(this.workspace)
    await this.whole(journal, () => journal.replay(entry.steps)).catch((error: unknown) => {
      throw new UserError(`Cannot ${verb} the edit: ${messageOf(error)}`)
    })
    from.pop()
    to.push({ ...entry, steps: journal.back })
    await journal.markUnchanged()
    for (const step of journal.back.toReversed()) if (step.kind === 'move') this.events.after(fileChangeBehind(step))
  }

  /** `stash` is emptied after a clean rollback. After any other it stays on disk, as it may hold the only copy. */
  private async whole(journal: Journal, work: () => Promise<void>, stash?: Stash): Promise<void> {
    try {
      await work()
    } catch (error) {
      const faults = await this.rollBack(journal)
      if (faults.length) throw new UserError(`${messageOf(error)}. Some of it could not be taken back: ${faults[0]}`)
      stash?.dispose()
      throw error
    }
    await journal.closeDeleted()
  }

  /** Goes on past a step that fails, to restore all that can be. */
  private async rollBack({ back, loaded }: Journal): Promise<string[]> {
    const journal = new Journal(this.workspace)
    const faults: string[] = []
    for (const step of back) await journal.replay([step]).catch((error: unknown) => faults.push(messageOf(error)))
    await journal.markUnchanged()
    await this.workspace.editor.request(
      'files.close',
      [...loaded].map(document => document.bufnr),
    )
    return faults
  }

  private forget(entries: readonly HistoryEntry[]): void {
    for (const { stash } of entries) stash.dispose()
  }
}
