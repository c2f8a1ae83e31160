import { Range } from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { Emitter, type Event } from '../../base/events'
import { asNumber, isDictionary } from '../../base/json'
import type { Context } from '../../ui/context'
import { stringArgument } from '../../workspace/actions'
import type { Document } from '../../workspace/document'
import type { Sources } from '../completion'
import type { SnippetEngine } from './engine'
import { type InsertOptions, type SnippetEdit, ultisnipArgument, type UltiSnipsOptions } from './options'
import { jumpSettings, snippetSettings } from './settings'

export { type InsertOptions, type SnippetEdit, ultisnipArgument, type UltiSnipsOptions }

export interface Snippets {
  /** When this resolves, the text is in the buffer and the keys that select its first stop lead the typeahead. */
  insert(document: Document, range: Range, body: string, options?: InsertOptions): Promise<void>
  /** Several snippets, apart from each other, whose stops are visited from the first to the last. */
  insertAll(document: Document, edits: readonly SnippetEdit[], options?: InsertOptions): Promise<void>
  /** The text that a snippet would insert at the cursor. */
  resolve(body: string, ultisnip?: UltiSnipsOptions): Promise<string>
  /** In the current buffer. */
  jump(direction: 1 | -1): Promise<void>
  /** By default, of the current buffer. */
  cancel(bufnr?: number): void
  isActive(bufnr: number): boolean
  onDidInsert: Event<void>
}

function rangeArgument(value: unknown): Range {
  if (Range.is(value)) return value
  throw new UserError(`The range of a snippet must have a start and an end, not ${JSON.stringify(value) ?? 'missing'}`)
}

export function activateSnippets(context: Context, sources: Pick<Sources, 'add'>): Snippets {
  const { actions, commands, settings, windows } = context
  const inserted = new Emitter<void>()
  let engine: SnippetEngine | undefined
  const load = lazy(async () => (engine = new (await import('./engine')).SnippetEngine(context, sources)))

  const snippets: Snippets = {
    insert: (document, range, body, options) => snippets.insertAll(document, [{ range, body }], options),
    async insertAll(document, edits, options) {
      const version = options?.version ?? document.version
      await (await load()).insert(document, edits, { ...options, version })
      if (!options?.literal) inserted.fire()
    },
    async resolve(body, ultisnip) {
      const { document, position } = windows.here()
      return (await load()).preview(document, position, body, ultisnip)
    },
    jump: async direction => engine?.jump((await windows.refresh()).bufnr, direction),
    cancel: (bufnr = windows.focus.bufnr) => engine?.session(bufnr)?.lifetime.dispose(),
    isActive: bufnr => Boolean(engine?.session(bufnr)),
    onDidInsert: inserted.event,
  }

  async function insertHere(range: unknown, body: unknown, options: InsertOptions): Promise<boolean> {
    const { document } = windows.here()
    await snippets.insert(document, rangeArgument(range), stringArgument(body, 'snippet'), options)
    return snippets.isActive(document.bufnr)
  }

  settings.register(snippetSettings, jumpSettings)
  actions.register('snippetInsert', ([range, body, mode, ultisnip]) =>
    insertHere(range, body, { insertTextMode: asNumber(mode), ultisnip: ultisnipArgument(ultisnip) }),
  )
  actions.register('snippetNext', () => engine?.jump(windows.focus.bufnr, 1))
  actions.register('snippetPrev', () => engine?.jump(windows.focus.bufnr, -1))
  actions.register('snippetCancel', () => snippets.cancel())
  commands.register({
    id: 'editor.action.insertSnippet',
    internal: true,
    async run(edit, ultisnip) {
      if (!isDictionary(edit)) throw new UserError('editor.action.insertSnippet needs a text edit')
      await windows.refresh()
      return insertHere(edit.range, edit.newText, { ultisnip: ultisnipArgument(ultisnip) })
    },
  })
  return snippets
}
