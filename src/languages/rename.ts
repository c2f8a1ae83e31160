import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { isRange } from '../base/position'
import type { Document } from '../workspace/document'
import type { Providers, Registration } from './providers'
import { type Answers, type Provided, providedBy, request } from './request'
import { listOf } from './validate'

export type RenameTarget = Provided<'rename', { range: Range; placeholder: string }>

/** What each provider would rename at a position. A failure is a provider's reason to refuse. */
export function prepareRename(
  providers: Providers,
  document: Document,
  position: Position,
  token: CancellationToken,
): Promise<Answers<RenameTarget>> {
  const { textDocument } = document
  const word = document.wordRangeAt(position) ?? { start: position, end: position }
  return request(providers, 'rename', document, async (provider, from) => {
    const found = provider.prepareRename ? await provider.prepareRename(textDocument, position, token) : word
    if (!found) return []
    const range = ['range' in found && found.range, found].find(isRange) ?? word
    const placeholder = 'placeholder' in found ? found.placeholder : textDocument.getText(range)
    return providedBy(from, [{ range, placeholder }])
  })
}

const changesAnything = ({ changes, documentChanges }: WorkspaceEdit) =>
  documentChanges?.length || Object.keys(changes ?? {}).length

/** The edit of the first provider that has one. */
export function getRenameEdit(
  providers: Providers,
  document: Document,
  position: Position,
  newName: string,
  token: CancellationToken,
  among?: Registration<'rename'>[],
): Promise<Answers<WorkspaceEdit>> {
  return request(
    providers,
    'rename',
    document,
    async provider =>
      listOf([await provider.provideRenameEdits(document.textDocument, position, newName, token)], changesAnything),
    { among, inTurn: true },
  )
}

/** The ranges that an edit changes, by URI. */
export function rangesIn({ changes = {}, documentChanges }: WorkspaceEdit): Map<string, Range[]> {
  const all = documentChanges?.length
    ? documentChanges.flatMap(change => ('edits' in change ? [[change.textDocument.uri, change.edits] as const] : []))
    : Object.entries(changes)
  const ranges = new Map<string, Range[]>()
  for (const [uri, edits] of all) ranges.set(uri, [...(ranges.get(uri) ?? []), ...edits.map(edit => edit.range)])
  return ranges
}
