// Ranks and lays out what the command line can complete, with the menu's own matching and look.
import { Latest } from '../../base/async'
import { type Disposable, Scope } from '../../base/lifetime'
import type { CmdlineQuestion, Listing } from '../../editor/tasks/cmdline'
import type { Context } from '../../ui/context'
import { withBorder } from '../../ui/float/border'
import {
  Batch,
  type Candidates,
  type CompletionSource,
  formatRows,
  initialOf,
  itemOf,
  rank,
  segmenter,
  type Sources,
  sourceSettings,
  suggestSettings,
  WordIndex,
} from '../completion'

/** While a large buffer's words are being gathered, the menu is renewed this often. */
const INDEXING_MS = 100

function fromListing({ start, words, nameStart }: Listing): Candidates<string> {
  const nameOf = (word: string) => (nameStart > start ? /[^/]*\/?$/.exec(word)![0] : word)
  return {
    items: words,
    filterText: nameOf,
    start: () => nameStart,
    describe: word => ({ label: nameOf(word), text: word, start }),
  }
}

const windowSource = ({ editor }: Pick<Context, 'editor'>): CompletionSource => ({
  name: 'cmdline',
  type: 'native',
  settings: sourceSettings('cmdline', { priority: 50, shortcut: '', filetypes: ['vim'] }),
  async complete({ document, line, position }) {
    if (!document.info.variables.cmdwin) return undefined
    const listing = await editor.request('cmdline.listInWindow', line.slice(0, position.character))
    return listing ? { ...fromListing(listing), incomplete: true } : undefined
  },
})

/** One visit to the command line. */
class CmdlineSession {
  private listed: { batch: Batch; start: number } | undefined
  private readonly again = new Latest()
  private index: WordIndex | undefined

  constructor(private readonly context: Pick<Context, 'cells' | 'documents' | 'editor' | 'settings'>) {}

  answer(question: CmdlineQuestion): void {
    this.again.cancel()
    const { editor, settings, documents, cells } = this.context
    const options = settings.read(suggestSettings, documents.get(question.bufnr))
    const { batch, start = 0 } = (question.type === ':' ? this.commands(question) : this.words(question)) ?? {}
    const typed = question.before.slice(start)
    const ranked = batch ? rank([batch], question.before, options, () => 0, { allowTypos: false }) : []
    const entries = ranked.length === 1 && itemOf(ranked[0]!).text === typed ? [] : ranked
    const items = entries.map(itemOf)
    const { lines, width, lead } = formatRows(
      entries,
      items,
      { ...options, kindIcons: false },
      cells,
      question.columns - 3,
    )
    const rows = lines.map((line, n) => ({ ...line, word: items[n]!.text }))
    const style = withBorder(options.pumFloatConfig ?? options.floatConfig ?? {}, question.border)
    editor.notify('cmdline.show', { id: question.id, start, rows, width, lead, style })
    if (this.index?.complete === false) this.again.schedule(INDEXING_MS, () => this.answer(question))
  }

  dispose(): void {
    this.again.dispose()
    this.index?.dispose()
  }

  private commands({ listing }: CmdlineQuestion) {
    if (listing) this.listed = this.batchOf(fromListing(listing), listing.start)
    return this.listed
  }

  private words({ bufnr, before }: CmdlineQuestion) {
    const document = this.context.documents.get(bufnr)
    if (!document?.attached) return undefined
    let start = document.keywords.wordStart(before, before.length)
    if (before[start - 1] === '\\') start++ // As in \vword.
    if (start >= before.length) return undefined
    const index = (this.index ??= new WordIndex(document.textDocument, document.keywords, segmenter(null)))
    const words = [...index.counts(initialOf(before.slice(start)))].flatMap(counts => [...counts.keys()])
    return this.batchOf(fromListing({ start, nameStart: start, words }), start)
  }

  private batchOf(candidates: Candidates<string>, start: number) {
    return { batch: new Batch(candidates, { priority: 0, order: 0, shortcut: '', start }), start }
  }
}

export function startCmdline(
  context: Pick<Context, 'cells' | 'documents' | 'editor' | 'settings'>,
  sources: Pick<Sources, 'add'>,
): Disposable {
  const { editor } = context
  const scope = new Scope()
  let visit: CmdlineSession | undefined
  const leave = () => {
    visit?.dispose()
    visit = undefined
  }
  scope.add(sources.add(windowSource(context)))
  scope.add(editor.on('cmdlineChanged', question => (visit ??= new CmdlineSession(context)).answer(question)))
  scope.add(editor.on('cmdlineLeft', leave))
  scope.defer(leave)
  editor.notify('cmdline.enable', true)
  scope.defer(() => editor.notify('cmdline.enable', false))
  return scope
}
