import { lazy } from '../../base/async'
import { CancellationToken } from '../../base/events'
import type { Context } from '../../ui/context'
import { formatOnSave, formatOnType, shareBracketSetting } from './automatic'
import { formatSettings } from './settings'

export { chooseFormatter } from './choice'

export function activateFormat(context: Context): void {
  const { actions, commands, settings, windows } = context
  const formatting = lazy(async () => new (await import('./format')).Formatting(context))
  settings.register(formatSettings)
  actions.register('format', async (_, token) => (await formatting()).current(token))
  actions.register('formatSelected', async ([mode], token) => (await formatting()).selected(mode, token))
  const run = async () => {
    await windows.refresh()
    return (await formatting()).current(CancellationToken.None)
  }
  commands.register({ id: 'editor.action.formatDocument', title: 'Format the current buffer', run })
  commands.register({ id: 'editor.action.format', internal: true, run })
  formatOnSave(context, formatting)
  formatOnType(context, formatting)
  shareBracketSetting(context)
}
