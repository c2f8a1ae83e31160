// Between the editor's selections and the protocol's ranges.
import type { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../base/errors'
import { comparePositions } from '../base/position'
import type { Text } from '../base/text'
import type { Document } from '../workspace/document'
import type { Workspace } from '../workspace/workspace'

const SELECTIONS = ['v', 'V', '\x16', 'char', 'line', 'block']

/** The current document, and the part of it that an action's `mode` names: without one, all of it. */
export async function rangeForMode(
  { windows, editor }: Pick<Workspace, 'windows' | 'editor'>,
  mode: unknown,
): Promise<{ document: Document; range: Range }> {
  const { document, position } = windows.here()
  const text = document.textDocument
  if (!mode || mode === 'n') return { document, range: text.linesRange() }
  if (mode === 'cursor') return { document, range: { start: position, end: position } }
  if (mode === 'currline') return { document, range: text.linesRange(position.line, position.line + 1) }
  if (typeof mode !== 'string' || !SELECTIONS.includes(mode)) {
    throw new UserError(`The mode must be "cursor", "currline" or a visualmode(), not ${JSON.stringify(mode)}`)
  }
  const { start, end } = await lastSelection(editor, mode)
  return { document, range: { start, end: text.clamp(end) } }
}

export async function lastSelection(editor: Workspace['editor'], mode: string): Promise<Range> {
  const range = await editor.request('select.last', mode)
  if (!range) throw new UserError('Nothing has been selected in this buffer')
  return range
}

/** `rangeForMode`, but a block is a range on each of its lines. */
export async function rangesForMode(workspace: Pick<Workspace, 'windows' | 'editor'>, mode: unknown): Promise<Range[]> {
  const isBlock = mode === '\x16' || mode === 'block'
  return isBlock
    ? workspace.editor.request('cursors.block', mode !== 'block')
    : [(await rangeForMode(workspace, mode)).range]
}

/** A range within the text, without a line break at its end, as a Visual selection would have it. */
export function selectable({ start, end }: Range, text: Text): Range {
  const last = Math.min(end.character || end.line === start.line ? end.line : end.line - 1, text.lines.length - 1)
  return { start, end: text.clamp({ line: last, character: last < end.line ? Infinity : end.character }) }
}

/** Of ranges around one place, the inner ones sort first. */
export function innerFirst(a: Range, b: Range): number {
  return comparePositions(b.start, a.start) || comparePositions(a.end, b.end)
}
