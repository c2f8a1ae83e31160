// From the symbol under the cursor to the places that servers know for it.
import type { Position } from 'vscode-languageserver-protocol'
import { withTimeout } from '../../base/async'
import { mapRange } from '../../base/change'
import type { CancellationToken } from '../../base/events'
import { asString, type Dictionary, isDictionary } from '../../base/json'
import type { QuickfixItem } from '../../editor/tasks/jump'
import { getLocations, type Relation } from '../../languages/locations'
import { requireValues } from '../../languages/request'
import { asLocations, distinctLocations, type TargetLocation } from '../../languages/validate'
import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import { jumpTo } from '../../ui/locations/jump'
import { quickfixItems } from '../../ui/locations/quickfix'
import { showLocations } from '../../ui/locations/show'
import { stringArgument } from '../../workspace/actions'
import type { Document } from '../../workspace/document'
import { tagSettings } from './settings'

/** Sends a request to the server with that id. */
export type SendRequest = (id: string, method: string, params: unknown, token: CancellationToken) => Promise<unknown>

type Search = (document: Document, position: Position) => Promise<TargetLocation[]>

/** The places in the answer to a server's own method, which may be a hierarchy, as those of ccls are. */
function placesIn(answer: unknown): TargetLocation[] {
  return [answer].flat().flatMap(entry => {
    if (!isDictionary(entry)) return []
    return [...asLocations(entry.location ?? entry), ...placesIn(entry.children)]
  })
}

export class Jumps {
  /** Counts the jumps that were asked for: only the newest one is made. */
  private asked = 0

  constructor(
    private readonly context: Context,
    private readonly lists: Lists,
    private readonly sendRequest: SendRequest,
  ) {}

  /** The places that have a relation to the symbol under the cursor. */
  find(relation: Relation, token: CancellationToken): Promise<TargetLocation[]> {
    return this.search(this.providersOf(relation, token))
  }

  /** `command` is the user's argument: an Ex command, or false for the list even if there is one place. */
  jump(relation: Relation, command: unknown, token: CancellationToken): Promise<boolean> {
    const noun = relation === 'typeDefinition' ? 'type definition' : relation
    return this.follow(this.providersOf(relation, token), noun, command, token)
  }

  /** `CocLocations()`. */
  jumpByMethod([id, method, params, command]: unknown[], token: CancellationToken): Promise<boolean> {
    const given: Dictionary = isDictionary(params) ? params : {}
    const search: Search = async ({ uri }, position) => {
      const request = { textDocument: { uri }, position, ...given }
      return distinctLocations(
        placesIn(
          await this.sendRequest(stringArgument(id, 'server id'), stringArgument(method, 'method'), request, token),
        ),
      )
    }
    return this.follow(search, 'location', command, token)
  }

  /** For `CocTagFunc()`, which falls back on tags files if there is none. */
  async definitionItems(token: CancellationToken): Promise<QuickfixItem[]> {
    const { settings, documents } = this.context
    const timeout = settings.read(tagSettings).tagDefinitionTimeout
    const found = this.find('definition', token)
    return quickfixItems(documents, (await (timeout ? withTimeout(timeout, found) : found)) ?? [])
  }

  private providersOf(relation: Relation, token: CancellationToken): Search {
    return async (document, position) =>
      requireValues(await getLocations(this.context.providers, document, position, relation, token))
  }

  /** Places in the document itself are carried over what was typed while the answer was on its way. */
  private async search(search: Search): Promise<TargetLocation[]> {
    const { windows, documents } = this.context
    const { document, position } = windows.here()
    const { version } = document
    const places = await search(document, position)
    const changes = document.textDocument.changesSince(version)
    if (!changes?.length) return places
    return places.map(place =>
      documents.get(place.uri) === document ? { ...place, range: mapRange(place.range, changes) } : place,
    )
  }

  private async follow(search: Search, noun: string, command: unknown, token: CancellationToken): Promise<boolean> {
    const { windows, messages, editor } = this.context
    const turn = ++this.asked
    const { focus, inserting } = windows
    const places = await this.search(search)
    // A late answer must not take the cursor from a user who has gone on to something else.
    const { bufnr } = await windows.refresh()
    const movedOn = bufnr !== focus.bufnr || (windows.inserting && !inserting)
    if (movedOn || turn !== this.asked || token.isCancellationRequested) return false
    const [first] = places
    if (!first) {
      messages.warn(`No ${noun} found`)
    } else if (places.length === 1 && command !== false) {
      await jumpTo(this.context, first.uri, first.range.start, { command: asString(command), tag: true })
    } else {
      editor.notify('jump.pushTag')
      await showLocations(this.context, this.lists, places, `${noun[0]!.toUpperCase()}${noun.slice(1)}s`)
    }
    return Boolean(first)
  }
}
