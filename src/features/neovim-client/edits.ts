// Restates edits for Neovim, which applies them itself: for the present text, and with change ticks as versions.
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver-protocol'
import { mapEdits } from '../../base/change'
import { UserError } from '../../base/errors'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { aroundStandIns, hasStandIn, requireNoLoss } from '../../workspace/edits/bytes'
import { asPlain, partsOf } from '../../workspace/edits/changes'
import type { Versions } from '../../workspace/edits/options'
import { ErrorCodes, RequestError } from './request'

/** Neovim applies an edit of this version to any text. */
const ANY_VERSION = 0

/** Edits that were made for `version`, carried over what has been typed since. */
export async function forPresentText(
  context: Context,
  document: Document,
  edits: TextEdit[],
  version: number,
): Promise<TextEdit[]> {
  const { textDocument } = document
  const changes = document.attached && textDocument.changesSince(version)
  const mapped = changes && mapEdits(edits, changes)
  if (!mapped) throw new RequestError(ErrorCodes.ContentModified, 'The text has changed meanwhile')
  if (!mapped.some(({ range }) => hasStandIn(textDocument.getText(range)))) return mapped
  const kept = aroundStandIns(textDocument, mapped)
  await requireNoLoss(context, document, kept)
  return kept
}

/** `versions` are those from before the edit was asked for. */
export async function forNeovim(context: Context, edit: WorkspaceEdit, versions: Versions): Promise<WorkspaceEdit> {
  const documentChanges: WorkspaceEdit['documentChanges'] = []
  const touched = new Set<Document>()
  for (const part of partsOf(edit)) {
    if (!('edits' in part)) {
      documentChanges.push(part)
      continue
    }
    const edits = await Promise.all(
      part.edits.map(async one => ({ ...one, ...(await asPlain(one)), snippet: undefined })),
    )
    const { uri, version } = part.textDocument
    const document = context.documents.get(uri)
    if (document && !document.info.name) throw new UserError('Neovim cannot apply this edit to a buffer with no name')
    // A second change to a document builds on the first.
    if (!document?.attached || touched.has(document)) {
      documentChanges.push({ textDocument: { uri: document?.uri ?? uri, version: ANY_VERSION }, edits })
      continue
    }
    touched.add(document)
    const known = versions.get(document)
    const since = known && version && version > 0 ? version : (known ?? document.version)
    const textDocument = { uri: document.uri, version: document.tick }
    documentChanges.push({ textDocument, edits: await forPresentText(context, document, edits, since) })
  }
  return { documentChanges, changeAnnotations: edit.changeAnnotations }
}
