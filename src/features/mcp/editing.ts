// Every change that an agent makes is one workspace edit: checked against the paths, applied whole, then saved.
import fs from 'node:fs/promises'
import path from 'node:path'
import type { WorkspaceEdit } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { fileUri, pathOf } from '../../base/uri'
import type { Document } from '../../workspace/document'
import { partsOf } from '../../workspace/edits/changes'
import type { Versions } from '../../workspace/edits/options'
import { z } from './sdk'
import type { Call } from './tool'

/** Which of the edited buffers are written. `unmodified` spares those that had unsaved changes before. */
type SavePolicy = 'all' | 'unmodified' | 'none'

export const editOutcome = {
  applied: z.boolean(),
  files: z.array(z.string()),
  editCount: z.int(),
  saved: z.boolean().describe('Whether all of it is on disk'),
  unsaved: z.array(z.string()).optional(),
  saveError: z.string().optional(),
}

type Part = ReturnType<typeof partsOf>[number]

const urisOf = (part: Part) =>
  'edits' in part ? [part.textDocument.uri] : part.kind === 'rename' ? [part.oldUri, part.newUri] : [part.uri]

export function summarize(edit: WorkspaceEdit): { files: string[]; editCount: number } {
  const parts = partsOf(edit)
  return {
    files: [...new Set(parts.flatMap(urisOf))],
    editCount: parts.reduce((sum, part) => sum + ('edits' in part ? part.edits.length : 1), 0),
  }
}

/** The paths of all that a folder holds, relative to it. Links are not followed. */
async function contentsOf(folder: string | undefined): Promise<string[]> {
  if (!folder || !(await fs.lstat(folder).catch(() => undefined))?.isDirectory()) return []
  const found: string[][] = []
  for (const entry of await fs.readdir(folder, { withFileTypes: true })) {
    const inner = entry.isDirectory() ? await contentsOf(path.join(folder, entry.name)) : []
    found.push([entry.name, ...inner.map(rest => path.join(entry.name, rest))])
  }
  return found.flat()
}

/** The part with URIs that have passed. A folder takes its files along, so those are checked at both ends. */
async function checked({ access }: Call, given: Part): Promise<Part> {
  if ('edits' in given)
    return { ...given, textDocument: { ...given.textDocument, uri: access.requireWritable(given.textDocument.uri) } }
  const part =
    given.kind === 'rename'
      ? { ...given, oldUri: access.requireWritable(given.oldUri), newUri: access.requireWritable(given.newUri) }
      : { ...given, uri: access.requireWritable(given.uri) }
  const ends = urisOf(part).flatMap(uri => pathOf(uri) ?? [])
  for (const rest of (await Promise.all(ends.map(contentsOf))).flat()) {
    const denied = ends.map(end => path.join(end, rest)).find(file => access.denies(fileUri(file)))
    if (denied) throw new UserError(`${denied} is denied by mcp.deniedPaths`)
  }
  return part
}

export async function applyEdit(call: Call, edit: WorkspaceEdit, policy: SavePolicy, versions: Versions) {
  const { context, access, buffers, seen, token } = call
  const parts = await Promise.all(partsOf(edit).map(part => checked(call, part)))
  // Behind a file operation, a name may mean another file, so the transaction loads those itself.
  const firstOperation = parts.findIndex(part => !('edits' in part))
  const loaded = new Map(versions)
  for (const uri of parts.slice(0, firstOperation < 0 ? undefined : firstOperation).flatMap(urisOf)) {
    const document = await buffers.open(uri, true)
    if (!loaded.has(document) && document.textDocument.getText() !== '\n') loaded.set(document, document.version)
  }
  const targets = parts.flatMap(part => ('edits' in part || part.kind === 'rename' ? urisOf(part) : []))
  const documentsNow = () => [...new Set(targets.flatMap(uri => context.documents.get(uri) ?? []))]
  const modifiedAmong = (documents: Document[]) =>
    context.editor.request(
      'peek.listModified',
      documents.map(({ bufnr }) => bufnr),
    )
  const modifiedBefore = await modifiedAmong(documentsNow())
  const known = new Map(
    documentsNow().flatMap(document => (seen.isCurrent(document) ? [[document, document.version]] : [])),
  )
  if (token.isCancellationRequested) throw new UserError('Cancelled')

  const options = {
    versions: loaded,
    silent: true,
    unattended: true,
    check: (uri: string) => void access.requireWritable(uri),
  }
  await buffers.loading(() => context.edits.perform({ documentChanges: parts }, options))

  const documents = documentsNow()
  // A second new version would be the user's typing, which the agent has not read.
  for (const [document, version] of known)
    if (document.version === version + 1) seen.note(document.uri, document.textDocument.getText())
  const isEdited = (document: Document) =>
    parts.some(part => 'edits' in part && context.documents.get(part.textDocument.uri) === document)
  const isWanted = (document: Document) =>
    (policy === 'all' && isEdited(document)) || (policy !== 'none' && !modifiedBefore.includes(document.bufnr))
  const errors = await buffers.save(documents.filter(isWanted))
  const unsaved = (await modifiedAmong(documents)).flatMap(bufnr => context.documents.get(bufnr)?.uri ?? [])
  return {
    applied: true,
    ...summarize({ documentChanges: parts }),
    saved: !unsaved.length,
    ...(unsaved.length > 0 && { unsaved }),
    ...(errors.length > 0 && { saveError: errors.join('; ') }),
  }
}

/** Runs a server's command. The edits that it sends meanwhile are held to the agent's paths. */
export async function withCheckedEdits<T>({ context, access, token }: Call, work: () => Promise<T>): Promise<T> {
  const restriction = context.edits.restrict(uri => void access.requireWritable(uri))
  token.onCancellationRequested(() => restriction.dispose())
  return work().finally(() => restriction.dispose())
}
