import path from 'node:path'
import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver-protocol'
import { mapPosition } from '../../base/change'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { isDirectory } from '../../base/files'
import { range } from '../../base/position'
import { expandHome } from '../../base/uri'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { ProviderTypes } from '../../workspace/provider-types'
import { actionSettings } from './settings'

type Renamer = ProviderTypes['rename']

/** The name at a position, and the providers that can rename it. If none can, the error is the first reason given. */
export async function prepare(
  { providers }: Context,
  document: Document,
  position: Position,
  token: CancellationToken,
) {
  const { textDocument } = document
  providers.require('rename', document)
  const word = document.wordRangeAt(position) ?? { start: position, end: position }
  let refusal: unknown
  const answers = await providers.ask('rename', document, async provider => {
    try {
      return provider.prepareRename ? await provider.prepareRename(textDocument, position, token) : word
    } catch (error) {
      refusal ??= error
      return undefined
    }
  })
  const found = answers[0]?.value
  if (!found) throw new UserError(refusal ? messageOf(refusal) : 'There is nothing to rename here')
  const place = 'range' in found ? found.range : 'start' in found ? found : word
  const name = 'placeholder' in found ? found.placeholder : textDocument.getText(place)
  return { name, range: place, renamers: answers.map(({ from }) => from.provider) }
}

const isEmpty = ({ changes, documentChanges }: WorkspaceEdit) =>
  !documentChanges?.length && !Object.keys(changes ?? {}).length

export async function firstEdit(
  renamers: Renamer[],
  ...question: Parameters<Renamer['provideRenameEdits']>
): Promise<WorkspaceEdit | undefined> {
  for (const renamer of renamers) {
    const edit = await renamer.provideRenameEdits(...question)
    if (edit && !isEmpty(edit)) return edit
  }
  return undefined
}

/** Asks for the new name, unless it is given. False if the user cancels. */
export async function rename(
  context: Context,
  { document, position }: { document: Document; position: Position },
  given: string | undefined,
  token: CancellationToken,
): Promise<boolean> {
  const { dialogs, documents, edits, settings } = context
  const { textDocument, version } = document
  const { name, renamers } = await prepare(context, document, position, token)
  if (token.isCancellationRequested) return false
  const value = settings.read(actionSettings).renameFillCurrent ? name : ''
  const newName = given ?? (await dialogs.input('New name', { value }))
  if (!newName || newName === name) return false
  await documents.synchronize()
  const versions = edits.versions()
  const place = mapPosition(position, textDocument.changesSince(version) ?? [])
  const edit = await firstEdit(renamers, textDocument, place, newName, token)
  if (token.isCancellationRequested) return false
  if (!edit) throw new UserError(`"${name}" cannot be renamed`)
  return edits.perform(edit, { versions })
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
export async function symbolEdit(context: Context, token: CancellationToken): Promise<WorkspaceEdit> {
  const { document, position } = context.windows.here()
  const { name, renamers } = await prepare(context, document, position, token)
  // Some servers refuse the name that the symbol has already.
  const edit = await firstEdit(
    renamers,
    document.textDocument,
    position,
    `${name.replace(/\W/g, '') || 'a'}Anew`,
    token,
  )
  if (!edit) throw new UserError(`"${name}" cannot be renamed`)
  return edit
}

/** `symbolEdit`, or failing that an edit of each occurrence of the cursor's word in its document. */
export async function wordEdit(context: Context, token: CancellationToken): Promise<WorkspaceEdit | undefined> {
  const { document, position } = context.windows.here()
  const place = document.wordRangeAt(position)
  if (!place) return undefined
  const newText = document.textDocument.getText(place)
  return symbolEdit(context, token).catch(() => ({
    changes: { [document.uri]: occurrences(document, newText).map(range => ({ range, newText })) },
  }))
}

export async function renameCurrentFile(
  { windows, dialogs, edits }: Context,
  given: string | undefined,
): Promise<void> {
  const { document } = windows
  if (!document?.path || document.info.buftype) throw new UserError('This buffer is not a file')
  const answer = given ?? (await dialogs.input('New path', { value: document.path }))
  if (!answer) return
  const place = path.resolve(path.dirname(document.path), expandHome(answer))
  await edits.renameFile(document.path, isDirectory(place) ? path.join(place, path.basename(document.path)) : place)
}
