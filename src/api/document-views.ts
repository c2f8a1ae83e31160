import { Emitter } from '../base/events'
import { Scope } from '../base/lifetime'
import type { Context } from '../ui/context'
import type { Document as CoreDocument } from '../workspace/document'
import type { Hooks } from '../workspace/hooks'
import { type Document, DocumentView, type LoadedBuffer } from './document'
import { describeChange, type DidChangeTextDocumentParams } from './document-change'
import type { Neovim } from './nvim'
import { Snapshot } from './snapshot'

/** The core's documents as extensions see them. */
export class DocumentViews {
  private readonly views = new WeakMap<CoreDocument, Document>()
  private readonly buffers = new Map<number, LoadedBuffer>()
  private readonly unloaded = new WeakSet<CoreDocument>()
  private readonly newest = new WeakMap<CoreDocument, Snapshot>()
  private readonly changed = new Emitter<DidChangeTextDocumentParams>()
  readonly onDidChange = this.changed.event
  private preview = 0

  constructor(
    private readonly context: Context,
    private readonly nvim: Neovim,
    hooks: Hooks,
  ) {
    hooks.autocmd({ events: ['BufWinEnter'], arglist: ['bufnr()', '&previewwindow'] }, (bufnr, previews) => {
      if (previews || bufnr === this.preview) this.preview = previews ? Number(bufnr) : 0
    })
    context.documents.all.forEach(this.textOf)
    context.documents.onDidOpen(document => {
      this.textOf(document)
      this.follow(document.bufnr)
    })
    // A document that is not attached has no events of its own.
    context.editor.on('opened', ({ bufnr }) => this.follow(bufnr))
    context.editor.on('closed', bufnr => void this.endUnlessReloaded(bufnr))
    context.documents.onDidChange(({ document, ...revision }) => {
      const before = this.textOf(document)
      const after = before.after(revision)
      this.newest.set(document, after)
      this.changed.fire(describeChange(revision, before, after))
    })
  }

  /** The buffer that was last shown in the preview window. */
  previewed(): number {
    return this.preview
  }

  readonly textOf = (document: CoreDocument): Snapshot => {
    let snapshot = this.newest.get(document)
    if (!snapshot) this.newest.set(document, (snapshot = new Snapshot(document.textDocument, document.bufnr)))
    return snapshot
  }

  readonly of = (document: CoreDocument): Document => {
    this.follow(document.bufnr)
    let view = this.views.get(document)
    if (view) return view
    const loaded = { document, lifetime: new Scope() }
    if (document.lifetime.disposed) loaded.lifetime.dispose()
    else this.buffers.set(document.bufnr, loaded)
    view = new DocumentView(loaded, this.context, this.nvim, this)
    this.views.set(document, view)
    return view
  }

  /** Hands a buffer's view on to the core's newest document for that buffer. */
  private follow(bufnr: number): void {
    const loaded = this.buffers.get(bufnr)
    const document = this.context.documents.get(bufnr)
    if (!loaded || !document || loaded.document === document) return
    // `:edit` gives the number of an empty buffer to the file that takes its place.
    if (this.unloaded.has(loaded.document) && loaded.document.uri !== document.uri) return this.end(bufnr)
    this.views.set(document, this.views.get(loaded.document)!)
    loaded.document = document
  }

  /** `:edit!` unloads a buffer too, but has loaded it again by the time the editor answers. */
  private async endUnlessReloaded(bufnr: number): Promise<void> {
    const loaded = this.buffers.get(bufnr)
    if (!loaded) return
    this.unloaded.add(loaded.document)
    await this.context.documents.synchronize()
    if (!this.context.documents.get(bufnr)) this.end(bufnr)
  }

  private end(bufnr: number): void {
    this.buffers.get(bufnr)?.lifetime.dispose()
    this.buffers.delete(bufnr)
  }
}
