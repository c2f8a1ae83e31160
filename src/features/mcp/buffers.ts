// Gives agents a document for any file. One that is not open is loaded into an unlisted buffer for a while.
import { statSync } from 'node:fs'
import fs from 'node:fs/promises'
import { Latest } from '../../base/async'
import { UserError } from '../../base/errors'
import { stampOf } from '../../base/files'
import { Scope } from '../../base/lifetime'
import { Text } from '../../base/text'
import { bufferName, pathOf } from '../../base/uri'
import { retryWhileTextLocked } from '../../editor/lock'
import type { Document } from '../../workspace/document'
import type { Workspace } from '../../workspace/workspace'
import type { Access } from './access'

/** Borrowed buffers stay this long after the last use, so that servers need not parse them for each question. */
const KEEP_MS = 60_000
const MAX_BORROWED = 20
/** The core would stall over a larger file. */
const MAX_FILE_BYTES = 16 * 2 ** 20

export class Buffers {
  private readonly scope = new Scope()
  private readonly expiry = this.scope.add(new Latest())
  /** The least recently used first. */
  private readonly borrowed = new Set<Document>()
  /** Each file as it was when its buffer last agreed with it. */
  private readonly stamps = new WeakMap<Document, string | undefined>()

  constructor(
    private readonly workspace: Workspace,
    private readonly access: Access,
  ) {
    const { documents, windows } = workspace
    this.scope.add(documents.onDidOpen(document => this.stamp(document)))
    this.scope.add(documents.onDidSave(document => this.stamp(document)))
    this.scope.add(windows.onDidEnterBuffer(() => windows.document && this.handOver(windows.document)))
    this.scope.defer(() => this.release([...this.borrowed]))
    // A file that is newer than the core may differ from its buffer, until `refresh` or a write settles that.
    for (const document of documents.all) {
      if (document.path && (statSync(document.path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < performance.timeOrigin)
        this.stamp(document)
    }
  }

  dispose(): void {
    this.scope.dispose()
  }

  /** The documents that the user has open, and that agents may see. */
  ofUser(): Document[] {
    return this.workspace.documents.all.filter(
      document => !this.borrowed.has(document) && this.access.allows(document.uri),
    )
  }

  /** Brings the core up to date with the editor, and unmodified buffers with their files. */
  async refresh(): Promise<void> {
    const { documents, editor } = this.workspace
    await documents.synchronize()
    const changed = documents.all.filter(
      document => this.hasChangedOnDisk(document) && this.access.allows(document.uri),
    )
    this.release(
      [...this.borrowed].filter(
        (document, n) =>
          n < this.borrowed.size - MAX_BORROWED || (changed.includes(document) && !stampOf(document.path!)),
      ),
    )
    if (!changed.length) return
    const stamps = changed.map(document => stampOf(document.path!))
    const current = await retryWhileTextLocked(() =>
      editor.request(
        'peek.refresh',
        changed.map(({ bufnr }) => bufnr),
      ),
    )
    changed.forEach((document, n) => {
      if (current.includes(document.bufnr)) this.stamps.set(document, stamps[n])
    })
  }

  /** The text of a buffer, or else of the file. This loads nothing into the editor. */
  async text(uri: string): Promise<Text> {
    const document = this.workspace.documents.get(uri)
    if (document?.attached) return document.textDocument
    const content = await fs.readFile(await requireFile(uri), 'utf8')
    if (content.slice(0, 8000).includes('\0')) throw new UserError(`${bufferName(uri)} is not text`)
    const lines = content.replace(/^\uFEFF/, '').split(/\r?\n/)
    const eol = lines.length > 1 && lines.at(-1) === ''
    return new Text(eol ? lines.slice(0, -1) : lines, eol)
  }

  /** With `mayBeNew`, the file need not exist. */
  async open(uri: string, mayBeNew = false): Promise<Document> {
    const { documents } = this.workspace
    const document = documents.get(uri) ?? (await this.borrow(mayBeNew ? bufferName(uri) : await requireFile(uri)))
    if (this.borrowed.delete(document)) {
      this.borrowed.add(document)
      this.expiry.schedule(KEEP_MS, () => this.release([...this.borrowed]))
    }
    return documents.require(document.bufnr)
  }

  /** Runs what loads files at an agent's wish. A workspace folder that this adds is not opened to the agent. */
  async loading<T>(work: () => Promise<T>): Promise<T> {
    const listener = this.workspace.folders.onDidChange(({ added }) => {
      for (const { path, uri } of added) {
        this.access.agentFolders.add(path)
        if (this.access.allows(uri)) this.access.agentFolders.delete(path)
      }
    })
    return work().finally(() => listener.dispose())
  }

  /** Writes buffers, and gives the reasons why some were not written. */
  async save(documents: readonly Document[]): Promise<string[]> {
    // The editor would stop the user with a question about each of these.
    const conflicts = documents.filter(document => this.hasChangedOnDisk(document) && stampOf(document.path!))
    const bufnrs = documents.filter(document => !conflicts.includes(document)).map(({ bufnr }) => bufnr)
    const errors = bufnrs.length ? await this.workspace.editor.request('files.write', bufnrs) : []
    return [...conflicts.map(({ path }) => `${path} has changed both on disk and in the editor`), ...errors]
  }

  private async borrow(name: string): Promise<Document> {
    const { editor, documents } = this.workspace
    const bufnr = await this.loading(() => retryWhileTextLocked(() => editor.request('peek.load', name)))
    const document = documents.get(bufnr)
    if (!document) throw new UserError(`${name} cannot be loaded`)
    this.access.agentDocuments.add(document)
    this.borrowed.add(document)
    document.lifetime.defer(() => this.borrowed.delete(document))
    return document
  }

  private handOver(document: Document): void {
    this.borrowed.delete(document)
    this.access.agentDocuments.delete(document)
  }

  private release(documents: Document[]): void {
    for (const document of documents) this.borrowed.delete(document)
    if (documents.length)
      this.workspace.editor.notify(
        'peek.release',
        documents.map(({ bufnr }) => bufnr),
      )
  }

  private stamp(document: Document): void {
    if (document.path) this.stamps.set(document, stampOf(document.path))
  }

  private hasChangedOnDisk(document: Document): boolean {
    return document.path !== undefined && this.stamps.get(document) !== stampOf(document.path)
  }
}

/** Reading a pipe or a device might never end. */
async function requireFile(uri: string): Promise<string> {
  const file = pathOf(uri)
  const stats = file && (await fs.stat(file).catch(() => undefined))
  if (!file || !stats) throw new UserError(`${bufferName(uri)} does not exist`)
  if (!stats.isFile()) throw new UserError(`${file} is not a file`)
  if (stats.size > MAX_FILE_BYTES) throw new UserError(`${file} is larger than ${MAX_FILE_BYTES / 2 ** 20} MB`)
  return file
}
