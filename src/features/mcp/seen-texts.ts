import type { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { Text } from '../../base/text'
import { bufferName } from '../../base/uri'
import type { Document } from '../../workspace/document'
import { realName } from '../../workspace/edits/names'

/** A document, or a file as it is on disk. */
interface FileText {
  uri: string
  textDocument: Text
}

/** The text of each file as one agent last read it, which is what the positions in its edits refer to. */
export class SeenTexts {
  private readonly texts = new Map<string, string>()

  note(uri: string, text: string): void {
    this.texts.set(realName(uri), text)
  }

  /** For a tool that tells of places in a document without showing its text. */
  noteIfNew({ uri, textDocument }: Document): void {
    if (!this.texts.has(realName(uri))) this.note(uri, textDocument.getText())
  }

  isCurrent({ uri, textDocument }: FileText): boolean {
    const seen = this.texts.get(realName(uri))
    return seen === undefined || seen === textDocument.getText()
  }

  /** Refuses ranges that may no longer mean what the agent meant: those at or after a change that it has not read. */
  requireUnmoved(document: FileText, ranges: readonly Range[]): void {
    if (this.isCurrent(document)) return
    const { uri, textDocument } = document
    const end = ranges.reduce((last, range) => Math.max(last, textDocument.offsetAt(range.end)), 0)
    if (!this.texts.get(realName(uri))!.startsWith(textDocument.getText().slice(0, end + 1))) throw conflictIn(document)
  }

  /** Refuses to replace text that the agent's copy does not have, wherever that has moved to. */
  requireKnown(document: Document, range: Range): void {
    const seen = this.texts.get(realName(document.uri))
    if (seen?.includes(document.textDocument.getText(range)) === false) throw conflictIn(document)
  }
}

export const conflictIn = ({ uri }: FileText) =>
  new UserError(`Conflict: ${bufferName(uri)} has changed since you read it. Read it again`)
