import type { FoldingRange } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, request } from './request'
import { listOf } from './validate'

const hasLines = ({ startLine, endLine }: FoldingRange) => Number.isInteger(startLine) && Number.isInteger(endLine)

export function getFoldingRanges(
  providers: Providers,
  document: Document,
  token: CancellationToken,
): Promise<Answers<FoldingRange>> {
  return request(providers, 'foldingRange', document, async provider =>
    listOf(await provider.provideFoldingRanges(document.textDocument, {}, token), hasLines),
  )
}
