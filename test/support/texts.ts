// Random texts and edits, with a naive model to hold the real code against.
import fc from 'fast-check'
import type { Position, TextEdit } from 'vscode-languageserver-protocol'
import type { TextChange } from '../../src/base/change'

export const seeded = { seed: 20261221, numRuns: 500 }

const piece = fc.constantFrom('a', 'a', 'b', ' ', '\t', 'é', '😀', '😁')
export const line = fc.string({ unit: piece, maxLength: 5 })
export const text = fc.array(line, { minLength: 1, maxLength: 6 }).map(lines => lines.join('\n'))

export function positionAt(whole: string, offset: number): Position {
  const lines = whole.slice(0, offset).split('\n')
  return { line: lines.length - 1, character: lines.at(-1)!.length }
}

export function offsetAt(whole: string, { line, character }: Position): number {
  return whole
    .split('\n')
    .slice(0, line)
    .reduce((sum, { length }) => sum + length + 1, character)
}

export function applyChange(whole: string, { range, text }: TextChange): string {
  return whole.slice(0, offsetAt(whole, range.start)) + text + whole.slice(offsetAt(whole, range.end))
}

export function applyEdits(whole: string, edits: readonly TextEdit[]): string {
  return edits.reduceRight((result, { range, newText }) => applyChange(result, { range, text: newText }), whole)
}

/** Offsets in order, none of them inside a character. */
export function offsets(whole: string, count: number): fc.Arbitrary<number[]> {
  const boundary = (index: number) => [...whole].slice(0, index).join('').length
  return fc
    .array(fc.nat([...whole].length), { minLength: count, maxLength: count })
    .map(all => all.sort((a, b) => a - b).map(boundary))
}

/** Edits in order that do not overlap. */
export function edits(whole: string, count: number): fc.Arbitrary<TextEdit[]> {
  return fc
    .tuple(offsets(whole, 2 * count), fc.array(text, { minLength: count, maxLength: count }))
    .map(([ends, texts]) =>
      texts.map((newText, n) => ({
        range: { start: positionAt(whole, ends[2 * n]!), end: positionAt(whole, ends[2 * n + 1]!) },
        newText,
      })),
    )
}
