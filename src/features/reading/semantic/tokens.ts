// The protocol's packed form of semantic tokens: five numbers each, placed relative to the token before.
import type { SemanticTokensEdit, SemanticTokensLegend } from 'vscode-languageserver-protocol'
import type { Lines } from '../decorator/lines'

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

/** Only the tokens on `lines` become objects. One whose type is not in the legend is left out. */
export function unpack(data: ArrayLike<number>, legend: SemanticTokensLegend, [first, end]: Lines): Token[] {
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

const titled = (name: string) => name.replace(/\W/g, '_').replace(/^./, first => first.toUpperCase())

export const typeGroup = (type: string) => `CocSemType${titled(type)}`

/** The groups that can show a modifier, the strongest first. */
export function modifierGroups(type: string, modifier: string): string[] {
  const [kind, trait] = [titled(type), titled(modifier)]
  return [`CocSemTypeMod${kind}${trait}`, `CocSem${trait}${kind}`, `CocSemMod${trait}`]
}

/** The groups to draw a token with, the lowest first. */
export function groupsOf({ type, modifiers }: Token, defined: ReadonlySet<string>, combined: readonly string[]) {
  const groupsFor = (names: string[]) =>
    names.flatMap(modifier => modifierGroups(type, modifier).find(group => defined.has(group)) ?? [])
  const base = groupsFor(modifiers.filter(name => !combined.includes(name)))[0] ?? typeGroup(type)
  return [...(defined.has(base) ? [base] : []), ...groupsFor(modifiers.filter(name => combined.includes(name)))]
}
