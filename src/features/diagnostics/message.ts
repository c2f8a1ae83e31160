import path from 'node:path'
import type { DiagnosticRelatedInformation } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { asString, entryOf } from '../../base/json'
import { comparePositions } from '../../base/position'
import { bufferName } from '../../base/uri'
import type { Focus } from '../../editor/tasks/windows'
import type { Context } from '../../ui/context'
import type { Documentation } from '../../ui/page'
import { Popup } from '../../ui/popup'
import type { Document } from '../../workspace/document'
import { atLeast, type Finding, findingsAt, findingsOf, format, relatedTo, SEVERITIES } from './findings'
import { type DiagnosticOptions, diagnosticSettings } from './settings'

export function describeRelated({ location: { uri, range }, message }: DiagnosticRelatedInformation): string {
  return `${path.basename(bufferName(uri))}:${range.start.line + 1}:${range.start.character + 1}: ${message}`
}

/** The message, the places that it refers to, and the address of its explanation. */
export function inFull(finding: Finding, options: DiagnosticOptions): string {
  const related = options.showRelatedInformation ? relatedTo(finding).map(describeRelated) : []
  const notes = [...related, asString(finding.codeDescription?.href) ?? []].flat()
  return [format(options.format, finding), ...notes.map(note => `  ${note}`)].join('\n')
}

function asDocumentation(finding: Finding, { languageId }: Document, options: DiagnosticOptions): Documentation {
  const filetype = asString(entryOf(options.filetypeMap, languageId) ?? options.filetypeMap.default)
  const content = inFull(finding, options)
  if (filetype) return { content, filetype: filetype === 'bufferType' ? languageId : filetype }
  return { content, filetype: 'txt', group: `Coc${SEVERITIES[finding.severity].group}Float` }
}

/** The message of the diagnostics at the cursor, in a float or on the command line. */
export class Message {
  private readonly popup: Popup
  private readonly resting = new Latest()
  /** Where the cursor was when a message was last shown, and that message. */
  private last: { focus: Focus; text: string; echoed: boolean } | undefined

  /** `drawnIn` gives the diagnostics that the user can see in a document. */
  constructor(
    private readonly context: Context,
    private readonly drawnIn: (document: Document) => readonly Finding[],
  ) {
    this.popup = new Popup(context, 'diagnostics')
    context.windows.onDidMove(focus => {
      const { last } = this
      if (last && focus.mode === 'n' && isSamePlace(last.focus, focus)) return
      if (focus.mode === 'n') this.clear()
      this.last = undefined
      this.reconsider()
    })
  }

  /** Has the message shown, changed or closed after a pause. */
  reconsider(): void {
    const { windows, settings } = this.context
    const { document, focus } = windows
    const { enableMessage, messageDelay } = settings.read(diagnosticSettings)
    this.resting.cancel()
    if (!document || focus.mode !== 'n' || (enableMessage !== 'always' && !this.last)) return
    if (!this.last && this.drawnIn(document).length === 0) return
    this.resting.schedule(messageDelay, () => {
      const findings = this.here(document, this.drawnIn(document))
      // One that the user has closed stays closed.
      if (this.textOf(document, findings) !== this.last?.text) void this.show(document, findings)
    })
  }

  /** Shows it at once, also where diagnostics are not drawn. With `whole`, an echo may take several lines. */
  async showNow({ target, whole }: { target?: string; whole?: boolean } = {}): Promise<void> {
    const { document } = this.context.windows.here()
    this.resting.cancel()
    await this.show(document, this.here(document, findingsOf(this.context, document.uri)), target, whole)
  }

  private optionsOf(document: Document): DiagnosticOptions {
    return this.context.settings.read(diagnosticSettings, document)
  }

  private here(document: Document, findings: readonly Finding[]): Finding[] {
    const { messageLevel, checkCurrentLine } = this.optionsOf(document)
    const { cursor } = this.context.windows.focus
    return findingsAt(findings.filter(atLeast(messageLevel)), document.textDocument, cursor, checkCurrentLine)
  }

  private textOf(document: Document, findings: readonly Finding[]): string {
    return findings.map(finding => format(this.optionsOf(document).format, finding)).join('\n')
  }

  private async show(document: Document, findings: Finding[], target?: string, whole = false): Promise<void> {
    const { editor, windows } = this.context
    const options = this.optionsOf(document)
    const [worst] = findings
    if (!worst) return this.clear()
    const text = this.textOf(document, findings)
    const echoed = (target ?? options.messageTarget) === 'echo'
    this.last = { focus: windows.focus, text, echoed }
    if (echoed) return editor.notify('diagnostics.echo', text, `Coc${SEVERITIES[worst.severity].group}Float`, whole)
    const parts = findings.map(finding => asDocumentation(finding, document, options))
    await this.popup.show(parts, { ...options.floatConfig, modes: ['n'], minor: true })
  }

  private clear(): void {
    if (this.last?.echoed) this.context.editor.notify('diagnostics.echo', '', 'None')
    this.popup.close()
    this.last = undefined
  }
}

function isSamePlace(a: Focus, b: Focus): boolean {
  return a.winid === b.winid && a.bufnr === b.bufnr && comparePositions(a.cursor, b.cursor) === 0
}
