import { type CancellationToken, CancellationTokenSource } from '../base/events'
import { Scope } from '../base/lifetime'
import type { Document } from './document'
import type { Documents } from './documents'

/** Cancels `work` when the document is written, as well: a late answer would leave the buffer modified again. */
export async function untilSaved<T>(
  documents: Documents,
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
