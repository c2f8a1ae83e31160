import path from 'node:path'
import { printable } from '../../base/cells'
import { range as between } from '../../base/position'
import type { Span, StyledLine } from '../../editor/tasks/drawing'
import type { Preview } from '../../editor/tasks/list'
import { shortPath } from '../../workspace/edits/names'
import type { Context } from '../context'
import { listSettings } from './settings'
import type { PreviewOptions } from './types'

/** Only this many lines on either side of the item's are sent, each up to this length. */
const CONTEXT_LINES = 300
const MAX_LINE_LENGTH = 1000

/** Shows lines beside the list that is open. Without one, it does nothing. */
export async function showPreview(
  context: Pick<Context, 'cells' | 'editor' | 'folders' | 'settings'>,
  options: PreviewOptions,
): Promise<void> {
  const settings = context.settings.read(listSettings)
  const { bufname = '', range } = options
  const all = options.lines.length ? options.lines : ['']
  const lnum = Math.max(Math.min(options.lnum ?? (range?.start.line ?? 0) + 1, all.length), 1)
  const skipped = Math.max(lnum - 1 - CONTEXT_LINES, 0)
  const lines = all
    .slice(skipped, lnum + CONTEXT_LINES)
    .map(line => line.slice(0, MAX_LINE_LENGTH).replaceAll('\0', '\n'))
  const preview: Preview = {
    name: bufname,
    filetype: /^[\w.-]+$/.test(options.filetype ?? '') ? options.filetype! : '',
    title: printable(shortPath(context.folders.cwd, bufname)) || 'Preview',
    skipped,
    lines,
    lnum,
    // As a sign's colour, the line would hide that of the range.
    highlights: range
      ? [
          {
            range: between(lnum - 1, 0, lnum - 1, lines[lnum - 1 - skipped]!.length),
            group: 'CocListLine',
            priority: 100,
          },
          { range, group: settings.previewHighlightGroup, priority: 200 },
        ]
      : [],
    offset: settings.previewToplineStyle === 'middle' ? -1 : settings.previewToplineOffset,
    height: settings.maxPreviewHeight,
    beside: settings.previewSplitRight,
  }
  if (settings.floatPreview) await showFloat(context, preview)
  else await context.editor.request('preview.show', preview)
}

function floatLines({ lines, skipped, highlights }: Preview): StyledLine[] {
  const expanded = (text: string) => printable(text.replaceAll('\t', '    '))
  return lines.map((text, index) => {
    const line = skipped + index
    const column = (character: number) => expanded(text.slice(0, character)).length
    const spans = highlights.map(({ range: { start, end }, group }): Span => {
      const from = line < start.line ? Infinity : line === start.line ? start.character : 0
      return [column(from), column(line > end.line ? 0 : line === end.line ? end.character : Infinity), group]
    })
    return { text: expanded(text), spans: spans.filter(([start, end]) => start < end) }
  })
}

/** It goes on the side of the list that has more room, or over the list's right half. */
async function showFloat({ editor, cells }: Pick<Context, 'cells' | 'editor'>, preview: Preview): Promise<void> {
  const list = await editor.request('preview.room')
  if (!list) return
  const above = list.row - 1
  const below = list.rows - list.row - list.height - 1
  const beside = preview.beside || Math.max(above, below) < 3
  const height = Math.max(beside ? list.height - 2 : Math.min(preview.height, Math.max(above, below) - 2), 1)
  const col = beside ? list.columns >> 1 : 0
  const row = beside ? list.row : above > below ? list.row - height - 2 : list.row + list.height + 1
  const width = Math.max(list.columns - col - 4, 1)
  const lines = floatLines(preview)
  const filetype = preview.filetype || path.extname(preview.name).slice(1)
  const style = { border: true, roundedByDefault: true, title: ` ${cells.fit(preview.title, width - 2)} ` }
  const code = [{ first: 0, end: lines.length, filetype }]
  const float = { row, col, width, height, lines, code, style, padded: true }
  const offset = preview.offset < 0 ? height >> 1 : Math.min(preview.offset, height >> 1)
  editor.notify('float.show', 'preview', float)
  editor.notify('preview.scroll', -lines.length)
  await editor.request('preview.scroll', preview.lnum - 1 - preview.skipped - offset)
}
