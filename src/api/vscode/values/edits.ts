// Changes to texts and files.
import type * as vscode from 'vscode'
import { Range } from './position'

export class TextEdit implements vscode.TextEdit {
  declare newEol?: vscode.EndOfLine

  constructor(
    public range: vscode.Range,
    public newText: string,
  ) {}

  static replace(range: vscode.Range, newText: string): TextEdit {
    return new TextEdit(range, newText)
  }

  static insert(position: vscode.Position, newText: string): TextEdit {
    return new TextEdit(new Range(position, position), newText)
  }

  static delete(range: vscode.Range): TextEdit {
    return new TextEdit(range, '')
  }

  static setEndOfLine(newEol: vscode.EndOfLine): TextEdit {
    return Object.assign(new TextEdit(new Range(0, 0, 0, 0), ''), { newEol })
  }
}

export class SnippetTextEdit implements vscode.SnippetTextEdit {
  declare keepWhitespace?: boolean

  constructor(
    public range: vscode.Range,
    public snippet: vscode.SnippetString,
  ) {}

  static replace(range: vscode.Range, snippet: vscode.SnippetString): SnippetTextEdit {
    return new SnippetTextEdit(range, snippet)
  }

  static insert(position: vscode.Position, snippet: vscode.SnippetString): SnippetTextEdit {
    return new SnippetTextEdit(new Range(position, position), snippet)
  }
}

type Metadata = vscode.WorkspaceEditEntryMetadata
type AnyEdit = vscode.TextEdit | vscode.SnippetTextEdit | vscode.NotebookEdit
type CreateOptions = Parameters<vscode.WorkspaceEdit['createFile']>[1]
type DeleteOptions = Parameters<vscode.WorkspaceEdit['deleteFile']>[1]
type RenameOptions = Parameters<vscode.WorkspaceEdit['renameFile']>[2]

export type EditOperation = { uri: vscode.Uri; metadata?: Metadata } & (
  | { kind: 'text'; edit: vscode.TextEdit | vscode.SnippetTextEdit }
  | { kind: 'create'; options?: CreateOptions }
  | { kind: 'delete'; options?: DeleteOptions }
  | { kind: 'rename'; newUri: vscode.Uri; options?: RenameOptions }
)

export class WorkspaceEdit implements vscode.WorkspaceEdit {
  /** In the order in which they were added. */
  operations: EditOperation[] = []

  get size(): number {
    const files = this.operations.filter(({ kind }) => kind !== 'text').map(({ uri }) => uri)
    return new Set([...this.entries().map(([uri]) => uri), ...files].map(String)).size
  }

  replace(uri: vscode.Uri, range: vscode.Range, newText: string, metadata?: Metadata): void {
    this.operations.push({ kind: 'text', uri, edit: new TextEdit(range, newText), metadata })
  }

  insert(uri: vscode.Uri, position: vscode.Position, newText: string, metadata?: Metadata): void {
    this.replace(uri, new Range(position, position), newText, metadata)
  }

  delete(uri: vscode.Uri, range: vscode.Range, metadata?: Metadata): void {
    this.replace(uri, range, '', metadata)
  }

  has(uri: vscode.Uri): boolean {
    return this.operations.some(operation => operation.kind === 'text' && String(operation.uri) === String(uri))
  }

  /** Adds to the edits of a URI. Without a list, it removes them. */
  set(uri: vscode.Uri, edits: readonly (AnyEdit | [AnyEdit, Metadata | undefined])[] | null | undefined): void {
    if (!edits) this.operations = this.operations.filter(one => one.kind !== 'text' || String(one.uri) !== String(uri))
    for (const entry of edits ?? []) {
      const [edit, metadata] = Array.isArray(entry) ? entry : [entry]
      if (edit && ('newText' in edit || 'snippet' in edit)) this.operations.push({ kind: 'text', uri, edit, metadata })
    }
  }

  get(uri: vscode.Uri): vscode.TextEdit[] {
    return this.entries().find(([other]) => String(other) === String(uri))?.[1] ?? []
  }

  entries(): [vscode.Uri, vscode.TextEdit[]][] {
    const byUri = new Map<string, [vscode.Uri, vscode.TextEdit[]]>()
    for (const operation of this.operations) {
      if (operation.kind !== 'text') continue
      const { uri, edit } = operation
      if (!byUri.has(String(uri))) byUri.set(String(uri), [uri, []])
      if ('newText' in edit) byUri.get(String(uri))![1].push(edit)
    }
    return [...byUri.values()]
  }

  createFile(uri: vscode.Uri, options?: CreateOptions, metadata?: Metadata): void {
    this.operations.push({ kind: 'create', uri, options, metadata })
  }

  deleteFile(uri: vscode.Uri, options?: DeleteOptions, metadata?: Metadata): void {
    this.operations.push({ kind: 'delete', uri, options, metadata })
  }

  renameFile(uri: vscode.Uri, newUri: vscode.Uri, options?: RenameOptions, metadata?: Metadata): void {
    this.operations.push({ kind: 'rename', uri, newUri, options, metadata })
  }
}
