import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../base/errors'
import { fileUri } from '../base/uri'
import type { Context } from '../ui/context'
import { type Builtin, columns, STAY } from '../ui/list/label'
import { action, jumpToLocation, multipleAction } from '../ui/list/locations'
import { type ExtensionStat as Stat, extensionStats } from './actions'
import type { ExtensionHost } from './host'
import type { Installer } from './install/installer'

const MARKS: Record<string, [string, string]> = {
  activated: ['*', 'MoreMsg'],
  loaded: ['+', 'Type'],
  disabled: ['-', 'Comment'],
}

export function extensionList(
  context: Context,
  host: ExtensionHost,
  installer: () => Promise<Installer>,
): Builtin<Stat> {
  const change = (name: string, run: (extension: Stat) => unknown) => action<Stat>(name, ({ data }) => run(data!), STAY)
  const toggle = async ({ id, state }: Stat) => {
    if (state === 'disabled') throw new UserError(`${id} is disabled: enable it first`)
    await (state === 'activated' ? host.deactivate(host.require(id)) : host.activate(host.require(id)))
  }
  const folderOf = ({ id, root }: Stat) => {
    if (!fs.existsSync(path.join(root, 'package.json'))) throw new UserError(`${id} is not a package`)
    return root
  }
  const openReadme = (extension: Stat) => {
    const readme = fs.readdirSync(folderOf(extension)).find(name => /^readme/i.test(name))
    if (!readme) throw new UserError(`${extension.id} has no README`)
    return jumpToLocation(context, fileUri(path.join(extension.root, readme)))
  }
  const fix = async (extension: Stat) => {
    const command = 'npm install --omit=dev --ignore-scripts --no-package-lock --legacy-peer-deps'
    const { success } = await context.dialogs.terminals.run(command, folderOf(extension))
    if (success) await host.reload(extension.id)
  }
  return {
    defaultAction: 'toggle',
    actions: [
      change('toggle', toggle),
      change('disable', ({ id, state }) => state !== 'disabled' && host.toggle(id)),
      change('enable', ({ id, state }) => state === 'disabled' && host.toggle(id)),
      change('lock', async ({ id }) => (await installer()).toggleLock(id)),
      change('reload', ({ id }) => host.reload(id)),
      action('doc', ({ data }) => openReadme(data!)),
      action('fix', ({ data }) => fix(data!)),
      multipleAction('uninstall', async items => (await installer()).remove(items.map(({ data }) => data!.id))),
    ],
    async loadItems() {
      const others = (await installer()).prefixed.map((one): Stat => ({ ...one, state: 'loaded' }))
      return [...extensionStats(host, true), ...others]
        .sort((a, b) => a.id.localeCompare(b.id))
        .map(data => {
          const { id, version, root, state, isLocal, isBundled, isLocked } = data
          const notes = [version, isLocal && '[RTP]', isBundled && '[bundled]', isLocked && '[locked]'].filter(Boolean)
          const label = columns(MARKS[state] ?? ['?', 'CocErrorSign'], id, [notes.join(' '), 'Type'], [root, 'Comment'])
          return { ...label, filterText: id, data }
        })
    },
  }
}
