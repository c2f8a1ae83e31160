// The built-in lists that show and change the state of Cocoon itself.
import path from 'node:path'
import { UserError } from '../../base/errors'
import { isDirectory } from '../../base/files'
import { expandHome, fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import { action, jumpToLocation, multipleAction } from '../../ui/list/locations'
import { LEVEL_GROUPS } from '../../ui/dialogs/types'
import { ask, type Builtin, columns } from './label'
import type { Runner } from './runner'

const STAY = { persist: true, reload: true }

const mark = (on: boolean): [string, string] => (on ? ['*', 'MoreMsg'] : ['-', 'Comment'])

export function commands(context: Context, runner: Runner): Builtin<{ cmd: string }> {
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

export function folders({ folders: all, dialogs }: Context): Builtin {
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

export function notifications({ dialogs: { history } }: Context): Builtin {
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

export function services(context: Context): Builtin<{ id: string }> {
  return {
    defaultAction: 'toggle',
    actions: [action('toggle', ({ data }) => ask(context, 'toggleService', data!.id), STAY)],
    async loadItems() {
      const all = await ask<{ id: string; state: string; languageIds: string[] }[]>(context, 'services')
      return all.map(({ id, state, languageIds }) => ({
        ...columns(mark(state === 'running'), id, [`[${state}]`, 'Type'], [languageIds.join(', '), 'Comment']),
        data: { id },
      }))
    },
  }
}

interface SourceStat {
  name: string
  shortcut: string
  priority: number
  disabled: boolean
  filepath: string
  filetypes: string[]
  triggerCharacters: string[]
}

export function sources(context: Context): Builtin<SourceStat> {
  const open = ({ name, filepath }: SourceStat) => {
    if (!filepath) throw new UserError(`The source "${name}" has no file of its own`)
    return jumpToLocation(context, fileUri(filepath))
  }
  return {
    defaultAction: 'toggle',
    actions: [
      action('toggle', ({ data }) => ask(context, 'toggleSource', data!.name), STAY),
      action('refresh', ({ data }) => ask(context, 'refreshSource', data!.name), STAY),
      action('open', ({ data }) => open(data!)),
    ],
    async loadItems({ buffer }) {
      return (await ask<SourceStat[]>(context, 'sourceStat', buffer.id)).map(data => {
        const { name, shortcut, priority, disabled, triggerCharacters, filetypes } = data
        const serves = [triggerCharacters.join(''), filetypes.join(', ')].join(' ').trim()
        const label = columns(
          mark(!disabled),
          name,
          [`[${shortcut}]`, 'Type'],
          [`${priority}`, 'Number'],
          [serves, 'Comment'],
        )
        return { ...label, data }
      })
    },
  }
}
