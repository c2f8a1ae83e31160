import type { Context } from '../context'
import { mappingsOf } from './mappings'
import { listSettings } from './settings'
import type { ListMode, Request } from './types'

/** Says what a list takes and what it can do. */
export async function showHelp(
  { dialogs, settings }: Pick<Context, 'dialogs' | 'settings'>,
  { list, defaultAction }: Request,
): Promise<void> {
  const keys = (mode: ListMode) => {
    const mappings = [...mappingsOf(mode, settings.read(listSettings))].filter(([key]) => !key.includes('wheel'))
    return [...new Set(mappings.map(([, mapping]) => mapping))].map(mapping => {
      const own = mappings.filter(entry => entry[1] === mapping).map(([key]) => (key === ' ' ? '<space>' : key))
      return `${own.join(' ').padEnd(20)} ${mapping}`
    })
  }
  const sections = {
    DESCRIPTION: [list.description ?? [], list.detail?.split('\n') ?? []].flat(),
    ARGUMENTS: (list.options ?? []).map(({ name, description }) => `${name.padEnd(20)} ${description}`),
    ACTIONS: [list.actions.map(({ name }) => (name === defaultAction ? `${name} (default)` : name)).join(', ')],
    'NORMAL MODE': keys('normal'),
    'INSERT MODE': keys('insert'),
  }
  const lines = Object.entries(sections).flatMap(([title, body]) =>
    body.length ? [title, ...body.map(line => `  ${line}`), ''] : [],
  )
  const highlights = lines.flatMap((line, lnum) =>
    Object.hasOwn(sections, line) ? { lnum, colStart: 0, colEnd: line.length, hlGroup: 'CocMarkdownHeader' } : [],
  )
  await dialogs.dialog({ title: `${list.name}: j and k scroll`, content: lines.join('\n').trimEnd(), highlights })
}
