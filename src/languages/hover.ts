import type { Hover, Position } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, request, SHORT_GRACE_MS } from './request'
import { listOf } from './validate'

export function getHovers(
  providers: Providers,
  document: Document,
  position: Position,
  token: CancellationToken,
): Promise<Answers<Hover>> {
  return request(
    providers,
    'hover',
    document,
    async provider =>
      listOf([await provider.provideHover(document.textDocument, position, token)], hover => hover.contents),
    { graceMs: SHORT_GRACE_MS },
  )
}
