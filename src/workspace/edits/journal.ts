import fs from 'node:fs/promises'
import path from 'node:path'
import type { TextEdit } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { isDirectory, realPath } from '../../base/files'
import { bufferName, isInside } from '../../base/uri'
import type { Document } from '../document'
import { nameToOpen } from '../openable'
import type { Workspace } from '../workspace'
import { aroundStandIns, requireNoLoss } from './bytes'
import { exists, identityOf, move, prune } from './disk'
import { shortPath } from './names'
import { batches, editsFor, type MoveStep, opposite, rewrite, type Step, type TextStep } from './step'

export interface Rewrite {
  document: Document
  /** For the document's present text. */
  edits: readonly TextEdit[]
  save?: number
}

/** Takes steps in buffers and on disk, and notes the way back from each. */
export class Journal {
  /** The opposite of each step that was taken, newest first. */
  readonly back: Step[] = []
  /** The buffers that were made for it. */
  readonly loaded = new Set<Document>()
  readonly edited = new Set<Document>()

  constructor(private readonly workspace: Workspace) {}

  /** A path as the user would write it. */
  nameOf(file: string): string {
    return shortPath(this.workspace.folders.cwd, file)
  }

  /** The documents for some URIs, loaded if need be, or an error if one of them cannot be changed. */
  async open(uris: readonly string[]): Promise<Document[]> {
    const { editor, documents, windows } = this.workspace
    const buffers = uris.map(uri => documents.get(uri)?.bufnr ?? nameToOpen(documents, uri))
    const states = await editor.request('files.open', buffers)
    const opened = states.map(({ bufnr }) => documents.get(bufnr))
    opened.forEach((document, n) => document && states[n]!.created && this.loaded.add(document))
    return states.map(({ bufnr, modifiable, readonly }, n) => {
      const document = opened[n]
      const refuse = (reason: string) => new UserError(`${this.nameOf(bufferName(uris[n]!))} ${reason}`)
      if (!document?.attached) throw refuse(`is not attached: ${document?.info.refusal ?? 'it cannot be loaded'}`)
      if (!modifiable) throw refuse("has 'modifiable' off")
      // Vim lets the user change the read-only buffer that is before their eyes.
      if (readonly && bufnr !== windows.focus.bufnr) throw refuse('is read-only')
      return document
    })
  }

