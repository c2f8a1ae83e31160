import { lazy } from '../../base/async'
import { asString, isDictionary } from '../../base/json'
import type { Context } from '../../ui/context'
import type { NextEdits, TriggerOptions } from './next-edits'
import { nextEditSettings } from './settings'

function asTriggerOptions(given: unknown): TriggerOptions {
  const { provider, autoTrigger } = isDictionary(given) ? given : {}
  return { provider: asString(provider), automatic: Boolean(autoTrigger) }
}

export function activateNextEdit(context: Context): void {
  const { actions, commands, providers, settings, windows } = context
  let nextEdits: NextEdits | undefined
  const load = lazy(async () => (nextEdits = new (await import('./next-edits')).NextEdits(context)))

  settings.register(nextEditSettings)
  providers.onDidChange(kind => kind === 'nextEdit' && void load())
  actions.register('nextEditTrigger', async ([options]) =>
    (nextEdits ?? (await load())).trigger(asTriggerOptions(options)),
  )
  actions.register('nextEditAccept', ([previewed]) => nextEdits?.accept(Boolean(previewed)))
  actions.register('nextEditMove', ([step]) => nextEdits?.move(Number(step)))
  actions.register('nextEditCancel', () => nextEdits?.cancel())
  commands.register({
    id: 'editor.action.triggerNextEdit',
    internal: true,
    async run(options) {
      await windows.refresh()
      return (await load()).trigger({ ...asTriggerOptions(options), silent: true })
    },
  })
}
