import { match as positionsOf, score } from 'fuzzaldrin-plus'
import { isWordBoundary } from '../../base/match/letters'
import { Matcher } from '../../base/match/matcher'
import type { AnsiHighlight } from '../types'

export interface FuzzyMatchResult {
  /** Higher is better. */
  score: number
  /** The indexes of the characters that match. */
  positions: Uint32Array
}

export interface FuzzyMatchHighlights {
  score: number
  highlights: AnsiHighlight[]
}

/** The matches count from `wordStart`, and the last comes first. */
export type FuzzyScore = [score: number, wordStart: number, ...matches: number[]]
export type ScoreFunction = (word: string, wordStart?: number) => FuzzyScore | undefined
/** `aggressive` forgives one slip, and `any` takes whichever characters match. */
export type FuzzyKind = 'normal' | 'aggressive' | 'any'

export interface FuzzyScoreOptions {
  /** A word that is the pattern scores more. */
  readonly boostFullMatch: boolean
  /** The first match may be inside a word. */
  readonly firstMatchCanBeWeak: boolean
}

export class FuzzyMatch {
  private words: string[] | undefined

  /** The words of a pattern may match in any order, unless `inSequence`. */
  setPattern(pattern: string, inSequence = false): void {
    this.words = (inSequence ? [pattern] : pattern.split(/\s+/)).filter(Boolean)
  }

  match(text: string): FuzzyMatchResult | undefined {
    if (!this.words) throw new Error('Call setPattern() first')
    const scores = this.words.map(word => score(text, word))
    if (scores.includes(0)) return undefined
    const positions = new Set(this.words.flatMap(word => positionsOf(text, word)))
    return { score: scores.reduce((sum, one) => sum + one, 0), positions: Uint32Array.from(positions).sort() }
  }

  matchHighlights(text: string, hlGroup: string): FuzzyMatchHighlights | undefined {
    const found = this.match(text)
    return (
      found && {
        score: found.score,
        highlights: [...this.matchSpans(text, found.positions)].map(span => ({ span, hlGroup })),
      }
    )
  }

  /** Runs of positions as spans of bytes. Positions from `end` on are left out. */
  matchSpans(text: string, positions: ArrayLike<number>, end: number = Infinity): Iterable<[number, number]> {
    const runs: [number, number][] = []
    for (const index of Array.from(positions).sort((a, b) => a - b)) {
      const last = runs.at(-1)
      if (index >= end) break
      if (last?.[1] === index) last[1]++
      else runs.push([index, index + 1])
    }
    const bytes = (index: number) => Buffer.byteLength(text.slice(0, index))
    return runs.map(([from, to]) => [bytes(from), bytes(to)] as [number, number]).values()
  }

  matchScoreSpans(text: string, [, wordStart, ...matches]: FuzzyScore): Iterable<[number, number]> {
    return this.matchSpans(
      text,
      matches.map(index => index + wordStart),
    )
  }

  createScoreFunction(
    pattern: string,
    patternStart: number,
    options?: FuzzyScoreOptions,
    kind: FuzzyKind = 'normal',
  ): ScoreFunction {
    const input = pattern.slice(patternStart)
    const matcher = new Matcher(input)
    return (word, wordStart = 0) => {
      const text = word.slice(wordStart)
      const points = input ? score(text, input) : 1
      const forgiven = kind === 'any' || (kind === 'aggressive' && matcher.matchesWithTypo(text))
      if (!points && !forgiven) return undefined
      const positions = points ? positionsOf(text, input) : matcher.positions(text)
      if (options?.firstMatchCanBeWeak === false && kind !== 'any' && !isWordBoundary(text, positions[0] ?? 0))
        return undefined
      const bonus = options?.boostFullMatch && text.length === input.length ? 2 : 1
      return [(points || positions.length) * bonus, wordStart, ...positions.reverse()]
    }
  }
}
