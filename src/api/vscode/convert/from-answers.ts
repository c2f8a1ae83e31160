// What any provider has answered, as VS Code's values: the results of the `vscode.execute…Provider` commands.
import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { hintText } from '../../../languages/inlay-hints'
import * as values from '../values'
import { fromDiagnostic } from './diagnostic'
import * as from from './from-protocol'
import { fromWorkspaceEdit } from './workspace-edit'

const { MarkdownString, Uri } = values

export function hover({ contents, range }: lsp.Hover): vscode.Hover {
  const parts = [contents].flat().map(part => {
    if (typeof part === 'string') return new MarkdownString(part)
    if ('language' in part) return new MarkdownString().appendCodeblock(part.value, part.language)
    return part.kind === 'markdown' ? new MarkdownString(part.value) : new MarkdownString().appendText(part.value)
  })
  return new values.Hover(parts, range && from.range(range))
}

export function signatureHelp({
  signatures,
  activeSignature,
  activeParameter,
}: lsp.SignatureHelp): vscode.SignatureHelp {
  const signature = ({ label, documentation, parameters = [], activeParameter }: lsp.SignatureInformation) =>
    Object.assign(new values.SignatureInformation(label, from.documentation(documentation)), {
      activeParameter: activeParameter ?? undefined,
      parameters: parameters.map(
        one => new values.ParameterInformation(one.label, from.documentation(one.documentation)),
      ),
    })
  return Object.assign(new values.SignatureHelp(), {
    signatures: signatures.map(signature),
    activeSignature: activeSignature ?? 0,
    activeParameter: activeParameter ?? 0,
  })
}

export function documentHighlight({ range, kind = 1 }: lsp.DocumentHighlight): vscode.DocumentHighlight {
  return new values.DocumentHighlight(from.range(range), kind - 1)
}

/** Callers may read it as either form of symbol. */
export function documentSymbol(symbol: lsp.DocumentSymbol, uri: vscode.Uri, containerName = ''): vscode.DocumentSymbol {
  const { name, detail = '', kind, tags, children = [] } = symbol
  const range = from.range(symbol.range)
  return Object.assign(new values.DocumentSymbol(name, detail, kind - 1, range, from.range(symbol.selectionRange)), {
    tags,
    containerName,
    location: new values.Location(uri, range),
    children: children.map(child => documentSymbol(child, uri, name)),
  })
}

export function workspaceSymbol({
  name,
  kind,
  containerName = '',
  location,
}: lsp.WorkspaceSymbol): vscode.SymbolInformation {
  const place = from.location({ range: new values.Range(0, 0, 0, 0), ...location })
  return new values.SymbolInformation(name, kind - 1, containerName, place)
}

export function codeAction({
  title,
  kind,
  isPreferred,
  disabled,
  diagnostics,
  edit,
  command,
}: lsp.CodeAction): vscode.CodeAction {
  return Object.assign(new values.CodeAction(title, kind ? new values.CodeActionKind(kind) : undefined), {
    isPreferred,
    disabled,
    diagnostics: diagnostics?.map(fromDiagnostic),
    edit: edit && fromWorkspaceEdit(edit),
    command: command && from.command(command),
  })
}

export function codeLens({ range, command }: lsp.CodeLens): vscode.CodeLens {
  return new values.CodeLens(from.range(range), command && from.command(command))
}

export function documentLink({ range, target, tooltip }: lsp.DocumentLink): vscode.DocumentLink {
  return Object.assign(new values.DocumentLink(from.range(range), target ? Uri.parse(target) : undefined), { tooltip })
}

export function color({ red, green, blue, alpha }: lsp.Color): vscode.Color {
  return new values.Color(red, green, blue, alpha)
}

export function colorInformation(given: lsp.ColorInformation): vscode.ColorInformation {
  return new values.ColorInformation(from.range(given.range), color(given.color))
}

export function colorPresentation({
  label,
  textEdit,
  additionalTextEdits,
}: lsp.ColorPresentation): vscode.ColorPresentation {
  return Object.assign(new values.ColorPresentation(label), {
    textEdit: textEdit && from.textEdit(textEdit),
    additionalTextEdits: additionalTextEdits?.map(from.textEdit),
  })
}

export function foldingRange({ startLine, endLine, kind }: lsp.FoldingRange): vscode.FoldingRange {
  return new values.FoldingRange(
    startLine,
    endLine,
    ['comment', 'imports', 'region'].indexOf(kind ?? '') + 1 || undefined,
  )
}

export function selectionRange({ range, parent }: lsp.SelectionRange): vscode.SelectionRange {
  return new values.SelectionRange(from.range(range), parent && selectionRange(parent))
}

export function inlayHint(hint: lsp.InlayHint): vscode.InlayHint {
  const { position, kind, tooltip, textEdits, paddingLeft, paddingRight } = hint
  return Object.assign(new values.InlayHint(from.position(position), hintText(hint), kind), {
    paddingLeft,
    paddingRight,
    tooltip: from.documentation(tooltip),
    textEdits: textEdits?.map(from.textEdit),
  })
}

export function hierarchyItem(item: lsp.CallHierarchyItem, isCall: boolean): vscode.CallHierarchyItem {
  const { kind, name, detail = '', uri, range, selectionRange } = item
  const Item = isCall ? values.CallHierarchyItem : values.TypeHierarchyItem
  return new Item(kind - 1, name, detail, Uri.parse(uri), from.range(range), from.range(selectionRange))
}
