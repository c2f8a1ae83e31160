import type { Awaitable } from '../../../base/async'
import type { CancellationToken } from '../../../base/events'
import { asString, type Dictionary, isDictionary } from '../../../base/json'
import type { Documentation } from '../../../ui/page'
import type { Candidates } from '../source'

/** As `:help complete-items`, with the fields that coc.nvim adds. Only the word has been checked. */
export type VimItem = Dictionary & { word: string }

export interface VimAnswer {
  /** Words or dictionaries. */
  items: unknown
  /** Where the words begin. */
  start: number
  incomplete?: boolean
  /** The source's items are snippets unless they say otherwise. */
  snippets?: boolean
  resolve?(item: VimItem, token: CancellationToken): Awaitable<void>
  /** With this, the source expands its snippets itself. */
  accept?(item: VimItem): Awaitable<void>
  commitCharacters?(item: VimItem): readonly string[] | undefined
}

function checked(items: unknown): VimItem[] {
  const words = new Set<string>()
  return (Array.isArray(items) ? items : []).flatMap((given: unknown) => {
    const item = isDictionary(given) ? given : { word: given }
    const word = typeof item.word === 'number' ? String(item.word) : asString(item.word)
    if (word === undefined || (!word && !item.empty) || (words.has(word) && !item.dup && !item.isSnippet)) return []
    words.add(word)
    return word === item.word ? [item as VimItem] : [{ ...item, word }]
  })
}

function documentationOf({ documentation, info }: VimItem): Documentation[] {
  if (!Array.isArray(documentation)) return [{ filetype: 'txt', content: asString(info) ?? '' }]
  return documentation
    .filter(isDictionary)
    .map(part => ({ filetype: asString(part.filetype) ?? 'txt', content: asString(part.content) ?? '' }))
}

/** The answer of a Vim source, or of an extension's source that is written like one. */
export function vimCandidates(answer: VimAnswer): Candidates<VimItem> {
  const { start, incomplete, snippets, resolve, accept, commitCharacters } = answer
  return {
    items: checked(answer.items),
    incomplete,
    resolve,
    accept,
    filterText: item => asString(item.filterText) || item.word,
    start: () => start,
    sortText: item => asString(item.sortText) || undefined,
    preselected: item => Boolean(item.preselect),
    unfiltered: item => Boolean(item.equal),
    documentation: documentationOf,
    describe(item) {
      const isSnippet = Boolean(item.isSnippet ?? snippets)
      const details = isDictionary(item.labelDetails) ? item.labelDetails : {}
      return {
        label: asString(item.abbr) || item.word,
        text: (isSnippet && accept ? undefined : asString(item.insertText)) ?? item.word,
        snippet: isSnippet && !accept,
        selfExpanding: isSnippet && accept !== undefined,
        start,
        kind: typeof item.kind === 'number' ? item.kind : asString(item.kind),
        menu: asString(item.menu),
        detail: asString(details.detail),
        description: asString(details.description),
        deprecated: Boolean(item.deprecated),
        commitCharacters: commitCharacters?.(item),
      }
    },
  }
}
