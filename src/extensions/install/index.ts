// Installing extensions and servers. Only this file, the hints and the settings load at start-up.
import fs from 'node:fs'
import path from 'node:path'
import { lazy } from '../../base/async'
import { messageOf } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { asStrings } from '../../base/json'
import type { Servers } from '../../lsp'
import { PRESETS } from '../../lsp/presets'
import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import { stringArgument } from '../../workspace/actions'
import type { ExtensionHost } from '../host'
import type { InstallOptions } from './installer'
import { updatePreferences } from './preferences'
import { ServerHints } from './servers/hints'
import { formerInstallSettings, httpSettings, installSettings, npmSettings } from './settings'

const DAY_MS = 24 * 60 * 60 * 1000
const INTERVALS = { daily: DAY_MS, weekly: 7 * DAY_MS }

export interface InstallerFeature {
  /** For each open language that has no server, how to get one. */
  hints(): string[]
  install(names: string[]): Promise<void>
  uninstall(names: string[]): Promise<void>
}

/** Call this once the host has found its extensions. */
export function activateInstaller(
  context: Context,
  host: ExtensionHost,
  servers: Servers,
  lists: Lists,
): InstallerFeature {
  const { actions, commands, editor, folders, messages, settings } = context
  settings.register(installSettings, formerInstallSettings, npmSettings, httpSettings)
  const installer = lazy(async () => {
    const [{ Installer }, { ExtensionKind }, { ServerKind }, { VsCodeKind }] = await Promise.all([
      import('./installer'),
      import('./extensions'),
      import('./servers/kind'),
      import('./vscode/kind'),
    ])
    const extensions = new ExtensionKind(context, host)
    return new Installer(context, [extensions, new ServerKind(servers), new VsCodeKind(context, host, extensions)])
  })
  const hints = new ServerHints(servers, host)

  const names = (args: unknown[]) => args.filter(arg => arg !== '-sync').map(arg => stringArgument(arg, 'extension'))
  const installOptions = (sync: unknown, token?: CancellationToken): InstallOptions => ({
    view: sync ? 'none' : 'window',
    token,
  })
  const update = async (sync: unknown, force: boolean, token?: CancellationToken) => {
    const inTab = !sync && updatePreferences(settings).inTab
    await (await installer()).update(inTab ? { view: 'tab' } : installOptions(sync, token), force)
  }

  actions.register('installExtensions', async (args, token) => {
    const how = installOptions(args.includes('-sync'), token)
    if (names(args).length) return (await installer()).add(names(args), how)
    const wanted = asStrings(await editor.request('install.wanted'))
    if (!(await (await installer()).addMissing(wanted, how))) messages.info('No extension is missing')
  })
  actions.register('updateExtensions', ([sync], token) => update(sync, false, token))
  actions.register('restoreExtensions', async ([sync], token) =>
    (await installer()).restore(installOptions(sync, token)),
  )
  actions.register('uninstallExtension', async args => (await installer()).remove(names(args)))
  actions.register('toggleExtensionLock', async ([id]) => (await installer()).toggleLock(stringArgument(id, 'name')))
  actions.register('installableServers', () => {
    const { presets } = servers.installed
    return [...PRESETS.values()].map(preset => ({ id: `server:${preset.name}`, isInstalled: presets.includes(preset) }))
  })

  lists.declare('extensions', 'Installed extensions', async () =>
    (await import('../list')).extensionList(context, host, installer),
  )
  commands.register({
    id: 'extensions.forceUpdateAll',
    title: 'Install the newest version of every extension anew',
    run: () => update(false, true),
  })
  commands.register({
    id: 'extensions.toggleAutoUpdate',
    title: 'Turn daily updates of extensions on or off',
    run() {
      const isOff = updatePreferences(settings).interval === 'never'
      settings.userFile.write('extensions.updateCheck', isOff ? 'daily' : 'never')
      messages.info(isOff ? 'Extensions are now updated daily' : 'Extensions are no longer updated by themselves')
    },
  })

  const has = (name: string) =>
    host.get(/^vscode:([^@]+)/.exec(name)?.[1]?.toLowerCase() ?? name) ??
    servers.installed.presets.some(one => name === `server:${one.name}`)

  /** A project may suggest extensions, but never install them. */
  const recommend = (folder: { uri: string }) => {
    const { recommendations } = settings.read(installSettings, folder)
    const missing = recommendations.filter(name => /^(@[\w.-]+\/|server:|vscode:)?\w[\w.-]*$/.test(name) && !has(name))
    if (missing.length) messages.info(`This project recommends :CocInstall ${missing.join(' ')}`)
  }
  folders.onDidChange(({ added }) => added.forEach(recommend))

  const catchUp = async () => {
    const wanted = asStrings(await editor.request('install.wanted'))
    folders.all.forEach(recommend)
    if (process.env.COC_NO_PLUGINS === '1') return
    const stagings = [host.home, servers.installed.home].map(home => path.join(home, '.staging'))
    if (stagings.some(folder => fs.existsSync(folder) && fs.readdirSync(folder).length))
      await (await installer()).recover()
    if (wanted.some(name => !has(name))) await (await installer()).addMissing(wanted, installOptions(false))
    const { interval } = updatePreferences(settings)
    if (interval !== 'never') await (await installer()).updateEvery(INTERVALS[interval])
  }
  catchUp().catch((error: unknown) => messages.error(messageOf(error)))

  return {
    hints: () => hints.all,
    install: async given => (given.length ? (await installer()).add(names(given), installOptions(false)) : undefined),
    uninstall: async given => (given.length ? (await installer()).remove(names(given)) : undefined),
  }
}
