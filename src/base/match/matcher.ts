// Grades how well the words of a completion menu match its input.
import { transliterate } from '../transliterate'
import { fold, isWordBoundary, WIDE } from './letters'

/** How well a text matches an input. Each is better than the one before. */
export enum Grade {
  None,
  /** With one letter swapped, wrong or too many. */
  Typo,
  /** Its letters occur in order. */
  Scattered,
  /** They are the starts of words inside the text, as `vn` in `getValueName`. */
  InnerWords,
  /** The same, from the first word on: `gvn`, `getVN`. */
  Words,
  PrefixOfOtherCase,
  Prefix,
  Exact,
}

/** Letters beyond this are not looked at. */
const MAX_LENGTH = 256
/** Trying other starts of words could take exponential time, so it stops after this many. */
const MAX_ATTEMPTS = 32
const MIN_LENGTH_FOR_TYPOS = 3
/** Fewer texts than this are searched sooner than a pattern is compiled. */
const MIN_TEXTS_FOR_REGEXP = 50

/** Whether all of them are ASCII. */
export const areNarrow = (texts: readonly string[]) => !WIDE.test(texts.join(''))

const escaped = (code: number) => `\\u${code.toString(16).padStart(4, '0')}`

/** Finds the codes, in order, in ASCII. A pattern is far quicker than a loop until that has been optimised. */
function inOrder(codes: readonly number[]): RegExp {
  const cases = codes.map(code => escaped(code) + (code >= 97 && code <= 122 ? escaped(code - 32) : ''))
  return new RegExp(`^${cases.map(letter => `[^${letter}]*[${letter}]`).join('')}`)
}

/** As a method of a matcher, which lives for one key, this made narrowing 100,000 texts take half as long again. */
function startsWithCodes(text: string, codes: readonly number[], accents: boolean): boolean {
  if (text.length < codes.length) return false
  // The last letter was typed last, so it is the one that a candidate has not passed yet.
  for (let n = codes.length - 1; n >= 0; n--) {
    const code = text.charCodeAt(n)
    if (code !== codes[n] && fold(code, accents) !== codes[n]) return false
  }
  return true
}

/**
 * Matches one input against many texts. The methods that take `indices` give those whose text passes. They mostly run
 * before V8 has optimised them, when a call is dear, so they make few for each text.
 */
export class Matcher {
  private readonly codes: number[] = []
  private inOrder: RegExp | undefined
  /** The codes with each pair of neighbours swapped in turn. */
  private swaps: number[][] | undefined
  private attempts = 0

  /** With `accents`, a letter matches its accented forms, and ASCII matches the transliteration of any script. */
  constructor(
    readonly input: string,
    private readonly accents = true,
  ) {
    for (let n = 0; n < input.length; n++) this.codes.push(fold(input.charCodeAt(n), accents))
  }

  /** A caller that has no use for a grade under `least` gets `Scattered` for any such match, sooner. */
  grade(text: string, least = Grade.None): Grade {
    const { codes, input } = this
    if (codes.length === 0) return Grade.Prefix
    if (text.startsWith(input)) return text.length === codes.length ? Grade.Exact : Grade.Prefix
    const end = this.endOfMatch(text, codes)
    if (end < 0) return this.gradeInAscii(text)
    if (end === codes.length) return Grade.PrefixOfOtherCase
    if (least > Grade.Words) return Grade.Scattered
    this.attempts = 0
    if (this.startsLike(text) && this.matchesWords(text, 1, 1, true)) return Grade.Words
    return this.matchesWords(text, 0, 1, false) ? Grade.InnerWords : Grade.Scattered
  }

  prefixed(texts: readonly string[], indices: readonly number[]): readonly number[] {
    const { codes, accents } = this
    if (codes.length === 0) return indices
    const passed: number[] = []
    for (let n = 0, count = indices.length; n < count; n++) {
      if (startsWithCodes(texts[indices[n]!]!, codes, accents)) passed.push(indices[n]!)
    }
    return passed
  }

  /** For texts that `areNarrow`. */
  occurringInNarrow(texts: readonly string[], indices: readonly number[]): readonly number[] {
    const { codes } = this
    if (codes.length === 0) return indices
    if (indices.length < MIN_TEXTS_FOR_REGEXP)
      return indices.filter(index => this.endOfMatch(texts[index]!, codes) >= 0)
    const pattern = (this.inOrder ??= inOrder(codes))
    const passed: number[] = []
    for (let n = 0, count = indices.length; n < count; n++) {
      const text = texts[indices[n]!]!
      if (text.length > MAX_LENGTH ? this.occursIn(text) : pattern.test(text)) passed.push(indices[n]!)
    }
    return passed
  }

