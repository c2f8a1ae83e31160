import type { InlayHint, Range } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { isPosition } from '../base/position'
import type { Document } from '../workspace/document'
import type { Providers, Registration } from './providers'
import { type Answers, type Provided, providedBy, request } from './request'
import { listOf } from './validate'

export type ProvidedHint = Provided<'inlayHint', InlayHint>

export function hintText({ label }: InlayHint): string {
  return typeof label === 'string'
    ? label
    : listOf(label, part => typeof part.value === 'string')
        .map(part => part.value)
        .join('')
}

export async function inlayHintsFrom(
  from: Registration<'inlayHint'>,
  document: Document,
  range: Range,
  token: CancellationToken,
): Promise<ProvidedHint[]> {
  const hints = await from.provider.provideInlayHints(document.textDocument, range, token)
  return providedBy(
    from,
    listOf(hints, hint => isPosition(hint.position) && hintText(hint)),
  )
}

/** A provider may give hints outside the range too. */
export function getInlayHints(
  providers: Providers,
  document: Document,
  range: Range,
  token: CancellationToken,
): Promise<Answers<ProvidedHint>> {
  return request(providers, 'inlayHint', document, (_, from) => inlayHintsFrom(from, document, range, token))
}

export async function resolveInlayHint({ value, from }: ProvidedHint, token: CancellationToken): Promise<InlayHint> {
  return { ...value, ...(await from.provider.resolveInlayHint?.(value, token)) }
}
