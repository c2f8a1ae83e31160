import type { Position, SelectionRange } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, request } from './request'
import { withRanges } from './validate'

/** Each provider's innermost range around a position. */
export function getSelectionRanges(
  providers: Providers,
  document: Document,
  position: Position,
  token: CancellationToken,
): Promise<Answers<SelectionRange>> {
  return request(providers, 'selectionRange', document, async provider =>
    withRanges(await provider.provideSelectionRanges(document.textDocument, [position], token)),
  )
}
