import type { Awaitable } from '../../base/async'
import type { CancellationToken, Event } from '../../base/events'
import type { ProviderKind, ProviderTypes } from '../../languages/provider-types'
import type { Registration } from '../../languages/providers'
import type { Document } from '../../workspace/document'
import type { Drawing, Lines } from './lines'

/** Gives what one provider has for some lines of one version of a document. */
export type LayerSource<Item> = (lines: Lines) => Promise<Item[]>

/** What a feature tells a `Decorator`, which decides when to ask and for which lines. */
export interface Layer<K extends ProviderKind, Item> {
  /** The prefix of its settings, and the owner of its decorations. */
  name: string
  kinds: readonly K[]
  /** A `hidden` layer can be shown by a command. One that is `off` cannot. */
  state(document: Document): 'off' | 'hidden' | 'shown'
  /** Whether it is updated during Insert mode, at each pause in typing. */
  followsTyping(document: Document): boolean
  /** The event by which a provider says that its answers have changed. */
  refreshes?(provider: ProviderTypes[K]): Event<void> | undefined
  /** Called once for each version that is shown. The token fires when that version is no longer wanted. */
  source(from: Registration<K>, document: Document, token: CancellationToken): LayerSource<Item>
  /** Gets the items of all providers together. */
  paint(items: Item[], document: Document): Awaitable<Drawing>
}
