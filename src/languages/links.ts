import type { DocumentLink } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers, Registration } from './providers'
import { type Answers, type Provided, providedBy, request } from './request'
import { withRanges } from './validate'

export type ProvidedLink = Provided<'documentLink', DocumentLink>

export async function linksFrom(
  from: Registration<'documentLink'>,
  document: Document,
  token: CancellationToken,
): Promise<ProvidedLink[]> {
  return providedBy(from, withRanges(await from.provider.provideDocumentLinks(document.textDocument, token)))
}

export function getLinks(
  providers: Providers,
  document: Document,
  token: CancellationToken,
): Promise<Answers<ProvidedLink>> {
  return request(providers, 'documentLink', document, (_, from) => linksFrom(from, document, token))
}

/** The link with its target. One that cannot be resolved stays as it is. */
export async function resolveLink({ value, from }: ProvidedLink, token: CancellationToken): Promise<DocumentLink> {
  try {
    return value.target ? value : { ...value, ...(await from.provider.resolveDocumentLink?.(value, token)) }
  } catch {
    return value
  }
}
