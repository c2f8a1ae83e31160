import type { Position, Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../../base/errors'
import type { Text } from '../../../base/text'
import type { Call } from '../tool'

const MAX_LINE_LENGTH = 400

/** A line of a minified file would fill the agent's context. */
export function excerpt(line: string, character = 0): string {
  if (line.length <= MAX_LINE_LENGTH) return line
  const start = Math.max(character - MAX_LINE_LENGTH / 2, 0)
  return `${start ? '…' : ''}${line.slice(start, start + MAX_LINE_LENGTH)}…`
}

/** Adds to each place the line that it starts in, if its file may be read. */
export async function withLines<T extends { uri: string; range: Range }>(
  { access, buffers }: Call,
  places: readonly T[],
): Promise<(T & { text?: string })[]> {
  const texts = new Map<string, Text | undefined>()
  for (const { uri } of places) {
    if (!texts.has(uri)) texts.set(uri, access.allows(uri) ? await buffers.text(uri).catch(() => undefined) : undefined)
  }
  return places.map(place => {
    const line = texts.get(place.uri)?.lines[place.range.start.line]
    return line === undefined ? place : { ...place, text: excerpt(line, place.range.start.character) }
  })
}

export function requireInside(text: Text, { line }: Position): void {
  if (line > text.lines.length)
    throw new UserError(`There is no line ${line}: the file has ${text.lines.length}, counted from 0`)
}
