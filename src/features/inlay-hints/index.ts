import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { isEnabled, loadWhenWanted } from '../../ui/decorator/enable'
import { inlayHintSettings } from './settings'

export function activateInlayHints(context: Context): void {
  const { commands, settings } = context
  const decorator = lazy(async () => (await import('./decorations')).inlayHintDecorator(context))
  settings.register(inlayHintSettings)
  const add = commands.adder(decorator)
  add('document.toggleInlayHint', 'Show or hide inlay hints', (it, bufnr) => it.display(bufnr))
  add('document.enableInlayHint', 'Show inlay hints', (it, bufnr) => it.display(bufnr, true))
  add('document.disableInlayHint', 'Hide inlay hints', (it, bufnr) => it.display(bufnr, false))
  const addForNearest = commands.adder(lazy(async () => new (await import('./nearest-hint')).NearestHint(context)))
  addForNearest('document.explainInlayHint', 'Explain the nearest inlay hint', it => it.explain())
  addForNearest('document.insertInlayHint', 'Write the nearest inlay hint into the text', it => it.insert())
  loadWhenWanted(context, ['inlayHint'], inlayHintSettings, isEnabled, decorator)
}
