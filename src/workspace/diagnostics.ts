import type { Diagnostic, Position } from 'vscode-languageserver-protocol'
import { Emitter } from '../base/events'
import { realPath } from '../base/files'
import { asString, isDictionary } from '../base/json'
import type { Disposable } from '../base/lifetime'
import { comparePositions } from '../base/position'
import { canonicalUri, fileUri } from '../base/uri'
import type { Document } from './document'
import type { Documents } from './documents'
import { CATCH_UP_VERSIONS, TrackedDiagnostics } from './tracked-diagnostics'

function asPosition(value: unknown): Position | undefined {
  if (!isDictionary(value) || !Number.isFinite(value.line)) return undefined
  const whole = (number: unknown) => Math.min(Math.max(Math.trunc(Number(number)) || 0, 0), 2 ** 31 - 1)
  return { line: whole(value.line), character: whole(value.character) }
}

/** Repairs what a sloppy server sent, and drops what has no place. Other fields go back to it with code actions. */
function wellFormed(given: unknown): Diagnostic[] {
  if (!isDictionary(given) || !isDictionary(given.range)) return []
  const start = asPosition(given.range.start)
  if (!start) return []
  const end = asPosition(given.range.end) ?? start
  const message = asString(isDictionary(given.message) ? given.message.value : given.message) ?? ''
  return [{ ...given, message, range: comparePositions(start, end) <= 0 ? { start, end } : { start: end, end: start } }]
}

interface Owner {
  documents: Documents
  changed(uri: string): void
  remove(): void
}

/** When a document's diagnostics were last set. Unless it `isVersioned`, `version` is just what the document had then. */
interface Report {
  version: number
  isVersioned: boolean
  time: number
}

/** The diagnostics of one server or extension, by URI. Those of an open document follow its text. */
export class DiagnosticCollection implements Disposable {
  private readonly byUri = new Map<string, { readonly current: readonly Diagnostic[] }>()
  private readonly reports = new WeakMap<Document, Report>()
  /** Set by an owner that asks for diagnostics. Tells whether it got them; nothing for a document that it does not serve. */
  pull: ((document: Document) => Promise<boolean> | undefined) | undefined

  constructor(
    readonly name: string,
    private readonly owner: Owner,
  ) {}

  get uris(): string[] {
    return [...this.byUri.keys()]
  }

  get(uri: string): readonly Diagnostic[] {
    if (this.byUri.size === 0) return []
    return (this.byUri.get(uri) ?? this.byUri.get(this.keyOf(uri)))?.current ?? []
  }

  /** `version` is that of the text which they were found in; by default, the present one. */
  set(uri: string, given: readonly Diagnostic[] | null | undefined, version?: number): void {
    const document = this.owner.documents.get(uri)
    const isVersioned = version !== undefined && version > 0
    if (document)
      this.reports.set(document, { version: isVersioned ? version : document.version, isVersioned, time: Date.now() })
    this.store(uri, given, version)
  }

  lastReport(document: Document): Report | undefined {
    return this.reports.get(document)
  }

  clear(): void {
    for (const uri of this.uris) {
      this.byUri.delete(uri)
      this.owner.changed(uri)
    }
  }

  dispose(): void {
    this.clear()
    this.owner.remove()
  }

  /** For `Diagnostics` alone: ties what is known of a file to its document, or unties it when that has closed. */
  rehome({ uri, path }: Document): void {
    if (this.byUri.size === 0) return
    const key = this.byUri.has(uri) || !path ? uri : fileUri(realPath(path))
    const known = this.byUri.get(key)
    if (!known) return
    this.byUri.delete(key)
    this.store(uri, path ? known.current : undefined)
  }

  private store(uri: string, given: readonly Diagnostic[] | null | undefined, version?: number): void {
    const document = this.owner.documents.get(uri)
    const key = document?.uri ?? canonicalUri(uri)
    const current = Array.isArray(given) ? given.flatMap(wellFormed) : []
    if (current.length === 0) this.byUri.delete(key)
    else if (document?.attached) this.byUri.set(key, new TrackedDiagnostics(current, document.textDocument, version))
    else this.byUri.set(key, { current })
    this.owner.changed(key)
  }

  private keyOf(uri: string): string {
    return this.owner.documents.get(uri)?.uri ?? canonicalUri(uri)
  }
}

/** Every collection of diagnostics. */
export class Diagnostics {
  readonly collections = new Set<DiagnosticCollection>()
  private readonly changed = new Emitter<string>()
  /** Gives the URI whose diagnostics were set. */
  readonly onDidChange = this.changed.event

  constructor(private readonly documents: Documents) {
    const rehome = (document: Document) => this.collections.forEach(collection => collection.rehome(document))
    documents.onDidOpen(rehome)
    documents.onDidClose(rehome)
    documents.onDidChange(({ document }) => document.version % CATCH_UP_VERSIONS === 0 && this.of(document.uri))
  }

  /** The URIs that have any. */
  get uris(): string[] {
    return [...new Set([...this.collections].flatMap(collection => collection.uris))]
  }

  create(name: string): DiagnosticCollection {
    const collection: DiagnosticCollection = new DiagnosticCollection(name, {
      documents: this.documents,
      changed: uri => this.changed.fire(uri),
      remove: () => this.collections.delete(collection),
    })
    this.collections.add(collection)
    return collection
  }

  of(uri: string): Diagnostic[] {
    return [...this.collections].flatMap(collection => collection.get(uri))
  }
}
