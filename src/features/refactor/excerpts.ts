// Pure code: the text of a refactor buffer, and the way back from it to the files.
import type { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { range } from '../../base/position'

/** A run of a file's lines. */
export interface Excerpt {
  uri: string
  /** The line above it in the buffer, by which it is recognised. */
  heading: string
  /** Where the lines start in the file, and what they were when last read or written. */
  first: number
  lines: readonly string[]
}

export interface SourceFile {
  uri: string
  name: string
  lines: readonly string[]
  /** These become cursors. */
  ranges: readonly Range[]
  /** More lines to show. */
  shown?: readonly number[]
}

/** An excerpt as the buffer has it now. Its heading is on the line `at`. */
export interface Section {
  excerpt: Excerpt
  at: number
  lines: string[]
}

const HINT = 'Edit the excerpts, then :write to change their files.'

/** The runs `[first, end)` around the lines of interest. Runs that meet are joined. */
function runsOf({ lines, ranges, shown = [] }: SourceFile, before: number, after: number): [number, number][] {
  const wanted = [
    ...ranges.map(({ start, end }): [number, number] => [start.line - before, end.line + after + 1]),
    ...shown.map((line): [number, number] => [line, line + 1]),
  ]
  const runs: [number, number][] = []
  for (const [from, to] of wanted.sort((a, b) => a[0] - b[0])) {
    const [first, end] = [Math.max(from, 0), Math.min(to, lines.length)]
    const last = runs.at(-1)
    if (last && first <= last[1]) last[1] = Math.max(last[1], end)
    else if (first < end) runs.push([first, end])
  }
  return runs
}

/** Excerpts between a heading and a rule. With both, no slip in editing can move text from one file to another. */
export class Sheet {
  readonly excerpts: Excerpt[] = []
  /** The buffer's first text, and where the sources' ranges are in it. */
  readonly lines = [HINT, '']
  readonly ranges: Range[] = []
  private rule = '\u3000'

  constructor(sources: readonly SourceFile[], before: number, after: number) {
    while (sources.some(source => source.lines.includes(this.rule))) this.rule += '\u3000'
    for (const source of sources) {
      const waiting = source.ranges.toSorted((a, b) => b.start.line - a.start.line)
      for (const [first, end] of runsOf(source, before, after)) {
        const lines = source.lines.slice(first, end)
        const heading = `${this.rule}${source.name}:${first + 1}`
        const shift = this.lines.push(heading) - first
        for (let next; (next = waiting.at(-1)) && next.start.line < end; waiting.pop()) {
          this.ranges.push(
            range(next.start.line + shift, next.start.character, next.end.line + shift, next.end.character),
          )
        }
        for (const line of [...lines, this.rule]) this.lines.push(line)
        this.excerpts.push({ uri: source.uri, heading, first, lines })
      }
    }
  }

  /** The excerpts that the buffer still has. Throws if its headings and rules no longer pair up. */
  read(lines: readonly string[]): Section[] {
    const unseen = new Map(this.excerpts.map(excerpt => [excerpt.heading, excerpt]))
    const headings = new Set(unseen.keys())
    const sections: Section[] = []
    let open: Section | undefined
    const unclosed = ({ at }: Section) =>
      new UserError(`The excerpt on line ${at + 1} has lost its closing line; undo that`)
    lines.forEach((line, at) => {
      const excerpt = unseen.get(line)
      if (open && headings.has(line)) throw unclosed(open)
      if (line === this.rule) open = undefined
      else if (open) open.lines.push(line)
      else if (excerpt && unseen.delete(line)) sections.push((open = { excerpt, at, lines: [] }))
      else if (line.trim() && line !== HINT)
        throw new UserError(`Line ${at + 1} belongs to no excerpt; undo or delete it`)
    })
    if (open) throw unclosed(open)
    return sections
  }
}

/** Where an excerpt's lines are in the file now: the match nearest to where they were. */
export function locate({ first, lines }: Excerpt, file: readonly string[]): number | undefined {
  const isAt = (start: number) =>
    start >= 0 && start <= file.length && lines.every((line, n) => file[start + n] === line)
  for (let distance = 0; distance <= Math.max(first, file.length); distance++) {
    const found = [first + distance, first - distance].find(isAt)
    if (found !== undefined) return found
  }
  return undefined
}
