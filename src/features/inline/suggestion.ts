// One inline item, and what is left of it as the user types on.
import { type Command, type InlineCompletionItem, type Position, Range } from 'vscode-languageserver-protocol'
import type { Keywords } from '../../base/keywords'
import { snippetText } from '../../base/snippet/render'

export interface Suggestion {
  /** Where on the cursor's line it starts. */
  start: number
  /** How many characters after the cursor it replaces. */
  after: number
  text: string
  /** What it starts with may be typed in place of the start of `text`. */
  filterText?: string
  /** If it is one, the snippet of which `text` is the look. */
  snippet?: string
  command?: Command
}

/** Nothing for an item that is malformed, or is not at the cursor. `line` is the text of the cursor's line. */
export function suggestionOf(
  item: InlineCompletionItem | null,
  cursor: Position,
  line: string,
): Suggestion | undefined {
  const given = item?.insertText
  const body: unknown = typeof given === 'string' ? given : given?.value
  if (!item || typeof body !== 'string') return undefined
  const { start, end } = Range.is(item.range) ? item.range : { start: cursor, end: cursor }
  if (start.line !== cursor.line || end.line !== cursor.line || start.character > cursor.character) return undefined
  const snippet = typeof given === 'string' ? undefined : body
  return {
    start: start.character,
    after: Math.max(Math.min(end.character, line.length) - cursor.character, 0),
    text: snippet ? snippetText(snippet) : body.replace(/\r\n?/g, '\n'),
    filterText: item.filterText,
    snippet,
    command: item.command,
  }
}

/** What is still to come after `before`, the line up to the cursor. Empty if the two do not agree. */
export function remainder({ start, text, filterText }: Suggestion, before: string): string {
  const typed = before.slice(start)
  return before.length >= start && (text.startsWith(typed) || filterText?.startsWith(typed))
    ? text.slice(typed.length)
    : ''
}

/** The next word or line of a remainder, with the blanks before it. */
export function portion(rest: string, kind: 'word' | 'line', keywords: Keywords): string {
  if (kind === 'line') return /^\n*.*/.exec(rest)![0]
  const start = rest.search(/\S|$/)
  const end = keywords.wordEnd(rest, start)
  return rest.slice(0, end > start ? end : start + ([...rest.slice(start, start + 2)][0]?.length ?? 0))
}
