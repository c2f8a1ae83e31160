// Types that several parts of the API share.
import type { Disposable } from '../base/lifetime'
import type { DocumentFilter } from '../workspace/selector'

export type { Unchecked } from './nvim'

export type Thenable<T> = PromiseLike<T>

/** Subscribes a listener. The subscription is also added to `disposables`. */
export type Event<T> = (listener: (event: T) => unknown, thisArg?: unknown, disposables?: Disposable[]) => Disposable

/** Language ids or filters, of which one must fit a document. `*` fits all. */
export type DocumentSelector = string | DocumentFilter | readonly (string | DocumentFilter)[]

export interface TextDocumentMatch {
  readonly uri: string
  readonly languageId: string
}

export type { AnsiHighlight } from '../ui/list/types'

export function asSelector(selector: DocumentSelector | null | undefined): (string | DocumentFilter)[] {
  return [selector ?? '*'].flat()
}

/** One object with the members of several. Unlike spreading, this keeps their getters live. */
export function combine<A extends object, B extends object>(first: A, second: B): A & B {
  return Object.defineProperties(first, Object.getOwnPropertyDescriptors(second)) as A & B
}
