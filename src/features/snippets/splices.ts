// Tells apart the changes that reach the core as one, such as a line that was broken in several places.
import { smallEdits } from '../../base/difference'
import { Text } from '../../base/text'

/** The characters `[from, to)` became `text`. */
export interface Splice {
  from: number
  to: number
  text: string
}

/** The most pairs of tokens that are compared. */
const MAX_PAIRS = 250_000

const tokens = (text: string) => text.match(/[\p{L}\p{N}_]+|[^]/gu) ?? []

export function applySplice(text: string, splice: Splice): string {
  return text.slice(0, splice.from) + splice.text + text.slice(splice.to)
}

/** Keeps the longest run of tokens that both texts have, in which a blank counts for little. */
function byTokens(whole: Splice, replaced: string): Splice[] {
  const before = tokens(replaced)
  const after = tokens(whole.text)
  if (before.length * after.length > MAX_PAIRS) return [whole]
  const kept = Array.from({ length: before.length + 1 }, () => new Uint32Array(after.length + 1))
  const keeping = (i: number, j: number) =>
    before[i] === after[j] ? kept[i + 1]![j + 1]! + (before[i]!.trim() ? 8 : 1) : -1
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--)
      kept[i]![j] = Math.max(keeping(i, j), kept[i + 1]![j]!, kept[i]![j + 1]!)
  }
  const splices: Splice[] = []
  for (let i = 0, j = 0, at = whole.from; i < before.length || j < after.length;) {
    if (i < before.length && keeping(i, j) === kept[i]![j]) {
      at += before[i++]!.length
      j++
      continue
    }
    if (splices.at(-1)?.to !== at) splices.push({ from: at, to: at, text: '' })
    if (i < before.length && kept[i + 1]![j] === kept[i]![j]) splices.at(-1)!.to = at += before[i++]!.length
    else splices.at(-1)!.text += after[j++]!
  }
  return splices
}

/** The splices that turn one text into another, last first, so that each leaves the others' offsets alone. */
export function splicesBetween(before: string, after: string): Splice[] {
  const text = new Text(before.split('\n'), false)
  return smallEdits({ line: 0, character: 0 }, before, after)
    .flatMap(({ range, newText }) => {
      const splice = { from: text.offsetAt(range.start), to: text.offsetAt(range.end), text: newText }
      return byTokens(splice, before.slice(splice.from, splice.to))
    })
    .reverse()
}
