// What the requests for a change have in common.
import type { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { type CancellationToken, CancellationTokenSource } from '../../base/events'
import { Scope } from '../../base/lifetime'
import { range } from '../../base/position'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'

const SELECTIONS = ['v', 'V', '\x16', 'char', 'line', 'block']

export const wholeOf = ({ textDocument }: Document): Range => ({ start: range(0, 0).start, end: textDocument.end })

/** The lines `[first, end)`, as far as the document has them. */
export const linesOf = ({ textDocument }: Document, first: number, end: number): Range => ({
  start: textDocument.clamp({ line: first, character: 0 }),
  end: textDocument.clamp({ line: end, character: 0 }),
})

/** The current document, and the part of it that an action's `mode` names: without one, all of it. */
export async function subjectOf(context: Context, mode: unknown): Promise<{ document: Document; range: Range }> {
  const { document, position } = context.windows.here()
  if (!mode || mode === 'n') return { document, range: wholeOf(document) }
  if (mode === 'cursor') return { document, range: { start: position, end: position } }
  if (mode === 'currline') return { document, range: linesOf(document, position.line, position.line + 1) }
  if (typeof mode !== 'string' || !SELECTIONS.includes(mode)) {
    throw new UserError(`The mode must be "cursor", "currline" or a visualmode(), not ${JSON.stringify(mode)}`)
  }
  const { start, end } = await context.editor.request('changing.selection', mode)
  return { document, range: { start, end: document.textDocument.clamp(end) } }
}

/** Cancels `work` when the document is written, as well: a late answer would leave the buffer modified again. */
export async function untilWritten<T>(
  { documents }: Context,
  document: Document,
  token: CancellationToken,
  work: (token: CancellationToken) => Promise<T>,
): Promise<T> {
  const source = new CancellationTokenSource()
  const scope = new Scope()
  if (token.isCancellationRequested) source.cancel()
  scope.add(token.onCancellationRequested(() => source.cancel()))
  scope.add(documents.onDidSave(saved => saved === document && source.cancel()))
  try {
    return await work(source.token)
  } finally {
    scope.dispose()
  }
}
