import type { Disposable } from '../../base/lifetime'
import type { Context } from '../../ui/context'
import type { Sources } from '../completion'
import { cmdlineSettings } from './settings'

export function activateCmdline(
  context: Pick<Context, 'cells' | 'documents' | 'editor' | 'settings'>,
  sources: Pick<Sources, 'add'>,
): void {
  const { settings } = context
  let running: Promise<Disposable> | undefined

  function follow(): void {
    const { enable } = settings.read(cmdlineSettings)
    if (enable) running ??= import('./cmdline').then(({ startCmdline }) => startCmdline(context, sources))
    else {
      void running?.then(cmdline => cmdline.dispose())
      running = undefined
    }
  }

  settings.register(cmdlineSettings)
  settings.onDidChange(follow)
  follow()
}
