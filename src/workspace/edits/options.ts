import type { Range } from 'vscode-languageserver-protocol'
import type { Document } from '../document'
import type { Documents } from '../documents'

/** The version that each open document had at some moment. */
export type Versions = ReadonlyMap<Document, number>

export function versionsOf(documents: Documents): Versions {
  return new Map(documents.all.map(document => [document, document.version]))
}

export interface ApplyOptions {
  /** What the edit was made for, where it does not say. By default, the present text. */
  versions?: Versions
  /** The save that the edit is for. It is refused if the write has not waited. */
  save?: number
  /** The caller itself tells the user which files have changed. */
  silent?: boolean
  /** The user has not asked for it, so a question that would interrupt them is answered with no. */
  unattended?: boolean
  /** Throws for a URI that may not be changed, also by the edits that go with a file operation. */
  check?(uri: string): void
}

/** What edits need of the user interface. */
export interface Presenter {
  confirm(question: string): Promise<boolean>
  showError(message: string): void
  inform(message: string): void
  /** Replaces a range with a snippet whose placeholders the user can visit. */
  startSnippet(document: Document, range: Range, body: string): Promise<unknown>
}

export interface ApplyContext extends ApplyOptions {
  versions: Versions
  /** A server or an extension sent it of its own accord, perhaps as the late result of an action on save. */
  unasked?: boolean
  presenter: Presenter
}
