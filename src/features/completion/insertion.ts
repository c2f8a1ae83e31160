import type { Keywords } from '../../base/keywords'
import { range } from '../../base/position'
import { escapeSnippet, leadingText } from '../../base/snippet/parse'
import { toScriptText } from '../../editor/json'
import type { AcceptedRow } from '../../editor/tasks/menu'
import type { SuggestOptions } from './settings'
import type { Item } from './source'
import { startsWithBracket } from './sources/brackets'

/** What accepting an item does to the line. */
export interface Insertion {
  /** Typed from `start` to the cursor, also while moving through the menu. */
  word: string
  start: number
  after: number
  /** What then replaces the word, if that is not all. */
  rest?: { body: string; literal: boolean }
  /** `()` follows the word. */
  brackets?: true
}

/** The line around the cursor. */
export interface LineContext {
  before: string
  after: string
  /** The part of the word that lies behind the cursor. */
  restOfWord: string
  keywords: Keywords
}

/** The text up to its first line break, or the first of some other strings. */
function cutAt(text: string, invalid: readonly string[]): string {
  const lineBreak = text.search(/[\r\n]/)
  let shown = lineBreak < 0 ? text : text.slice(0, lineBreak)
  for (let n = 0; n < invalid.length; n++) {
    if (invalid[n] && shown.includes(invalid[n]!)) shown = shown.slice(0, shown.indexOf(invalid[n]!))
  }
  return shown
}

/** With no range from the source, `$na` becomes `$name` rather than `$$name`. */
function startOf(word: string, matchStart: number, { before, keywords }: LineContext): number {
  for (let length = Math.min(matchStart, word.length - 1); length > 0; length--) {
    if (!keywords.at(word, length - 1) && before.startsWith(word.slice(0, length), matchStart - length)) {
      return matchStart - length
    }
  }
  return matchStart
}

export function insertionOf(item: Item, matchStart: number, line: LineContext, options: SuggestOptions): Insertion {
  const leading = item.snippet ? leadingText(item.text) : undefined
  const expands = leading && !leading.isAll
  const text = leading?.text ?? item.text
  let word = cutAt(text, options.invalidInsertCharacters)
  if (expands) word = word.replace(/(?<=\w)[\s(<[{].*$/, '')
  if (expands && !/\w/.test(word)) word = item.label.trim().split(/[\s(]/, 1)[0]!

  const start = item.start ?? startOf(word, matchStart, line)
  const { restOfWord } = line
  const after = item.after ?? (options.insertMode === 'replace' && word.endsWith(restOfWord) ? restOfWord.length : 0)
  // A snippet that only ends in its final stop says no more than its word does.
  const isBare = expands ? !options.snippetsSupport || item.text.replace(/\$(?:0|\{0\})$/, '') === word : word === text
  if (item.isCall && isBare && /^[^(]*[\p{L}\d_$]$/u.test(word) && !startsWithBracket(line.after.slice(after))) {
    return { word, start, after, brackets: true }
  }
  if (!expands) return { word, start, after, rest: word === text ? undefined : { body: text, literal: true } }
  return { word, start, after, rest: options.snippetsSupport ? { body: item.text, literal: false } : undefined }
}

/** What turns the word that the editor typed into an insertion, if anything. `line` is as it was before accepting. */
export function changeOfWord({ typed, end }: AcceptedRow, { word, start, after, rest }: Insertion, line: string) {
  const more = Math.max(after - (typed.after ?? 0), 0)
  if (!rest && toScriptText(word) === typed.word && start === typed.start && more === 0) return undefined
  const { body, literal } = rest ?? { body: word, literal: true }
  // The word may have taken the place of text that the insertion keeps.
  const kept = line.slice(typed.start, start)
  const from = Math.max(end.character - typed.word.length - Math.max(typed.start - start, 0), 0)
  return {
    replaced: range(end.line, from, end.line, end.character + more),
    body: (literal ? kept : escapeSnippet(kept)) + body,
    literal,
  }
}
