import { printable } from '../../base/cells'
import { UserError } from '../../base/errors'
import type { Context } from '../../ui/context'
import { folderSettingsPath } from '../../workspace/settings/settings'

/** `:CocTrust`, and the notice that a project's settings are waiting for it. */
export function activateTrust({ actions, settings, folders, windows, messages, editor }: Context): void {
  const noticed = new Map<string, string>()
  settings.onDidLoad(() => {
    for (const { path, name } of folders.all) {
      const { held, allowed } = settings.screened(path)
      const waiting = allowed ? '' : JSON.stringify(held)
      if (waiting && waiting !== noticed.get(path)) {
        messages.warn(`Settings of ${name} that could run programs wait for :CocTrust. ":CocTrust show" lists them.`)
      }
      noticed.set(path, waiting)
    }
  })

  actions.register('trust', ([verb = 'allow']) => {
    if (verb !== 'allow' && verb !== 'show' && verb !== 'revoke')
      throw new UserError(':CocTrust takes "show", "revoke" or nothing')
    const folder = windows.document && folders.of(windows.document.uri)
    const path = folder?.path ?? folders.all.find(other => other.path === folders.cwd)?.path
    if (!path) throw new UserError('This buffer is in no workspace folder')
    if (verb === 'revoke') {
      settings.setTrust(path, false)
      const { allowed, held } = settings.screened(path)
      return messages.info(
        allowed && held.length ? `${path} stays trusted through trust.folders` : `${path} is no longer trusted`,
      )
    }
    if (settings.screened(path).held.length === 0) return messages.info(`The settings of ${path} run nothing`)
    if (verb === 'allow') settings.setTrust(path, true)
    const { held, allowed } = settings.screened(path)
    const verdict = allowed
      ? 'These are trusted until they change, or ":CocTrust revoke".'
      : 'These wait for :CocTrust.'
    const lines = held.map(([key, value]) => printable(`  ${key}: ${JSON.stringify(value)}`))
    const height = Math.min(lines.length + 4, 15)
    editor.notify(
      'scratch.show',
      'cocoon://trust',
      [printable(folderSettingsPath(path)), verdict, '', ...lines],
      `botright ${height}split`,
      false,
    )
  })
}
