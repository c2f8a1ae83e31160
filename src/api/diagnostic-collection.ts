import type { Diagnostic } from 'vscode-languageserver-protocol'
import type { DiagnosticCollection as CoreCollection } from '../workspace/diagnostics'

/** The diagnostics of one server or extension, by URI. */
export interface DiagnosticCollection {
  readonly name: string
  /** Replaces those of one URI, or of each in a list. The entries for one URI add up, and `null` starts anew. */
  set(uri: string | [string, Diagnostic[] | null | undefined][], diagnostics?: Diagnostic[] | null): void
  get(uri: string): Diagnostic[] | undefined
  has(uri: string): boolean
  delete(uri: string): void
  clear(): void
  forEach(
    visit: (uri: string, diagnostics: Diagnostic[], collection: DiagnosticCollection) => unknown,
    thisArg?: unknown,
  ): void
  dispose(): void
}

export function viewCollection(collection: CoreCollection): DiagnosticCollection {
  const { name } = collection
  const view: DiagnosticCollection = {
    name,
    set(target, given) {
      const byUri = new Map<string, Diagnostic[]>()
      for (const [uri, diagnostics] of Array.isArray(target) ? target : [[target, given] as const]) {
        const named = diagnostics?.map(diagnostic => (diagnostic.source ? diagnostic : { ...diagnostic, source: name }))
        byUri.set(String(uri), named ? [...(byUri.get(String(uri)) ?? []), ...named] : [])
      }
      for (const [uri, diagnostics] of byUri) collection.set(uri, diagnostics)
    },
    get: uri => [...collection.get(String(uri))],
    has: uri => collection.get(String(uri)).length > 0,
    delete: uri => collection.set(String(uri), undefined),
    clear: () => collection.clear(),
    forEach: (visit, thisArg) =>
      collection.uris.forEach(uri => visit.call(thisArg, uri, [...collection.get(uri)], view)),
    dispose: () => collection.dispose(),
  }
  return view
}
