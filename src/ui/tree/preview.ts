import type { Location } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { printable } from '../../base/cells'
import type { CancellationToken } from '../../base/events'
import type { StyledLine } from '../../editor/tasks/drawing'
import type { TreeGeometry } from '../../editor/tasks/tree'
import type { Context } from '../context'
import { linesOf } from '../locations/quickfix'
import type { TreePreviewOptions } from './types'

const FLOAT = 'tree-preview'
/** A place that is only a name still shows this many lines. */
const MIN_LINES = 8
const MAX_LINES = 40
/** Holding a key down reads no file. */
const DELAY_MS = 30

interface Size {
  width: number
  height: number
}

/** The part of `wanted` that fits on whichever side of the tree shows most of it. */
function besideTree(tree: TreeGeometry, wanted: Size): Size & { row: number; col: number } {
  const [rows, columns] = tree.screen
  const [right, bottom] = [tree.col + tree.width, tree.row + tree.height]
  const fit = (width: number, height: number) => ({
    width: Math.max(Math.min(wanted.width, width), 0),
    height: Math.max(Math.min(wanted.height, height), 0),
  })
  const [under, over] = [fit(columns, rows - bottom), fit(columns, tree.row)]
  const [before, after] = [fit(tree.col - 1, rows), fit(columns - right - 1, rows)]
  const row = Math.min(tree.cursorRow, rows - before.height)
  const col = Math.min(tree.col, columns - under.width)
  return [
    { ...under, row: bottom, col },
    { ...before, row, col: tree.col - 1 - before.width },
    { ...after, row, col: right + 1 },
    { ...over, row: tree.row - over.height, col },
  ].reduce((best, box) => (box.width * box.height > best.width * best.height ? box : best))
}

function withoutCommonIndent(lines: readonly string[]): StyledLine[] {
  const texts = lines.map(line => printable(line.slice(0, 500).replaceAll('\t', '    ')).trimEnd())
  const indent = Math.min(...texts.filter(Boolean).map(text => text.search(/\S/)))
  return texts.slice(0, texts.findLastIndex(Boolean) + 1).map(text => ({ text: text.slice(indent), spans: [] }))
}

/** The text of the node under the cursor, in a float beside its tree. */
export class TreePreview<T> {
  enabled: boolean
  private readonly latest = new Latest()
  private visible = false

  constructor(
    private readonly context: Pick<Context, 'cells' | 'documents' | 'editor'>,
    private readonly options: TreePreviewOptions<T>,
  ) {
    this.enabled = options.enabled ?? false
  }

  follow(treeId: number, element: T | undefined): void {
    const location = this.enabled && element !== undefined ? this.options.location(element) : undefined
    if (location) this.latest.schedule(DELAY_MS, token => this.show(treeId, location, token))
    else this.hide()
  }

  hide(): void {
    this.latest.cancel()
    if (this.visible) this.context.editor.notify('float.hide', FLOAT)
    this.visible = false
  }

  private async show(treeId: number, { uri, range }: Location, token: CancellationToken): Promise<void> {
    const { editor, documents, cells } = this.context
    const [text, tree] = await Promise.all([linesOf(documents, uri), editor.request('tree.geometry', treeId)])
    if (token.isCancellationRequested) return
    const { start, end } = range
    const count = end.line > start.line ? Math.min(end.line - start.line + 1, MAX_LINES) : MIN_LINES
    const lines = withoutCommonIndent(text.slice(start.line, start.line + count))
    if (!tree || !lines.length) return this.hide()

    const { maxWidth = 80, border = true, rounded, highlight, borderhighlight, winblend } = this.options
    const frame = border ? 2 : 0
    const widest = Math.min(Math.max(...lines.map(line => cells.width(line.text))) + frame + 2, maxWidth)
    const box = besideTree(tree, { width: widest, height: lines.length + frame })
    const [width, height] = [box.width - frame - 2, box.height - frame]
    if (width < 1 || height < 1) return this.hide()
    const code = [{ first: 0, end: height, filetype: documents.get(uri)?.info.filetype ?? tree.filetype }]
    const given = Object.entries({ rounded, highlight, borderhighlight, winblend }).filter(([, value]) => value)
    const style = { border, focusable: false, ...Object.fromEntries(given) }
    this.visible = true
    editor.notify('float.show', FLOAT, {
      ...box,
      width,
      height,
      lines: lines.slice(0, height),
      code,
      style,
      padded: true,
    })
  }
}
