import { UserError } from '../../base/errors'
import { bufferName, pathOf } from '../../base/uri'
import type { Context } from '../../ui/context'
import { type Builtin, columns } from '../../ui/list/label'
import { action, jumpToLocation } from '../../ui/list/locations'
import type { ListItem } from '../../ui/list/types'
import { openUrl } from '../../ui/url'
import { shortPath } from '../../workspace/edits/names'
import type { Links } from './links'

export function linkList(context: Context, links: Links): Builtin<string> {
  const open = ({ data = '' }: ListItem<string>) =>
    pathOf(data) ? jumpToLocation(context, data) : openUrl(context, data)
  return {
    defaultAction: 'open',
    actions: [action('open', open), action('jump', ({ location }) => location && jumpToLocation(context, location))],
    async loadItems({ buffer, cwd }, token) {
      const document = context.documents.require(buffer.id)
      if (!context.providers.has('documentLink', document)) {
        throw new UserError('No server gives the links of this buffer')
      }
      const found = await links.list(buffer.id, token)
      return found.flatMap(({ target, range, tooltip = '' }) => {
        if (!target) return []
        const name = shortPath(cwd, bufferName(target)) || '.'
        const label = columns([name, 'CocLink'], [`${range.start.line + 1}`, 'LineNr'], [tooltip, 'Comment'])
        return { ...label, location: { uri: document.uri, range }, data: target }
      })
    },
  }
}
