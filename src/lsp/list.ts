import { type Builtin, columns, stateColumn, STAY } from '../ui/list/label'
import { action } from '../ui/list/locations'
import type { Services } from './services'

export function serviceList(services: Services): Builtin<{ id: string }> {
  return {
    defaultAction: 'toggle',
    actions: [action('toggle', ({ data }) => services.toggle(data!.id), STAY)],
    loadItems: () =>
      services.stats.map(({ id, state, languageIds }) => ({
        ...columns(stateColumn(state === 'running'), id, [`[${state}]`, 'Type'], [languageIds.join(', '), 'Comment']),
        data: { id },
      })),
  }
}
