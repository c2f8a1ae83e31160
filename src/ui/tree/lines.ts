// How the parts of a tree look.
import { type Cells, printable } from '../../base/cells'
import type { Span, StyledLine } from '../../editor/tasks/drawing'
import { isBranch, labelOf, type TreeNode } from './model'

/** A line of a tree's window. */
export interface Row<T> extends StyledLine {
  node?: TreeNode<T>
}

export interface Look {
  openedIcon: string
  closedIcon: string
  disableLeafIndent?: boolean
  cells: Cells
}

type Part = [text: string | undefined, group?: string]

/** The parts that have text, with a space between them. */
export function spaced(parts: Part[], indent = ''): StyledLine {
  const line: StyledLine = { text: indent, spans: [] }
  for (const [text, group] of parts) {
    if (!text) continue
    if (line.text.length > indent.length) line.text += ' '
    const start = line.text.length
    line.text += printable(String(text))
    if (group) line.spans.push([start, line.text.length, group])
  }
  return line
}

/** With `matched`, the indexes in its label that a filter found, the node is shown outside its place in the tree. */
export function nodeRow<T>(node: TreeNode<T>, look: Look, selected: boolean, matched?: readonly number[]): Row<T> {
  const { item } = node
  const sign = isBranch(node) && !matched ? (node.expanded ? look.openedIcon : look.closedIcon) : ''
  const padding = sign || look.disableLeafIndent ? 0 : look.cells.width(look.closedIcon) + 1
  const indent = ' '.repeat((matched ? 0 : 2 * node.depth) + padding)
  const label = labelOf(item)
  const head: Part[] = [
    [sign, 'CocTreeOpenClose'],
    [item.icon?.text, item.icon?.hlGroup],
    [label, item.deprecated ? 'CocDeprecatedHighlight' : undefined],
  ]
  const { text, spans } = spaced([...head, [item.description, 'CocTreeDescription']], indent)
  const at = spaced(head, indent).text.length - label.length
  const stretches = matched?.map(index => [index, index + 1] as const)
  for (const [start, end] of stretches ?? (typeof item.label === 'object' ? item.label?.highlights : []) ?? []) {
    spans.push([at + start, at + end, 'CocSearch'])
  }
  const background: Span[] = selected ? [[0, text.length, 'CocTreeSelected']] : []
  return { node, text, spans: [...background, ...spans] }
}

/** Whether a character of a row belongs to its open or closed sign. */
export function isOnSign({ spans }: StyledLine, character: number): boolean {
  return spans.some(([start, end, group]) => group === 'CocTreeOpenClose' && start <= character && character <= end)
}
