import type { Context } from '../../ui/context'
import { type Lines, linesToCover } from '../../ui/decorator/lines'
import type { Document } from '../../workspace/document'
import { TrackedDiagnostics } from '../../workspace/tracked-diagnostics'
import type { Finding } from './findings'
import { highlights, signs, virtualTexts } from './marks'
import { diagnosticSettings } from './settings'

/** Up to this many are all drawn. Of more, only those near a window, since each sign and mark slows the editor. */
const MAX_DRAWN_AT_ONCE = 100

/** The signs, underlines and virtual text of one buffer. */
export class DiagnosticCanvas {
  private tracked: TrackedDiagnostics<Finding>
  private drawn: Lines[] = []
  private blank = true
  /** The line that has the virtual text which goes with the cursor. */
  private textLine: number | undefined

  constructor(
    private readonly context: Pick<Context, 'documents' | 'editor' | 'settings' | 'windows'>,
    private readonly document: Document,
  ) {
    this.tracked = new TrackedDiagnostics<Finding>([], document.textDocument)
  }

  /** What it shows, where that is now. */
  get findings(): readonly Finding[] {
    return this.tracked.current
  }

  show(findings: readonly Finding[]): void {
    this.tracked = new TrackedDiagnostics(findings, this.document.textDocument)
    void this.draw()
    this.followCursor({ afresh: true })
  }

  /** Moves what it shows over the changes so far, before the document forgets them. */
  catchUp(): void {
    void this.findings
  }

  followViews(): void {
    if (linesToCover(this.context.windows, this.document, this.drawn).length) void this.draw()
  }

  followCursor({ afresh = false } = {}): void {
    const { editor, settings, windows } = this.context
    const { bufnr, textDocument, tick } = this.document
    const options = settings.read(diagnosticSettings, this.document)
    const wanted = options.virtualText && options.virtualTextCurrentLineOnly && windows.focus.bufnr === bufnr
    const line = wanted ? windows.focus.cursor.line : undefined
    if (line === this.textLine && !afresh) return
    const lineOf = ({ range }: Finding) => Math.min(range.start.line, textDocument.lines.length - 1)
    const texts = wanted
      ? virtualTexts(
          this.findings.filter(finding => lineOf(finding) === line),
          textDocument,
          options,
        )
      : []
    if (texts.length === 0 && this.textLine === undefined) return
    this.textLine = texts.length ? line : undefined
    editor.notify('decor.set', bufnr, 'diagnostics-cursor', texts.length ? { texts, tick } : {})
  }

  private async draw(): Promise<void> {
    const { editor, settings, documents, windows } = this.context
    const { document, findings } = this
    const { bufnr, textDocument: text, tick } = document
    const regions: Lines[] =
      findings.length <= MAX_DRAWN_AT_ONCE ? [[0, Infinity]] : linesToCover(windows, document, [])
    this.drawn = regions
    const near = findings.filter(({ range: { start, end } }) =>
      regions.some(([top, bottom]) => end.line >= top && Math.min(start.line, text.lines.length - 1) < bottom),
    )
    if (near.length === 0) {
      if (!this.blank) editor.notify('diagnostics.draw', bufnr, [], {})
      this.blank = true
      return
    }
    this.blank = false
    const options = settings.read(diagnosticSettings, document)
    const texts = options.virtualText && !options.virtualTextCurrentLineOnly ? virtualTexts(near, text, options) : []
    const decorations = { highlights: highlights(near, text, options), texts, tick }
    if (await editor.request('diagnostics.draw', bufnr, signs(near, text, options), decorations)) return
    // A key came between. Once that has reached us, the drawing is made again for the new text.
    await documents.synchronize()
    if (this.drawn === regions && document.attached && document.tick !== tick) await this.draw()
  }
}
