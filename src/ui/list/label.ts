import { printable } from '../../base/cells'
import { bufferName } from '../../base/uri'
import { shortPath } from '../../workspace/edits/names'
import type { AnsiHighlight, List, ListItem } from './types'

export type Builtin<Data = unknown> = Omit<List<Data>, 'name'>

type Column = string | [text: string, group: string]

/** An item's label from its columns. Empty ones at the end are left out. */
export function columns(...parts: Column[]): Pick<ListItem, 'label' | 'ansiHighlights'> {
  const ansiHighlights: AnsiHighlight[] = []
  let start = 0
  const texts = parts.map(part => {
    const text = printable(typeof part === 'string' ? part : part[0])
    const end = start + Buffer.byteLength(text)
    if (typeof part !== 'string' && text) ansiHighlights.push({ span: [start, end], hlGroup: part[1] })
    start = end + 1
    return text
  })
  return { label: texts.join('\t').replace(/\t+$/, ''), ansiHighlights }
}

/** The path to show for a URI. The user can have the last word, with a global function `formatFilepath`. */
export async function shownPath(uri: string, cwd: string): Promise<string> {
  const file = shortPath(cwd, bufferName(uri))
  const { formatFilepath } = globalThis as { formatFilepath?: unknown }
  return typeof formatFilepath === 'function' ? String(await formatFilepath(file)) : file
}

/** For an action after which the list stays open, and shows the change. */
export const STAY = { persist: true, reload: true }

export const stateColumn = (on: boolean): Column => (on ? ['*', 'MoreMsg'] : ['-', 'Comment'])
