import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { isEnabled, loadWhenWanted } from '../../ui/decorator/enable'
import { codeLensSettings } from './settings'

export function activateCodeLens(context: Context): void {
  const { actions, commands, settings } = context
  const lenses = lazy(async () => new (await import('./code-lenses')).CodeLenses(context))
  settings.register(codeLensSettings)
  actions.register('codeLensAction', async (_, token) => (await lenses()).run(token))
  commands.adder(lenses)('document.toggleCodeLens', 'Show or hide code lenses', (it, bufnr) =>
    it.decorator.display(bufnr),
  )
  loadWhenWanted(context, ['codeLens'], codeLensSettings, isEnabled, lenses)
}
