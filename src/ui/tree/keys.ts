import type { TreeWindowOptions } from '../../editor/tasks/tree'
import type { Settings } from '../../workspace/settings/settings'
import { treeKeySettings } from './settings'
import type { TreeViewOptions } from './types'

/** Before the key in the name of an action that is a function of `options.keys`. */
export const CUSTOM = 'key '

/** An empty setting turns a key off. */
const isUsable = ([key]: [string, string]) => key !== ''

/** The keys of a tree. Of two for the same key, the later one wins. */
export function keysOf<T>(settings: Settings, options: TreeViewOptions<T>) {
  const { selectNext, selectPrevious, ...standard } = settings.read(treeKeySettings)
  const keys: TreeWindowOptions['keys'] = [
    ['<LeftRelease>', 'click'],
    ['<C-o>', 'leave'],
  ]
  for (const [action, key] of Object.entries(standard)) {
    if (action !== 'activeFilter' || options.enableFilter) keys.push([key, action])
  }
  for (const [key, action] of Object.entries(options.keys ?? {})) {
    keys.push([key, typeof action === 'string' ? action : CUSTOM + key])
  }
  const filterKeys: TreeWindowOptions['filterKeys'] = [
    [selectNext, 'next'],
    [selectPrevious, 'previous'],
    [standard.invoke, 'accept'],
  ]
  return { keys: keys.filter(isUsable), filterKeys: filterKeys.filter(isUsable) }
}
