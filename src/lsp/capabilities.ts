// The features that a client can have, and what it tells the server about itself.
import type { ClientCapabilities } from 'vscode-languageserver-protocol'
import { entryOf, isDictionary } from '../base/json'

/** Copilot's request for next edits, which is not in the protocol. */
export const INLINE_EDIT = 'textDocument/copilotInlineEdit'

/** The names that `disabledFeatures` takes, with the methods that the library's features register for. */
const METHODS: Record<string, string[]> = {
  completion: ['textDocument/completion'],
  inlineCompletion: ['textDocument/inlineCompletion'],
  nextEdit: [INLINE_EDIT],
  configuration: ['workspace/didChangeConfiguration'],
  pullConfiguration: ['workspace/configuration'],
  workspaceFolders: ['workspace/didChangeWorkspaceFolders'],
  diagnostics: ['textDocument/diagnostic'],
  pullDiagnostic: ['textDocument/diagnostic'],
  willSave: ['textDocument/willSave'],
  willSaveUntil: ['textDocument/willSaveWaitUntil'],
  didSaveTextDocument: ['textDocument/didSave'],
  fileSystemWatcher: ['workspace/didChangeWatchedFiles'],
  fileEvents: ['Create', 'Rename', 'Delete'].flatMap(verb => [
    `workspace/will${verb}Files`,
    `workspace/did${verb}Files`,
  ]),
  hover: ['textDocument/hover'],
  signatureHelp: ['textDocument/signatureHelp'],
  definition: ['textDocument/definition'],
  declaration: ['textDocument/declaration'],
  typeDefinition: ['textDocument/typeDefinition'],
  implementation: ['textDocument/implementation'],
  references: ['textDocument/references'],
  documentHighlight: ['textDocument/documentHighlight'],
  documentSymbol: ['textDocument/documentSymbol'],
  workspaceSymbol: ['workspace/symbol'],
  codeAction: ['textDocument/codeAction'],
  codeLens: ['textDocument/codeLens'],
  formatting: ['textDocument/formatting', 'textDocument/rangeFormatting', 'textDocument/onTypeFormatting'],
  documentFormatting: ['textDocument/formatting'],
  documentRangeFormatting: ['textDocument/rangeFormatting'],
  documentOnTypeFormatting: ['textDocument/onTypeFormatting'],
  rename: ['textDocument/rename'],
  documentLink: ['textDocument/documentLink'],
  executeCommand: ['workspace/executeCommand'],
  color: ['textDocument/documentColor'],
  foldingRange: ['textDocument/foldingRange'],
  selectionRange: ['textDocument/selectionRange'],
  progress: ['window/workDoneProgress/create'],
  callHierarchy: ['textDocument/prepareCallHierarchy'],
  typeHierarchy: ['textDocument/prepareTypeHierarchy'],
  linkedEditing: ['textDocument/linkedEditingRange'],
  inlayHint: ['textDocument/inlayHint'],
  inlineValue: ['textDocument/inlineValue'],
  semanticTokens: ['textDocument/semanticTokens'],
}

/** Inline values are for debuggers, and there are no notebooks in Vim. */
const NEVER = ['textDocument/inlineValue', 'notebookDocument/sync']

/** The requests for decorations, which are made again if the server cancels them. */
export const RETRIED = [
  ...['inlayHint', 'codeLens', 'documentLink', 'documentColor'],
  ...['semanticTokens/full', 'semanticTokens/full/delta', 'semanticTokens/range'],
].map(name => `textDocument/${name}`)

export const FEATURE_NAMES = Object.keys(METHODS)

export function disabledMethods(disabledFeatures: readonly string[] = []): Set<string> {
  return new Set([...NEVER, ...disabledFeatures.flatMap(name => entryOf(METHODS, name) ?? [])])
}

export interface Abilities {
  snippets: boolean
  markdown: boolean
  dynamicRegistration: boolean
}

/** The library describes VS Code. This corrects its description where we differ. */
export function correctCapabilities(capabilities: ClientCapabilities, abilities: Abilities): void {
  const item = capabilities.textDocument?.completion?.completionItem
  if (item) {
    item.snippetSupport = abilities.snippets
    item.resolveSupport = { properties: ['documentation', 'detail', 'additionalTextEdits', 'command'] }
  }
  const { workspace, textDocument } = capabilities
  Object.assign(workspace?.workspaceEdit ?? {}, { failureHandling: 'transactional', metadataSupport: undefined })
  Object.assign(textDocument?.publishDiagnostics ?? {}, { versionSupport: true })
  delete textDocument?.codeAction?.documentationSupport
  delete textDocument?.codeAction?.tagSupport
  delete textDocument?.documentSymbol?.labelSupport
  delete textDocument?.foldingRange?.rangeLimit
  Object.assign(textDocument?.inlayHint?.resolveSupport ?? {}, {
    properties: ['tooltip', 'textEdits', 'label.tooltip'],
  })
  Object.assign(capabilities.general?.staleRequestSupport ?? {}, { retryOnContentModified: RETRIED })
  delete capabilities.general?.markdown?.version
  const kinds = textDocument?.codeAction?.codeActionLiteralSupport?.codeActionKind
  if (kinds) kinds.valueSet = [...kinds.valueSet.filter(kind => kind !== 'notebook'), 'source.fixAll']
  const correct = (value: unknown) => {
    if (!isDictionary(value)) return
    for (const [key, inner] of Object.entries(value)) {
      if (key === 'dynamicRegistration' && !abilities.dynamicRegistration) value[key] = false
      else if (/^(content|documentation)Format$/.test(key) && !abilities.markdown) value[key] = ['plaintext']
      else correct(inner)
    }
  }
  correct(capabilities)
}
