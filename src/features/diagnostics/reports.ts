import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Finding } from './findings'
import { asItem, forAle, forNeovim, listEntries, summary } from './items'
import type { DiagnosticOptions } from './settings'

/** Who draws a buffer's diagnostics. */
export type Renderer = 'self' | 'ale' | 'neovim'

export function rendererOf(
  { editor }: Pick<Context, 'editor'>,
  { displayByAle, displayByVimDiagnostic }: DiagnosticOptions,
): Renderer {
  if (displayByAle) return 'ale'
  return displayByVimDiagnostic && editor.channel.kind === 'nvim' ? 'neovim' : 'self'
}

/** What others read of one buffer's diagnostics: its variables, its location list, ALE and `vim.diagnostic`. */
export class Reports {
  /** Whether `:CocDiagnostics` has made a list that may still be there. */
  listed = false
  private aleCollections = new Set<string>()
  private inNeovim = false

  constructor(
    private readonly context: Pick<Context, 'editor'>,
    private readonly document: Document,
  ) {}

  send(findings: readonly Finding[], options: DiagnosticOptions): void {
    const { editor } = this.context
    const { bufnr, uri, textDocument } = this.document
    const painter = rendererOf(this.context, options)
    const mapped = painter === 'self' ? findings.slice(0, Math.max(options.highlightLimit, 0)) : findings
    const map = mapped.map(finding => asItem(finding, uri, textDocument.lines, bufnr))
    editor.notify('diagnostics.describe', bufnr, { info: summary(findings, this.document), map }, painter === 'neovim')
    this.sendToAle(painter === 'ale' ? findings : [])
    this.sendToNeovim(painter === 'neovim' ? findings : [])
  }

  async fillLists(findings: readonly Finding[], { locationlistLevel }: DiagnosticOptions): Promise<void> {
    const entries = listEntries(findings, this.document, locationlistLevel)
    this.listed = await this.context.editor.request('diagnostics.fillLists', this.document.bufnr, entries)
  }

  private sendToAle(findings: readonly Finding[]): void {
    const collections = new Set(findings.map(finding => finding.collection))
    for (const name of new Set([...this.aleCollections, ...collections])) {
      const entries = findings.filter(({ collection }) => collection === name).map(own => forAle(own, this.document))
      this.context.editor.notify('diagnostics.toAle', this.document.bufnr, `coc${name}`, entries)
    }
    this.aleCollections = collections
  }

  private sendToNeovim(findings: readonly Finding[]): void {
    if (findings.length === 0 && !this.inNeovim) return
    this.inNeovim = findings.length > 0
    const diagnostics = findings.map(finding => forNeovim(finding, this.document.textDocument.lines))
    this.context.editor.notify('diagnostics.toNeovim', this.document.bufnr, diagnostics)
  }
}
