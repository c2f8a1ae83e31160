import type { Diagnostic } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { printable } from '../../base/cells'
import type { Emitter } from '../../base/events'
import type { ListEntry } from '../../editor/tasks/diagnostics'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { CATCH_UP_VERSIONS } from '../../workspace/tracked-diagnostics'
import { DiagnosticCanvas } from './canvas'
import { findingsOf } from './findings'
import { listEntries } from './items'
import { Message } from './message'
import { rendererOf, Reports } from './reports'
import { diagnosticSettings } from './settings'
import { UnopenedFiles } from './unopened'

/** After a refresh, the next waits this long, however fast a server publishes. */
const PACE_MS = 50
/** An edit in Normal mode may remove signs or bring text back. They are put right after a pause. */
const SETTLE_MS = 200

export interface Refresh {
  bufnr: number
  uri: string
  diagnostics: readonly Diagnostic[]
}

interface BufferState {
  canvas: DiagnosticCanvas
  reports: Reports
  hadAny?: boolean
  /** What `diagnosticToggleBuffer` has set. */
  toggled?: boolean
  /** The value of `b:coc_diagnostic_disable` at the last refresh. */
  barred?: boolean
}

/** Decides when each buffer's diagnostics are shown anew. A key in Insert mode costs it next to nothing. */
export class Display {
  readonly message: Message
  private readonly buffers = new Map<Document, BufferState>()
  /** The documents whose diagnostics, and those whose text, changed since they were shown. */
  private readonly outdated = new Set<Document>()
  private readonly edited = new Set<Document>()
  private readonly unopened: UnopenedFiles
  private readonly settling = new Latest()
  private pacing: NodeJS.Timeout | undefined
  private lastRefresh = 0
  private unannounced = false
  private toggled: boolean | undefined

  constructor(
    private readonly context: Context,
    private readonly refreshed: Emitter<Refresh>,
  ) {
    const { documents, windows, settings, editor } = context
    this.message = new Message(context, document => this.buffers.get(document)?.canvas.findings ?? [])
    this.unopened = new UnopenedFiles(context, () => this.toggled)
    this.defineSigns()
    documents.onDidChange(({ document }) => this.noteEdit(document))
    documents.onDidClose(document => this.forget(document))
    windows.onDidChangeViews(() => this.buffers.forEach(({ canvas }) => canvas.followViews()))
    let previous = windows.document
    windows.onDidMove(() => {
      for (const document of new Set([previous, (previous = windows.document)])) {
        if (document) this.buffers.get(document)?.canvas.followCursor()
      }
      if (!windows.inserting && (this.outdated.size || this.edited.size)) this.settle()
    })
    editor.on('insertLeft', () => this.schedule())
    editor.on('bufferInfoChanged', ({ bufnr }) => {
      const document = documents.get(bufnr)
      const state = document && this.buffers.get(document)
      if (state && state.barred !== isBarred(document)) this.refresh([document])
    })
    settings.onDidChange(change => {
      if (!change.affects('diagnostic')) return
      if (change.affects('diagnostic.enable')) this.toggled = undefined
      this.defineSigns()
      this.unopened.noteAll()
      this.refresh()
    })
  }

  noteChange(uri: string): void {
    const document = this.context.documents.get(uri)
    if (document?.attached) this.outdated.add(document)
    else {
      this.unopened.note(uri)
      this.unannounced = true
    }
    this.schedule()
  }

  /** Shows what there is now, in any mode. */
  refresh(documents: Iterable<Document> = new Set([...this.buffers.keys(), ...this.outdated])): void {
    for (const document of documents) this.show(document)
    void this.unopened.send()
    this.unannounced = false
    this.lastRefresh = performance.now()
    this.context.editor.notify('status.changed', 'CocDiagnosticChange')
  }

  toggle(enable?: boolean): void {
    this.toggled = enable ?? !(this.toggled ?? this.context.settings.read(diagnosticSettings).enable)
    for (const state of this.buffers.values()) state.toggled = undefined
    this.unopened.noteAll()
    this.refresh()
  }

