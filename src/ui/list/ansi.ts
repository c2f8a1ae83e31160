import { type AnsiItem, ansiparse, ESCAPE } from '../../base/ansi'
import type { AnsiHighlight, ListItem } from './types'

function groupsOf({ bold, italic, underline, strikethrough, foreground, background }: AnsiItem): string[] {
  const colour = (layer: string, name?: string) => name && `CocList${layer}${name[0]!.toUpperCase()}${name.slice(1)}`
  const styles = [
    bold && 'CocBold',
    italic && 'CocItalic',
    underline && 'CocUnderline',
    strikethrough && 'CocStrikeThrough',
  ]
  return [...styles, colour('Fg', foreground), colour('Bg', background)].filter(group => typeof group === 'string')
}

/** Text without its ANSI sequences, and the highlights that they stand for. */
export function parseAnsi(coloured: string): { label: string; ansiHighlights: AnsiHighlight[] } {
  const ansiHighlights: AnsiHighlight[] = []
  let label = ''
  let start = 0
  for (const item of ansiparse(coloured)) {
    const end = start + Buffer.byteLength(item.text)
    for (const hlGroup of groupsOf(item)) ansiHighlights.push({ span: [start, end], hlGroup })
    label += item.text
    start = end
  }
  return { label, ansiHighlights }
}

/** The item, with any colours moved out of its label. This is put off until an item is looked at. */
export function uncoloured<T extends ListItem>(item: T): T {
  return item.label.includes(ESCAPE) ? Object.assign(item, parseAnsi(item.label)) : item
}
