import { realPath } from '../../base/files'
import { SerialQueue } from '../../base/serial-queue'
import { fileUri, pathOf } from '../../base/uri'
import type { Context } from '../../ui/context'
import { linesOf } from '../../ui/locations/quickfix'
import { findingsOf, optionsFor } from './findings'
import { forNeovim } from './items'
import { rendererOf } from './reports'

/** Hands `vim.diagnostic` the diagnostics of files that are not open. Each such file gets an unloaded buffer. */
export class UnopenedFiles {
  private readonly outdated = new Set<string>()
  private readonly sent = new Set<string>()
  private readonly queue = new SerialQueue()

  /** `toggled` gives what the action `diagnosticToggle` has set. */
  constructor(
    private readonly context: Context,
    private readonly toggled: () => boolean | undefined,
  ) {
    // From here on, the document has its own `Reports`.
    context.documents.onDidOpen(({ uri, path }) => {
      if (path && this.sent.size) for (const known of [uri, fileUri(realPath(path))]) this.set(known, [])
    })
  }

  note(uri: string): void {
    this.outdated.add(uri)
  }

  noteAll(): void {
    for (const uri of [...this.sent, ...this.context.diagnostics.uris]) this.note(uri)
  }

  send(): Promise<void> {
    return this.queue.run(async () => {
      const uris = [...this.outdated]
      this.outdated.clear()
      for (const uri of uris) await this.sendFile(uri)
    })
  }

  private async sendFile(uri: string): Promise<void> {
    const { context } = this
    const options = optionsFor(context, uri)
    const isShown = rendererOf(context, options) === 'neovim' && (this.toggled() ?? options.enable)
    const findings = isShown ? findingsOf(context, uri) : []
    const lines = findings.length ? await linesOf(context.documents, uri) : []
    if (context.documents.get(uri)?.attached) return
    this.set(
      uri,
      findings.map(finding => forNeovim(finding, lines)),
    )
  }

  private set(uri: string, diagnostics: object[]): void {
    const file = pathOf(uri)
    const hadAny = this.sent.delete(uri)
    if (!file || (!hadAny && diagnostics.length === 0)) return
    if (diagnostics.length) this.sent.add(uri)
    this.context.editor.notify('diagnostics.toNeovim', file, diagnostics)
  }
}
