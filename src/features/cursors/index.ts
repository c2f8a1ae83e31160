// Ranges that edit together: multiple cursors, linked editing, and the refactor buffer with :CocSearch.
import { Latest, lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { asNumber } from '../../base/json'
import type { Context } from '../../ui/context'
import type { Cursors } from './cursors'
import { cursorSettings, linkedSettings, refactorSettings } from './settings'

function activateRefactoring(context: Context, cursors: () => Promise<Cursors>): void {
  const { actions, dialogs, lifetime, messages } = context
  const refactoring = lazy(async () => new (await import('./refactor')).Refactoring(context, await cursors()))
  const latest = lifetime.add(new Latest())
  actions.register('refactor', async (_, token) => (await refactoring()).forSymbol(token))
  actions.register('refactorLocations', async ([locations]) => (await refactoring()).forLocations(locations))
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
}

function activateLinkedEditing(context: Context, hasCursors: (bufnr: number) => boolean): void {
  const { documents, providers, settings } = context
  const start = lazy(async () => new (await import('./linked')).LinkedEditing(context, hasCursors))
  const consider = (candidates = documents.all) => {
    if (!providers.all('linkedEditing').length) return
    if (candidates.some(document => settings.read(linkedSettings, document).enableLinkedEditing)) void start()
  }
  providers.onDidChange(kind => kind === 'linkedEditing' && consider())
  documents.onDidOpen(document => consider([document]))
  settings.onDidChange(() => consider())
}

export function activateCursors(context: Context): void {
  const { actions, commands, settings, windows } = context
  let loaded: Cursors | undefined
  const cursors = lazy(async () => (loaded = new (await import('./cursors')).Cursors(context)))
  settings.register(cursorSettings, refactorSettings, linkedSettings)
  actions.register('addRanges', async ([ranges]) => (await cursors()).addGiven(ranges))
  actions.register('cursorsToggle', async ([what]) => (await cursors()).toggle(what))
  actions.register('cursorsJump', ([steps]) => loaded?.jump(asNumber(steps) ?? 1))
  actions.register('cursorsCancel', () => loaded?.cancel(windows.focus.bufnr))
  commands.register({
    id: 'editor.action.addRanges',
    internal: true,
    run: ranges => windows.refresh().then(async () => (await cursors()).addGiven(ranges)),
  })
  commands.register({
    id: 'document.renameCurrentWord',
    title: 'Put a cursor on each use of the word in this buffer',
    run: async () => (await cursors()).renameWord(CancellationToken.None),
  })
  activateRefactoring(context, cursors)
  activateLinkedEditing(context, bufnr => loaded?.has(bufnr) ?? false)
}
