import type { InsertTextMode, Range } from 'vscode-languageserver-protocol'
import { UserError } from '../base/errors'
import { asNumber } from '../base/json'
import { ultisnipArgument, type UltiSnipsOptions } from '../features/snippets'
import type { Runtime } from './runtime'

/** A snippet's source, or anything that has it as its `value`, such as a `SnippetString`. */
export type SnippetSource = string | { value: string }

export interface SnippetEdit {
  range: Range
  snippet: SnippetSource
}

export interface SnippetSession {
  readonly isActive: boolean
}

const bodyOf = (snippet: SnippetSource) => (typeof snippet === 'string' ? snippet : snippet.value)

export function createSnippetManager({ context: { documents, windows }, features: { snippets } }: Runtime) {
  return {
    /** Inserts at the cursor, or in place of a range. Gives whether there are placeholders to visit. */
    async insertSnippet(
      snippet: SnippetSource,
      select: boolean = true,
      range?: Range,
      insertTextMode?: InsertTextMode | UltiSnipsOptions | boolean,
      ultisnip?: UltiSnipsOptions | boolean,
    ): Promise<boolean> {
      await windows.refresh()
      const { document, position } = windows.here()
      await snippets.insert(document, range ?? { start: position, end: position }, bodyOf(snippet), {
        select,
        insertTextMode: asNumber(insertTextMode),
        // The options for UltiSnips used to be the fourth argument.
        ultisnip: ultisnipArgument(ultisnip ?? insertTextMode),
      })
      return snippets.isActive(document.bufnr)
    },

    /** Inserts into any buffer, and leaves the cursor where it is. */
    async insertBufferSnippet(
      bufnr: number,
      snippet: SnippetSource,
      range: Range,
      insertTextMode?: InsertTextMode,
    ): Promise<boolean> {
      await snippets.insert(documents.require(bufnr), range, bodyOf(snippet), { select: false, insertTextMode })
      return snippets.isActive(bufnr)
    },

    /** Inserts several, whose placeholders are visited from the first to the last. */
    async insertBufferSnippets(bufnr: number, edits: SnippetEdit[], select: boolean = false): Promise<boolean> {
      if (!Array.isArray(edits)) throw new UserError('The snippets to insert must be a list')
      const bodies = edits.map(({ range, snippet }) => ({ range, body: bodyOf(snippet) }))
      await snippets.insertAll(documents.require(bufnr), bodies, { select })
      return snippets.isActive(bufnr)
    },

    /** The text that a snippet would insert. */
    resolveSnippet: (body: string, ultisnip?: UltiSnipsOptions | boolean): Promise<string> =>
      snippets.resolve(body, ultisnipArgument(ultisnip)),

    getSession: (bufnr: number): SnippetSession | undefined =>
      snippets.isActive(bufnr)
        ? {
            get isActive() {
              return snippets.isActive(bufnr)
            },
          }
        : undefined,

    isActivated: (bufnr: number): boolean => snippets.isActive(bufnr),
    nextPlaceholder: (): Promise<void> => snippets.jump(1),
    previousPlaceholder: (): Promise<void> => snippets.jump(-1),
    /** Ends the current buffer's snippet. */
    cancel: (): void => snippets.cancel(),
  }
}
