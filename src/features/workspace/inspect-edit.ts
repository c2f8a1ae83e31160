// Shows the last workspace edit as a diff.
import type { Position } from 'vscode-languageserver-protocol'
import { printable } from '../../base/cells'
import { UserError } from '../../base/errors'
import { bufferName, isInside } from '../../base/uri'
import type { Context } from '../../ui/context'
import { shortPath } from '../../workspace/edits/names'
import { type MoveStep, rewrite, type TextStep } from '../../workspace/edits/step'

type Row = [text: string, position?: Position]

/** The steps are those that would undo the edit, so their `after` is the old text. */
function diffOf({ before, after, edits }: TextStep): Row[] {
  const [newLines, oldLines] = [before.split('\n'), after.split('\n')]
  const hunks: { start: Position; last: number; oldFirst: number; oldLast: number }[] = []
  rewrite(before, edits).inverse.forEach(({ range: old }, n) => {
    const { start, end } = edits[n]!.range
    const ends = { last: end.line, oldLast: old.end.line }
    const previous = hunks.at(-1)
    if (previous?.last === start.line) Object.assign(previous, ends)
    else hunks.push({ start, oldFirst: old.start.line, ...ends })
  })
  return hunks.flatMap(({ start, last, oldFirst, oldLast }) => {
    const [removed, added] = [oldLines.slice(oldFirst, oldLast + 1), newLines.slice(start.line, last + 1)]
    if (removed.at(-1) === added.at(-1)) for (const lines of [removed, added]) lines.pop()
    const rows = [`@@ line ${start.line + 1}`, ...removed.map(line => `-${line}`), ...added.map(line => `+${line}`)]
    return rows.map((text): Row => [text, start])
  })
}

export async function inspectEdit({
  edits,
  editor,
  folders,
}: Pick<Context, 'editor' | 'edits' | 'folders'>): Promise<void> {
  const steps = await edits.last()
  if (!steps) throw new UserError('There is no workspace edit to inspect')
  const named = (file: string) => printable(shortPath(folders.cwd, file))
  const told = ({ from, to, stashed }: MoveStep) =>
    stashed === 'from'
      ? `deleted ${named(to)}`
      : stashed
        ? `created ${named(from)}`
        : `renamed ${named(to)} to ${named(from)}`
  /** Where a file is now, after the steps that came later than the one at `index`. */
  const whereNow = (file: string, index: number) =>
    steps.slice(0, index).reduceRight((place, step) => {
      return step.kind === 'move' && !step.stashed && isInside(step.to, place)
        ? step.from + place.slice(step.to.length)
        : place
    }, file)
  const top = { line: 0, character: 0 }
  const sections = steps.map((step, index) => {
    const file = step.kind === 'text' ? bufferName(step.uri) : step.from
    const name = whereNow(file, index)
    const rows: Row[] =
      step.kind === 'text'
        ? [[`diff ${named(file)}`, top], ...diffOf(step)]
        : [[`=== ${told(step)}`, step.stashed === 'from' ? undefined : top]]
    return rows.map(([text, position]) => ({ text, place: position ? ([name, position] as [string, Position]) : null }))
  })
  const rows = sections.reverse().flat()
  await editor.request(
    'inspect.showEdit',
    rows.map(row => row.text.replaceAll('\0', '\n')),
    rows.map(row => row.place),
  )
}
