import type { Range } from 'vscode-languageserver-protocol'
import { lazy } from '../base/async'
import type { TextChange } from '../base/change'
import { smallestChange } from '../base/difference'
import { range } from '../base/position'
import type { Revision } from '../workspace/text-document'
import type { LinesTextDocument, Snapshot } from './snapshot'

export interface TextDocumentContentChange {
  range: Range
  /** The length of the text that it replaced. */
  rangeLength?: number
  text: string
}

export interface DidChangeTextDocumentParams {
  readonly bufnr: number
  readonly textDocument: { uri: string; version: number }
  /** The text after the change. */
  readonly document: LinesTextDocument
  /** Always one change. */
  readonly contentChanges: readonly TextDocumentContentChange[]
  /** The text that it replaced. */
  readonly original: string
  /** Every line as it was before. Reading this copies them. */
  readonly originalLines: readonly string[]
}

/** Extensions read `contentChanges[0]` alone, so several changes become one over all the lines that they touched. */
function asOne({ changes, lines }: Revision, before: Snapshot, after: Snapshot): TextChange {
  if (changes.length === 1) return changes[0]!
  const growth = after.lineCount - before.lineCount
  let [first, end] = [Infinity, 0]
  for (const splice of lines) {
    first = Math.min(first, splice.first)
    end = Math.max(end + splice.added.length - splice.removed.length, splice.first + splice.added.length)
  }
  const start = Math.max(first - 1, 0)
  const [old, fresh] = [before.getText(range(start, 0, end - growth, 0)), after.getText(range(start, 0, end, 0))]
  return smallestChange({ line: start, character: 0 }, old, fresh)
}

/** Reading an old snapshot copies its lines, which typing within one line must not cause. */
function replacedText({ lines }: Revision, before: Snapshot, { start, end }: Range): string {
  const line =
    lines.length === 1 && start.line === end.line ? lines[0]!.removed[start.line - lines[0]!.first] : undefined
  return line?.slice(start.character, end.character) ?? before.getText({ start, end })
}

export function describeChange(revision: Revision, before: Snapshot, after: Snapshot): DidChangeTextDocumentParams {
  const described = lazy(() => {
    const { range, text } = asOne(revision, before, after)
    const original = replacedText(revision, before, range)
    return { original, contentChanges: [{ range, text, rangeLength: original.length }] }
  })
  return {
    bufnr: after.bufnr,
    textDocument: { uri: after.uri, version: after.version },
    document: after,
    get contentChanges() {
      return described().contentChanges
    },
    get original() {
      return described().original
    },
    get originalLines() {
      return before.lines
    },
  }
}
