// The protocol's packed form of semantic tokens: five numbers each, placed relative to the token before.
import type { SemanticTokensEdit, SemanticTokensLegend } from 'vscode-languageserver-protocol'

export interface Token {
  line: number
  character: number
  length: number
  type: string
  modifiers: string[]
}

/** Each edit's offsets are those of `data`. Throws for edits that overlap or lie outside it. */
export function applyDelta(data: Uint32Array, edits: readonly SemanticTokensEdit[]): Uint32Array {
  const sorted = edits.toSorted((a, b) => a.start - b.start)
  const growth = sorted.reduce((sum, edit) => sum + (edit.data?.length ?? 0) - edit.deleteCount, 0)
  const result = new Uint32Array(data.length + growth)
  let [read, written] = [0, 0]
  for (const { start, deleteCount, data: added } of sorted) {
    if (!(start >= read && deleteCount >= 0 && start + deleteCount <= data.length)) {
      throw new Error('The edits to the semantic tokens do not fit them')
    }
    result.set(data.subarray(read, start), written)
    written += start - read
    result.set(added ?? [], written)
    written += added?.length ?? 0
    read = start + deleteCount
  }
  result.set(data.subarray(read), written)
  return result
}

/** Only the tokens on the lines `[first, end)` become objects. One whose type is not in the legend is left out. */
export function unpack(
  data: ArrayLike<number>,
  legend: SemanticTokensLegend,
  [first, end]: readonly [number, number],
): Token[] {
  const tokens: Token[] = []
  let [line, character] = [0, 0]
  for (let at = 0; at + 5 <= data.length && line + data[at]! < end; at += 5) {
    line += data[at]!
    character = data[at + 1]! + (data[at] ? 0 : character)
    const type = line >= first && legend.tokenTypes[data[at + 3]!]
    if (!type) continue
    const modifiers = legend.tokenModifiers.filter((_, bit) => bit < 32 && (data[at + 4]! >>> bit) & 1)
    tokens.push({ line, character, length: data[at + 2]!, type, modifiers })
  }
  return tokens
}
