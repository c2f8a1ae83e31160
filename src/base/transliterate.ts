import type AnyAscii from 'any-ascii'

const LETTER = /[\p{L}\p{M}]/u
const NOT_ASCII = /[\x80-\u{10ffff}]/gu

const spellings = new Map<string, string>()

function spell(character: string): string {
  let spelling = spellings.get(character)
  if (spelling === undefined) {
    // The tables are half a megabyte, so they are a bundle of their own. Matching cannot wait for `import()`.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const load = () => (require('any-ascii') as { default: typeof AnyAscii }).default
    spelling = LETTER.test(character) ? load()(character) : character
    spellings.set(character, spelling)
  }
  return spelling
}

/** The text with its letters in ASCII: `straße` is `strasse`, and `привет` is `privet`. Symbols and emoji stay. */
export const transliterate = (text: string) => text.replace(NOT_ASCII, spell)
