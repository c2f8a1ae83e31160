import type { Context } from '../ui/context'
import type { Document } from '../workspace/document'
import { type DocumentSelector, score } from '../workspace/selector'
import type { Processes } from './process'

/** What a language client runs in. */
export interface Host extends Context {
  processes: Processes
}

/** The current document if a selector fits it, or else any that it fits. */
export function firstServed({ documents, windows }: Host, selector: DocumentSelector): Document | undefined {
  return [windows.document, ...documents.all].find(document => document && score(selector, document))
}
