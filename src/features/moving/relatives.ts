// Calls and types are the same shape of question: find the item under the cursor, then those one step from it.
import type {
  CallHierarchyIncomingCall,
  CallHierarchyItem,
  CallHierarchyOutgoingCall,
  Range,
  TypeHierarchyItem,
} from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { isDictionary } from '../../base/json'
import { canonicalUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { isRange } from '../../ui/locations/parse'
import type { ProviderTypes } from '../../workspace/provider-types'
import { askAll } from './ask'

export type Direction = 'incoming' | 'outgoing' | 'super' | 'sub'

type Item = CallHierarchyItem | TypeHierarchyItem
type Provider = Partial<ProviderTypes['callHierarchy'] & ProviderTypes['typeHierarchy']>

/** A function or a type, with what each provider that knows it calls it. */
export interface Relative {
  item: Item
  known: { provider: Provider; item: Item }[]
  /** Where the calls that led to it are, in the file of the caller. */
  calls: Range[]
}

export const isOfCalls = (direction: Direction) => direction === 'incoming' || direction === 'outgoing'

function isItem(value: unknown): value is Item {
  if (!isDictionary(value)) return false
  return typeof value.name === 'string' && typeof value.uri === 'string' && isRange(value.selectionRange)
}

function relative(provider: Provider, item: unknown, calls: unknown = []): Relative[] {
  return isItem(item) ? [{ item, known: [{ provider, item }], calls: [calls].flat().filter(isRange) }] : []
}

/** One for each place, however many providers or calls lead there. */
function merged(relatives: Relative[]): Relative[] {
  const byPlace = new Map<string, Relative>()
  for (const found of relatives) {
    const { uri, name, selectionRange } = found.item
    const place = `${selectionRange.start.line}:${selectionRange.start.character}:${canonicalUri(uri)}`
    // The functions that one macro defines share a place, and are different to the provider that lists them.
    const first = byPlace.get(place)
    const key =
      first?.known[0]!.provider === found.known[0]!.provider && first?.item.name !== name ? place + name : place
    const twin = byPlace.get(key)
    if (!twin) byPlace.set(key, found)
    else if (twin.known[0]!.provider === found.known[0]!.provider) twin.calls.push(...found.calls)
    else twin.known.push(...found.known)
  }
  return [...byPlace.values()]
}

/** What is under the cursor, for a hierarchy that goes that way. */
export async function underCursor(context: Context, direction: Direction, token: CancellationToken) {
  const { providers, windows } = context
  const { document, position } = windows.here()
  const kind = isOfCalls(direction) ? 'callHierarchy' : 'typeHierarchy'
  const answers = await askAll(providers, kind, document, (provider: Provider) =>
    isOfCalls(direction)
      ? provider.prepareCallHierarchy?.(document.textDocument, position, token)
      : provider.prepareTypeHierarchy?.(document.textDocument, position, token),
  )
  return merged(answers.flatMap(({ from, value }) => [value].flat().flatMap(item => relative(from.provider, item))))
}

async function step(provider: Provider, item: Item, direction: Direction, token: CancellationToken) {
  if (direction === 'incoming') {
    const calls = await provider.provideCallHierarchyIncomingCalls?.(item, token)
    return calls?.flatMap(call => relative(provider, call?.from, call?.fromRanges))
  } else if (direction === 'outgoing') {
    const calls = await provider.provideCallHierarchyOutgoingCalls?.(item, token)
    return calls?.flatMap(call => relative(provider, call?.to, call?.fromRanges))
  }
  const method = direction === 'super' ? 'provideTypeHierarchySupertypes' : 'provideTypeHierarchySubtypes'
  return (await provider[method]?.(item, token))?.flatMap(type => relative(provider, type))
}

/** Those one step away. It fails only if every provider does. */
export async function relativesOf({ known }: Pick<Relative, 'known'>, direction: Direction, token: CancellationToken) {
  const answers = await Promise.allSettled(known.map(({ provider, item }) => step(provider, item, direction, token)))
  if (answers[0]?.status === 'rejected' && answers.every(({ status }) => status === 'rejected')) throw answers[0].reason
  return merged(answers.flatMap(answer => (answer.status === 'fulfilled' && answer.value) || []))
}

/** The actions `incomingCalls` and `outgoingCalls`: of an item, or else of the function under the cursor. */
export async function callsOf(
  context: Context,
  direction: 'incoming' | 'outgoing',
  given: unknown,
  token: CancellationToken,
): Promise<(CallHierarchyIncomingCall | CallHierarchyOutgoingCall)[]> {
  const { providers, documents, windows } = context
  let known: Relative['known']
  if (given == null) {
    known = (await underCursor(context, direction, token))[0]?.known ?? []
  } else if (isItem(given)) {
    const document = documents.get(given.uri) ?? windows.here().document
    known = providers.matching('callHierarchy', document).map(({ provider }) => ({ provider, item: given }))
  } else {
    throw new UserError('The argument must be a CallHierarchyItem')
  }
  const found = await relativesOf({ known }, direction, token)
  return found.map(({ item, calls }) => ({
    fromRanges: calls,
    ...(direction === 'incoming' ? { from: item } : { to: item }),
  }))
}
