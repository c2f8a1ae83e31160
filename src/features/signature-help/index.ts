import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { isEnabled, loadWhenWanted } from '../../ui/decorator/enable'
import { signatureSettings } from './settings'

export function activateSignatureHelp(context: Context): void {
  const signatures = lazy(async () => new (await import('./signature-help')).Signatures(context))
  const run = async () => (await signatures()).invoke()
  context.settings.register(signatureSettings)
  context.actions.register('showSignatureHelp', run)
  context.commands.register({ id: 'editor.action.triggerParameterHints', title: 'Show the signature', run })
  loadWhenWanted(context, ['signature'], signatureSettings, isEnabled, signatures)
}
