// Reads a workspace edit as a server or an extension sends it.
import * as lsp from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { isDictionary } from '../../base/json'
import { isEditRange } from '../../base/position'
import type { Presenter } from './options'

export interface PlainEdit extends lsp.TextEdit {
  /** The snippet of which `newText` is the plain form. */
  snippet?: string
}

export interface TextChanges {
  kind: 'text'
  uri: string
  version: number | undefined
  edits: PlainEdit[]
}

export type FileOperation = lsp.CreateFile | lsp.RenameFile | lsp.DeleteFile
export type Change = TextChanges | FileOperation

type DocumentChange = lsp.TextDocumentEdit | FileOperation

const malformed = (value: unknown) => new UserError(`It has a malformed part: ${JSON.stringify(value)?.slice(0, 200)}`)
const annotationOf = (part: object) => ('annotationId' in part ? String(part.annotationId) : '')

/** The parts of an edit in either form, checked. */
export function partsOf(edit: lsp.WorkspaceEdit): DocumentChange[] {
  if (!isDictionary(edit as unknown)) throw malformed(edit)
  const parts = edit.documentChanges?.length
    ? edit.documentChanges
    : Object.entries(edit.changes ?? {}).map(([uri, edits]) => ({
        textDocument: { uri, version: null },
        edits: edits ?? [],
      }))
  for (const part of parts) {
    const isText = isDictionary(part) && 'edits' in part && Array.isArray(part.edits)
    const isValid = isText
      ? typeof part.textDocument?.uri === 'string' && part.edits.every(one => isEditRange(one?.range))
      : [lsp.CreateFile, lsp.RenameFile, lsp.DeleteFile].some(type =>
          type.is(isDictionary(part) && { ...part, options: undefined, annotationId: undefined }),
        )
    if (!isValid) throw malformed(part)
  }
  return parts
}

export async function asPlain(edit: lsp.TextDocumentEdit['edits'][number]): Promise<PlainEdit> {
  const { range } = edit
  if ('newText' in edit && typeof edit.newText === 'string') return { range, newText: edit.newText }
  const snippet = 'snippet' in edit ? edit.snippet?.value : undefined
  if (typeof snippet !== 'string') throw malformed(edit)
  const { snippetText } = await import('../../base/snippet/render')
  return { range, newText: snippetText(snippet), snippet }
}

/** The annotations that need the user's consent and do not get it. Those with one label are one question. */
async function declinedIn(
  edit: lsp.WorkspaceEdit,
  parts: DocumentChange[],
  presenter: Presenter,
): Promise<Set<string>> {
  const used = new Set(parts.flatMap(part => ('edits' in part ? part.edits : [part]).map(annotationOf)))
  const answers = new Map<string, boolean | undefined>()
  const declined = new Set<string>()
  for (const [id, { label, description, needsConfirmation }] of Object.entries(edit.changeAnnotations ?? {})) {
    if (!needsConfirmation || !used.has(id)) continue
    const question = `Apply "${label}"${description ? ` (${description})` : ''}?`
    if (!answers.has(label)) answers.set(label, await presenter.confirm(question))
    if (!answers.get(label)) declined.add(id)
  }
  return declined
}

/** The changes to make, in order and without those that the user declines; `undefined` if that leaves none. */
export async function confirmedChanges(edit: lsp.WorkspaceEdit, presenter: Presenter): Promise<Change[] | undefined> {
  const parts = partsOf(edit)
  const declined = await declinedIn(edit, parts, presenter)
  const isWanted = (part: object) => !declined.has(annotationOf(part))
  const changes: Change[] = []
  for (const part of parts.filter(isWanted)) {
    if (!('edits' in part)) {
      changes.push(part)
      continue
    }
    const edits = await Promise.all(part.edits.filter(isWanted).map(asPlain))
    const { uri, version } = part.textDocument
    // Versions start at 1. Some servers send 0 or -1 for "any".
    if (edits.length) changes.push({ kind: 'text', uri, version: version && version > 0 ? version : undefined, edits })
  }
  return declined.size && !changes.length ? undefined : changes
}