  /** Edits different documents at once. All are checked before any is changed. */
  async rewrite(rewrites: readonly Rewrite[]): Promise<void> {
    const plans = await Promise.all(
      rewrites.map(async ({ document, edits: given, save }) => {
        const { uri, version, textDocument } = document
        const before = textDocument.lines.join('\n')
        const spared = aroundStandIns(textDocument, given)
        const { edits } = textDocument.forBuffer(spared)
        const step: TextStep = { kind: 'text', uri, before, after: rewrite(before, edits).after, edits }
        await requireNoLoss(this.workspace, document, spared)
        return { document, spared, step, options: { version, save } }
      }),
    )
    const results = await Promise.allSettled(
      plans.map(async ({ document, spared, step, options }) => {
        if (!step.edits.length) return
        if (!(await document.applyEdits(spared, options))) throw this.conflictIn(document)
        this.edited.add(document)
        return opposite(step)
      }),
    )
    for (const result of results) if (result.status === 'fulfilled' && result.value) this.back.unshift(result.value)
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  conflictIn(document: Document): UserError {
    return new UserError(`${this.nameOf(bufferName(document.uri))} has changed in the same place meanwhile`)
  }

  /** Makes an empty file. `stashed` is where it goes if that is taken back. */
  async create(file: string, stashed: string): Promise<void> {
    const vacated = await this.arrive(file, () => fs.writeFile(file, '', { flag: 'wx' }))
    this.back.unshift({ kind: 'move', from: file, to: stashed, stashed: 'to', vacated })
    await this.reload(file)
  }

  /** Moves a file or a folder to a place that is free. Its buffers go with it, unless it is stashed. */
  async move({ from, to, stashed, vacated }: MoveStep): Promise<void> {
    const { editor } = this.workspace
    if (exists(to) && identityOf(to) !== identityOf(from)) throw new UserError(`${this.nameOf(to)} already exists`)
    const moving = stashed ? [] : this.buffersAt(from)
    if (moving.length) await this.requireSaved(to)
    const displaced = moving.length
      ? this.buffersAt(to).filter(([bufnr]) => !moving.some(([own]) => own === bufnr))
      : []
    // A buffer may be open on a file that has never been written.
    const made = await this.arrive(to, async () => (exists(from) || !moving.length) && move(from, to))
    this.back.unshift({ kind: 'move', from: to, to: from, stashed: stashed && OTHER_END[stashed], vacated: made })
    await prune(from, vacated)
    if (!moving.length) return this.reload(to)
    await editor.request(
      'files.close',
      displaced.map(([bufnr]) => bufnr),
    )
    await editor.request(
      'files.rename',
      moving.map(([bufnr, rest]) => [bufnr, path.join(to, rest)]),
    )
  }

  /** Takes steps that another journal noted. */
  async replay(steps: readonly Step[]): Promise<void> {
    for (const next of batches<TextStep, MoveStep>(steps, uri => uri)) {
      await (Array.isArray(next) ? this.replayTexts(next) : this.move(next))
    }
  }

  /** Refuses to go on if a buffer at or under a path has unsaved changes. */
  async requireSaved(file: string): Promise<void> {
    const buffers = this.buffersAt(file).map(([bufnr]) => bufnr)
    const states = buffers.length ? await this.workspace.editor.request('files.open', buffers) : []
    if (states.some(state => state.modified)) throw new UserError(`${this.nameOf(file)} has unsaved changes`)
  }

  /** Clears 'modified' in each edited buffer that is the same as its file again. */
  async markUnchanged(): Promise<void> {
    const ticks: [number, number][] = []
    for (const { path: file, bufnr, tick, textDocument } of this.edited) {
      const text = textDocument.getText()
      const stored = file && (await fs.readFile(file, 'utf8').catch(() => undefined))
      if ((stored === '' ? '\n' : stored?.replaceAll('\r\n', '\n')) === text) ticks.push([bufnr, tick])
    }
    await this.workspace.editor.request('files.markSaved', ticks)
  }

  /** Closes the buffers of deleted files. That cannot be taken back, so it comes last. */
  async closeDeleted(): Promise<void> {
    const gone = this.back.flatMap(step => (step.kind === 'move' && step.stashed === 'from' ? [step.to] : []))
    const bufnrs = gone
      .filter(file => !exists(file))
      .flatMap(file => this.buffersAt(file, true).map(([bufnr]) => bufnr))
    if (bufnrs.length) await this.workspace.editor.request('files.close', bufnrs)
  }

  private async replayTexts(steps: readonly TextStep[]): Promise<void> {
    const documents = await this.open(steps.map(step => step.uri))
    await this.rewrite(
      documents.map((document, n) => {
        const edits = editsFor(steps[n]!, document.textDocument.lines.join('\n'))
        if (!edits) throw this.conflictIn(document)
        return { document, edits }
      }),
    )
  }

  /** Makes the folders above a file for `put`, and gives the outermost new one. */
  private async arrive(file: string, put: () => Promise<unknown>): Promise<string | undefined> {
    const made = await fs.mkdir(path.dirname(file), { recursive: true })
    await put().catch(async (error: unknown) => {
      await prune(file, made)
      throw error
    })
    return made
  }

  private async reload(file: string): Promise<void> {
    const bufnrs = this.buffersAt(file).map(([bufnr]) => bufnr)
    if (bufnrs.length) await this.workspace.editor.request('files.reload', bufnrs)
  }

  /** The buffers of a file, or of the files in a folder, each with the rest of its path. */
  private buffersAt(place: string, mayBeFolder = isDirectory(place)): [bufnr: number, rest: string][] {
    // Links above the place are followed. A link at the place is itself what moves.
    const resolved = (file: string) => path.join(realPath(path.dirname(file)), path.basename(file))
    const root = resolved(place)
    return this.workspace.documents.loaded.flatMap(({ bufnr, path: file, info }) => {
      if (!file || info.buftype || !(mayBeFolder || path.basename(file) === path.basename(place))) return []
      return isInside(root, resolved(file)) ? [[bufnr, path.relative(root, resolved(file))]] : []
    })
  }
}

const OTHER_END = { from: 'to', to: 'from' } as const
