// The user's handles on extensions.
import fs from 'node:fs'
import path from 'node:path'
import type { Scope } from '../base/lifetime'
import type { Context } from '../ui/context'
import { stringArgument } from '../workspace/actions'
import type { Extension } from './extension'
import type { ExtensionHost } from './host'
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

export function registerExtensionActions(context: Context, host: ExtensionHost): void {
  const { actions, commands, editor, messages } = context
  const named = (id: unknown) => host.require(stringArgument(id, 'extension'))
  const listed = (all: unknown, test: (extension: Extension) => boolean) => host.all.filter(one => all || test(one))

  const isLoaded = (root: string) => host.all.some(one => one.root === root)
  actions.register('extensionStats', ([all]) => [
    ...listed(all, one => isPackage(one) || one.fault !== undefined).map(one => ({
      ...describe(one),
      isLocked: host.entryOf(one).isLocked,
    })),
    ...[...host.unreadable]
      .filter(([root]) => fs.existsSync(root) && !isLoaded(root))
      .map(([root, error]) => ({ id: nameAt(root), version: '', root, state: 'unknown', error })),
  ])
  actions.register('loadedExtensions', ([all]) =>
    listed(all, ({ kind }) => kind !== 'bundled').flatMap(({ id, enabled }) => (enabled ? [id] : [])),
  )
  actions.register('toggleExtension', ([id]) => host.toggle(named(id).id))
  actions.register('reloadExtension', ([id]) => host.reload(named(id).id))
  actions.register('activeExtension', async ([id]) => void (await host.activate(named(id))))
  actions.register('deactivateExtension', ([id]) => host.deactivate(named(id)))

  const watches = new Map<string, Scope>()
  actions.register('watchExtension', ([id]) => {
    const extension = named(id).requireEnabled()
    watches.get(extension.id)?.dispose()
    watches.set(extension.id, watch(host, extension, messages))
    messages.info(`Watching ${extension.id}`)
  })

  const restart = () => editor.notify('extension.restartCore')
  commands.register({ id: 'workbench.action.reloadWindow', title: 'Restart Cocoon', run: restart })
  commands.register({ id: 'editor.action.restart', internal: true, run: restart })
}
