import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import { loadWhenWanted } from '../../ui/decorator/enable'
import type { Lists } from '../../ui/list/lists'
import { linkSettings } from './settings'

export function activateLinks(context: Context, lists: Lists): void {
  const { actions, settings } = context
  const links = lazy(async () => new (await import('./links')).Links(context))
  settings.register(linkSettings)
  actions.register('links', async ([bufnr], token) => (await links()).list(bufnr, token))
  actions.register('openLink', async ([command], token) => (await links()).open(command, token))
  lists.declare('links', 'Links in this buffer', async () => (await import('./list')).linkList(context, await links()))
  loadWhenWanted(
    context,
    ['documentLink'],
    linkSettings,
    ({ enable, highlight, tooltip }) => enable && (highlight || tooltip),
    links,
  )
}