  withTypo(texts: readonly string[], indices: readonly number[]): number[] {
    const passed: number[] = []
    if (this.codes.length < MIN_LENGTH_FOR_TYPOS) return passed
    const first = this.codes[0]! | 32
    const second = this.codes[1]! | 32
    for (let n = 0, count = indices.length; n < count; n++) {
      const text = texts[indices[n]!]!
      const code = text.charCodeAt(0) | 32
      if ((code === first || code === second || code > 127) && this.matchesWithTypo(text)) passed.push(indices[n]!)
    }
    return passed
  }

  occursIn(text: string): boolean {
    const { codes } = this
    if (codes.length === 0) return true
    if (WIDE.test(text)) return this.endOfMatch(text, codes) >= 0 || this.gradeInAscii(text) !== Grade.None
    if (text.length < codes.length) return false
    if (text.length > MAX_LENGTH) return this.endOfMatch(text, codes) >= 0
    return (this.inOrder ??= inOrder(codes)).test(text)
  }

  startsLike(text: string): boolean {
    if (this.codes.length === 0 || this.at(text, 0) === this.codes[0]) return true
    return text.charCodeAt(0) > 127 && this.accents && this.at(transliterate(text), 0) === this.codes[0]
  }

  /** The grade of a text's transliteration. Only a text that starts with the input as it is counts as a prefix. */
  private gradeInAscii(text: string): Grade {
    if (!this.accents || !WIDE.test(text) || WIDE.test(this.input)) return Grade.None
    const ascii = transliterate(text.slice(0, MAX_LENGTH))
    return this.endOfMatch(ascii, this.codes) < 0 ? Grade.None : Math.min(this.grade(ascii), Grade.Words)
  }

  /**
   * Whether the text matches but for one slip. Two neighbours may be swapped anywhere. A wrong or extra letter counts
   * only between right ones: a wrong last letter more likely starts a new word.
   */
  matchesWithTypo(text: string): boolean {
    const { codes } = this
    if (codes.length < MIN_LENGTH_FOR_TYPOS) return false
    const first = fold(text.charCodeAt(0) || 0, this.accents)
    return (first === codes[0] || first === codes[1]) && this.hasOneSlip(text)
  }

  private hasOneSlip(text: string): boolean {
    const { codes } = this
    let slip = 0
    while (slip < codes.length && this.at(text, slip) === codes[slip]) slip++
    if (slip >= codes.length - 1) return false
    const swapped = this.at(text, slip) === codes[slip + 1] && this.at(text, slip + 1) === codes[slip]
    if (swapped && this.continues(text, slip + 2, slip + 2)) return true
    if (slip === 0) return false
    if (codes.length >= 4 && (this.continues(text, slip + 1, slip + 1) || this.continues(text, slip + 1, slip)))
      return true
    this.swaps ??= codes.slice(1).map((next, n) => codes.toSpliced(n, 2, next, codes[n]!))
    for (let n = slip; n < this.swaps.length; n++) if (this.endOfMatch(text, this.swaps[n]!) >= 0) return true
    return false
  }

  /** Whether the codes from `n` on stand at `index`. */
  private continues(text: string, n: number, index: number): boolean {
    while (n < this.codes.length && this.codes[n] === this.at(text, index++)) n++
    return n >= this.codes.length
  }

  /** The indices of the letters that match, taking each as early as it can. Letters that do not are passed over. */
  positions(text: string): number[] {
    const found: number[] = []
    for (const code of this.codes) {
      let index = (found.at(-1) ?? -1) + 1
      while (index < text.length && this.at(text, index) !== code) index++
      if (index < text.length) found.push(index)
    }
    return found
  }

  private at(text: string, index: number): number {
    return index < text.length ? fold(text.charCodeAt(index), this.accents) : -1
  }

  /** Just after the earliest place where all of `codes` have occurred in order, or -1. */
  private endOfMatch(text: string, codes: readonly number[]): number {
    const length = Math.min(text.length, Math.max(MAX_LENGTH, codes.length))
    let wanted = codes[0]
    for (let index = 0, n = 0; index < length; index++) {
      const code = text.charCodeAt(index)
      if ((code > 127 ? fold(code, this.accents) : code >= 65 && code <= 90 ? code + 32 : code) !== wanted) continue
      if (++n === codes.length) return index + 1
      wanted = codes[n]
    }
    return -1
  }

  /** Whether each code from `n` on either starts a word from `from` on, or `follows` the one before directly. */
  private matchesWords(text: string, n: number, from: number, follows: boolean): boolean {
    if (n === this.codes.length) return true
    for (let index = from; index < Math.min(text.length, MAX_LENGTH) && this.attempts < MAX_ATTEMPTS; index++) {
      if (this.at(text, index) !== this.codes[n] || !((follows && index === from) || isWordBoundary(text, index)))
        continue
      if (this.matchesWords(text, n + 1, index + 1, true)) return true
      this.attempts++
    }
    return false
  }
}
