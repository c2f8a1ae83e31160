import path from 'node:path'
import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver-protocol'
import { mapPosition } from '../../base/change'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { isDirectory } from '../../base/files'
import { range } from '../../base/position'
import { expandHome } from '../../base/uri'
import type { Providers } from '../../languages/providers'
import { getRenameEdit, prepareRename } from '../../languages/rename'
import { noProviderError } from '../../languages/request'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { renameSettings } from './settings'

/** The name at a position, and the providers that can rename it. If none can, the error is the first reason given. */
async function prepare(providers: Providers, document: Document, position: Position, token: CancellationToken) {
  const { values, failures, providerCount } = await prepareRename(providers, document, position, token)
  if (!providerCount) throw noProviderError('rename')
  if (!values[0]) throw new UserError(failures[0] ? messageOf(failures[0].error) : 'There is nothing to rename here')
  const name = values[0].value.placeholder
  const editFor = async (newName: string, at = position): Promise<WorkspaceEdit> => {
    const answers = await getRenameEdit(
      providers,
      document,
      at,
      newName,
      token,
      values.map(({ from }) => from),
    )
    const [edit] = answers.values
    if (edit) return edit
    throw new UserError(answers.failures[0] ? messageOf(answers.failures[0].error) : `"${name}" cannot be renamed`)
  }
  return { name, editFor }
}

/** Asks for the new name, unless it is given. False if the user cancels. */
export async function rename(
  context: Pick<Context, 'dialogs' | 'documents' | 'edits' | 'providers' | 'settings'>,
  { document, position }: { document: Document; position: Position },
  given: string | undefined,
  token: CancellationToken,
): Promise<boolean> {
  const { dialogs, documents, edits, settings } = context
  const { textDocument, version } = document
  const { name, editFor } = await prepare(context.providers, document, position, token)
  if (token.isCancellationRequested) return false
  const value = settings.read(renameSettings).renameFillCurrent ? name : ''
  const newName = given ?? (await dialogs.input('New name', { value }))
  if (!newName || newName === name) return false
  await documents.synchronize()
  const versions = edits.versions()
  const place = mapPosition(position, textDocument.changesSince(version) ?? [])
  const edit = await editFor(newName, place)
  return !token.isCancellationRequested && edits.perform(edit, { versions })
}

function occurrences({ textDocument, keywords }: Document, word: string): Range[] {
  return textDocument.lines.flatMap((text, line) => {
    const found: Range[] = []
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
      const end = at + word.length
      if (keywords.wordStart(text, at) === at && keywords.wordEnd(text, end) === end)
        found.push(range(line, at, line, end))
    }
    return found
  })
}

/** An edit that renaming the symbol at the cursor would make. Only its ranges matter. */
export async function symbolEdit(
  context: Pick<Context, 'providers' | 'windows'>,
  token: CancellationToken,
): Promise<WorkspaceEdit> {
  const { document, position } = context.windows.here()
  const { name, editFor } = await prepare(context.providers, document, position, token)
  // Some servers refuse the name that the symbol has already.
  return editFor(`${name.replace(/\W/g, '') || 'a'}Anew`)
}

/** `symbolEdit`, or failing that an edit of each occurrence of the cursor's word in its document. */
export async function wordEdit(
  context: Pick<Context, 'providers' | 'windows'>,
  token: CancellationToken,
): Promise<WorkspaceEdit | undefined> {
  const { document, position } = context.windows.here()
  const place = document.wordRangeAt(position)
  if (!place) return undefined
  const newText = document.textDocument.getText(place)
  return symbolEdit(context, token).catch(() => ({
    changes: { [document.uri]: occurrences(document, newText).map(range => ({ range, newText })) },
  }))
}

export async function renameCurrentFile(
  { windows, dialogs, edits }: Pick<Context, 'dialogs' | 'edits' | 'windows'>,
  given: string | undefined,
): Promise<void> {
  const { document } = windows
  if (!document?.path || document.info.buftype) throw new UserError('This buffer is not a file')
  const answer = given ?? (await dialogs.input('New path', { value: document.path }))
  if (!answer) return
  const place = path.resolve(path.dirname(document.path), expandHome(answer))
  await edits.renameFile(document.path, isDirectory(place) ? path.join(place, path.basename(document.path)) : place)
}
