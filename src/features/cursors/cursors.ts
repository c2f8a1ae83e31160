import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { setUntilDisposed } from '../../base/lifetime'
import { comparePositions, isRange, range, rangesOverlap } from '../../base/position'
import { rangesIn } from '../../languages/rename'
import type { Context } from '../../ui/context'
import { rangesForMode } from '../../ui/selection'
import type { Document } from '../../workspace/document'
import { Mirror } from './mirror'
import { cursorSettings } from './settings'

/** A range as one piece for each line that it has text on. */
function byLine({ textDocument }: Document, whole: Range): Range[] {
  const ends = [textDocument.clamp(whole.start), textDocument.clamp(whole.end)].sort(comparePositions)
  const [start, end] = ends as [Position, Position]
  const last = end.character === 0 && end.line > start.line ? end.line - 1 : end.line
  return Array.from({ length: last - start.line + 1 }, (_, n) => {
    const line = start.line + n
    return range(
      line,
      n ? 0 : start.character,
      line,
      line === end.line ? end.character : textDocument.line(line).length,
    )
  })
}

const meets = (a: Range, b: Range) => rangesOverlap(a, b) || comparePositions(a.start, b.start) === 0

/** Multiple cursors: at most one set for each buffer. */
export class Cursors {
  private readonly mirrors = new Map<number, Mirror>()

  constructor(private readonly context: Context) {}

  has(bufnr: number): boolean {
    return this.mirrors.has(bufnr)
  }

  /** New ranges take the place of those that they meet. */
  async add(document: Document, ranges: readonly Range[]): Promise<void> {
    await this.settled(document.bufnr)
    const pieces = ranges.flatMap(whole => byLine(document, whole))
    const others = this.rangesOf(document).filter(old => !pieces.some(piece => meets(old, piece)))
    this.set(document, [...others, ...pieces])
  }

  addGiven(ranges: unknown): Promise<void> {
    if (!Array.isArray(ranges) || !ranges.every(isRange)) throw new UserError('addRanges needs a list of ranges')
    return this.add(this.context.windows.here().document, ranges)
  }

  /** Adds the word or the position at the cursor, or a selection. What is there already is taken away instead. */
  async toggle(what: unknown): Promise<void> {
    const { document, position } = this.context.windows.here()
    await this.settled(document.bufnr)
    const pieces = await this.piecesFor(what, document, position)
    const present = this.rangesOf(document)
    const others = present.filter(old => !pieces.some(piece => meets(old, piece)))
    if (others.length === present.length || pieces.length > 1) await this.add(document, pieces)
    else this.set(document, others)
  }

  async addRenamed(wordEdit: () => Promise<WorkspaceEdit | undefined>): Promise<void> {
    const { documents, windows } = this.context
    const { document } = windows.here()
    const { version } = document
    const edit = await wordEdit()
    if (!edit) throw new UserError('There is no word at the cursor')
    if (document.version !== version) throw new UserError('The text has changed meanwhile')
    const own = [...rangesIn(edit)].filter(([uri]) => documents.get(uri) === document)
    this.set(
      document,
      own.flatMap(([, ranges]) => ranges.flatMap(whole => byLine(document, whole))),
    )
  }

  async jump(steps: number): Promise<void> {
    const { editor, settings, windows } = this.context
    await this.settled(windows.focus.bufnr)
    const { bufnr, cursor } = await windows.refresh()
    const ranges = this.mirrors.get(bufnr)?.ranges ?? []
    const ahead = ranges.filter(({ start }) => comparePositions(start, cursor) > 0)
    const behind = ranges.filter(
      ({ start, end }) => comparePositions(start, cursor) < 0 && comparePositions(end, cursor) <= 0,
    )
    const [onward, all] = steps > 0 ? [ahead, ranges] : [behind.toReversed(), ranges.toReversed()]
    const index = Math.abs(steps) - 1
    const beyond = settings.read(cursorSettings).wrapscan ? all[(index - onward.length) % all.length] : onward.at(-1)
    const target = onward[index] ?? beyond
    if (target) editor.notify('windows.moveCursor', target.start)
  }

  async cancel(bufnr: number): Promise<void> {
    await this.settled(bufnr)
    this.mirrors.get(bufnr)?.lifetime.dispose()
  }

  async settled(bufnr: number): Promise<void> {
    await this.mirrors.get(bufnr)?.settled()
  }

  private rangesOf({ bufnr }: Document): Range[] {
    return this.mirrors.get(bufnr)?.ranges ?? []
  }

  private set(document: Document, ranges: readonly Range[]): void {
    const { editor, settings } = this.context
    const { bufnr } = document
    let mirror = this.mirrors.get(bufnr)
    if (!mirror) {
      mirror = new Mirror(this.context, document, { group: 'CocCursorRange' })
      editor.notify('cursors.begin', bufnr, settings.read(cursorSettings))
      mirror.lifetime.add(setUntilDisposed(this.mirrors, bufnr, mirror))
      mirror.lifetime.defer(() => editor.notify('cursors.end', bufnr))
    }
    mirror.setRanges(ranges)
  }

  private async piecesFor(what: unknown, document: Document, position: Position): Promise<Range[]> {
    const { line, character } = position
    const text = document.textDocument.line(line)
    if (what === 'position') return [range(line, character)]
    if (what === 'word') {
      const word = document.keywords.at(text, character) ? document.wordRangeAt(position) : undefined
      return [word ?? range(line, character, line, character + ([...text.slice(character)][0]?.length ?? 0))]
    }
    return (await rangesForMode(this.context, what)).flatMap(whole => byLine(document, whole))
  }
}
