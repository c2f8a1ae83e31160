import { UserError } from '../../base/errors'
import { fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { type Builtin, columns, stateColumn, STAY } from '../../ui/list/label'
import { action, jumpToLocation } from '../../ui/list/locations'
import type { Sources } from './sources'

type SourceStat = ReturnType<Sources['stats']>[number]

export function sourceList(context: Context, sources: Sources): Builtin<SourceStat> {
  const open = ({ name, filepath }: SourceStat) => {
    if (!filepath) throw new UserError(`The source "${name}" has no file of its own`)
    return jumpToLocation(context, fileUri(filepath))
  }
  return {
    defaultAction: 'toggle',
    actions: [
      action('toggle', ({ data }) => sources.toggle(data!.name), STAY),
      action('refresh', ({ data }) => sources.refresh(data!.name), STAY),
      action('open', ({ data }) => open(data!)),
    ],
    loadItems: ({ buffer }) =>
      sources.stats(context.documents.get(buffer.id)).map(data => {
        const { name, shortcut, priority, disabled, triggerCharacters, filetypes } = data
        const serves = [triggerCharacters.join(''), filetypes.join(', ')].join(' ').trim()
        const label = columns(
          stateColumn(!disabled),
          name,
          [`[${shortcut}]`, 'Type'],
          [`${priority}`, 'Number'],
          [serves, 'Comment'],
        )
        return { ...label, data }
      }),
  }
}
