// Finds the inside of a function or a class. The protocol gives only the whole, so this goes by brackets and layout.
import type { Position, Range } from 'vscode-languageserver-protocol'
import { comparePositions, range } from '../../base/position'
import type { Text } from '../../base/text'

const CLOSER = /^\s*(?:[}\])]|end(?:\b|func|def|class))/

const indentOf = (line: string) => line.length - line.trimStart().length

/** The last line of the head: the first on which its parentheses are closed and, if it has one, its brace is open. */
function endOfHead(text: Text, name: Position, last: number, hasBraces: boolean): number {
  let [parentheses, braces] = [0, 0]
  for (let line = name.line; line < last; line++) {
    for (const char of text.line(line).slice(line === name.line ? name.character : 0)) {
      parentheses += +(char === '(') - +(char === ')')
      braces += +(char === '{') - +(char === '}')
    }
    if (parentheses <= 0 && (!hasBraces || braces > 0)) return line
  }
  return name.line
}

/** For a symbol that ends on the line of its name: what its last braces hold, or what follows its head. */
function bodyOnOneLine(text: Text, from: Position, end: Position): Range {
  const written = text.getText({ start: from, end }).replace(/[;,]$/, '')
  let [first, last] = [written.length, written.length]
  if (written.endsWith('}')) {
    last--
    for (let depth = 1; depth > 0 && --first > 0;)
      depth += +(written[first - 1] === '}') - +(written[first - 1] === '{')
  } else {
    const head = /=>|\)(?:\s*->[^:]{0,200})?:/.exec(written)
    if (head) first = head.index + head[0].length
  }
  const inside = written.slice(first, last)
  const start = from.character + first + indentOf(inside)
  return range(from.line, start, from.line, start + inside.trim().length)
}

/** From the first to the last character of the body; `undefined` if it is empty. */
export function bodyOf(text: Text, whole: Range, name: Position): Range | undefined {
  const { start, end } = whole
  let body: Range
  if (name.line >= end.line) body = bodyOnOneLine(text, name, end)
  else {
    const lastLine = text.line(end.line)
    const closes = CLOSER.test(lastLine) && indentOf(lastLine) <= indentOf(text.line(start.line))
    let first = endOfHead(text, name, end.line, closes && lastLine.trimStart().startsWith('}')) + 1
    let last = closes ? end.line - 1 : end.line
    while (first <= last && !text.line(first).trim()) first++
    while (first <= last && !text.line(last).trim()) last--
    body = range(first, indentOf(text.line(first)), last, last === end.line ? end.character : text.line(last).length)
  }
  return comparePositions(body.start, body.end) < 0 ? body : undefined
}
