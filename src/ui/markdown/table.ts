import { Cells } from '../../base/cells'
import type { StyledLine } from '../../editor/tasks/drawing'
import { joined, plain } from '../styled'

const COLUMN_GAP = 2

/** A line for each row, with the columns aligned. A row of one cell spans them all. */
export function alignedRows(rows: readonly StyledLine[][]): StyledLine[] {
  const cells = new Cells({ ambiguousAsWide: false })
  const widths: number[] = []
  for (const row of rows) {
    for (const [column, { text }] of row.slice(0, -1).entries())
      widths[column] = Math.max(widths[column] ?? 0, cells.width(text))
  }
  const padding = ({ text }: StyledLine, column: number) =>
    plain(' '.repeat(widths[column]! - cells.width(text) + COLUMN_GAP))
  return rows.map(row =>
    joined(...row.flatMap((cell, column) => (column < row.length - 1 ? [cell, padding(cell, column)] : [cell]))),
  )
}
