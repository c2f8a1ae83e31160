// What can be done with items that stand for a place.
import { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { bufferName } from '../../base/uri'
import type { Context } from '../context'
import { jumpTo } from '../locations/jump'
import { linesOf, quickfixItems } from '../locations/quickfix'
import type {
  ItemLocation,
  ListAction,
  ListActionOptions,
  ListContext,
  ListItem,
  LocationHandlers,
  LocationWithTarget,
} from './types'

/** An action that runs for each selected item. */
export function action<Data>(
  name: string,
  execute: (item: ListItem<Data>, context: ListContext) => unknown,
  options?: ListActionOptions,
): ListAction<Data> {
  return { ...options, name, execute }
}

/** An action that gets all selected items at once. */
export function multipleAction<Data>(
  name: string,
  execute: (items: ListItem<Data>[], context: ListContext) => unknown,
  options?: ListActionOptions,
): ListAction<Data> {
  return { ...options, name, execute, multiple: true }
}

export async function convertLocation(
  { documents }: Pick<Context, 'documents'>,
  location: ItemLocation,
): Promise<LocationWithTarget> {
  if (typeof location === 'string') return { uri: location, range: Range.create(0, 0, 0, 0) }
  if ('range' in location) return location
  const { uri, line, text = '' } = location
  const lines = await linesOf(documents, uri)
  const exact = lines.indexOf(line)
  const index = Math.max(exact < 0 ? lines.findIndex(other => other.includes(line)) : exact, 0)
  const start = lines[index]?.indexOf(text) ?? -1
  return {
    uri,
    range: start < 0 ? Range.create(index, 0, index, 0) : Range.create(index, start, index, start + text.length),
  }
}

/** A bare URI keeps the place that its buffer's cursor had. */
export async function jumpToLocation(context: Context, location: ItemLocation, command?: string): Promise<void> {
  if (typeof location === 'string') return jumpTo(context, location, undefined, { command })
  const { uri, range } = await convertLocation(context, location)
  await jumpTo(context, uri, range.start, { command })
}

export async function previewLocation(
  context: Pick<Context, 'cells' | 'documents' | 'editor' | 'folders' | 'settings'>,
  { uri, range }: LocationWithTarget,
): Promise<void> {
  const { showPreview } = await import('./preview')
  const filetype = context.documents.get(uri)?.info.filetype
  await showPreview(context, {
    bufname: bufferName(uri),
    lines: await linesOf(context.documents, uri),
    range,
    filetype,
  })
}

function locationOf({ location, label }: ListItem): ItemLocation {
  if (!location) throw new UserError(`There is no location for "${label}"`)
  return location
}

export function locationActions<Data>(context: Context, { refactor }: LocationHandlers): ListAction<Data>[] {
  const convert = (item: ListItem) => convertLocation(context, locationOf(item))
  const convertAll = async (items: ListItem[]) => {
    const locations: LocationWithTarget[] = []
    for (const item of items) if (item.location) locations.push(await convert(item))
    return locations
  }
  const opener = (name: string, command?: string) =>
    action<Data>(name, item => jumpToLocation(context, locationOf(item), command))
  return [
    opener('open'),
    ...['tabe', 'drop', 'vsplit', 'split'].map(name => opener(name, name)),
    action('preview', async item => item.location && previewLocation(context, await convert(item))),
    multipleAction('quickfix', async items => {
      const entries = await quickfixItems(context.documents, await convertAll(items))
      await context.editor.request('locations.showQuickfix', entries, 'List')
    }),
    multipleAction('refactor', async items => refactor(await convertAll(items))),
  ]
}
