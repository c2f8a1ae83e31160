import type { InlineCompletionContext, InlineCompletionItem, Position } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers } from './providers'
import { type Answers, request } from './request'
import { listOf } from './validate'

/** With a `name`, only the providers of that name are asked. */
export function getInlineCompletions(
  providers: Providers,
  document: Document,
  position: Position,
  context: InlineCompletionContext,
  token: CancellationToken,
  name?: string,
): Promise<Answers<InlineCompletionItem>> {
  const among = providers.named('inlineCompletion', document, name)
  return request(
    providers,
    'inlineCompletion',
    document,
    async provider => {
      const answer = await provider.provideInlineCompletionItems(document.textDocument, position, context, token)
      return listOf(Array.isArray(answer) ? answer : answer?.items, item => item.insertText != null)
    },
    { among },
  )
}
