// The built-in lists that show and change the state of Cocoon itself.
import path from 'node:path'
import { UserError } from '../../base/errors'
import { isDirectory } from '../../base/files'
import { expandHome } from '../../base/uri'
import type { Context } from '../../ui/context'
import { LEVEL_GROUPS } from '../../ui/dialogs/types'
import { type Builtin, columns, STAY } from '../../ui/list/label'
import type { Lists } from '../../ui/list/lists'
import { action, multipleAction } from '../../ui/list/locations'
import type { Runner } from './runner'

export function commands(context: Pick<Context, 'commands' | 'editor'>, runner: Runner): Builtin<{ cmd: string }> {
  return {
    defaultAction: 'run',
    actions: [
      action('run', ({ data }) => runner.run(data!.cmd, [])),
      action('append', ({ data }) => context.editor.notify('list.startCommand', `CocCommand ${data!.cmd} `)),
    ],
    loadItems() {
      const { recent } = runner
      const age = (id: string) => (recent.includes(id) ? recent.indexOf(id) : recent.length)
      return context.commands.all
        .filter(command => !command.internal)
        .sort((a, b) => age(a.id) - age(b.id) || a.id.localeCompare(b.id))
        .map(({ id, title = '' }) => ({ ...columns(id, [title, 'Comment']), data: { cmd: id } }))
    },
  }
}

export function otherLists(lists: Lists): Builtin<{ name: string }> {
  return {
    defaultAction: 'open',
    actions: [action('open', ({ data }) => lists.open([data!.name]))],
    loadItems: () =>
      Object.entries(lists.descriptions)
        .filter(([name]) => name !== 'lists')
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([name, description]) => ({
          ...columns(name, [description, 'Comment']),
          filterText: name,
          data: { name },
        })),
  }
}

export function folders({ folders: all, dialogs }: Pick<Context, 'dialogs' | 'folders'>): Builtin {
  const edit = async (old: string) => {
    const typed = await dialogs.input('Workspace folder', { value: old, position: 'center' })
    if (!typed) return
    const folder = path.resolve(all.cwd, expandHome(typed))
    if (!isDirectory(folder)) throw new UserError(`${folder} is no folder`)
    all.remove(old)
    all.add(folder)
  }
  return {
    defaultAction: 'edit',
    actions: [
      action('edit', ({ label }) => edit(label), STAY),
      action('delete', ({ label }) => all.remove(label), STAY),
    ],
    loadItems: () => all.all.map(folder => ({ label: folder.path })),
  }
}

export function notifications({ dialogs: { history } }: Pick<Context, 'dialogs'>): Builtin {
  const groups: Record<string, string> = LEVEL_GROUPS
  return {
    defaultAction: 'clear',
    actions: [multipleAction('clear', () => history.splice(0))],
    loadItems: () =>
      history
        .toReversed()
        .map(({ time, kind, message }) => columns([time, 'Comment'], [kind, groups[kind] ?? ''], message)),
  }
}
