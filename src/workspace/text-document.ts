import type { Position, TextEdit } from 'vscode-languageserver-protocol'
import { editsAsChanges, type TextChange } from '../base/change'
import { smallEdits, smallestChange } from '../base/difference'
import { comparePositions, range } from '../base/position'
import { Text } from '../base/text'
import type { LinePatch } from '../editor/tasks/buffers'

/** How many versions back an answer can be, and still be mapped forward. */
const HISTORY = 500
/** A rewrite is described line by line up to these sizes, and beyond them as one change. */
const MAX_COMPARED_LENGTH = 20_000
const MAX_CHANGES = 200

/** What one new version did. */
export interface Revision {
  changes: TextChange[]
  /** The whole lines that went and came, in the order that they did. */
  lines: { first: number; removed: readonly string[]; added: readonly string[] }[]
  /** A carriage return is involved. Servers take one for a line break, so they would misread the ranges. */
  ambiguous: boolean
}

const hasInnerReturn = (line: string) => line.lastIndexOf('\r', line.length - 2) >= 0 && line.length > 1
const countLines = (text: string) => text.split('\n').length

/** The text of a document as servers and providers see it. It is live: `version` says which text it holds. */
export class TextDocument extends Text {
  private currentVersion = 1
  private readonly history: TextChange[][] = []
  private innerReturns: number

  constructor(
    readonly uri: string,
    readonly languageId: string,
    lines: string[],
    eol: boolean,
  ) {
    super(lines, eol)
    this.innerReturns = lines.filter(hasInnerReturn).length
  }

  get version(): number {
    return this.currentVersion
  }

  /** What has happened to the text of an earlier version; `undefined` if that is too long ago. */
  changesSince(version: number): TextChange[] | undefined {
    const age = this.currentVersion - version
    return age < 0 || age > this.history.length ? undefined : this.history.slice(this.history.length - age).flat()
  }

  /** Follows the buffer. The cursor, if given, is where typing left it. */
  patch(patches: readonly LinePatch[], cursor?: Position): Revision | undefined {
    return this.revise(revision => {
      for (const patch of patches) this.applyPatch(revision, patch, cursor)
    })
  }

  /** Follows the buffer after our own edits, which say more exactly than the patches what moved where. */
  patchEdited(patches: readonly LinePatch[], edits: readonly TextEdit[]): Revision | undefined {
    const patched = patches.reduce((sum, [, count, lines]) => sum + lines.length - count, 0)
    const edited = edits.reduce(
      (sum, { range: { start, end }, newText }) => sum + countLines(newText) - 1 - end.line + start.line,
      0,
    )
    if (patched !== edited) return this.patch(patches)
    return this.revise(revision => {
      for (const change of editsAsChanges(edits)) {
        const { start, end } = change.range
        revision.changes.push(change)
        this.replaceLines(revision, start.line, end.line - start.line + 1, this.linesAfter(change))
      }
      for (const [first, , lines] of patches) this.applyPatch(revision, [first, lines.length, lines])
    })
  }

  patchEol(eol: boolean): Revision | undefined {
    if (eol === this.eol) return undefined
    return this.revise(revision => {
      const last = this.lines.length - 1
      const { length } = this.line(last)
      revision.changes.push({
        range: eol ? range(last, length) : range(last, length, last + 1, 0),
        text: eol ? '\n' : '',
      })
      revision.ambiguous ||= this.line(last).includes('\r')
      this.setEol(eol)
    })
  }

  /**
   * Restates normalized edits for a buffer, where the last line break is an option rather than a character.
   * An edit may give the text that break, but never takes it away.
   */
  forBuffer(normalized: readonly TextEdit[]): { edits: TextEdit[]; addEol: boolean } {
    const edits = [...normalized]
    if (!edits.length || comparePositions(edits.at(-1)!.range.end, this.end) < 0) return { edits, addEol: false }
    let {
      range: { start },
      newText,
    } = edits.pop()!
    while (edits.length && comparePositions(edits.at(-1)!.range.end, start) === 0) {
      const touching = edits.pop()!
      start = touching.range.start
      newText = touching.newText + newText
    }
    const endOf = (line: number) => ({ line, character: this.line(line).length })
    const fromLineStart = start.character === 0 && start.line > 0
    if (fromLineStart && (start.line === this.lines.length || (!newText && start.line < this.lineCount - 1))) {
      start = endOf(start.line - 1)
      newText = `\n${newText}`
    }
    edits.push({ range: { start, end: endOf(this.lines.length - 1) }, newText: newText.replace(/\n$/, '') })
    return { edits, addEol: !this.eol && newText.endsWith('\n') }
  }

  private revise(change: (revision: Revision) => void): Revision | undefined {
    const revision: Revision = { changes: [], lines: [], ambiguous: this.innerReturns > 0 }
    change(revision)
    if (revision.changes.length === 0) return undefined
    this.currentVersion++
    if (this.history.push(revision.changes) > HISTORY) this.history.shift()
    return revision
  }

  private applyPatch(revision: Revision, [first, count, lines]: LinePatch, cursor?: Position): void {
    const changes =
      count && lines.length ? this.rewriting(first, count, lines, cursor) : this.shifting(first, count, lines)
    if (changes.length === 0) return
    revision.changes.push(...changes)
    this.replaceLines(revision, first, count, lines)
  }

  private rewriting(first: number, count: number, lines: string[], cursor?: Position): TextChange[] {
    const origin = { line: first, character: 0 }
    const before = this.lines.slice(first, first + count).join('\n')
    const after = lines.join('\n')
    if (before === after) return []
    if (count > 1 && lines.length > 1 && count < MAX_COMPARED_LENGTH) {
      const edits = smallEdits(origin, before, after)
      if (edits.length <= MAX_CHANGES) return editsAsChanges(edits)
    }
    const cursorIsInside = cursor && cursor.line >= first && cursor.line < first + lines.length
    const tail = cursorIsInside ? lines.slice(cursor.line - first).join('\n').length - cursor.character : 0
    return [smallestChange(origin, before, after, tail)]
  }

  /** Whole lines came or went. */
  private shifting(first: number, count: number, lines: string[]): TextChange[] {
    if (count === 0 && lines.length === 0) return []
    if (first + count < this.lineCount) {
      return [{ range: range(first, 0, first + count, 0), text: lines.map(line => `${line}\n`).join('') }]
    }
    const start = { line: first - 1, character: this.line(first - 1).length }
    return [{ range: { start, end: this.end }, text: lines.map(line => `\n${line}`).join('') }]
  }

  private replaceLines(revision: Revision, first: number, count: number, added: readonly string[]): void {
    const removed = this.splice(first, count, added)
    revision.lines.push({ first, removed, added })
    const hasReturn = (line: string) => line.includes('\r')
    if (added.some(hasReturn) || removed.some(hasReturn) || hasReturn(this.line(first - 1))) {
      revision.ambiguous = true
      this.innerReturns += added.filter(hasInnerReturn).length - removed.filter(hasInnerReturn).length
    }
  }
}
