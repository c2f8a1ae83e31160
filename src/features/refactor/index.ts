// The refactor buffer, and :CocSearch, which fills it.
import { Latest, lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import type { Context } from '../../ui/context'
import type { LocationHandlers } from '../../ui/list/types'
import type { CursorsFeature } from '../cursors'
import type { RenameFeature } from '../rename'
import { refactorSettings } from './settings'

export function activateRefactor(context: Context, cursors: CursorsFeature, rename: RenameFeature): LocationHandlers {
  const { actions, dialogs, lifetime, messages, settings } = context
  settings.register(refactorSettings)
  const refactoring = lazy(async () => new (await import('./refactor')).Refactoring(context, await cursors()))
  const latest = lifetime.add(new Latest())
  const refactor = async (locations: unknown) => (await refactoring()).forLocations(locations)
  actions.register('refactor', async (_, token) => {
    const edit = await rename.symbolEdit(token)
    if (!token.isCancellationRequested) await (await refactoring()).forEdit(edit)
  })
  actions.register('refactorLocations', ([locations]) => refactor(locations))
  actions.register('refactorWrite', async ([bufnr], token) => (await refactoring()).write(Number(bufnr), token))
  actions.register('refactorVisit', async () => (await refactoring()).visit(false))
  actions.register('refactorMenu', async () => (await refactoring()).menu())
  actions.register('search', async args => {
    if (!args.length) throw new UserError('A search needs a pattern')
    const token = latest.start()
    const { search } = await import('./search')
    const { found, stale } = await dialogs.withProgress({ title: 'Searching' }, () =>
      search(context, args.map(String), token),
    )
    if (token.isCancellationRequested) return
    if (found.length) await (await refactoring()).open(found)
    if (stale) messages.warn(`Left out ${stale} of the matches, whose buffers have unsaved changes`)
    else if (!found.length) messages.warn('Nothing matches')
  })
  return { refactor }
}
