import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { range } from '../../../base/position'
import { SnippetString, SnippetTextEdit, Uri, WorkspaceEdit } from '../values'
import * as from from './from-protocol'
import * as to from './to-protocol'

export function toWorkspaceEdit(given: vscode.WorkspaceEdit): lsp.WorkspaceEdit {
  if (!(given instanceof WorkspaceEdit)) throw new TypeError('The edit is not a WorkspaceEdit')
  const documentChanges: NonNullable<lsp.WorkspaceEdit['documentChanges']> = []
  const changeAnnotations: Record<string, lsp.ChangeAnnotation> = Object.create(null)
  // Up to the next file operation, the edits of a document are all for the same text.
  const open = new Map<string, lsp.TextDocumentEdit['edits']>()
  const editsOf = (uri: string) => {
    if (!open.has(uri)) {
      open.set(uri, [])
      documentChanges.push({ textDocument: { uri, version: null }, edits: open.get(uri)! })
    }
    return open.get(uri)!
  }
  for (const operation of given.operations) {
    const { metadata } = operation
    const uri = String(operation.uri)
    const annotation = metadata?.needsConfirmation ? { annotationId: metadata.label } : undefined
    if (metadata && annotation) {
      changeAnnotations[metadata.label] = {
        label: metadata.label,
        description: metadata.description,
        needsConfirmation: true,
      }
    }
    if (operation.kind === 'text') {
      const { edit } = operation
      const change =
        'snippet' in edit
          ? ({ range: to.range(edit.range), snippet: { kind: 'snippet', value: edit.snippet.value } } as const)
          : to.textEdit(edit)
      editsOf(uri).push({ ...change, ...annotation })
      continue
    }
    open.clear()
    if (operation.kind === 'rename') {
      const { newUri, options } = operation
      documentChanges.push({ kind: 'rename', oldUri: uri, newUri: String(newUri), options, ...annotation })
    } else if (operation.kind === 'delete') {
      documentChanges.push({ kind: 'delete', uri, options: operation.options, ...annotation })
    } else {
      const { contents, ...options } = operation.options ?? {}
      documentChanges.push({ kind: 'create', uri, options, ...annotation })
      if (!ArrayBuffer.isView(contents)) continue
      editsOf(uri).push({ range: range(0, 0), newText: new TextDecoder().decode(contents), ...annotation })
      open.clear()
    }
  }
  return { documentChanges, changeAnnotations: { ...changeAnnotations } }
}

export function fromWorkspaceEdit({ changes = {}, documentChanges }: lsp.WorkspaceEdit): WorkspaceEdit {
  const edit = new WorkspaceEdit()
  const asEdit = (one: lsp.TextDocumentEdit['edits'][number]) =>
    'snippet' in one
      ? new SnippetTextEdit(from.range(one.range), new SnippetString(one.snippet.value))
      : from.textEdit(one)
  const parts = documentChanges ?? Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }))
  for (const part of parts) {
    if ('edits' in part) edit.set(Uri.parse(part.textDocument.uri), part.edits.map(asEdit))
    else if (part.kind === 'create') edit.createFile(Uri.parse(part.uri), part.options)
    else if (part.kind === 'delete') edit.deleteFile(Uri.parse(part.uri), part.options)
    else edit.renameFile(Uri.parse(part.oldUri), Uri.parse(part.newUri), part.options)
  }
  return edit
}
