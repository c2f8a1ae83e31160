// Checks what servers, extensions and Vim script give. What is malformed is left out.
import type { Location, Range } from 'vscode-languageserver-protocol'
import { realPath } from '../base/files'
import { isDictionary } from '../base/json'
import { isRange } from '../base/position'
import { canonicalUri, pathOf } from '../base/uri'

/** A location. One that was a link keeps the whole extent of its target. */
export interface TargetLocation extends Location {
  targetRange?: Range
}

/** The items of a list that pass a check; nothing, if it is no list. */
export function listOf<T>(
  answer: readonly (T | null | undefined)[] | null | undefined,
  isValid: (item: T) => unknown,
): T[] {
  return Array.isArray(answer) ? (answer as T[]).filter(item => item && isValid(item)) : []
}

/** The items of a list that have a valid range. */
export function withRanges<T extends { range: Range }>(answer: readonly T[] | null | undefined): T[] {
  return listOf(answer, item => isRange(item.range))
}

/** A URI that is given as a string or as a `Uri`. */
export function asUri(value: unknown): string | undefined {
  const isUri = isDictionary(value) && 'scheme' in value && typeof value.toString === 'function'
  const text = isUri ? (value as { toString(): string }).toString() : value
  return typeof text === 'string' && /^[a-z][\w+.-]*:|^\//i.test(text) ? text : undefined
}

/** The well-formed ones of a `Location`, a `LocationLink`, or a list of either. */
export function asLocations(value: unknown): TargetLocation[] {
  return [value].flat().flatMap((entry): TargetLocation[] => {
    if (!isDictionary(entry)) return []
    const uri = asUri(entry.targetUri ?? entry.uri)
    const range = [entry.targetSelectionRange, entry.range, entry.targetRange].find(isRange)
    return uri && range ? [{ uri, range, ...(isRange(entry.targetRange) && { targetRange: entry.targetRange }) }] : []
  })
}

function identityOf(uri: string): string {
  const file = pathOf(uri)
  return file ? realPath(file) : canonicalUri(uri)
}

/** Keeps the first of those that start at one place, however their URIs are spelt. */
export function distinctLocations(locations: readonly TargetLocation[]): TargetLocation[] {
  const files = new Map<string, string>()
  const seen = new Set<string>()
  return locations.filter(({ uri, range: { start } }) => {
    if (!files.has(uri)) files.set(uri, identityOf(uri))
    const key = `${start.line}:${start.character}:${files.get(uri)}`
    return !seen.has(key) && seen.add(key)
  })
}
