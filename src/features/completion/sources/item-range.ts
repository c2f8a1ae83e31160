// Reads the range of a completion item, forgiving what servers get wrong about it.
import { isDictionary } from '../../../base/json'
import type { CompletionRequest } from '../source'

/** What an item replaces in the request's line: from `start` to the cursor, and `after` more characters. */
export interface ItemRange {
  start: number
  after: number
}

/** Unlike the library's check, this takes numbers beyond 2^31, with which servers say "the end of the line". */
function isPosition(value: unknown): value is { line: number; character: number } {
  return (
    isDictionary(value) && typeof value.line === 'number' && typeof value.character === 'number' && value.character >= 0
  )
}

/**
 * `edit` is an item's `textEdit` or a list's `editRange`, and `text` is what it inserts. Gives `undefined` for a range
 * that does not start on the cursor's line and at or before the cursor, as the protocol demands.
 */
export function itemRange(
  edit: unknown,
  mode: 'insert' | 'replace',
  text: string,
  { line, position, start: wordStart }: CompletionRequest,
): ItemRange | undefined {
  if (!isDictionary(edit)) return undefined
  const range = edit.range ?? edit[mode] ?? edit.insert ?? edit.replace ?? edit
  if (!isDictionary(range) || !isPosition(range.start) || !isPosition(range.end)) return undefined
  const reversed = (range.start.line - range.end.line || range.start.character - range.end.character) > 0
  const start = reversed ? range.end : range.start
  const end = reversed ? range.start : range.end
  if (start.line !== position.line || start.character > position.character) return undefined
  // A range that leaves out typed letters with which its text begins would double them.
  const leftOut = line.slice(wordStart, start.character)
  const doubles = leftOut !== '' && text.slice(0, leftOut.length).toLowerCase() === leftOut.toLowerCase()
  return {
    start: doubles ? wordStart : start.character,
    after: end.line === position.line ? Math.max(Math.min(end.character, line.length) - position.character, 0) : 0,
  }
}

/**
 * How much to replace after the cursor if the range may count letters that were typed after the request, as
 * typescript-language-server's do. The rest of a word goes, and so does what `text` brings back, such as a quote.
 */
export function certainlyAfter(
  { after }: ItemRange,
  text: string,
  { document, line, position }: CompletionRequest,
): number {
  const covered = line.slice(position.character, position.character + after)
  const restOfWord = document.keywords.wordEnd(covered, 0)
  // A call's own closing bracket is not the one that stands behind the cursor.
  const withoutCall = text.replace(/\(.*\)/s, '')
  return withoutCall.includes(covered.slice(restOfWord)) ? after : restOfWord
}
