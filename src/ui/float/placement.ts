// Where a popup goes. Sizes here include its border and padding.
import type { Box, PopupGeometry } from '../../editor/tasks/popup'
import type { PopupConfig } from './settings'

export interface PlacementOptions extends PopupConfig {
  /** Above the cursor, if it fits there. */
  preferTop?: boolean
  /** How many cells to the left of the cursor it starts. */
  offsetX?: number
}

type Size = Pick<Box, 'width' | 'height'>
type Screen = Omit<PopupGeometry, 'focus' | 'border'>

const clamp = (value: number, most: number) => Math.max(0, Math.min(Math.round(value), most))

function fixed({ width, height: wanted }: Size, [rows, columns]: Screen['size'], options: PlacementOptions): Box {
  const { top = 0, left = 0, bottom, right } = options
  const height = Math.min(wanted, rows)
  return {
    width,
    height,
    row: clamp(bottom === undefined ? top : rows - bottom - height, rows - height),
    col: clamp(right === undefined ? left : columns - right - width, columns - width),
  }
}

function atCursor(size: Size, screen: Screen, options: PlacementOptions): Box {
  const [row, column] = screen.cursor
  const [rows, columns] = screen.size
  const { width } = size
  const col = clamp(column - (options.offsetX ?? 0), columns - width)
  const inTheWay = screen.obstacles.filter(box => box.col < col + width && col < box.col + box.width)
  const bottom = Math.min(row, ...inTheWay.map(box => box.row))
  const top = Math.max(row + 1, ...inTheWay.map(box => box.row + box.height))
  const [heightAbove, heightBelow] = [clamp(bottom, size.height), clamp(rows - top, size.height)]
  const above = { gap: row - bottom, box: { col, width, row: bottom - heightAbove, height: heightAbove } }
  const below = { gap: top - row - 1, box: { col, width, row: top, height: heightBelow } }
  const sides = options.preferTop ? [above, below] : [below, above]
  return sides.sort((a, b) => b.box.height - a.box.height || a.gap - b.gap)[0]!.box
}

/**
 * Never on the cursor's line or on an obstacle, and on a minor popup only to show more. It is cut to the room that
 * there is, which may be none.
 */
export function place(size: Size, screen: Screen, options: PlacementOptions): Box {
  if (options.position === 'fixed') return fixed(size, screen.size, options)
  const polite = atCursor(size, { ...screen, obstacles: [...screen.obstacles, ...screen.minor] }, options)
  const bold = atCursor(size, screen, options)
  return bold.height > polite.height ? bold : polite
}
