import type { Context } from '../../ui/context'
import { popupSettings } from '../../ui/float/settings'

export function activateReading(context: Context): void {
  context.settings.register(popupSettings)
}
