import type { DocumentHighlight, Position } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { byStart } from '../base/position'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, merge, request } from './request'
import { withRanges } from './validate'

/** In the order of the text, and one for each place. */
export async function getDocumentHighlights(
  providers: Providers,
  document: Document,
  position: Position,
  token: CancellationToken,
  timeoutMs?: number,
): Promise<Answers<DocumentHighlight>> {
  const answers = await request(
    providers,
    'documentHighlight',
    document,
    async provider => withRanges(await provider.provideDocumentHighlights(document.textDocument, position, token)),
    { timeoutMs },
  )
  return merge(answers, all => all.sort(byStart).filter((one, n) => n === 0 || byStart(one, all[n - 1]!) !== 0))
}
