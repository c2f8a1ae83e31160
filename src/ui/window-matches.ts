import type { Position } from 'vscode-languageserver-protocol'
import { Scope } from '../base/lifetime'
import { isRange, range } from '../base/position'
import type { Highlight } from '../editor/tasks/drawing'
import type { Workspace } from '../workspace/workspace'

/** More lines than a window shows. */
const MAX_LINES = 200

function lineByLine({ range: { start, end }, group }: Highlight): Highlight[] {
  return Array.from({ length: Math.min(end.line - start.line + 1, MAX_LINES) }, (_, n) => {
    const line = start.line + n
    return { group, range: range(line, n ? 0 : start.character, line, line < end.line ? 2 ** 30 : end.character) }
  })
}

/** Passing highlights in the current window. They do not follow the text, so any change removes them. */
export class WindowMatches {
  private shown: Scope | undefined

  constructor(
    private readonly context: Pick<Workspace, 'editor' | 'windows' | 'documents'>,
    private readonly owner: string,
  ) {}

  /** They stay while the cursor is in the same window, outside Insert mode, and at a place that `keeps` them. */
  show(highlights: Highlight[], priority: number, keeps: (cursor: Position) => boolean): void {
    const { editor, windows, documents } = this.context
    const { winid, bufnr } = windows.focus
    this.shown?.dispose()
    this.shown = new Scope()
    this.shown.add(documents.onDidChange(({ document }) => document.bufnr === bufnr && this.clear()))
    this.shown.add(
      windows.onDidMove(focus => {
        if (focus.winid !== winid || focus.bufnr !== bufnr || windows.inserting || !keeps(focus.cursor)) this.clear()
      }),
    )
    editor.notify(
      'matches.set',
      this.owner,
      winid,
      highlights.filter(({ range }) => isRange(range)).flatMap(lineByLine),
      priority,
    )
  }

  clear(): void {
    if (this.shown) this.context.editor.notify('matches.set', this.owner, -1, [], 0)
    this.shown?.dispose()
    this.shown = undefined
  }
}
