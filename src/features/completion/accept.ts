import { within } from '../../base/async'
import { isCancellation } from '../../base/cancellation'
import { messageOf } from '../../base/errors'
import { CancellationToken, Emitter } from '../../base/events'
import { type Dictionary, isDictionary } from '../../base/json'
import { range } from '../../base/position'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Recent } from './bonus'
import { type Insertion, insertionOf } from './insertion'
import { type List, surroundingsOf } from './menu'
import type { Entry } from './order'
import { itemOf } from './rank'
import type { Item, Request } from './source'

/** Puts a snippet, or with `literal` several lines of text, in place of a range. */
export type Expand = (
  document: Document,
  replaced: ReturnType<typeof range>,
  body: string,
  options: { literal: boolean; insertTextMode?: 1 | 2; ultisnip?: Dictionary },
) => Promise<unknown>

/** How long typing waits for the body of a snippet. */
const BODY_PATIENCE_MS = 500

/** What follows when the editor has typed an accepted word. */
export class Acceptance {
  /** `given` is the item as its source gave it. */
  private readonly accepted = new Emitter<{ item: Item; given: unknown; source?: string; request: Request }>()
  readonly onDidAccept = this.accepted.event

  constructor(
    private readonly context: Context,
    private readonly recent: Recent,
    private readonly expand: Expand,
  ) {}

  /**
   * Resolves as soon as the text is complete, with what it put in place of the word; the editor may be waiting.
   * With `wordOnly`, a commit character has followed the word.
   */
  async accept(
    { ranking, request }: List,
    index: number,
    { wordOnly, inBlock }: { wordOnly: boolean; inBlock: boolean },
  ): Promise<Insertion['rest']> {
    const entry = ranking.head(index + 1)[index]!
    // Vim gives a block insert up if its line moves, so an import has to wait for the end of that.
    const free = inBlock ? this.context.editor.next('insertLeft') : undefined
    if (!wordOnly && itemOf(entry).bodyPending) await this.resolve(entry, BODY_PATIENCE_MS)
    const insertion = this.insertion(entry, request)
    this.recent.note(entry.text, request.input)
    const expanded = wordOnly ? undefined : insertion.rest
    if (expanded) await this.replaceWord(entry, request, insertion)
    void this.followUp(entry, request, wordOnly || expanded ? undefined : insertion, free)
    return expanded
  }

  private async resolve({ batch: { candidates }, index }: Entry, ms: number): Promise<void> {
    try {
      await within(ms, candidates.resolve?.(candidates.items[index], CancellationToken.None))
    } catch (error) {
      if (!isCancellation(error)) this.context.log.error('An accepted item did not resolve:', error)
    }
  }

  private insertion(entry: Entry, request: Request): Insertion {
    return insertionOf(itemOf(entry), entry.start, surroundingsOf(request), request.options)
  }

  private async replaceWord(entry: Entry, { document }: Request, { start, rest }: Insertion): Promise<void> {
    const { line, character } = this.context.windows.focus.cursor
    const { insertTextMode, data } = itemOf(entry)
    const ultisnip =
      isDictionary(data) && data.ultisnip ? { ...(isDictionary(data.ultisnip) && data.ultisnip) } : undefined
    const options = { literal: rest!.literal, insertTextMode, ultisnip }
    await this.expand(document, range(line, start, line, character), rest!.body, options)
  }

  /** `typed` is the insertion, if it is still only a word. */
  private async followUp(
    entry: Entry,
    request: Request,
    typed: Insertion | undefined,
    free?: Promise<void>,
  ): Promise<void> {
    const { windows, messages } = this.context
    const { candidates } = entry.batch
    const item = candidates.items[entry.index]
    const { version } = request.document
    const { cursor } = windows.focus
    await this.resolve(entry, request.options.timeout)
    try {
      // Some servers turn a function into a snippet only on resolving. That holds if the user has not gone on.
      const untouched =
        request.document.version === version && windows.inserting && windows.focus.cursor.character === cursor.character
      const resolved = typed && untouched ? this.insertion(entry, request) : undefined
      if (resolved?.rest) await this.replaceWord(entry, request, { ...resolved, start: typed!.start })
      await free
      await candidates.accept?.(item)
      this.accepted.fire({ item: itemOf(entry), given: item, source: entry.batch.origin.name, request })
    } catch (error) {
      messages.error(`After completing ${entry.text}: ${messageOf(error)}`)
    }
  }
}
