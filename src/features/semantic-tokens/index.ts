import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { isEnabled, loadWhenWanted } from '../../ui/decorator/enable'
import { semanticSettings } from './settings'

export function activateSemanticTokens(context: Context): void {
  const { actions, commands, settings } = context
  const highlights = lazy(async () => new (await import('./highlights')).SemanticHighlights(context))
  settings.register(semanticSettings)
  actions.register('semanticHighlight', async () => (await highlights()).refresh())
  actions.register('inspectSemanticToken', async (_, token) => (await highlights()).inspect(token))
  const add = commands.adder(highlights)
  add('semanticTokens.inspect', 'Describe the token under the cursor', it => it.inspect())
  add('semanticTokens.checkCurrent', "Describe this buffer's semantic highlights", it => it.check())
  add('semanticTokens.refreshCurrent', 'Highlight this buffer anew', it => it.refresh())
  add('semanticTokens.clearCurrent', "Remove this buffer's semantic highlights", it => it.clearCurrent())
  add('semanticTokens.clearAll', 'Remove all semantic highlights', it => it.clearAll())
  loadWhenWanted(context, ['semanticTokens', 'semanticTokensRange'], semanticSettings, isEnabled, highlights)
}
