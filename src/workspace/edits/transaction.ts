import fs from 'node:fs'
import type { Range } from 'vscode-languageserver-protocol'
import { mapEdits } from '../../base/change'
import { UserError } from '../../base/errors'
import { isDirectory } from '../../base/files'
import { comparePositions, range } from '../../base/position'
import { bufferName, isInside, pathOf } from '../../base/uri'
import type { Document } from '../document'
import type { Workspace } from '../workspace'
import { type Change, confirmedChanges, type FileOperation, type PlainEdit, type TextChanges } from './changes'
import { exists, identityOf, type Stash } from './disk'
import type { FileChange, FileEvents } from './file-events'
import type { Journal } from './journal'
import { realName } from './names'
import { type ApplyContext, versionsOf } from './options'
import type { Saving } from './saving'
import { batches, rewrite } from './step'

interface TransactionContext {
  workspace: Workspace
  events: FileEvents
  saving: Saving
  journal: Journal
  stash: Stash
}

function fileOf(uri: string): string {
  const file = pathOf(uri)
  if (!file) throw new UserError(`${uri} is not a file`)
  return file.replace(/(?<=.)[\\/]$/, '')
}

/** Turns the changes of one workspace edit into the steps of a journal. */
export class Transaction {
  readonly fileChanges: FileChange[] = []
  /** The first snippet for the current document, and where its plain text is at that version. */
  snippet: { document: Document; version: number; range: Range; body: string } | undefined
  private readonly touched = new Set<Document>()

  constructor(
    private readonly context: TransactionContext,
    private readonly applyContext: ApplyContext,
  ) {}

  async run(changes: readonly Change[], announce = true): Promise<void> {
    const uris = changes.flatMap(change => (change.kind === 'rename' ? [change.oldUri, change.newUri] : change.uri))
    for (const uri of uris) this.applyContext.check?.(uri)
    await this.askAboutSwapFiles(uris)
    for (const next of batches<TextChanges, FileOperation>(changes, realName)) {
      await (Array.isArray(next) ? this.edit(next) : this.operate(next, announce))
    }
  }

  /** Another editor may hold changes to those files, which would be lost or would overwrite ours. */
  private async askAboutSwapFiles(uris: readonly string[]): Promise<void> {
    const { workspace, journal } = this.context
    const { presenter, save } = this.applyContext
    const files = [...new Set(uris)].flatMap(uri => (uri !== workspace.windows.document?.uri && pathOf(uri)) || [])
    const [first, ...others] = files.length ? await workspace.editor.request('swap.unnoticed', files) : []
    if (!first) return
    const warning = others.length
      ? `${journal.nameOf(first)} and ${others.length} more have swap files`
      : `${journal.nameOf(first)} has a swap file`
    const question = `${warning}: another editor may hold unsaved changes. Apply the edit anyway?`
    // A write does not wait for an answer.
    if (save || !(await presenter?.confirm(question))) throw new UserError(warning)
  }

  private async edit(changes: readonly TextChanges[]): Promise<void> {
    const { journal, saving } = this.context
    const { save, unasked } = this.applyContext
    for (const change of changes) this.requireFile(change)
    const documents = await journal.open(changes.map(change => change.uri))
    const rewrites = documents.map((document, n) => ({
      document,
      edits: this.forPresent(document, changes[n]!),
      save: save ?? (unasked ? saving.of(document) : undefined),
    }))
    for (const { document, edits } of rewrites) this.noteSnippet(document, edits)
    await journal.rewrite(rewrites)
  }

  /** Text can be put into a file that is not there, but none can be replaced in it. */
  private requireFile({ uri, edits }: TextChanges): void {
    const { workspace, journal } = this.context
    const file = pathOf(uri)
    if (!file || workspace.documents.get(uri)) return
    if (isDirectory(file)) throw new UserError(`${journal.nameOf(file)} is a folder`)
    if (!exists(file) && edits.some(({ range: { end } }) => end.line || end.character)) {
      throw new UserError(`${journal.nameOf(file)} does not exist`)
    }
  }

