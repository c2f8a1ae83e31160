// A workspace edit is carried out as steps, each of which has an opposite. Rolling back, undo and redo all take them.
import type { TextEdit } from 'vscode-languageserver-protocol'
import { editsAsChanges, mapEdits } from '../../base/change'
import { smallEdits } from '../../base/difference'
import { positionAfter } from '../../base/position'
import { Text } from '../../base/text'

/** It holds texts rather than versions, so that it outlives its buffer being closed or read again. */
export interface TextStep {
  kind: 'text'
  uri: string
  /** The buffer's lines, joined. */
  before: string
  after: string
  /** In order. They turn `before` into `after`. */
  edits: TextEdit[]
}

/** Deleting is a move into the stash, and the opposite of that is a move out of it. */
export interface MoveStep {
  kind: 'move'
  from: string
  to: string
  stashed?: 'from' | 'to'
  /** The outermost folder above `from` that was made for it, and goes if it is left empty. */
  vacated?: string
}

export type Step = TextStep | MoveStep

const ORIGIN = { line: 0, character: 0 }

/** The result of sorted edits, and for each of them the edit that takes it back. */
export function rewrite(before: string, edits: readonly TextEdit[]): { after: string; inverse: TextEdit[] } {
  const text = new Text(before.split('\n'), false)
  let after = ''
  let copied = 0
  let end = ORIGIN
  const inverse = edits.map(({ range, newText }) => {
    const kept = before.slice(copied, text.offsetAt(range.start))
    const start = positionAfter(end, kept)
    end = positionAfter(start, newText)
    after += kept + newText
    copied = text.offsetAt(range.end)
    return { range: { start, end }, newText: text.getText(range) }
  })
  return { after: after + before.slice(copied), inverse }
}

export function opposite(step: TextStep): TextStep {
  return { ...step, before: step.after, after: step.before, edits: rewrite(step.before, step.edits).inverse }
}

/** The step's edits for the text that a buffer has now, or `undefined` if what they replace has changed. */
export function editsFor({ before, after, edits }: TextStep, present: string): TextEdit[] | undefined {
  if (present === before) return edits
  if (present === after) return []
  return mapEdits(edits, editsAsChanges(smallEdits(ORIGIN, before, present)))
}

/**
 * Groups neighbours that edit the text of different documents, which the editor can be asked for all at once.
 * Each group is made only when the one before is done with, as that may change what `keyOf` says.
 */
export function* batches<Texts extends { kind: 'text'; uri: string }, Other extends { kind: string }>(
  items: readonly (Texts | Other)[],
  keyOf: (uri: string) => unknown,
): Generator<Texts[] | Other> {
  const isText = (item: Texts | Other | undefined): item is Texts => item?.kind === 'text'
  for (let next = 0; next < items.length;) {
    const batch = new Map<unknown, Texts>()
    for (let item = items[next]; isText(item) && !batch.has(keyOf(item.uri)); item = items[++next]) {
      batch.set(keyOf(item.uri), item)
    }
    yield batch.size ? [...batch.values()] : (items[next++] as Other)
  }
}
