import { isDeepStrictEqual } from 'node:util'
import { messageOf, UserError } from '../../base/errors'
import { type Disposable, Scope } from '../../base/lifetime'
import { range } from '../../base/position'
import type { StyledLine } from '../../editor/tasks/drawing'
import type { TreeInput, TreeWindowOptions } from '../../editor/tasks/tree'
import type { Context } from '../context'

let lastId = 0

export interface TreeWindowListener {
  /** The editor waits a moment for this to end. */
  input(input: TreeInput): Promise<void>
  moved(line: number): void
  /** `winid` has changed. */
  shown(): void
}

const isSame = (a?: StyledLine, b?: StyledLine) => a?.text === b?.text && isDeepStrictEqual(a?.spans, b?.spans)

/** One buffer of a tree in the editor, from its opening until it is gone. It sends only the lines that change. */
export class TreeWindow<Line extends StyledLine> implements Disposable {
  readonly id = ++lastId
  readonly lifetime = new Scope()
  /** 0 while the buffer is in no window. */
  winid = 0
  /** As last drawn. */
  lines: readonly Line[] = []
  /** The line of the cursor, or -1 if the user is elsewhere. */
  cursor = -1

  constructor(
    private readonly context: Pick<Context, 'cells' | 'editor' | 'messages'>,
    private readonly listener: TreeWindowListener,
  ) {
    const { editor } = context
    const { lifetime } = this
    lifetime.defer(() => this.showIn(0))
    lifetime.add(editor.on('treeInput', (id, input) => id === this.id && void this.serve(input)))
    lifetime.add(editor.on('treeMoved', (id, line) => id === this.id && listener.moved((this.cursor = line))))
    lifetime.add(editor.on('treeShown', (id, winid) => id === this.id && this.showIn(winid)))
    lifetime.add(editor.on('treeGone', id => id === this.id && lifetime.dispose()))
  }

  async open(options: TreeWindowOptions): Promise<void> {
    try {
      const winid = await this.context.editor.request('tree.open', this.id, options)
      if (!this.lifetime.disposed) this.showIn(winid)
    } catch (error) {
      this.lifetime.dispose()
      throw new UserError(messageOf(error))
    }
  }

  draw(lines: readonly Line[], { cursor, widen }: { cursor?: number; widen?: boolean }): void {
    if (this.lifetime.disposed) return
    const { editor, cells } = this.context
    const old: readonly StyledLine[] = this.lines.length ? this.lines : [{ text: '', spans: [] }]
    const shortest = Math.min(old.length, lines.length)
    let [first, tail] = [0, 0]
    while (first < shortest && isSame(old[first], lines[first])) first++
    while (first + tail < shortest && isSame(old.at(-1 - tail), lines.at(-1 - tail))) tail++
    const changed = lines.slice(first, lines.length - tail)
    const count = old.length - tail - first
    this.lines = lines
    // The next drawing may come before the editor has reported this move.
    if (cursor !== undefined && this.cursor >= 0) this.cursor = cursor
    if (!count && !changed.length && cursor === undefined) return
    editor.notify('tree.draw', this.id, {
      first,
      count,
      lines: changed.map(line => line.text),
      highlights: changed.flatMap(({ spans }, index) =>
        spans.map(([start, end, group], order) => ({
          range: range(first + index, start, first + index, end),
          group,
          priority: 100 + order,
        })),
      ),
      ...(cursor !== undefined && { cursor }),
      ...(widen && { width: changed.reduce((widest, line) => Math.max(widest, cells.width(line.text) + 1), 0) }),
    })
  }

  dispose(): void {
    if (!this.lifetime.disposed) this.context.editor.notify('tree.close', this.id)
    this.lifetime.dispose()
  }

  private showIn(winid: number): void {
    const toggled = Boolean(winid) !== Boolean(this.winid)
    this.winid = winid
    if (toggled) this.listener.shown()
  }

  private async serve(input: TreeInput): Promise<void> {
    try {
      await this.listener.input(input)
    } catch (error) {
      this.context.messages.error(messageOf(error))
    } finally {
      this.context.editor.notify('tree.served', input.serial)
    }
  }
}
