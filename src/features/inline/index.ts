import { lazy } from '../../base/async'
import { asString, isDictionary } from '../../base/json'
import type { Context } from '../../ui/context'
import type { Snippets } from '../snippets'
import type { Inline } from './inline'
import { inlineSettings } from './settings'

export function activateInline(context: Context, insert: Snippets['insert']): void {
  const { actions, commands, providers, settings, windows } = context
  let inline: Inline | undefined
  const load = lazy(async () => (inline = new (await import('./inline')).Inline(context, insert)))

  async function trigger(given: unknown): Promise<void> {
    const { provider, silent, autoTrigger } = isDictionary(given) ? given : {}
    const options = { provider: asString(provider), silent: Boolean(silent), automatic: Boolean(autoTrigger) }
    await (await load()).trigger(options)
  }

  settings.register(inlineSettings)
  providers.onDidChange(kind => kind === 'inlineCompletion' && void load())
  actions.register('inlineTrigger', ([options]) => trigger(options))
  actions.register('inlineAccept', ([kind]) => inline?.accept(asString(kind) ?? 'all'))
  actions.register('inlineReplay', async ([back, ahead, body, literal]) =>
    (await load()).put(Number(back), Number(ahead), asString(body) ?? '', Boolean(literal)),
  )
  actions.register('inlineAccepted', () => inline?.accepted())
  actions.register('inlineMove', ([step]) => inline?.move(Number(step)))
  actions.register('inlineCancel', () => inline?.dismiss())
  commands.register({
    id: 'editor.action.triggerInlineCompletion',
    internal: true,
    run: options => windows.refresh().then(() => trigger(options)),
  })
  commands.register({
    id: 'document.checkInlineCompletion',
    title: 'Say whether inline completion works in this buffer',
    run: async () => (await load()).check(),
  })
}
