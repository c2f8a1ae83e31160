import type { SemanticTokens, SemanticTokensDelta } from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import type { CancellationToken } from '../../base/events'
import type { Document } from '../../workspace/document'
import type { ProviderTypes } from '../provider-types'
import type { Providers, Registration } from '../providers'
import { applyDelta, type Token, unpack } from './tokens'

export type TokenKind = 'semanticTokens' | 'semanticTokensRange'
type Provider = ProviderTypes['semanticTokens']

interface Result {
  id: string | undefined
  data: Uint32Array
}

/** The last full result of each provider for each document, so that it need only send what has changed. */
export class TokenStore {
  private readonly results = new WeakMap<Document, WeakMap<Provider, Result>>()

  constructor(private readonly providers: Providers) {}

  /**
   * Gives the way to get one provider's tokens on some lines of this version. Ranges are asked for only until the same
   * server has given a full result, which takes longer the first time.
   */
  tokensFrom(
    from: Registration<TokenKind>,
    document: Document,
    token: CancellationToken,
  ): (lines: [first: number, end: number]) => Promise<Token[]> {
    const { provider, origin, legend } = from
    if (!legend) return async () => []
    // One object may be registered as both kinds.
    if ('provideDocumentSemanticTokens' in provider && this.providers.all<TokenKind>('semanticTokens').includes(from)) {
      const all = lazy(() => this.fetch(document, provider, token))
      return async lines => unpack((await all()) ?? [], legend, lines)
    }
    return async lines => {
      const { textDocument } = document
      const full = this.providers.matching('semanticTokens', document).find(other => other.origin.id === origin.id)
      if (!('provideDocumentRangeSemanticTokens' in provider) || (full && this.has(document, full.provider))) return []
      const answer = await provider.provideDocumentRangeSemanticTokens(
        textDocument,
        textDocument.linesRange(...lines),
        token,
      )
      return unpack(answer?.data ?? [], legend, lines)
    }
  }

  private has(document: Document, provider: Provider): boolean {
    return this.results.get(document)?.has(provider) ?? false
  }

  forget(document: Document): void {
    this.results.delete(document)
  }

  private async fetch(
    document: Document,
    provider: Provider,
    token: CancellationToken,
  ): Promise<Uint32Array | undefined> {
    const results = this.results.get(document) ?? new WeakMap<Provider, Result>()
    this.results.set(document, results)
    const last = results.get(provider)
    // A server may have forgotten the result that we hold, so a delta that fails is followed by a full request.
    let result = last && (await this.update(last, document, provider, token).catch(() => undefined))
    if (token.isCancellationRequested) return undefined
    result ??= resultOf(await provider.provideDocumentSemanticTokens(document.textDocument, token))
    if (result) results.set(provider, result)
    return result?.data
  }

  private async update({ id, data }: Result, document: Document, provider: Provider, token: CancellationToken) {
    if (!id) return undefined
    return resultOf(await provider.provideDocumentSemanticTokensEdits?.(document.textDocument, id, token), data)
  }
}

function resultOf(
  answer: SemanticTokens | SemanticTokensDelta | null | undefined,
  base: Uint32Array = new Uint32Array(),
): Result | undefined {
  if (!answer) return undefined
  const data = 'edits' in answer ? applyDelta(base, answer.edits) : Uint32Array.from(answer.data)
  return { id: answer.resultId, data }
}
