// The sources `around` and `buffer`: the words of this buffer, and of the others.
import type { Context } from '../../../ui/context'
import type { Document } from '../../../workspace/document'
import { aroundSettings, bufferSettings, otherBufferSettings, suggestSettings } from '../settings'
import type { Candidates, CompletionRequest, CompletionSource } from '../source'
import { GitIgnored } from './git-ignored'
import { initialOf, segmenter, WordIndex } from './word-index'

/** Indexing starts this long after a buffer opens, so as not to compete with starting its server. */
const INDEX_DELAY_MS = 200

/** An index for each document, for as long as a word source is on. */
class Indexes {
  private readonly byDocument = new WeakMap<Document, { index: WordIndex; locale: string | null }>()
  readonly ignored = new GitIgnored()

  constructor(private readonly context: Pick<Context, 'documents' | 'settings'>) {
    const { documents } = context
    documents.onDidChange(({ document, lines }) => this.byDocument.get(document)?.index.patch(lines))
    documents.onDidClose(document => this.byDocument.get(document)?.index.dispose())
    documents.onDidOpen(document => {
      const timer = setTimeout(() => this.prepare(document), INDEX_DELAY_MS)
      document.lifetime.defer(() => clearTimeout(timer))
    })
  }

  of(document: Document): WordIndex {
    const locale = this.context.settings.read(suggestSettings, document).segmenterLocales
    const known = this.byDocument.get(document)
    if (known?.index.keywords === document.keywords && known.locale === locale) return known.index
    known?.index.dispose()
    const index = new WordIndex(document.textDocument, document.keywords, segmenter(locale))
    this.byDocument.set(document, { index, locale })
    return index
  }

  private prepare(document: Document): void {
    const { settings, documents } = this.context
    const forOthers = settings.read(bufferSettings, document).enable
    if (forOthers || settings.read(aroundSettings, document).enable) this.of(document)
    if (!forOthers || !settings.read(otherBufferSettings).ignoreGitignore) return
    // While there is one document, nobody wants its words from elsewhere.
    const [first, second] = documents.loaded
    if (second) for (const one of [first!, document]) this.ignored.has(one)
  }
}

function keysOf(maps: ReadonlyMap<string, number>[]): string[] {
  if (maps.length === 1) return [...maps[0]!.keys()]
  const keys = new Set<string>()
  const add = (_: number, key: string) => keys.add(key)
  for (const map of maps) map.forEach(add)
  return [...keys]
}

function wordsOf(
  indexes: WordIndex[],
  own: WordIndex,
  { document, line, position, start, input, options }: CompletionRequest,
): Candidates<string> {
  const typed = own.segment(input).at(-1) ?? ''
  const from = start + input.length - typed.length
  // The word under the cursor is in the index only because it is being typed.
  const current = own.segment(line.slice(from, document.keywords.wordEnd(line, position.character)))[0]
  const initial = typed ? initialOf(typed) : undefined
  const counts = indexes.flatMap(index => index.counts(initial))
  if (options.asciiMatch && initial && initial < 128)
    counts.push(...indexes.flatMap(index => index.transliterated(initial)))
  const words = keysOf(counts)
  const drop = (word: string) => words.includes(word) && words.splice(words.indexOf(word), 1)
  if (current && indexes.includes(own) && own.counts(initialOf(current))[0]!.get(current) === 1) drop(current)
  if (options.removeCurrentWord) drop(typed)
  return {
    items: words,
    plain: true,
    incomplete: !typed || typed !== input || options.removeCurrentWord || indexes.some(index => !index.complete),
    filterText: word => word,
    start: from === start ? undefined : () => from,
    describe: word => ({ label: word, text: word, start: from }),
  }
}

export function wordSources(context: Pick<Context, 'documents' | 'settings'>): CompletionSource[] {
  const { documents, settings } = context
  const indexes = new Indexes(context)
  settings.register(otherBufferSettings)
  const around: CompletionSource = {
    name: 'around',
    type: 'native',
    settings: aroundSettings,
    complete: request => wordsOf([indexes.of(request.document)], indexes.of(request.document), request),
  }
  const buffer: CompletionSource = {
    name: 'buffer',
    type: 'native',
    settings: bufferSettings,
    complete(request) {
      const { ignoreGitignore } = settings.read(otherBufferSettings)
      const others = documents.all.filter(
        other => other !== request.document && !(ignoreGitignore && indexes.ignored.has(other)),
      )
      return others.length
        ? wordsOf(
            others.map(other => indexes.of(other)),
            indexes.of(request.document),
            request,
          )
        : undefined
    },
  }
  return [around, buffer]
}
