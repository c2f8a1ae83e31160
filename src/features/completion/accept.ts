import { isDeepStrictEqual } from 'node:util'
import { withTimeout } from '../../base/async'
import { isCancellation } from '../../base/cancellation'
import { messageOf } from '../../base/errors'
import { CancellationToken, Emitter } from '../../base/events'
import { type Dictionary, isDictionary } from '../../base/json'
import type { range } from '../../base/position'
import type { AcceptedRow } from '../../editor/tasks/menu'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Recent } from './bonus'
import { changeOfWord, type Insertion, insertionOf } from './insertion'
import { lineContextOf, type MenuList } from './menu'
import type { RankedItem } from './order'
import { itemOf } from './rank'
import type { CompletionRequest, Item } from './source'

/** Puts a snippet, or with `literal` several lines of text, in place of a range. */
export type Expand = (
  document: Document,
  replaced: ReturnType<typeof range>,
  body: string,
  options: { literal: boolean; insertTextMode?: 1 | 2; ultisnip?: Dictionary },
) => Promise<unknown>

/** How long typing waits for the body of a snippet. */
const RESOLVE_TIMEOUT_MS = 500

/** What follows when the editor has typed an accepted word. */
export class Acceptance {
  /** `given` is the item as its source gave it. */
  private readonly accepted = new Emitter<{ item: Item; given: unknown; source?: string; request: CompletionRequest }>()
  readonly onDidAccept = this.accepted.event

  constructor(
    private readonly context: Pick<Context, 'editor' | 'log' | 'messages' | 'windows'>,
    private readonly recent: Recent,
    private readonly expand: Expand,
  ) {}

  /** Resolves as soon as the text is complete, with what it put in place of the word; the editor may be waiting. */
  async accept({ ranking, request }: MenuList, row: AcceptedRow): Promise<Insertion['rest']> {
    const entry = ranking.head(row.index + 1)[row.index]!
    // Vim gives a block insert up if its line moves, so an import has to wait for the end of that.
    const free = row.inBlock ? this.context.editor.next('insertLeft') : undefined
    if (row.typed.expands && itemOf(entry).bodyPending) await this.resolve(entry, RESOLVE_TIMEOUT_MS)
    this.recent.note(entry.text, request.input)
    const expanded = row.typed.expands ? await this.completeWord(entry, request, row) : undefined
    void this.followUp(entry, request, row.committed || expanded ? undefined : row, free)
    return expanded
  }

  private async resolve({ batch: { candidates }, index }: RankedItem, ms: number): Promise<void> {
    try {
      await withTimeout(ms, candidates.resolve?.(candidates.items[index], CancellationToken.None))
    } catch (error) {
      if (!isCancellation(error)) this.context.log.error('An accepted item did not resolve:', error)
    }
  }

  /** Puts what the item inserts, as far as that is known now, in place of the word that the editor typed. */
  private async completeWord(
    entry: RankedItem,
    request: CompletionRequest,
    row: AcceptedRow,
  ): Promise<Insertion['rest']> {
    const { document, options } = request
    const { windows } = this.context
    const { end } = row
    const item = itemOf(entry)
    const insertion = insertionOf(item, entry.start, lineContextOf(request), options)
    const line = document.textDocument.line(end.line)
    const change = changeOfWord(row, insertion, request.line)
    if (!change || !line.endsWith(row.typed.word, end.character)) return undefined
    const { replaced, body, literal } = change
    // The brackets that the editor typed give way to a call that the server has written, while they are empty.
    const replacesBrackets = row.typed.brackets && body.includes('(') && line.startsWith('()', end.character)
    if (replacesBrackets) replaced.end = { line: end.line, character: end.character + '()'.length }
    const cursor = replacesBrackets ? { line: end.line, character: end.character + 1 } : end
    if (windows.inserting && windows.document === document && isDeepStrictEqual(windows.focus.cursor, cursor)) {
      const { insertTextMode, data } = item
      const ultisnip =
        isDictionary(data) && data.ultisnip ? { ...(isDictionary(data.ultisnip) && data.ultisnip) } : undefined
      await this.expand(document, replaced, body, { literal, insertTextMode, ultisnip })
      return { body, literal }
    }
    // The user has gone on. Plain text still fits in, unless they are typing it themselves, or a longer word.
    const next = line.charAt(end.character)
    const continued = next && (document.keywords.at(next, 0) || body.startsWith(row.typed.word + next))
    if (literal && !continued && !body.includes('\n')) {
      await document.applyEdits([{ range: { start: replaced.start, end }, newText: body }])
    }
    return undefined
  }

  /** `plain` is the row, if its word is all that has been put in. Resolving may turn that into more. */
  private async followUp(
    entry: RankedItem,
    request: CompletionRequest,
    plain: AcceptedRow | undefined,
    free?: Promise<void>,
  ): Promise<void> {
    const { candidates } = entry.batch
    const item = candidates.items[entry.index]
    await this.resolve(entry, request.options.timeout)
    try {
      if (plain) await this.completeWord(entry, request, plain)
      await free
      await candidates.accept?.(item)
      this.accepted.fire({ item: itemOf(entry), given: item, source: entry.batch.origin.name, request })
    } catch (error) {
      this.context.messages.error(`After completing ${entry.text}: ${messageOf(error)}`)
    }
  }
}
