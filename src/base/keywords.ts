/** Which characters make up a word: Vim's 'iskeyword' up to 255, and letters, marks and digits beyond. */
export class Keywords {
  private readonly table = new Uint8Array(256)
  /** The table as a pattern, which is far quicker than a loop until that has been optimised. */
  private readonly narrowWord: RegExp

  /** `option` is in the format of 'iskeyword'; `additional` lists single characters. */
  constructor(
    readonly option: string,
    readonly additional: readonly string[] = [],
  ) {
    const code = (part: string) => (/^\d/.test(part) ? Number(part) : part.charCodeAt(0))
    for (const [, excluded, first, last] of option.matchAll(/(\^(?!$))?(\d+|.)(?:-(\d+|.))?(?:,|$)/g)) {
      const letters = first === '@' && last === undefined
      const to = letters ? 255 : Math.min(code(last ?? first!), 255)
      for (let char = letters ? 0 : code(first!); char <= to; char++) {
        if (!letters || LETTER.test(String.fromCharCode(char))) this.table[char] = excluded ? 0 : 1
      }
    }
    for (const char of additional) this.table[char.charCodeAt(0)] = 1
    const escape = (char: number) => `\\x${char.toString(16).padStart(2, '0')}`
    const members = Array.from(this.table, (member, char) => (member ? escape(char) : ''))
    this.narrowWord = new RegExp(`[${members.join('')}]+`, 'g')
  }

  has(code: number): boolean {
    if (code < 256) return this.table[code] === 1
    // Of the astral planes, only the ideographs count. Their high surrogates tell them from emoji.
    if (code >= 0xd800 && code <= 0xdfff) return code >= 0xd840 && code <= 0xd8bf
    const char = String.fromCharCode(code)
    return WORD.test(char) || this.additional.includes(char)
  }

  /** Whether the character at `index` belongs to a word. */
  at(text: string, index: number): boolean {
    const code = text.charCodeAt(index)
    return this.has(code >= 0xdc00 && code <= 0xdfff ? text.charCodeAt(index - 1) : code)
  }

  /** Where the word that ends at `index` starts. */
  wordStart(text: string, index: number): number {
    while (index > 0 && this.at(text, index - 1)) index--
    return index
  }

  /** Where the word that starts at `index` ends. */
  wordEnd(text: string, index: number): number {
    while (index < text.length && this.at(text, index)) index++
    return index
  }

  words(text: string): string[] {
    if (!WIDE.test(text)) return text.match(this.narrowWord) ?? []
    const words: string[] = []
    for (let start = 0; start < text.length; start++) {
      const end = this.wordEnd(text, start)
      if (end > start) words.push(text.slice(start, end))
      start = end
    }
    return words
  }
}

const WIDE = /[\u0100-\uffff]/
const LETTER = /\p{L}/u
const WORD = /[\p{L}\p{M}\p{N}]/u
