// Calls and types are the same shape of question: find the item at a position, then those one step from it.
import type { CallHierarchyItem, Position, Range, TypeHierarchyItem } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { isDictionary } from '../base/json'
import { isRange } from '../base/position'
import { canonicalUri } from '../base/uri'
import type { Document } from '../workspace/document'
import type { ProviderTypes } from './provider-types'
import type { Providers, Registration } from './providers'
import { type Answers, merge, type Provided, request } from './request'

export type Direction = 'incoming' | 'outgoing' | 'super' | 'sub'

type Item = CallHierarchyItem | TypeHierarchyItem
type Kind = 'callHierarchy' | 'typeHierarchy'
type Known = Provided<Kind, Item>
type Provider = Partial<ProviderTypes['callHierarchy'] & ProviderTypes['typeHierarchy']>

/** A function or a type, with what each provider that knows it calls it. */
export interface Relative {
  item: Item
  known: Known[]
  /** Where the calls that led to it are, in the file of the caller. */
  calls: Range[]
}

export const isOfCalls = (direction: Direction) => direction === 'incoming' || direction === 'outgoing'

const kindOf = (direction: Direction): Kind => (isOfCalls(direction) ? 'callHierarchy' : 'typeHierarchy')

export function isHierarchyItem(value: unknown): value is Item {
  if (!isDictionary(value)) return false
  return typeof value.name === 'string' && typeof value.uri === 'string' && isRange(value.selectionRange)
}

function relative(from: Registration<Kind>, item: unknown, calls: unknown = []): Relative[] {
  return isHierarchyItem(item) ? [{ item, known: [{ from, value: item }], calls: [calls].flat().filter(isRange) }] : []
}

/** One for each place, however many providers or calls lead there. */
function merged(relatives: Relative[]): Relative[] {
  const byPlace = new Map<string, Relative>()
  for (const found of relatives) {
    const { uri, name, selectionRange } = found.item
    const place = `${selectionRange.start.line}:${selectionRange.start.character}:${canonicalUri(uri)}`
    // The functions that one macro defines share a place, and are different to the provider that lists them.
    const first = byPlace.get(place)
    const key = first?.known[0]!.from === found.known[0]!.from && first?.item.name !== name ? place + name : place
    const same = byPlace.get(key)
    if (!same) byPlace.set(key, found)
    else if (same.known[0]!.from === found.known[0]!.from) same.calls.push(...found.calls)
    else same.known.push(...found.known)
  }
  return [...byPlace.values()]
}

/** The functions or the types at a position, for a hierarchy that goes that way. */
export async function prepareHierarchy(
  providers: Providers,
  document: Document,
  position: Position,
  direction: Direction,
  token: CancellationToken,
): Promise<Answers<Relative>> {
  const method = isOfCalls(direction) ? 'prepareCallHierarchy' : 'prepareTypeHierarchy'
  const answers = await request(providers, kindOf(direction), document, async (provider: Provider, from) =>
    [await provider[method]?.(document.textDocument, position, token)].flat().flatMap(item => relative(from, item)),
  )
  return merge(answers, merged)
}

async function step({ from, value }: Known, direction: Direction, token: CancellationToken) {
  const provider: Provider = from.provider
  if (direction === 'incoming') {
    const calls = await provider.provideCallHierarchyIncomingCalls?.(value, token)
    return calls?.flatMap(call => relative(from, call?.from, call?.fromRanges))
  } else if (direction === 'outgoing') {
    const calls = await provider.provideCallHierarchyOutgoingCalls?.(value, token)
    return calls?.flatMap(call => relative(from, call?.to, call?.fromRanges))
  }
  const method = direction === 'super' ? 'provideTypeHierarchySupertypes' : 'provideTypeHierarchySubtypes'
  return (await provider[method]?.(value, token))?.flatMap(type => relative(from, type))
}

/** Those one step away. */
export async function getRelatives(
  providers: Providers,
  known: Known[],
  direction: Direction,
  token: CancellationToken,
): Promise<Answers<Relative>> {
  const ask = async (_: Provider, from: Registration<Kind>) =>
    (await step(
      known.find(one => one.from === from)!,
      direction,
      token,
    )) ?? []
  return merge(
    await request(providers, kindOf(direction), undefined, ask, { among: known.map(({ from }) => from) }),
    merged,
  )
}

/** For an item that came back from a script, which has lost its provider: each of the document's may know it. */
export function knownToAll(providers: Providers, document: Document, value: Item, direction: Direction): Known[] {
  return providers.matching(kindOf(direction), document).map(from => ({ from, value }))
}
