import type { Position } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { isRange } from '../base/position'
import type { Document } from '../workspace/document'
import type { NextEditContext, NextEditItem } from './provider-types'
import type { Providers } from './providers'
import { type Answers, type Provided, providedBy, request, SHORT_GRACE_MS } from './request'
import { asUri, listOf } from './validate'

export type NextEdit = Provided<'nextEdit', NextEditItem>

function isNextEditItem({ textDocument, range, newText }: Partial<NextEditItem>): boolean {
  return (
    typeof textDocument?.uri === 'string' && !!asUri(textDocument.uri) && isRange(range) && typeof newText === 'string'
  )
}

/** With a `name`, only the providers of that name are asked. An edit may be for another document. */
export function getNextEdits(
  providers: Providers,
  document: Document,
  position: Position,
  context: NextEditContext,
  token: CancellationToken,
  name?: string,
): Promise<Answers<NextEdit>> {
  return request(
    providers,
    'nextEdit',
    document,
    async (provider, from) => {
      const answer = await provider.provideNextEdits(document.textDocument, position, context, token)
      return providedBy(from, listOf(Array.isArray(answer) ? answer : answer?.items, isNextEditItem))
    },
    { among: providers.named('nextEdit', document, name), graceMs: SHORT_GRACE_MS },
  )
}
