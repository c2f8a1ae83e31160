// What the JSON language service says about a settings file.
import { type LinesTextDocument, workspace } from 'coc.nvim'
import {
  ClientCapabilities,
  type Diagnostic,
  DiagnosticSeverity,
  getLanguageService,
  type JSONSchema,
  type Position,
  TextDocument,
} from 'vscode-json-languageservice'
import { misspellings } from './spelling'

const SCHEMA = 'vscode://schemas/settings/user'

/** A schema on the web is not fetched, and so allows anything. */
function schemaAt(uri: string): JSONSchema {
  return (uri.startsWith('vscode:') && (workspace.resolveJSONSchema(uri) as JSONSchema | undefined)) || {}
}

/** Reads the schema anew each time, as extensions come and go. */
export function examine({ uri, version, lines }: LinesTextDocument) {
  const schema = schemaAt(SCHEMA)
  const service = getLanguageService({
    clientCapabilities: ClientCapabilities.LATEST,
    schemaRequestService: async uri => JSON.stringify(schemaAt(uri)),
  })
  service.configure({ allowComments: true, schemas: [{ uri: SCHEMA, fileMatch: ['*'], schema }] })
  const document = TextDocument.create(uri, 'jsonc', version, lines.join('\n'))
  const json = service.parseJSONDocument(document)

  return {
    complete: (position: Position) => service.doComplete(document, position, json),
    hover: (position: Position) => service.doHover(document, position, json),

    async faults(): Promise<Diagnostic[]> {
      const strictness = { comments: 'ignore', trailingCommas: 'ignore', schemaRequest: 'ignore' } as const
      const misspelt = misspellings(json.root, Object.keys(schema.properties ?? {})).map(({ key, written, meant }) => ({
        range: { start: document.positionAt(key.offset), end: document.positionAt(key.offset + key.length) },
        severity: DiagnosticSeverity.Warning,
        message: `There is no setting "${written}". Did you mean "${meant}"?`,
      }))
      return [...(await service.doValidation(document, json, strictness)), ...misspelt]
    },
  }
}
