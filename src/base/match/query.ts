// The filter of lists, pickers and trees: whether a line matches what the user typed, how well, and where.
import { foldText, isWordBoundary } from './letters'

export type ListMatcher = 'fuzzy' | 'strict' | 'regex'

export interface Query {
  input: string
  matcher: ListMatcher
  ignorecase?: boolean
  smartCase?: boolean
  /** Each word is a pattern of its own. */
  extended?: boolean
}

/** A whole number that is higher for a better match, or `undefined`. The offsets that matched go into `found`. */
export type Match = (text: string, found?: number[]) => number | undefined

const WORD_START = 8
const TEXT_START = 3
const ADJACENT = 9
const WORD_END = 2
const IN_LAST_SEGMENT = 4
/** A gap costs one for each character, up to this. */
const MAX_GAP = 4

function scoreOf(text: string, places: readonly number[]): number {
  const first = places[0]!
  const end = places[places.length - 1]! + 1
  let score = (first ? 0 : TEXT_START) + (text.includes('/', first) ? 0 : IN_LAST_SEGMENT)
  if (isWordBoundary(text, end)) score += end === text.length ? WORD_END + 1 : WORD_END
  for (let index = 0; index < places.length; index++) {
    const gap = index ? places[index]! - places[index - 1]! - 1 : -1
    if (gap === 0) score += ADJACENT
    else score += (isWordBoundary(text, places[index]!) ? WORD_START : 0) - Math.min(Math.max(gap, 0), MAX_GAP)
  }
  return score
}

/**
 * Trying every way to place the characters would be too slow for a large list. This takes the best of the likely
 * ways: in one piece, on the starts of words, and as close together as they come at the first and the last chance.
 */
function fuzzy(pattern: string, matchCase: boolean): Match {
  const chars = (matchCase ? pattern : foldText(pattern)).split('')
  const whole = chars.join('')
  const last = chars.length - 1
  const places = chars.map(() => 0)
  const forwards = (folded: string, from: number) =>
    chars.every((char, index) => (from = (places[index] = folded.indexOf(char, from)) + 1))
  const backwards = (folded: string, from: number) => {
    for (let index = last; index >= 0; index--) from = (places[index] = folded.lastIndexOf(chars[index]!, from)) - 1
  }
  const onWordStarts = (text: string, folded: string) => {
    let from = 0
    return chars.every((char, index) => {
      let at = folded.indexOf(char, from)
      while (at > from && !isWordBoundary(text, at)) at = folded.indexOf(char, at + 1)
      return (from = (places[index] = at) + 1)
    })
  }
  return (text, found) => {
    const folded = matchCase ? text : foldText(text)
    if (!forwards(folded, 0)) return undefined
    let best = -Infinity
    let chosen = places
    const consider = () => {
      const score = scoreOf(text, places)
      if (score > best && found) chosen = [...places]
      best = Math.max(best, score)
    }
    backwards(folded, places[last]!)
    consider()
    for (let at = folded.indexOf(whole), tries = 8; at >= 0 && tries--; at = folded.indexOf(whole, at + 1)) {
      forwards(folded, at)
      consider()
    }
    if (last > 0) {
      if (onWordStarts(text, folded)) consider()
      backwards(folded, folded.length)
      forwards(folded, places[0]!)
      consider()
    }
    found?.push(...chosen)
    return best
  }
}

const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')

function regular(source: string, matchCase: boolean): Match {
  let expression: RegExp
  try {
    expression = new RegExp(source, matchCase ? '' : 'i')
  } catch {
    // While it is being typed, an expression is often unfinished.
    return regular(escaped(source), matchCase)
  }
  return (text, found) => {
    const match = expression.exec(text)
    for (let offset = 0; found && match && offset < match[0].length; offset++) found.push(match.index + offset)
    return match ? 0 : undefined
  }
}

/** `undefined` for a query that everything matches. */
export function compile({ input, matcher, ignorecase, smartCase, extended }: Query): Match | undefined {
  const patterns = (extended ? input.split(/(?<!\\) /).map(word => word.replaceAll('\\ ', ' ')) : [input]).filter(
    Boolean,
  )
  const matchCase =
    smartCase && matcher !== 'regex' ? input !== input.toLowerCase() : matcher !== 'fuzzy' && !ignorecase
  const matches = patterns.map(pattern =>
    matcher === 'fuzzy'
      ? fuzzy(pattern, matchCase)
      : regular(matcher === 'regex' ? pattern : escaped(pattern), matchCase),
  )
  if (matches.length < 2) return matches[0]
  return (text, found) => {
    let total = 0
    for (const match of matches) {
      const score = match(text, found)
      if (score === undefined) return undefined
      total += score
    }
    return total
  }
}

/** Whether all that matches `next` also matched `last`. */
export function narrows(last: Query, next: Query): boolean {
  const plain = next.matcher !== 'regex' && !next.input.includes('\\')
  return plain && next.matcher === last.matcher && next.input.startsWith(last.input)
}
