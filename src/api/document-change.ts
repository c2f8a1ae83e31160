import type { Range } from 'vscode-languageserver-protocol'
import type { TextChange } from '../base/change'
import { smallestChange } from '../base/difference'
import { range } from '../base/position'
import type { Revision } from '../workspace/text-document'
import type { LinesTextDocument, Snapshot } from './snapshot'

export interface TextDocumentContentChange {
  range: Range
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

export function describeChange(revision: Revision, before: Snapshot, after: Snapshot): DidChangeTextDocumentParams {
  let changes: [TextChange] | undefined
  const contentChanges = () => (changes ??= [asOne(revision, before, after)])
  return {
    bufnr: after.bufnr,
    textDocument: { uri: after.uri, version: after.version },
    document: after,
    get contentChanges() {
      return contentChanges()
    },
    get original() {
      return before.getText(contentChanges()[0].range)
    },
    get originalLines() {
      return before.lines
    },
  }
}
