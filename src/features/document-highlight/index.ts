import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { documentHighlightSettings } from './settings'

export function activateDocumentHighlight(context: Context): void {
  const { actions, commands, settings } = context
  const highlighter = lazy(async () => new (await import('./highlighter')).DocumentHighlighter(context))
  settings.register(documentHighlightSettings)
  actions.register('highlight', async () => (await highlighter()).highlight())
  actions.register('symbolRanges', async (_, token) => (await highlighter()).ranges(token))
  const add = commands.adder(highlighter)
  add('document.jumpToNextSymbol', 'Go to the next occurrence of this symbol', it => it.jump(1))
  add('document.jumpToPrevSymbol', 'Go to the previous occurrence of this symbol', it => it.jump(-1))
}
