import type { Range } from 'vscode-languageserver-protocol'
import type { Revision } from '../../workspace/text-document'
import { byLine, type Drawing, type Lines } from './lines'

/** Past this many lines, a change is cheaper to forget everything for than to follow. */
const MAX_FOLLOWED_LENGTH = 1000

/** The same for a range on whichever line it starts. */
const relative = ({ start, end }: Range) => [start.character, end.line - start.line, end.character]

/** A drawing as one string for each line, from the first of `lines` on. */
export function summaries({ highlights = [], texts = [] }: Drawing, [first, end]: Lines): string[] {
  const items = [
    ...highlights.map(({ range, ...look }) => [range.start.line, relative(range), look] as const),
    ...texts.map(({ position, ...look }) => [position.line, position.character, look] as const),
  ]
  const onLines = byLine(items, ([line]) => line)
  return Array.from({ length: end - first }, (_, n) =>
    JSON.stringify(onLines.get(first + n)?.map(([, ...item]) => item) ?? []),
  )
}

/** What the editor shows on each line, as far as is known. With it, a pause in typing redraws a line, not a window. */
export class DrawnLines {
  private shown: (string | undefined)[] = []

  /** The part of `lines` that is not yet drawn as `wanted` says; `undefined` if there is none. */
  outdated(wanted: readonly string[], [first]: Lines): Lines | undefined {
    const differs = (summary: string, n: number) => summary !== this.shown[first + n]
    const from = wanted.findIndex(differs)
    return from < 0 ? undefined : [first + from, first + wanted.findLastIndex(differs) + 1]
  }

  note(drawn: readonly string[], [first]: Lines): void {
    drawn.forEach((summary, n) => (this.shown[first + n] = summary))
  }

  /** The line after a change is in doubt too: on Neovim, it gets the marks of lines that were deleted. */
  follow({ lines }: Pick<Revision, 'lines'>): void {
    for (const { first, removed, added } of lines) {
      if (added.length > MAX_FOLLOWED_LENGTH) return this.forget()
      if (first >= this.shown.length) continue
      if (added.length !== removed.length) this.shown.splice(first, removed.length, ...added.map(() => undefined))
      this.forget([first, first + added.length + 1])
    }
  }

  forget(lines?: Lines): void {
    if (lines) this.shown.fill(undefined, ...lines)
    else this.shown = []
  }
}
