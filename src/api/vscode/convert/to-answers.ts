// What an extension's providers answer, as the protocol's values. `data` is the way back to the extension's object.
import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { MarkdownString } from '../values'
import { toDiagnostic } from './diagnostic'
import { Handle } from './handle'
import * as to from './to-protocol'
import { toWorkspaceEdit } from './workspace-edit'

const FOLDING_KINDS = [undefined, 'comment', 'imports', 'region']

const symbolKind = (kind: vscode.SymbolKind) => (kind + 1) as lsp.SymbolKind

export function hover({ contents, range }: vscode.Hover): lsp.Hover {
  const parts = to.list([contents].flat(), part => {
    if (typeof part === 'string') return part
    return 'language' in part
      ? new MarkdownString().appendCodeblock(part.value, part.language).value
      : to.markdown(part).value
  })
  const value = parts.filter(part => part?.trim()).join('\n\n')
  return { contents: { kind: 'markdown', value }, ...(range && { range: to.range(range) }) }
}

export function signatureHelp({
  signatures,
  activeSignature,
  activeParameter,
}: vscode.SignatureHelp): lsp.SignatureHelp {
  return {
    activeSignature,
    activeParameter,
    signatures: to.list(signatures, signature => ({
      label: signature.label,
      documentation: to.documentation(signature.documentation),
      activeParameter: signature.activeParameter,
      parameters: to.list(signature.parameters, ({ label, documentation }) => ({
        label,
        documentation: to.documentation(documentation),
      })),
    })),
  }
}

export function documentHighlight({ range, kind }: vscode.DocumentHighlight): lsp.DocumentHighlight {
  return { range: to.range(range), kind: to.kind(kind) }
}

export function documentSymbol(
  symbol: vscode.DocumentSymbol | vscode.SymbolInformation,
): lsp.DocumentSymbol | lsp.SymbolInformation {
  const common = { name: symbol.name, kind: symbolKind(symbol.kind), tags: symbol.tags?.slice() }
  if ('location' in symbol)
    return { ...common, containerName: symbol.containerName, location: to.location(symbol.location) }
  return {
    ...common,
    detail: symbol.detail || undefined,
    range: to.range(symbol.range),
    selectionRange: to.range(symbol.selectionRange),
    children: to.list(symbol.children, documentSymbol) as lsp.DocumentSymbol[],
  }
}

export function workspaceSymbol(symbol: vscode.SymbolInformation): lsp.WorkspaceSymbol {
  const { name, kind, tags, containerName, location } = symbol
  return {
    name,
    kind: symbolKind(kind),
    tags: tags?.slice(),
    containerName,
    location: location.range ? to.location(location) : { uri: String(location.uri) },
    data: new Handle(symbol),
  }
}

export function codeAction(action: vscode.CodeAction): lsp.CodeAction {
  const { title, kind, isPreferred, disabled, diagnostics, edit, command } = action
  return {
    title,
    kind: kind?.value,
    isPreferred,
    disabled,
    diagnostics: diagnostics && to.list(diagnostics, toDiagnostic),
    edit: edit && toWorkspaceEdit(edit),
    command: command && to.command(command),
    data: new Handle(action),
  }
}

export function codeActionOrCommand(given: vscode.CodeAction | vscode.Command): lsp.CodeAction | lsp.Command {
  return typeof given.command === 'string'
    ? to.command(given as vscode.Command)
    : codeAction(given as vscode.CodeAction)
}

export function codeLens(lens: vscode.CodeLens): lsp.CodeLens {
  return { range: to.range(lens.range), command: lens.command && to.command(lens.command), data: new Handle(lens) }
}

export function documentLink(link: vscode.DocumentLink): lsp.DocumentLink {
  const { range, target, tooltip } = link
  // A browser needs the `=` and `&` of a query as they are.
  return {
    range: to.range(range),
    target: target?.toString(/^https?$/.test(target.scheme)),
    tooltip,
    data: new Handle(link),
  }
}

export function colorInformation({
  range,
  color: { red, green, blue, alpha },
}: vscode.ColorInformation): lsp.ColorInformation {
  return { range: to.range(range), color: { red, green, blue, alpha } }
}

export function colorPresentation({
  label,
  textEdit,
  additionalTextEdits = [],
}: vscode.ColorPresentation): lsp.ColorPresentation {
  return { label, textEdit: textEdit && to.textEdit(textEdit), additionalTextEdits: to.textEdits(additionalTextEdits) }
}

export function foldingRange({ start, end, kind }: vscode.FoldingRange): lsp.FoldingRange {
  return { startLine: start, endLine: end, kind: kind && FOLDING_KINDS[kind] }
}

export function selectionRange({ range, parent }: vscode.SelectionRange): lsp.SelectionRange {
  return { range: to.range(range), parent: parent && selectionRange(parent) }
}

export function hierarchyItem(item: vscode.CallHierarchyItem): lsp.CallHierarchyItem {
  const { name, kind, tags, detail, uri, range, selectionRange } = item
  return {
    name,
    kind: symbolKind(kind),
    tags: tags?.slice(),
    detail,
    uri: String(uri),
    range: to.range(range),
    selectionRange: to.range(selectionRange),
    data: new Handle(item),
  }
}

export function semanticTokens({ data, resultId }: vscode.SemanticTokens): lsp.SemanticTokens {
  return { data: Array.from(data), resultId }
}

export function semanticTokensOrEdits(
  given: vscode.SemanticTokens | vscode.SemanticTokensEdits,
): lsp.SemanticTokens | lsp.SemanticTokensDelta {
  if (!('edits' in given)) return semanticTokens(given)
  const edits = given.edits.map(({ start, deleteCount, data }) => ({
    start,
    deleteCount,
    data: Array.from(data ?? []),
  }))
  return { edits, resultId: given.resultId }
}

export function inlayHint(hint: vscode.InlayHint): lsp.InlayHint {
  const { position, label, kind, tooltip, textEdits, paddingLeft, paddingRight } = hint
  const part = ({ value, tooltip, location, command }: vscode.InlayHintLabelPart) => ({
    value,
    tooltip: to.documentation(tooltip),
    location: location && to.location(location),
    command: command && to.command(command),
  })
  return {
    ...{ kind, paddingLeft, paddingRight },
    position: to.position(position),
    label: typeof label === 'string' ? label : to.list(label, part),
    tooltip: to.documentation(tooltip),
    textEdits: textEdits && to.textEdits(textEdits),
    data: new Handle(hint),
  }
}

export function inlineCompletion({
  insertText,
  filterText,
  range,
  command,
}: vscode.InlineCompletionItem): lsp.InlineCompletionItem {
  return {
    insertText: typeof insertText === 'string' ? insertText : { kind: 'snippet', value: insertText.value },
    filterText,
    range: range && to.range(range),
    command: command && to.command(command),
  }
}