  private forPresent(document: Document, { version, edits }: TextChanges): PlainEdit[] {
    const { textDocument } = document
    const known = this.applyContext.versions.get(document)
    // Without a version, a second change to a document builds on the first.
    const since = known && (version ?? (this.touched.has(document) ? undefined : known))
    this.touched.add(document)
    const changes = since ? textDocument.changesSince(since) : []
    if (!changes) {
      const name = this.context.journal.nameOf(bufferName(document.uri))
      throw new UserError(`It is for version ${since} of ${name}, which is at version ${document.version}`)
    }
    const mapped = mapEdits(edits, changes)
    if (!mapped) throw this.context.journal.conflictIn(document)
    if (known || textDocument.getText() !== '\n') return mapped
    // The buffer of an empty file has one line, which the file does not.
    return [{ range: range(0, 0, 1, 0), newText: mapped.map(edit => edit.newText).join('') }]
  }

  private noteSnippet(document: Document, edits: readonly PlainEdit[]): void {
    if (this.snippet || document !== this.context.workspace.windows.document) return
    const sorted = edits.toSorted((a, b) => comparePositions(a.range.start, b.range.start))
    const index = sorted.findIndex(edit => edit.snippet !== undefined)
    if (index < 0) return
    const { range } = rewrite(document.textDocument.getText(), sorted).inverse[index]!
    this.snippet = { document, version: document.version + 1, range, body: sorted[index]!.snippet! }
  }

  private async operate(operation: FileOperation, announce: boolean): Promise<void> {
    const { workspace, events, journal, stash } = this.context
    await workspace.documents.synchronize()
    const change = this.check(operation)
    if (!change) return
    if (announce) {
      const versions = versionsOf(workspace.documents)
      for (const edit of await events.before(change)) {
        const companion = new Transaction(this.context, { ...this.applyContext, versions })
        await companion.run((await confirmedChanges(edit, this.applyContext.presenter)) ?? [], false)
        this.fileChanges.push(...companion.fileChanges)
      }
    }
    const { from, to } = change
    const putAway = (file: string) =>
      journal.move({ kind: 'move', from: file, to: stash.placeFor(file), stashed: 'to' })
    if (to && this.isTaken(change) && operation.kind !== 'delete' && operation.options?.overwrite) {
      await journal.requireSaved(to)
      await putAway(to)
    }
    if (from && to) await journal.move({ kind: 'move', from, to })
    else if (from) await putAway(from)
    else if (to) await journal.create(to, stash.placeFor(to))
    this.fileChanges.push(change)
  }

  private isTaken({ from, to }: FileChange): boolean {
    return to !== undefined && exists(to) && (!from || identityOf(from) !== identityOf(to))
  }

  /** What an operation comes to; `undefined` if its options say to leave things as they are. */
  private check(operation: FileOperation): FileChange | undefined {
    const refuse = (file: string, reason: string) => new UserError(`${this.context.journal.nameOf(file)} ${reason}`)
    if (operation.kind === 'delete') {
      const from = fileOf(operation.uri)
      if (!exists(from) && operation.options?.ignoreIfNotExists) return undefined
      if (!exists(from)) throw refuse(from, 'does not exist')
      if (!operation.options?.recursive && fs.lstatSync(from).isDirectory() && fs.readdirSync(from).length) {
        throw refuse(from, 'is a folder that is not empty')
      }
      return { from }
    }
    const isRename = operation.kind === 'rename'
    const to = fileOf(isRename ? operation.newUri : operation.uri)
    const change: FileChange = isRename ? { from: fileOf(operation.oldUri), to } : { to }
    if (change.from === to) return undefined
    if (this.isTaken(change) && !operation.options?.overwrite) {
      if (operation.options?.ignoreIfExists) return undefined
      throw refuse(to, 'already exists')
    }
    if (!isRename && isDirectory(to)) throw refuse(to, 'is a folder')
    if (!isRename || !change.from) return change
    const isOpen = this.context.workspace.documents.get(operation.oldUri)
    if (!exists(change.from) && !isOpen) throw refuse(change.from, 'does not exist')
    if (isInside(change.from, to) || isInside(to, change.from)) throw refuse(change.from, 'cannot take that place')
    return change
  }
}
