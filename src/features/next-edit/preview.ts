// What an edit really changes, and the decorations that show it.
import type { Position, TextEdit } from 'vscode-languageserver-protocol'
import { printableWithTabs } from '../../base/cells'
import { smallEdits } from '../../base/difference'
import type { Keywords } from '../../base/keywords'
import { comparePositions, isEmptyRange, range } from '../../base/position'
import type { Text } from '../../base/text'
import type { Highlight, VirtualText } from '../../editor/tasks/drawing'

export interface Preview {
  highlights: Highlight[]
  texts: VirtualText[]
}

const INSERT = 'CocNextEditInsert'
const DELETE = 'CocNextEditDelete'
/** Above semantic tokens, diagnostics and 'cursorline'. */
const PRIORITY = 5000
/** More changes, or more new lines in one place, would not fit on a screen. */
const MAX_LINES = 100

/** The parts of an edit that change something, in order. Providers often send whole lines to change one word. */
export function changesOf(text: Text, edit: TextEdit): TextEdit[] {
  if (edit.range.start.line > text.lineCount || comparePositions(edit.range.start, edit.range.end) > 0) return []
  const start = text.clamp(edit.range.start)
  const end = text.clamp(edit.range.end)
  const head = text.line(start.line).slice(0, start.character)
  const tail = `${text.line(end.line).slice(end.character)}\n`
  const before = head + text.getText({ start, end }) + tail
  const after = head + edit.newText.replace(/\r\n?/g, '\n') + tail
  return smallEdits({ line: start.line, character: 0 }, before, after)
}

/** The first and last line of the buffer on which changes show. New lines hang under the line before them. */
export function linesOf(text: Text, changes: readonly TextEdit[]): [first: number, last: number] {
  const [first, last] = [changes[0]!, changes.at(-1)!]
  const hangs = isWholeLines(first) && isEmptyRange(first.range)
  const endsBefore = isWholeLines(last) && !isEmptyRange(last.range)
  const inBuffer = (line: number) => Math.max(0, Math.min(line, text.lines.length - 1))
  return [inBuffer(first.range.start.line - Number(hangs)), inBuffer(last.range.end.line - Number(endsBefore))]
}

/** Text that goes is highlighted. Text that comes stands after it or, if it is whole lines, under it. */
export function previewOf(text: Text, keywords: Keywords, changes: readonly TextEdit[]): Preview {
  const preview: Preview = { highlights: [], texts: [] }
  for (const change of changes.slice(0, MAX_LINES)) {
    const { start, end } = change.range
    const line = text.line(start.line)
    const breaksLine = change.newText.includes('\n') && end.character < line.length
    if (isWholeLines(change)) addLines(preview, text, change)
    else if (start.line < end.line || breaksLine || start.line >= text.lines.length)
      addLines(preview, text, asWholeLines(text, change))
    else addInLine(preview, asWholeWords(line, keywords, change))
  }
  return preview
}

function isWholeLines({ range: { start, end }, newText }: TextEdit): boolean {
  return start.character === 0 && end.character === 0 && (!newText || newText.endsWith('\n'))
}

function asWholeLines(text: Text, { range: { start, end }, newText }: TextEdit): TextEdit {
  return {
    range: range(start.line, 0, end.line + 1, 0),
    newText: `${text.line(start.line).slice(0, start.character)}${newText}${text.line(end.line).slice(end.character)}\n`,
  }
}

/** "count" replaced by "amount" is easier to read than "c" replaced by "am". A mere insertion is clear as it is. */
function asWholeWords(line: string, keywords: Keywords, change: TextEdit): TextEdit {
  const { start, end } = change.range
  if (isEmptyRange(change.range)) return change
  const from =
    keywords.wordEnd(line, start.character) > start.character
      ? keywords.wordStart(line, start.character)
      : start.character
  const to =
    keywords.wordStart(line, end.character) < end.character ? keywords.wordEnd(line, end.character) : end.character
  return {
    range: range(start.line, from, start.line, to),
    newText: line.slice(from, start.character) + change.newText + line.slice(end.character, to),
  }
}

function addInLine({ highlights, texts }: Preview, { range: replaced, newText }: TextEdit): void {
  const [first = '', ...others] = newText.split('\n')
  if (!isEmptyRange(replaced)) highlights.push({ range: replaced, group: DELETE, priority: PRIORITY })
  if (first) texts.push({ position: replaced.end, place: 'inline', chunks: [[printableWithTabs(first), INSERT]] })
  texts.push(...newLines(others, replaced.end, 'below'))
}

function addLines({ highlights, texts }: Preview, text: Text, { range: { start, end }, newText }: TextEdit): void {
  const last = Math.min(end.line, text.lines.length) - 1
  if (start.line <= last) {
    highlights.push({ range: range(start.line, 0, last, text.line(last).length), group: DELETE, priority: PRIORITY })
  }
  for (let line = start.line; line <= Math.min(last, start.line + MAX_LINES); line++) {
    // An empty line has no text to highlight.
    if (!text.line(line)) texts.push({ position: { line, character: 0 }, place: 'inline', chunks: [[' ', DELETE]] })
  }
  const position = { line: Math.max(last, 0), character: 0 }
  texts.push(...newLines(newText.split('\n').slice(0, -1), position, last < 0 ? 'above' : 'below'))
}

function newLines(lines: string[], position: Position, place: 'above' | 'below'): VirtualText[] {
  const rest = lines.length - MAX_LINES
  const shown = rest > 1 ? [...lines.slice(0, MAX_LINES), `(${rest} more lines)`] : lines
  return shown.map(line => ({ position, place, chunks: [[printableWithTabs(line) || ' ', INSERT]] }))
}
