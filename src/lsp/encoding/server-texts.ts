// The text that a server's positions refer to: what it has been sent of a document, or else the file.
import { isAscii, isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import type { TextChange } from '../../base/change'
import { Text } from '../../base/text'
import { canonicalUri, pathOf } from '../../base/uri'

/** How many changes ago a text can be, and still be read. */
const HISTORY = 1000
const MAX_FILE_BYTES = 64 * 1024 * 1024
const LINE_BREAK = /\r\n?|\n/

/** Gives a line by its number; an empty one, in which no column is converted, where that is not known. */
export type LineReader = (line: number) => string

const readerOf =
  (lines: readonly string[]): LineReader =>
  line =>
    lines[line] ?? ''

interface Replacement {
  time: number
  /** The version that it led to. */
  version: number
  first: number
  removed: readonly string[]
  addedCount: number
}

/** The documents of the core are ahead of a server's, which hears of a change only after it was made. */
class ServerText extends Text {
  private readonly history: Replacement[] = []

  change(change: TextChange | { text: string }, version: number, time: number): void {
    const range = 'range' in change ? this.clampRange(change.range) : undefined
    const added = range
      ? this.linesAfter({ range, text: change.text.replace(/\r\n?/g, '\n') })
      : change.text.split(LINE_BREAK)
    const kept = range ? { before: 0, after: 0 } : this.sharedWith(added)
    const first = range ? range.start.line : kept.before
    const end = range ? range.end.line + 1 : this.lineCount - kept.after
    const lines = added.slice(kept.before, added.length - kept.after)
    const removed = this.splice(first, end - first, lines)
    if (this.history.push({ time, version, first, removed, addedCount: lines.length }) > HISTORY) this.history.shift()
  }

  /** The text as it was before the replacements that are `later`. */
  before(isLater: (replacement: Replacement) => boolean): LineReader {
    const later = this.history.slice(this.history.findLastIndex(replacement => !isLater(replacement)) + 1)
    return line => {
      for (const { first, removed, addedCount } of later) {
        if (line >= first + removed.length) line += addedCount - removed.length
        else if (line >= first) return removed[line - first] ?? ''
      }
      return this.line(line)
    }
  }

  /** How many lines at each end a whole new text shares with this one. The history need not hold those. */
  private sharedWith(lines: readonly string[]): { before: number; after: number } {
    const most = Math.min(lines.length, this.lineCount)
    let before = 0
    let after = 0
    while (before < most && lines[before] === this.line(before)) before++
    while (before + after < most && lines.at(-1 - after) === this.lines.at(-1 - after)) after++
    return { before, after }
  }
}

/** In a file that is not UTF-8, the editor and the server both count a byte as one. */
function linesOnDisk(file: string): string[] {
  try {
    const stats = fs.statSync(file)
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return []
    const bytes = fs.readFileSync(file)
    return isAscii(bytes) || !isUtf8(bytes) ? [] : new TextDecoder().decode(bytes).split(LINE_BREAK)
  } catch {
    return []
  }
}

/** A text as it was at one moment. Of the two ways to say when, a version is the more exact. */
export interface Snapshot {
  uri: string
  time: number
  version?: number
}

export class ServerTexts {
  /** Counts the changes that the server has been sent. */
  time = 0
  private readonly byUri = new Map<string, ServerText>()

  /** `documentAt` gives the editor's document for a URI, which may name it through a link. */
  constructor(private readonly documentAt: (uri: string) => { uri: string; textDocument: Text } | undefined) {}

  open(uri: string, text: string): void {
    this.byUri.set(canonicalUri(uri), new ServerText(text.split(LINE_BREAK), false))
  }

  change(uri: string, version: number, change: TextChange | { text: string }): void {
    this.byUri.get(canonicalUri(uri))?.change(change, version, ++this.time)
  }

  close(uri: string): void {
    this.byUri.delete(canonicalUri(uri))
  }

  read({ uri, time, version }: Snapshot): LineReader {
    const text = this.byUri.get(canonicalUri(uri)) ?? this.byUri.get(this.documentAt(uri)?.uri ?? '')
    if (text) return text.before(replacement => (version ? replacement.version > version : replacement.time > time))
    const file = pathOf(uri)
    return readerOf(file ? linesOnDisk(file) : (this.documentAt(uri)?.textDocument.lines ?? []))
  }
}

/** A text as it is after a change. */
export function afterChange(read: LineReader, { range: { start, end }, text }: TextChange): LineReader {
  const joined = read(start.line).slice(0, start.character) + text + read(end.line).slice(end.character)
  const added = joined.split(LINE_BREAK)
  return line =>
    line < start.line ? read(line) : (added[line - start.line] ?? read(line - added.length + 1 + end.line - start.line))
}
