import type * as vscode from 'vscode'
import type { DiagnosticCollection as CoreCollection } from '../../../workspace/diagnostics'
import type { ApiContext } from '../api-context'
import { fromDiagnostic, toDiagnostic } from '../convert/diagnostic'
import * as to from '../convert/to-protocol'
import { Uri } from '../values'

type Entry = readonly [vscode.Uri, readonly vscode.Diagnostic[] | undefined]

/** It gives back what the extension put in, while the core's copy follows the text. */
class DiagnosticCollection implements vscode.DiagnosticCollection {
  readonly name: string
  readonly #core: CoreCollection
  readonly #entries = new Map<string, [vscode.Uri, readonly vscode.Diagnostic[]]>()

  constructor(core: CoreCollection) {
    this.name = core.name
    this.#core = core
  }

  /** In a list, the entries for one URI add up, and `undefined` starts anew. */
  set(target: vscode.Uri | readonly Entry[] | undefined, given?: readonly vscode.Diagnostic[]): void {
    if (!target) return this.clear()
    const merged = new Map<string, Entry>()
    for (const [uri, diagnostics] of 'scheme' in target ? [[target, given] as const] : target) {
      merged.set(String(uri), [uri, diagnostics && [...(merged.get(String(uri))?.[1] ?? []), ...diagnostics]])
    }
    for (const [key, [uri, diagnostics]] of merged) {
      if (diagnostics) this.#entries.set(key, [uri, diagnostics])
      else this.#entries.delete(key)
      this.#core.set(
        key,
        to.list(diagnostics, one => ({ ...toDiagnostic(one), source: one.source ?? this.name })),
      )
    }
  }

  delete(uri: vscode.Uri): void {
    this.set(uri, undefined)
  }

  clear(): void {
    this.#entries.clear()
    this.#core.clear()
  }

  get(uri: vscode.Uri): readonly vscode.Diagnostic[] {
    return this.#entries.get(String(uri))?.[1] ?? []
  }

  has(uri: vscode.Uri): boolean {
    return this.#entries.has(String(uri))
  }

  forEach(visit: Parameters<vscode.DiagnosticCollection['forEach']>[0], thisArg?: unknown): void {
    for (const [uri, diagnostics] of this) visit.call(thisArg, uri, diagnostics, this)
  }

  [Symbol.iterator]() {
    return this.#entries.values()
  }

  dispose(): void {
    this.#entries.clear()
    this.#core.dispose()
  }
}

export function diagnosticMembers({ context: { diagnostics }, owner }: ApiContext) {
  const of = (uri: string) => diagnostics.of(uri).map(fromDiagnostic)
  function getDiagnostics(uri: vscode.Uri): vscode.Diagnostic[]
  function getDiagnostics(): [vscode.Uri, vscode.Diagnostic[]][]
  function getDiagnostics(uri?: vscode.Uri) {
    return uri ? of(String(uri)) : diagnostics.uris.map(one => [Uri.parse(one), of(one)])
  }
  return {
    createDiagnosticCollection: (name?: string) =>
      owner.keep(new DiagnosticCollection(diagnostics.create(name || owner.id))),
    getDiagnostics,
    onDidChangeDiagnostics: owner.event(diagnostics.onDidChange, uri => ({ uris: [Uri.parse(uri)] })),
  } satisfies Partial<typeof vscode.languages>
}
