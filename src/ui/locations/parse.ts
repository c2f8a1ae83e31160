// Locations come from servers, extensions and Vim script, in several shapes and unchecked.
import type { Location, Position, Range } from 'vscode-languageserver-protocol'
import { isDictionary } from '../../base/json'
import { canonicalUri } from '../../base/uri'
import type { Documents } from '../../workspace/documents'

/** A location. One that was a link keeps the whole extent of its target. */
export interface Place extends Location {
  targetRange?: Range
}

export function isPosition(value: unknown): value is Position {
  const isIndex = (part: unknown) => Number.isInteger(part) && (part as number) >= 0
  return isDictionary(value) && isIndex(value.line) && isIndex(value.character)
}

export function isRange(value: unknown): value is Range {
  return isDictionary(value) && isPosition(value.start) && isPosition(value.end)
}

/** A URI that is given as a string or as a `Uri`. */
export function asUri(value: unknown): string | undefined {
  const isUri = isDictionary(value) && 'scheme' in value && typeof value.toString === 'function'
  const text = isUri ? (value as { toString(): string }).toString() : value
  return typeof text === 'string' && /^[a-z][\w+.-]*:|^\//i.test(text) ? text : undefined
}

/** The well-formed ones of a `Location`, a `LocationLink`, or a list of either. */
export function asPlaces(value: unknown): Place[] {
  return [value].flat().flatMap((entry): Place[] => {
    if (!isDictionary(entry)) return []
    const uri = asUri(entry.targetUri ?? entry.uri)
    const range = [entry.targetSelectionRange, entry.range, entry.targetRange].find(isRange)
    return uri && range ? [{ uri, range, ...(isRange(entry.targetRange) && { targetRange: entry.targetRange }) }] : []
  })
}

/** Keeps the first of those that start at one place, however their URIs are spelt. */
export function distinctPlaces(places: readonly Place[], documents: Documents): Place[] {
  const files = new Map<string, string>()
  const seen = new Set<string>()
  return places.filter(({ uri, range: { start } }) => {
    if (!files.has(uri)) files.set(uri, documents.get(uri)?.uri ?? canonicalUri(uri))
    const key = `${start.line}:${start.character}:${files.get(uri)}`
    return !seen.has(key) && seen.add(key)
  })
}
