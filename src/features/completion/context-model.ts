// How likely a word is at the cursor. The weights come from `npm run bench:ranking -- --tuning`.
import type { NearbyLines } from './nearby-lines'

/** How many tokens before a use are compared with those before the cursor. */
const CONTEXT_TOKENS = 10
/** Factors for a use whose first, second, ... token before is the same, as long as all nearer ones are too. */
const SAME_RUN = [2.7, 2.2, 1.3, 1.2, 1.1, 1.3]
/** For one of those tokens that is the same after a difference. */
const SAME_AFTER_GAP = 1.1
/** On top of either, if the token is a word. */
const SAME_WORD = 1.6
/** For each word that comes before both, in any place. */
const SHARED_WORD = 1.4
/** For a member where the cursor is at a plain name, and the reverse. */
const OTHER_ROLE = 0.2
/** The sum of a word's uses is divided by this power of their number, or common words would win everywhere. */
const COUNT_DAMPING = 0.4
/** Only a word's nearest uses count, which bounds the work for it. */
const MAX_USES = 40
/** The weight of an unused word whose parts are all in the cursor's line, and how many lines above it have a share. */
const SHARED_PARTS = 0.4
const ROWS_FOR_PARTS = 30
/** Bonuses approach this, and reach half of it at this weight. Being accepted last is worth 1. */
const MAX_BONUS = 12
const HALF_WEIGHT = 4

const DOT = 46

const falling = (rows: number) => (1 + rows / 6) ** -0.75
const bonusOf = (weight: number) => (MAX_BONUS * weight) / (weight + HALF_WEIGHT)
const isMember = (before: readonly string[]) => before[0] === '.' || (before[0] === '>' && before[1] === '-')
/** `getHTTP_status` has `get`, `http` and `status`. */
const partsOf = (word: string) => (word.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map(part => part.toLowerCase())

/** Counts each use of a word, weighted by its nearness and by how much the text before it is like the cursor's. */
export class ContextModel {
  /** The tokens before the cursor, the nearest first, and the words among them. */
  private readonly tokens: string[]
  private readonly words: string[]
  private readonly bonuses = new Map<string, number>()
  private nearParts: Map<string, number> | undefined

  /** The cursor is at the end of `texts[cursorRow]`, and the next text is the rest of its line. */
  constructor(
    private readonly lines: NearbyLines,
    private readonly texts: readonly string[],
    private readonly cursorRow: number,
  ) {
    lines.update(texts)
    this.tokens = lines.tokensBefore(CONTEXT_TOKENS, cursorRow)
    this.words = [...new Set(this.tokens)].filter(token => lines.keywords.at(token, 0))
  }

  /** 0 for a word that is not used nearby. Most are not, and cost one look-up. */
  byUses(text: string): number {
    // typescript-language-server filters a member by `.name`.
    const word = text.charCodeAt(0) === DOT ? text.slice(1) : text
    // An earlier menu may be put in order further, after the shared index has moved on.
    this.lines.update(this.texts)
    if (!this.lines.knows(word)) return 0
    let bonus = this.bonuses.get(word)
    if (bonus === undefined) this.bonuses.set(word, (bonus = bonusOf(this.weightOfUses(word))))
    return bonus
  }

  /** A guess for a word that is not used nearby: `setTitle` is likely after `title` and `setName`. */
  byParts(word: string): number {
    const near = (this.nearParts ??= this.partsAbove())
    const parts = partsOf(word)
    const share = parts.reduce((sum, part) => sum + (near.get(part) ?? 0), 0) / (parts.length || 1)
    return bonusOf(SHARED_PARTS * share ** 2)
  }

  private weightOfUses(word: string): number {
    const { lines, cursorRow } = this
    const distance = (row: number) => (row > cursorRow ? row - cursorRow - 0.5 : cursorRow - row)
    let sum = 0
    let count = 0
    for (const row of lines.rowsWith(word).sort((a, b) => distance(a) - distance(b))) {
      if (count === MAX_USES) break
      const tokens = lines.tokens(row)
      for (let at = tokens.indexOf(word); at >= 0 && count < MAX_USES; at = tokens.indexOf(word, at + 1)) {
        sum += falling(distance(row)) * this.likeness(lines.tokensBefore(CONTEXT_TOKENS, row, at))
        count++
      }
    }
    return count && sum / count ** COUNT_DAMPING
  }

  private likeness(before: readonly string[]): number {
    const { tokens, words } = this
    let likeness = isMember(before) === isMember(tokens) ? 1 : OTHER_ROLE
    let unbroken = true
    for (let n = 0; n < SAME_RUN.length && n < tokens.length; n++) {
      const token = tokens[n]!
      if (before[n] !== token) unbroken = false
      else likeness *= (unbroken ? SAME_RUN[n]! : SAME_AFTER_GAP) * (words.includes(token) ? SAME_WORD : 1)
    }
    for (let n = 0; n < words.length; n++) if (before.includes(words[n]!)) likeness *= SHARED_WORD
    return likeness
  }

  private partsAbove(): Map<string, number> {
    const { texts, cursorRow } = this
    const parts = new Map<string, number>()
    for (let row = Math.max(cursorRow - ROWS_FOR_PARTS, 0); row <= cursorRow; row++) {
      for (const part of partsOf(texts[row]!)) parts.set(part, 1 / (1 + (cursorRow - row) / 10))
    }
    return parts
  }
}
