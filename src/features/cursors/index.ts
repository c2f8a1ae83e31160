// Ranges that edit together: multiple cursors and linked editing.
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { asNumber } from '../../base/json'
import type { Context } from '../../ui/context'
import { loadWhenWanted } from '../../ui/decorator/enable'
import type { RenameFeature } from '../rename'
import type { Cursors } from './cursors'
import { cursorSettings, linkedSettings } from './settings'

export type CursorsFeature = () => Promise<Pick<Cursors, 'add' | 'settled'>>

export function activateCursors(context: Context, rename: RenameFeature): CursorsFeature {
  const { actions, commands, settings, windows } = context
  let loaded: Cursors | undefined
  const cursors = lazy(async () => (loaded = new (await import('./cursors')).Cursors(context)))
  settings.register(cursorSettings, linkedSettings)
  actions.register('addRanges', async ([ranges]) => (await cursors()).addGiven(ranges))
  actions.register('cursorsToggle', async ([what]) => (await cursors()).toggle(what))
  actions.register('cursorsSelect', async ([bufnr, kind, mode]) => {
    if (bufnr !== windows.focus.bufnr) throw new UserError('Cursors can be added only to the current buffer')
    return (await cursors()).toggle(kind === 'word' || kind === 'position' ? kind : mode)
  })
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
    run: async () => (await cursors()).addRenamed(() => rename.wordEdit(CancellationToken.None)),
  })
  loadWhenWanted(
    context,
    ['linkedEditing'],
    linkedSettings,
    values => values.enableLinkedEditing,
    async () => new (await import('./linked')).LinkedEditing(context, bufnr => loaded?.has(bufnr) ?? false),
  )
  return cursors
}
