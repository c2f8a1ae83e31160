import { UserError } from '../../base/errors'
import type { ProviderKind } from '../../languages/provider-types'
import type { Document } from '../../workspace/document'
import type { Context } from '../context'
import { Canvas } from './canvas'
import type { Layer } from './layer'

/** Keeps a layer up to date on the visible lines of every document that shows it. */
export class Decorator<K extends ProviderKind, Item> {
  private readonly canvases = new Map<Document, Canvas<K, Item>>()
  /** What the user's commands have said, by buffer, so that it outlasts a reload. */
  private readonly displayed = new Map<number, boolean>()

  constructor(
    private readonly context: Context,
    private readonly layer: Layer<K, Item>,
  ) {
    const { documents, windows, providers, settings, editor } = context
    documents.onDidChange(change => {
      const canvas = this.canvases.get(change.document)
      canvas?.drawn.follow(change)
      canvas?.changed()
    })
    // Lines that are replaced by equal ones, as by :edit, make no new version but lose their decorations.
    editor.on('changed', ({ bufnr, patches }) => {
      const canvas = patches.length ? this.canvasOf(bufnr) : undefined
      for (const [first, , lines] of patches) canvas?.drawn.forget([first, first + lines.length + 1])
      canvas?.changed()
    })
    documents.onDidClose(document => this.remove(document))
    documents.onDidOpen(document => this.review(document))
    windows.onDidChangeViews(() => this.look())
    editor.on('insertLeft', () => this.look())
    providers.onDidChange(kind => layer.kinds.some(own => own === kind) && this.reviewAll())
    settings.onDidChange(change => change.affects(layer.name) && this.reviewAll())
    for (const kind of layer.kinds) {
      providers.onDidRefresh(
        kind,
        provider => layer.refreshes?.(provider),
        from => {
          for (const [document, canvas] of this.canvases)
            if (providers.matching(kind, document).includes(from)) canvas.refresh()
        },
      )
    }
    this.reviewAll()
  }

  /** Shows or hides the layer in a buffer, by default the current one. Without `shown`, it toggles. */
  display(buffer: unknown, shown?: boolean): void {
    const { documents, windows } = this.context
    const bufnr = Number(buffer ?? 0)
    if (!Number.isInteger(bufnr)) throw new UserError(`${JSON.stringify(buffer)} is not a buffer number`)
    const document = documents.require(bufnr || windows.focus.bufnr)
    if (shown !== false) this.requireOn(document)
    this.displayed.set(document.bufnr, shown ?? !this.isShown(document))
    this.review(document)
  }

  requireOn(document: Document): void {
    if (this.layer.state(document) === 'off') throw new UserError(`${this.layer.name}.enable is off for this buffer`)
  }

  /** Asks again for a document, or clears it if it should not show the layer. */
  review(document: Document): void {
    const { context, layer, canvases } = this
    const isServed = layer.kinds.some(kind => context.providers.has(kind, document))
    if (!isServed || !this.isShown(document)) return this.remove(document)
    if (!canvases.has(document)) canvases.set(document, new Canvas(context, layer, document))
    canvases.get(document)!.refresh()
  }

  /** Removes the decorations until the next change or refresh. */
  wipe(document: Document): void {
    this.canvases.get(document)?.wipe()
  }

  private isShown(document: Document): boolean {
    const state = this.layer.state(document)
    return state !== 'off' && (this.displayed.get(document.bufnr) ?? state === 'shown')
  }

  private remove(document: Document): void {
    this.canvases.get(document)?.dispose()
    this.canvases.delete(document)
  }

  private canvasOf(bufnr: number): Canvas<K, Item> | undefined {
    const document = this.context.documents.get(bufnr)
    return document && this.canvases.get(document)
  }

  private look(): void {
    for (const { bufnr } of this.context.windows.views) this.canvasOf(bufnr)?.look()
  }

  private reviewAll(): void {
    for (const document of this.context.documents.all) this.review(document)
  }
}
