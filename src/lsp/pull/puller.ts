import { setTimeout as sleep } from 'node:timers/promises'
import type { BaseLanguageClient } from 'vscode-languageclient'
import type * as lsp from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { isCancellation } from '../../base/cancellation'
import { CancellationToken, Emitter } from '../../base/events'
import { Scope } from '../../base/lifetime'
import { canonicalUri, pathOf } from '../../base/uri'
import type { DiagnosticCollection } from '../../workspace/diagnostics'
import type { Document } from '../../workspace/document'
import { type DocumentSelector, matchesGlob, score } from '../../workspace/selector'
import type { PullOptions } from '../client-options'
import type { Host } from '../host'
import { pullSettings } from '../settings'
import { asksForRetry, type PullRequests, pullRequests } from './requests'

/** The server is asked once typing has paused this long. */
const DEBOUNCE_MS = 200
const MAX_RETRIES = 5
/** A server that keeps the workspace request open at least this long waits for changes, and is asked again. */
const LONG_POLL_MS = 1000

type Report = lsp.FullDocumentDiagnosticReport | lsp.UnchangedDocumentDiagnosticReport

/** Asks for the diagnostics of each document that is on screen, and of the workspace, whenever they may have changed. */
export class Puller {
  readonly onDidChangeDiagnosticsEmitter = new Emitter<void>()
  readonly diagnostics: PullRequests
  private readonly scope = new Scope()
  private readonly pause = this.scope.add(new Latest())
  private readonly workspaceRequest = this.scope.add(new Latest())
  private readonly requests = new Map<Document, Latest>()
  /** The last full report for each URI, if the server can say of it that it is `unchanged`. */
  private readonly results = new Map<string, { resultId: string; items: lsp.Diagnostic[] }>()
  /** A hidden document stays here until it is shown. */
  private readonly outdated = new Set<Document>()
  private everythingOutdated = false
  private workspace = { outdated: true, asking: false }

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly host: Host,
    private readonly collection: DiagnosticCollection,
    private readonly registration: lsp.DiagnosticRegistrationOptions,
    private readonly options: PullOptions,
  ) {
    const { documents, windows, settings } = host
    this.diagnostics = pullRequests(client, registration.identifier)
    collection.pull = document => (this.serves(document) ? this.pullNow(document) : undefined)
    for (const resource of [
      collection,
      documents.onDidOpen(document => this.outdate(document, 0)),
      documents.onDidChange(({ document }) => this.noteChange(document, 'onType')),
      documents.onDidSave(document => this.noteChange(document, 'onSave')),
      documents.onDidClose(document => this.forget(document)),
      windows.onDidChangeViews(() => this.outdated.size && !windows.inserting && this.schedule(0)),
      windows.onDidEnterBuffer(() => options.onFocus && windows.document && this.outdate(windows.document, 0)),
      settings.onDidChange(change => change.affects('pullDiagnostic') && this.refresh()),
      this.onDidChangeDiagnosticsEmitter.event(() => this.refresh()),
    ]) {
      this.scope.add(resource)
    }
    this.refresh()
  }

  dispose(): void {
    this.scope.dispose()
    for (const request of this.requests.values()) request.dispose()
  }

  private refresh(): void {
    this.everythingOutdated = this.workspace.outdated = true
    this.schedule(0)
  }

  private serves(document: Document): boolean {
    const selector = this.registration.documentSelector as DocumentSelector
    return document.attached && score(selector, document) > 0 && !this.ignores(document.uri)
  }

  private ignores(uri: string): boolean {
    const patterns = this.options.ignored ?? this.host.settings.read(pullSettings).ignored
    return patterns.some(pattern => matchesGlob(pattern, pathOf(uri) ?? uri))
  }

  private noteChange(document: Document, mode: 'onType' | 'onSave'): void {
    const trigger = mode === 'onType' ? 'onChange' : 'onSave'
    const wanted = this.options[trigger] ?? this.host.settings.read(pullSettings, document)[trigger]
    if (!wanted || !this.serves(document) || this.options.filter?.(document.textDocument, mode)) return
    this.everythingOutdated ||= this.registration.interFileDependencies
    this.workspace.outdated = true
    this.outdate(document, mode === 'onType' ? DEBOUNCE_MS : 0)
  }

  private outdate(document: Document, delay: number): void {
    if (!this.serves(document)) return
    this.outdated.add(document)
    this.schedule(delay)
  }

  /** The workspace request may speak of the file from now on. */
  private forget(document: Document): void {
    this.outdated.delete(document)
    this.requests.get(document)?.dispose()
    if (!this.requests.delete(document)) return
    this.results.delete(document.uri)
    this.collection.set(document.uri, undefined)
    this.workspace.outdated = true
    this.schedule(DEBOUNCE_MS)
  }

  private schedule(delay: number): void {
    if (!this.scope.disposed) this.pause.schedule(delay, () => this.pullOutdated())
  }

  private pullOutdated(): void {
    const { documents, windows, settings } = this.host
    if (this.everythingOutdated)
      for (const document of documents.all) if (this.serves(document)) this.outdated.add(document)
    this.everythingOutdated = false
    for (const document of this.outdated) {
      if (![windows.focus, ...windows.views].some(({ bufnr }) => bufnr === document.bufnr)) continue
      this.outdated.delete(document)
      const request = this.requests.get(document) ?? new Latest()
      this.requests.set(document, request)
      void this.pull(document, request, request.start())
    }
    const wanted =
      this.registration.workspaceDiagnostics && (this.options.workspace ?? settings.read(pullSettings).workspace)
    if (wanted && this.workspace.outdated && !this.workspace.asking) void this.pullWorkspace()
  }

  /** For a document that need not be on screen. Its request is its own, so that typing does not cancel it. */
  private async pullNow(document: Document): Promise<boolean> {
    if (!this.requests.has(document)) this.requests.set(document, new Latest())
    for (let attempt = 1; attempt <= MAX_RETRIES && document.attached; attempt++) {
      const { uri, version, textDocument } = document
      try {
        const report = await this.diagnostics.provideDiagnostics(textDocument, undefined, CancellationToken.None)
        if (version !== document.version || !document.attached) continue
        this.take(uri, report ?? { kind: 'full', items: [] }, version)
        return true
      } catch (error) {
        this.logFailure(uri, error)
        if (!asksForRetry(error)) break
        await sleep(DEBOUNCE_MS)
      }
    }
    return false
  }

  private async pull(document: Document, request: Latest, token: CancellationToken, attempt = 1): Promise<void> {
    const { uri, version, textDocument } = document
    try {
      const report = await this.diagnostics.provideDiagnostics(textDocument, this.results.get(uri)?.resultId, token)
      if (token.isCancellationRequested) return
      this.take(uri, report ?? { kind: 'full', items: [] }, version)
      for (const [other, related] of Object.entries(report?.relatedDocuments ?? {})) this.takeUnasked(other, related)
    } catch (error) {
      if (token.isCancellationRequested) return
      if (!asksForRetry(error) || attempt > MAX_RETRIES) return this.logFailure(uri, error)
      request.schedule(DEBOUNCE_MS * attempt, next => this.pull(document, request, next, attempt + 1))
    }
  }

  private async pullWorkspace(attempt = 1): Promise<void> {
    const token = this.workspaceRequest.start()
    const started = Date.now()
    const take = (part: lsp.WorkspaceDiagnosticReport | null | undefined) => {
      for (const report of token.isCancellationRequested ? [] : (part?.items ?? []))
        this.takeUnasked(report.uri, report)
    }
    const known = () => [...this.results].map(([uri, { resultId }]) => ({ uri, value: resultId }))
    const before = known()
    this.workspace = { outdated: false, asking: true }
    try {
      take(await this.diagnostics.provideWorkspaceDiagnostics(before, token, take))
      this.workspace.outdated ||=
        Date.now() - started > LONG_POLL_MS && JSON.stringify(known()) !== JSON.stringify(before)
    } catch (error) {
      if (token.isCancellationRequested) return
      if (asksForRetry(error) && attempt <= MAX_RETRIES)
        return this.workspaceRequest.schedule(DEBOUNCE_MS * attempt, () => this.pullWorkspace(attempt + 1))
      this.logFailure('the workspace', error)
    }
    this.workspace.asking = false
    if (this.workspace.outdated) this.schedule(DEBOUNCE_MS)
  }

  private logFailure(subject: string, error: unknown): void {
    if (!isCancellation(error)) this.client.error(`No diagnostics for ${subject}`, error)
  }

  /** The answer to a document's own request is the better one. */
  private takeUnasked(uri: string, report: Report & { version?: number | null }): void {
    const document = this.host.documents.get(uri)
    const isAsked = document && this.requests.has(document) && !this.outdated.has(document)
    if (!isAsked && !this.ignores(uri))
      this.take(document?.uri ?? canonicalUri(uri), report, report.version ?? undefined)
  }

  private take(uri: string, report: Report, version: number | undefined): void {
    const items = report.kind === 'unchanged' ? this.results.get(uri)?.items : (report.items ?? [])
    if (report.resultId && items) this.results.set(uri, { resultId: report.resultId, items })
    else this.results.delete(uri)
    // Those of an open document have followed its text since, and may have been deleted with it.
    if (items && (report.kind !== 'unchanged' || this.host.documents.get(uri))) this.collection.set(uri, items, version)
  }
}
