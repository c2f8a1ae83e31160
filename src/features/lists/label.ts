import { printable } from '../../base/cells'
import { CancellationToken } from '../../base/events'
import { bufferName } from '../../base/uri'
import type { Context } from '../../ui/context'
import type { AnsiHighlight, List, ListItem } from '../../ui/list/types'
import { shortPath } from '../../workspace/edits/names'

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

/** Runs an action of another feature, whose result has a documented shape. */
export function ask<T = void>({ actions }: Context, name: string, ...args: unknown[]): Promise<T> {
  return actions.run(name, args, CancellationToken.None) as Promise<T>
}
