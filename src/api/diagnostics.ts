import type { Diagnostic, Range, TextDocumentIdentifier } from 'vscode-languageserver-protocol'
import { entryOf } from '../base/json'
import { comparePositions } from '../base/position'
import type { DiagnosticItem } from '../features/diagnostics'
import { type DiagnosticCollection, viewCollection } from './diagnostic-collection'
import type { Owner } from './owner'
import type { Runtime } from './runtime'

export interface DiagnosticEventParams {
  bufnr: number
  uri: string
  diagnostics: readonly Diagnostic[]
}

const touch = (a: Range, b: Range) => comparePositions(a.start, b.end) <= 0 && comparePositions(b.start, a.end) <= 0

export function createDiagnosticManager({ context: { diagnostics }, features }: Runtime, owner: Owner) {
  return {
    /** A buffer's diagnostics have been drawn anew. */
    onDidRefresh: owner.event<DiagnosticEventParams>(features.diagnostics.onDidRefresh),

    create: (name: string): DiagnosticCollection => owner.keep(viewCollection(diagnostics.create(name))),

    /** Gives `undefined` if there is none. */
    getCollectionByName(name: string): DiagnosticCollection {
      const collection = [...diagnostics.collections].find(collection => collection.name === name)
      return (collection && viewCollection(collection)) as DiagnosticCollection
    },

    /** By the name of their collection. */
    getDiagnostics(uri: string): Record<string, Diagnostic[]> {
      const found: Record<string, Diagnostic[]> = {}
      for (const collection of diagnostics.collections) {
        const given = collection.get(uri)
        if (given.length) found[collection.name] = [...(entryOf(found, collection.name) ?? []), ...given]
      }
      return found
    },

    getDiagnosticsInRange: ({ uri }: TextDocumentIdentifier, range: Range): readonly Diagnostic[] =>
      diagnostics.of(uri).filter(diagnostic => touch(diagnostic.range, range)),

    /** Those of every file, as `CocAction('diagnosticList')` gives them. */
    getDiagnosticList: (): Promise<readonly DiagnosticItem[]> => features.diagnostics.list(),

    /** Those at the cursor. */
    getCurrentDiagnostics: (): Promise<readonly Diagnostic[]> => features.diagnostics.current(),
  }
}
