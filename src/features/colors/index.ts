import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { isEnabled, loadWhenWanted } from '../../ui/decorator/enable'
import { colorSettings } from './settings'

export function activateColors(context: Context): void {
  const { actions, commands, settings } = context
  const colors = lazy(async () => new (await import('./colors')).Colors(context))
  settings.register(colorSettings)
  actions.register('pickColor', async (_, token) => (await colors()).pick(token))
  actions.register('colorPresentation', async (_, token) => (await colors()).present(token))
  const add = commands.adder(colors)
  add('editor.action.pickColor', 'Change this colour', it => it.pick())
  add('editor.action.colorPresentation', 'Write this colour in another way', it => it.present())
  add('document.toggleColors', 'Show or hide colours', (it, bufnr) => it.decorator.display(bufnr))
  loadWhenWanted(context, ['documentColor'], colorSettings, isEnabled, colors)
}
