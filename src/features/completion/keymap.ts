import type { Context } from '../../ui/context'
import { suggestSettings } from './settings'

/** Tells the editor which preset of keys to use. With none, the editor never loads that script. */
export function shareKeymap({ editor, settings }: Pick<Context, 'editor' | 'settings'>): void {
  let shared = 'none'
  const share = () => {
    const { keymap } = settings.read(suggestSettings)
    if (keymap !== shared) editor.notify('keymap.use', keymap)
    shared = keymap
  }
  settings.onDidChange(share)
  share()
}
