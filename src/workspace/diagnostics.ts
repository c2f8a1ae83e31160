import type { Diagnostic } from 'vscode-languageserver-protocol'
import { Emitter } from '../base/events'
import type { Disposable } from '../base/lifetime'
import { canonicalUri } from '../base/uri'
import type { Documents } from './documents'

/** The diagnostics of one server or extension, by URI. */
export class DiagnosticCollection implements Disposable {
  private readonly byUri = new Map<string, readonly Diagnostic[]>()

  constructor(
    readonly name: string,
    private readonly owner: { keyOf(uri: string): string; changed(uri: string): void; remove(): void },
  ) {}

  get uris(): string[] {
    return [...this.byUri.keys()]
  }

  get(uri: string): readonly Diagnostic[] {
    return this.byUri.get(this.owner.keyOf(uri)) ?? []
  }

  set(uri: string, diagnostics: readonly Diagnostic[] | null | undefined): void {
    const key = this.owner.keyOf(uri)
    if (diagnostics?.length) this.byUri.set(key, diagnostics)
    else this.byUri.delete(key)
    this.owner.changed(key)
  }

  clear(): void {
    for (const uri of this.uris) this.set(uri, undefined)
  }

  dispose(): void {
    this.clear()
    this.owner.remove()
  }
}

/** Every collection of diagnostics. */
export class Diagnostics {
  readonly collections = new Set<DiagnosticCollection>()
  private readonly changed = new Emitter<string>()
  /** Gives the URI whose diagnostics changed. */
  readonly onDidChange = this.changed.event

  constructor(private readonly documents: Documents) {}

  create(name: string): DiagnosticCollection {
    const collection: DiagnosticCollection = new DiagnosticCollection(name, {
      keyOf: uri => this.documents.get(uri)?.uri ?? canonicalUri(uri),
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
