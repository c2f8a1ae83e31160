import type { Settings } from '../../workspace/settings/settings'
import { formerInstallSettings, installSettings } from './settings'

/** How updates are to run. A setting's former name counts only while its present one is not set. */
export function updatePreferences(settings: Settings) {
  const [present, former] = [settings.read(installSettings), settings.read(formerInstallSettings)]
  const isSet = (name: keyof typeof present) => settings.inspect(`extensions.${name}`).user !== undefined
  return {
    interval: isSet('updateCheck') ? present.updateCheck : former.extensionUpdateCheck,
    silent: isSet('silentAutoupdate') ? present.silentAutoupdate : former.silentAutoupdate,
    inTab: isSet('updateUIInTab') ? present.updateUIInTab : former.extensionUpdateUIInTab,
  }
}
