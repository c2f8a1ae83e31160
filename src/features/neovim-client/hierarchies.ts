import {
  type Direction,
  getRelatives,
  isHierarchyItem,
  knownToAll,
  prepareHierarchy,
  type Relative,
} from '../../languages/hierarchy'
import type { Context } from '../../ui/context'
import { Handles } from './handles'
import { type Handlers, invalid, type Request, valuesOf } from './request'

export function hierarchyHandlers({ providers, documents }: Context): Handlers {
  const handles = new Handles<Relative['known']>()
  const asItem = ({ item, known }: Relative) => {
    const { name, kind, tags, detail, uri, range, selectionRange } = item
    return { name, kind, tags, detail, uri, range, selectionRange, data: handles.add(known) }
  }
  const prepare = async ({ document, position, token }: Request, direction: Direction) => {
    const found = valuesOf(await prepareHierarchy(providers, document, position, direction, token))
    return found.length ? found.map(asItem) : null
  }
  const step = async ({ params: { item }, token }: Request, direction: Direction) => {
    if (!isHierarchyItem(item)) throw invalid('item')
    // A plugin may make an item of its own.
    const document = item.data === undefined && documents.get(item.uri)
    const known = document ? knownToAll(providers, document, item, direction) : handles.require(item.data)
    return valuesOf(await getRelatives(providers, known, direction, token))
  }
  return {
    'textDocument/prepareCallHierarchy': request => prepare(request, 'incoming'),
    'textDocument/prepareTypeHierarchy': request => prepare(request, 'super'),
    'callHierarchy/incomingCalls': async request =>
      (await step(request, 'incoming')).map(caller => ({ from: asItem(caller), fromRanges: caller.calls })),
    'callHierarchy/outgoingCalls': async request =>
      (await step(request, 'outgoing')).map(callee => ({ to: asItem(callee), fromRanges: callee.calls })),
    'typeHierarchy/supertypes': async request => (await step(request, 'super')).map(asItem),
    'typeHierarchy/subtypes': async request => (await step(request, 'sub')).map(asItem),
  }
}
