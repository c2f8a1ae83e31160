// The protocol's values as VS Code's, for the kinds that several features share.
import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { Location, MarkdownString, Position, Range, TextEdit, Uri } from '../values'
import { Handle } from './handle'
import { RUN_COMMAND } from './to-protocol'

export const position = ({ line, character }: lsp.Position): Position => new Position(line, character)

export const range = ({ start, end }: lsp.Range): Range => new Range(position(start), position(end))

export const location = (given: lsp.Location): Location => new Location(Uri.parse(given.uri), range(given.range))

export const textEdit = (edit: lsp.TextEdit): TextEdit => new TextEdit(range(edit.range), edit.newText)

export function documentation(given: string | lsp.MarkupContent | undefined): string | MarkdownString | undefined {
  if (!given || typeof given === 'string') return given
  return given.kind === 'markdown' ? new MarkdownString(given.value) : given.value
}

export function command(given: lsp.Command): vscode.Command {
  return (given.command === RUN_COMMAND && Handle.read<vscode.Command>(given.arguments?.[0])) || given
}
