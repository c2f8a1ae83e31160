// Where a word is likely to start, and whether one did.
import type { Keystroke } from '../../../editor/tasks/windows'
import type { CompletionRequest } from '../source'

const BEFORE_WORD = /[\s([{,=+\-*/%<>!&|^~?:]/

/** After a space, an opening bracket, a comma or an operator, or at the start of a line. */
export function wordMayStart({ line, position: { character }, input }: CompletionRequest): boolean {
  return input === '' && (character === 0 || BEFORE_WORD.test(line[character - 1] ?? ''))
}

/** Whether a single key led from one keystroke to the next. A paste, a macro or a burst of keys brings more at once. */
export function isOneKey(last: Keystroke, next: Keystroke, { document, line }: CompletionRequest): boolean {
  const from = last.cursor
  const to = next.cursor
  if (next.bufnr !== last.bufnr || next.tick === last.tick) return false
  if (to.line === from.line) {
    // Tab may insert several spaces.
    const added = line.slice(from.character, to.character)
    return next.typed !== '' && (added.length === 1 || /^\s+$/.test(added))
  }
  const brokenAtCursor = to.line === from.line + 1 && document.textDocument.line(from.line).length <= from.character
  return brokenAtCursor && line.slice(0, to.character).trim() === ''
}

/** Whether the cursor is still where a word was expected, as after a plugin or a server has indented the line. */
export function isStillAt(place: CompletionRequest, { document, position, line }: CompletionRequest): boolean {
  if (document !== place.document || position.line !== place.position.line) return false
  return line.slice(0, position.character).trim() === place.line.slice(0, place.start).trim()
}

/** Whether `request` is for the same line as `place`, but for a word that has been typed there. */
export function isWordAt(place: CompletionRequest, request: CompletionRequest): boolean {
  const { document, position, start, line, input } = request
  if (document !== place.document || position.line !== place.position.line || start !== place.start) return false
  return input !== '' && line === place.line.slice(0, start) + input + place.line.slice(start)
}