  toggleBuffer(document: Document, enable = !this.isEnabled(document)): void {
    this.stateOf(document).toggled = enable
    this.refresh([document])
  }

  /** The entries for a new location list, which is from now on kept up to date. */
  startList(document: Document): ListEntry[] {
    this.stateOf(document).reports.listed = true
    return listEntries(findingsOf(this.context, document.uri), document, this.optionsOf(document).locationlistLevel)
  }

  private optionsOf(document: Document) {
    return this.context.settings.read(diagnosticSettings, document)
  }

  private stateOf(document: Document): BufferState {
    const { context, buffers } = this
    const state = buffers.get(document) ?? {
      canvas: new DiagnosticCanvas(context, document),
      reports: new Reports(context, document),
    }
    buffers.set(document, state)
    return state
  }

  private isEnabled(document: Document): boolean {
    const { enable, displayByAle } = this.optionsOf(document)
    return this.buffers.get(document)?.toggled ?? (displayByAle ? undefined : this.toggled) ?? enable
  }

  private show(document: Document): void {
    const { context } = this
    const state = this.stateOf(document)
    const options = this.optionsOf(document)
    this.outdated.delete(document)
    this.edited.delete(document)
    state.barred = isBarred(document)
    const findings = findingsOf(context, document.uri)
    state.hadAny = findings.length > 0
    const shown = this.isEnabled(document) && !state.barred ? findings : []
    state.canvas.show(rendererOf(context, options) === 'self' ? shown : [])
    state.reports.send(shown, options)
    if (state.reports.listed && options.locationlistUpdate) void state.reports.fillLists(findings, options)
    if (document === context.windows.document) this.message.reconsider()
    this.refreshed.fire({ bufnr: document.bufnr, uri: document.uri, diagnostics: findings })
  }

  private noteEdit(document: Document): void {
    const state = this.buffers.get(document)
    if (!state) return
    if (document.version % CATCH_UP_VERSIONS === 0) state.canvas.catchUp()
    this.edited.add(document)
    if (!this.context.windows.inserting) this.settle()
  }

  private settle(): void {
    this.settling.schedule(SETTLE_MS, () => {
      const edited = [...this.edited].filter(document => this.mayRefresh(document))
      for (const document of edited) {
        this.edited.delete(document)
        if (this.stateOf(document).hadAny || this.context.diagnostics.of(document.uri).length)
          this.outdated.add(document)
      }
      this.schedule()
    })
  }

  private schedule(): void {
    if (this.pacing || (this.outdated.size === 0 && !this.unannounced)) return
    const refresh = () => {
      this.pacing = undefined
      const due = [...this.outdated].filter(document => this.mayRefresh(document))
      if (due.length || (this.unannounced && !this.context.windows.inserting)) this.refresh(due)
    }
    this.pacing = setTimeout(refresh, this.lastRefresh + PACE_MS - performance.now())
  }

  private mayRefresh(document: Document): boolean {
    const { autoRefresh, refreshOnInsertMode } = this.optionsOf(document)
    return autoRefresh && (refreshOnInsertMode || !this.context.windows.inserting)
  }

  /** The buffer may live on, as another document. */
  private forget(document: Document): void {
    const state = this.buffers.get(document)
    state?.canvas.show([])
    state?.reports.send([], this.optionsOf(document))
    for (const known of [this.buffers, this.outdated, this.edited]) known.delete(document)
  }

  private defineSigns(): void {
    const { settings, editor, cells } = this.context
    const options = settings.read(diagnosticSettings)
    const sign = (name: `${'error' | 'warning' | 'info' | 'hint'}Sign`) => ({
      text: cells.head(printable(options[name]), 2),
      isSet: settings.isSet(`diagnostic.${name}`),
    })
    const texts = {
      Error: sign('errorSign'),
      Warning: sign('warningSign'),
      Info: sign('infoSign'),
      Hint: sign('hintSign'),
    }
    editor.notify('signs.define', texts, options.enableHighlightLineNumber)
  }
}

function isBarred(document: Document): boolean {
  return Boolean(document.info.variables.diagnostic_disable)
}
