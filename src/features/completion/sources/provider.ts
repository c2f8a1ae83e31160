// Completion providers, and so language servers, as sources.
import { lazy } from '../../../base/async'
import type { Disposable } from '../../../base/lifetime'
import type { Context } from '../../../ui/context'
import { sourceSettings } from '../settings'
import type { CompletionSource } from '../source'
import type { Sources } from '../sources'
import { legacyOption } from './option'
import { type Provider, ProviderCandidates } from './protocol-items'

/** Extensions that stand for a local language server, but register their providers by hand. */
const SERVER_EXTENSIONS = ['coc-tsserver']

/** Any other extension may call a paid service, and so may a server that also writes inline completions. */
function isFreeToAsk({ origin }: Provider, { providers }: Context): boolean {
  if (!origin.isServer) return SERVER_EXTENSIONS.includes(origin.id)
  return !providers.all('inlineCompletion').some(other => other.origin === origin)
}

export function providerSource(from: Provider, itemContext: Context): CompletionSource {
  const { name, selector, priority, shortcut = 'LS', triggerCharacters } = from
  return {
    name,
    type: 'service',
    selector,
    wantsSyntax: from.wantsSyntax,
    settings: sourceSettings(name, { priority, shortcut, triggerCharacters }),
    allowsPrefetch: () => isFreeToAsk(from, itemContext),
    async complete(request, token) {
      const { document, position, triggerCharacter, again } = request
      const option = lazy(() => legacyOption(request))
      const context = {
        triggerKind: again ? 3 : triggerCharacter ? 2 : 1,
        triggerCharacter,
        get option() {
          return option()
        },
      } as const
      const answer = await from.provider.provideCompletionItems(document.textDocument, position, token, context)
      const list = Array.isArray(answer) ? { isIncomplete: false, items: answer } : answer
      if (!list) return undefined
      return new ProviderCandidates(
        Array.isArray(list.items) ? list : { ...list, items: [] },
        request,
        from,
        itemContext,
      )
    },
  }
}

/** Keeps a source for each completion provider. */
export function followProviders(context: Context, sources: Sources): void {
  const added = new Map<Provider, Disposable>()
  context.providers.onDidChange(kind => {
    if (kind !== 'completion') return
    const providers = context.providers.all(kind)
    for (const [provider, source] of added) {
      if (providers.includes(provider)) continue
      source.dispose()
      added.delete(provider)
    }
    for (const provider of providers) {
      if (!added.has(provider)) added.set(provider, sources.add(providerSource(provider, context)))
    }
  })
}
