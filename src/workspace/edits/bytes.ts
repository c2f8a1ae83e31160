// The core and the servers see U+FFFD for each byte that is not UTF-8. Writing that back would alter the file.
import type { TextEdit } from 'vscode-languageserver-protocol'
import { mapEdits } from '../../base/change'
import { UserError } from '../../base/errors'
import { positionAfter } from '../../base/position'
import type { Text } from '../../base/text'
import { bufferName } from '../../base/uri'
import type { Document, EditOptions } from '../document'
import type { Workspace } from '../workspace'
import { shortPath } from './names'

const STAND_IN = '\ufffd'

export const hasStandIn = (text: string) => text.includes(STAND_IN)

/** The same edits, normalized, and cut so that they go round each stand-in that they would only put back. */
export function aroundStandIns(text: Text, edits: readonly TextEdit[]): TextEdit[] {
  return text.normalize(edits).flatMap(edit => {
    const [before, after] = [text.getText(edit.range).split(STAND_IN), edit.newText.split(STAND_IN)]
    if (before.length === 1 || before.length !== after.length) return [edit]
    let next = edit.range.start
    return before.flatMap((old, n) => {
      const range = { start: next, end: positionAfter(next, old) }
      next = positionAfter(range.end, STAND_IN)
      return old === after[n] ? [] : [{ range, newText: after[n]! }]
    })
  })
}

/** Refuses edits of the present text that remove a stand-in, unless the buffer really has U+FFFD there. */
export async function requireNoLoss(
  { editor, folders }: Pick<Workspace, 'editor' | 'folders'>,
  { textDocument: text, bufnr, uri }: Document,
  edits: readonly TextEdit[],
): Promise<void> {
  const removing = edits.filter(({ range }) => hasStandIn(text.getText(range)))
  for (const { start, end } of removing.map(edit => edit.range)) {
    const seen =
      text.lines
        .slice(start.line, end.line + 1)
        .join('')
        .split(STAND_IN).length - 1
    if (seen === (await editor.request('files.count', bufnr, start.line, end.line, STAND_IN))) continue
    const name = shortPath(folders.cwd, bufferName(uri))
    throw new UserError(`${name} would lose bytes that are not UTF-8, at line ${start.line + 1}`)
  }
}

/** Like `Document.applyEdits`, for edits from someone who has seen only the stand-ins. */
export async function applyKeepingBytes(
  workspace: Pick<Workspace, 'editor' | 'folders'>,
  document: Document,
  given: readonly TextEdit[],
  options: EditOptions & { version: number },
): Promise<boolean> {
  const { textDocument, version } = document
  const changes = textDocument.changesSince(options.version)
  const mapped = changes && mapEdits(given, changes)
  if (!mapped) return false
  const edits = aroundStandIns(textDocument, mapped)
  await requireNoLoss(workspace, document, edits)
  return document.applyEdits(edits, { ...options, version })
}
