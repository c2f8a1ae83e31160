import type { LinkedEditingRanges, Position } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { isRange } from '../base/position'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, request } from './request'
import { listOf } from './validate'

const hasRanges = ({ ranges }: LinkedEditingRanges) =>
  Array.isArray(ranges) && ranges.length > 1 && ranges.every(isRange)

export function getLinkedEditingRanges(
  providers: Providers,
  document: Document,
  position: Position,
  token: CancellationToken,
): Promise<Answers<LinkedEditingRanges>> {
  return request(providers, 'linkedEditing', document, async provider =>
    listOf([await provider.provideLinkedEditingRanges(document.textDocument, position, token)], hasRanges),
  )
}
