// The user's handles on extensions.
import fs from 'node:fs'
import path from 'node:path'
import type { Scope } from '../base/lifetime'
import type { Context } from '../ui/context'
import { stringArgument } from '../workspace/actions'
import type { Extension } from './extension'
import type { ExtensionHost } from './host'
import { portWarning } from './vscode-ports'
import { watch } from './watch'

export function describe({ id, kind, root, state, manifest, fault }: Extension) {
  const { version, description } = manifest
  return {
    id,
    version,
    description,
    root,
    state,
    isLocal: kind === 'local',
    isBundled: kind === 'bundled',
    error: fault,
  }
}

/** The extensions that the user manages as packages. */
export function isPackage({ kind }: Extension): boolean {
  return kind === 'installed' || kind === 'local'
}

/** What to call an extension whose manifest cannot be read. */
function nameAt(root: string): string {
  return /(?:@[^/]+\/)?[^/]+$/.exec(root.split(path.sep).join('/'))?.[0] ?? root
}

export interface ExtensionStat {
  id: string
  version: string
  root: string
  state: string
  error?: string
  unavailable?: string[]
  warnings?: string[]
  isLocal?: boolean
  isBundled?: boolean
  isLocked?: boolean
}

/** Unless `all` are wanted, only packages and those that have failed. */
export function extensionStats(host: ExtensionHost, all = false): ExtensionStat[] {
  const isLoaded = (root: string) => host.all.some(one => one.root === root)
  const warningsOf = (one: Extension) => {
    const isChecked = one.enabled && one.manifest.api === 'vscode'
    const warnings = isChecked
      ? [host.gate.describe(one), portWarning(one.id, host.all)].flatMap(text => text ?? [])
      : []
    return warnings.length > 0 && { warnings }
  }
  return [
    ...host.all
      .filter(one => all || isPackage(one) || one.fault !== undefined)
      .map(one => ({
        ...describe(one),
        isLocked: host.entryOf(one).isLocked,
        ...warningsOf(one),
        ...(one.unavailable.size > 0 && { unavailable: [...one.unavailable].sort() }),
      })),
    ...[...host.unreadable]
      .filter(([root]) => fs.existsSync(root) && !isLoaded(root))
      .map(([root, error]) => ({ id: nameAt(root), version: '', root, state: 'unknown', error })),
  ]
}

export function registerExtensionActions(
  context: Pick<Context, 'actions' | 'commands' | 'editor' | 'folders' | 'messages'>,
  host: ExtensionHost,
): void {
  const { actions, commands, editor, messages } = context
  const named = (id: unknown) => host.require(stringArgument(id, 'extension'))

  actions.register('extensionStats', ([all]) => extensionStats(host, Boolean(all)))
  actions.register('loadedExtensions', ([all]) =>
    host.all.flatMap(({ id, kind, enabled }) => (enabled && (all || kind !== 'bundled') ? [id] : [])),
  )
  actions.register('toggleExtension', ([id]) => host.toggle(named(id).id))
  actions.register('reloadExtension', ([id]) => host.reload(named(id).id))
  actions.register('activeExtension', async ([id]) => void (await host.activate(named(id))))
  actions.register('deactivateExtension', ([id]) => host.deactivate(named(id)))

  actions.register('registerExtensions', async folders => {
    for (const folder of folders)
      await host.loadFolder(path.resolve(context.folders.cwd, stringArgument(folder, 'folder')))
  })

  const watches = new Map<string, Scope>()
  actions.register('watchExtension', ([id]) => {
    const extension = named(id).requireEnabled()
    watches.get(extension.id)?.dispose()
    watches.set(extension.id, watch(host, extension, messages))
    messages.info(`Watching ${extension.id}`)
  })

  const restart = () => editor.notify('editor.restartCore')
  commands.register({ id: 'workbench.action.reloadWindow', title: 'Restart Cocoon', run: restart })
  commands.register({ id: 'editor.action.restart', internal: true, run: restart })
}
