import type { Position, SignatureHelp, SignatureHelpContext } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, request } from './request'
import { listOf } from './validate'

const hasSignatures = ({ signatures }: SignatureHelp) =>
  Array.isArray(signatures) && signatures.length && signatures.every(one => typeof one?.label === 'string')

export function getSignatureHelp(
  providers: Providers,
  document: Document,
  position: Position,
  context: SignatureHelpContext,
  token: CancellationToken,
  timeoutMs?: number,
): Promise<Answers<SignatureHelp>> {
  return request(
    providers,
    'signature',
    document,
    async provider =>
      listOf([await provider.provideSignatureHelp(document.textDocument, position, token, context)], hasSignatures),
    { timeoutMs },
  )
}
