import type { Keywords } from '../../base/keywords'
import type { SuggestOptions } from './settings'
import type { Item } from './source'

/** What accepting an item does to the line. */
export interface Insertion {
  /** Typed from `start` to the cursor, also while moving through the menu. */
  word: string
  start: number
  after: number
  /** What then replaces the word, if that is not all. */
  rest?: { body: string; literal: boolean }
}

/** The line around the cursor. */
export interface Surroundings {
  before: string
  behind: string
  keywords: Keywords
}

const FIRST_FIELD = /^((?:\\[$}\\]|[^$]|\$(?![\w{]))*)(.*)$/s
const unescaped = (text: string) => text.replace(/\\([$}\\])/g, '$1')

export function insertionOf(
  item: Item,
  matchStart: number,
  { before, behind, keywords }: Surroundings,
  options: SuggestOptions,
): Insertion {
  const [, head = '', fields = ''] = item.snippet ? FIRST_FIELD.exec(item.text)! : []
  // A snippet whose only field is the cursor at its end is plain text.
  const expands = !['', '$0', '${0}'].includes(fields)
  const text = item.snippet ? unescaped(head) : item.text
  const cut = [...options.invalidInsertCharacters, '\r', '\n'].reduce(
    (shown, invalid) => (invalid ? shown.split(invalid, 1)[0]! : shown),
    text,
  )
  let word = expands ? cut.replace(/(?<=\w)[\s(<[{].*$/, '') : cut
  if (expands && !/\w/.test(word)) word = item.label.trim().split(/[\s(]/, 1)[0]!

  let start = item.start ?? matchStart
  // With no range from the source, `$na` becomes `$name` rather than `$$name`.
  for (let length = Math.min(start, word.length - 1); item.start === undefined && length > 0; length--) {
    if (keywords.at(word, length - 1) || !before.startsWith(word.slice(0, length), start - length)) continue
    start -= length
    break
  }

  const restOfWord = behind.slice(0, keywords.wordEnd(behind, 0))
  const after = item.after ?? (options.insertMode === 'replace' && word.endsWith(restOfWord) ? restOfWord.length : 0)
  if (expands)
    return { word, start, after, rest: options.snippetsSupport ? { body: item.text, literal: false } : undefined }
  return { word, start, after, rest: word === text ? undefined : { body: text, literal: true } }
}
