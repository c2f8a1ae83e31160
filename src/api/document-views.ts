import { Emitter } from '../base/events'
import type { Context } from '../ui/context'
import type { Document as CoreDocument } from '../workspace/document'
import { type DidChangeTextDocumentParams, describeChange } from './document-change'
import { type Document, DocumentView } from './document'
import type { Hooks } from './hooks'
import type { Neovim } from './nvim'
import { Snapshot } from './snapshot'

/** The core's documents as extensions see them. */
export class DocumentViews {
  private readonly views = new WeakMap<CoreDocument, Document>()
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
    context.documents.onDidOpen(this.textOf)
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
    let view = this.views.get(document)
    if (!view) this.views.set(document, (view = new DocumentView(document, this.context, this.nvim, this)))
    return view
  }
}
