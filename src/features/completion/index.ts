import { asNumber, asString } from '../../base/json'
import type { AcceptedRow } from '../../editor/tasks/menu'
import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import { stringArgument } from '../../workspace/actions'
import { Acceptance, type Expand } from './accept'
import { Recent } from './bonus'
import { Completion } from './completion'
import { shareKeymap } from './keymap'
import { Menu } from './menu'
import { suggestSettings } from './settings'
import { Sources } from './sources'
import { fileSource } from './sources/file'
import { followProviders } from './sources/provider'
import { VimSources } from './sources/vim'
import { wordSources } from './sources/words'

// For those who write a source of their own, or show a menu elsewhere.
export { Batch } from './batch'
export { itemOf, rank } from './rank'
export { formatRows } from './rows'
export { sourceSettings, suggestSettings } from './settings'
export type { Candidates, CompletionRequest, CompletionSource } from './source'
export type { Sources } from './sources'
export { legacyOption } from './sources/option'
export { vimCandidates } from './sources/vim-items'
export { initialOf, segmenter, WordIndex } from './sources/word-index'

export function activateCompletion(context: Context, lists: Lists, expand: Expand) {
  const { actions, commands, documents, editor, settings, windows } = context
  settings.register(suggestSettings)
  shareKeymap(context)

  const sources = new Sources(context)
  for (const source of [...wordSources(context), fileSource(context)]) sources.add(source)
  followProviders(context, sources)
  new VimSources(context, sources)

  const recent = new Recent()
  const menu = new Menu(context, recent)
  const { onDidStart } = new Completion(context, sources, menu, recent)
  const acceptance = new Acceptance(context, recent, expand)

  actions.register('menuAccept', ([given]) => {
    const row = given as AcceptedRow
    return acceptance.accept(menu.list(row.id), row)
  })
  actions.register('menuReplay', async ([length, body, literal]) => {
    const { document, position: end } = windows.here()
    const start = { line: end.line, character: Math.max(end.character - Number(length), 0) }
    await expand(document, { start, end }, stringArgument(body, 'snippet'), { literal: Boolean(literal) })
  })
  actions.register('sourceStat', ([bufnr]) => sources.stats(documents.get(asNumber(bufnr) ?? windows.focus.bufnr)))
  actions.register('toggleSource', ([name]) => sources.toggle(stringArgument(name, 'source')))
  actions.register('refreshSource', ([name]) => sources.refresh(asString(name)))
  lists.declare('sources', 'Sources of completion', async () => (await import('./list')).sourceList(context, sources))
  commands.register({
    id: 'editor.action.triggerSuggest',
    internal: true,
    run: source => editor.notify('menu.start', { source: asString(source) }),
  })
  return { sources, menu, onDidStart, onDidAccept: acceptance.onDidAccept }
}
