// Finds the positions in one message, and the text that each refers to. It goes by shape rather than by method, so a
// server's own methods are converted too.
import type { TextEdit } from 'vscode-languageserver-protocol'
import { editsAsChanges } from '../../base/change'
import { asString, type Dictionary, isDictionary } from '../../base/json'
import { comparePositions, isEditRange } from '../../base/position'
import { canonicalUri } from '../../base/uri'
import { columnConverter, type PositionEncoding } from './columns'
import { afterChange, type LineReader, type ServerTexts } from './server-texts'

/** Fields that belong to the server or to the user, and pass unread. */
const OPAQUE = new Set(['data', 'settings', 'initializationOptions'])
const URI_SCHEME = /^[a-z][\w+.-]+:/i
/** The numbers of a semantic token: its line and start, relative to the token before; its length, type and modifiers. */
const TOKEN_SIZE = 5

/** Converts a column of a line of one text. */
type Columns = (line: number, column: number) => number

const isUri = (value: unknown): value is string => typeof value === 'string' && URI_SCHEME.test(value)
const isLocalUri = (value: unknown): value is string => isUri(value) && value.startsWith('file:')

/** The document that an object says it is about. Versions start at 1, and some servers send 0 or -1 for "any". */
export function subjectOf(value: unknown): { uri: string; version?: number } | undefined {
  if (!isDictionary(value)) return undefined
  const { uri, version } = isDictionary(value.textDocument) ? value.textDocument : value
  if (!isUri(uri)) return undefined
  return { uri, version: typeof version === 'number' && version > 0 ? version : undefined }
}

/** Copies only what holds a position that changes. */
export class Conversion {
  /** By URI and version. A file is read once for a message. */
  private readonly known = new Map<string, Columns>()

  /** `time` is when the positions were true. */
  constructor(
    private readonly texts: ServerTexts,
    private readonly from: PositionEncoding,
    private readonly to: PositionEncoding,
    private readonly time: number,
  ) {}

  /** Positions that name no document are in that of `uri`. */
  convert<T>(value: T, uri: string | undefined): T {
    return this.walk(value, uri === undefined ? undefined : this.columnsOf({ uri })) as T
  }

  convertTokens(data: readonly number[], uri: string): number[] {
    const columns = this.columnsOf({ uri })
    const converted = [...data]
    let line = 0
    let start = 0
    let previous = 0
    for (let at = 0; at + TOKEN_SIZE <= data.length; at += TOKEN_SIZE) {
      if (data[at]) start = previous = 0
      line += data[at]!
      start += data[at + 1]!
      const column = columns(line, start)
      converted[at + 1] = column - previous
      converted[at + 2] = columns(line, start + data[at + 2]!) - column
      previous = column
    }
    return converted
  }

  private walk(value: unknown, outer: Columns | undefined): unknown {
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) {
      const items = value.map(item => this.walk(item, outer))
      return items.some((item, index) => item !== value[index]) ? items : value
    }
    const object = value as Dictionary
    const subject = subjectOf(object)
    const columns = subject ? this.columnsOf(subject) : outer
    let copy: Dictionary | undefined
    for (const key in object) {
      const field = this.convertField(object, key, columns)
      if (field !== object[key]) (copy ??= { ...object })[key] = field
    }
    return copy ?? object
  }

  private convertField(object: Dictionary, key: string, columns: Columns | undefined): unknown {
    const value = object[key]
    if (typeof value === 'number') {
      // A position, or either end of a folding range.
      const line =
        key === 'character'
          ? object.line
          : key === 'startCharacter'
            ? object.startLine
            : key === 'endCharacter' && object.endLine
      return columns && typeof line === 'number' && value > 0 ? columns(line, value) : value
    }
    if (typeof value !== 'object' || value === null || OPAQUE.has(key)) return value
    if (key === 'documentChanges' && Array.isArray(value)) return this.convertDocumentChanges(value)
    // A command's arguments come back without the request that offered them, so only a URI among them counts.
    if (key === 'arguments' && Array.isArray(value))
      return this.convert(value, value.map(one => (isLocalUri(one) ? one : subjectOf(one)?.uri)).find(Boolean))
    const uri = this.uriOfField(object, key)
    return this.walk(value, uri === undefined ? columns : this.columnsOf({ uri }))
  }

  /** The fields whose ranges lie in another document than their neighbours'. */
  private uriOfField(object: Dictionary, key: string): string | undefined {
    if (key === 'targetRange' || key === 'targetSelectionRange') return asString(object.targetUri)
    if (key === 'fromRanges') return subjectOf(object.from)?.uri
    return isUri(key) ? key : undefined
  }

  /** Each change of a workspace edit refers to what those before it have left, unless it names a version. */
  private convertDocumentChanges(changes: unknown[]): unknown[] {
    const results = new Map<string, () => LineReader>()
    const textOf = (uri: string, version?: number) =>
      (version ? undefined : results.get(canonicalUri(uri))) ??
      (() => this.texts.read({ uri, version, time: this.time }))
    return changes.map(change => {
      if (!isDictionary(change)) return change
      const { kind, oldUri, newUri, edits } = change
      if (kind === 'rename' && isUri(oldUri) && isUri(newUri)) results.set(canonicalUri(newUri), textOf(oldUri))
      const subject = subjectOf(change)
      if (!subject || !Array.isArray(edits)) return change
      const before = textOf(subject.uri, subject.version)
      const converted = this.walk(edits, this.columnsIn(before)) as TextEdit[]
      results.set(canonicalUri(subject.uri), () => afterEdits(before(), this.to === 'utf-16' ? converted : edits))
      return { ...change, edits: converted }
    })
  }

  private columnsOf({ uri, version }: { uri: string; version?: number }): Columns {
    const key = `${version} ${uri}`
    const columns = this.known.get(key) ?? this.columnsIn(() => this.texts.read({ uri, version, time: this.time }))
    this.known.set(key, columns)
    return columns
  }

  /** The text is read only once a column needs it. */
  private columnsIn(text: () => LineReader): Columns {
    const byLine = new Map<number, (column: number) => number>()
    let read: LineReader | undefined
    return (line, column) => {
      read ??= text()
      if (!byLine.has(line)) byLine.set(line, columnConverter(read(line), this.from, this.to))
      return byLine.get(line)!(column)
    }
  }
}

function afterEdits(read: LineReader, edits: TextEdit[]): LineReader {
  const sorted = edits
    .filter(edit => isEditRange(edit?.range))
    .sort((a, b) => comparePositions(a.range.start, b.range.start))
  return editsAsChanges(sorted).reduce(afterChange, read)
}
