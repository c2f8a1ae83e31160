import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { action, jumpToLocation, multipleAction } from '../../ui/list/locations'
import { ask, type Builtin, columns } from './label'

interface Stat {
  id: string
  version: string
  root: string
  state: string
  isLocal?: boolean
  isBundled?: boolean
  isLocked?: boolean
}

const MARKS: Record<string, [string, string]> = {
  activated: ['*', 'MoreMsg'],
  loaded: ['+', 'Type'],
  disabled: ['-', 'Comment'],
}

export function extensions(context: Context): Builtin<Stat> {
  const change = (name: string, run: (extension: Stat) => unknown) =>
    action<Stat>(name, ({ data }) => run(data!), { persist: true, reload: true })
  const toggle = async ({ id, state }: Stat) => {
    if (state === 'disabled') throw new UserError(`${id} is disabled: enable it first`)
    await ask(context, state === 'activated' ? 'deactivateExtension' : 'activeExtension', id)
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
    if (success) await ask(context, 'reloadExtension', extension.id)
  }
  return {
    defaultAction: 'toggle',
    actions: [
      change('toggle', toggle),
      change('disable', ({ id, state }) => state !== 'disabled' && ask(context, 'toggleExtension', id)),
      change('enable', ({ id, state }) => state === 'disabled' && ask(context, 'toggleExtension', id)),
      change('lock', ({ id }) => ask(context, 'toggleExtensionLock', id)),
      change('reload', ({ id }) => ask(context, 'reloadExtension', id)),
      action('doc', ({ data }) => openReadme(data!)),
      action('fix', ({ data }) => fix(data!)),
      multipleAction('uninstall', items => ask(context, 'uninstallExtension', ...items.map(({ data }) => data!.id))),
    ],
    async loadItems() {
      const all = await ask<Stat[]>(context, 'extensionStats', true)
      return all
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
