// Loads the snippets of a filetype when it first asks, and keeps them until their files change.
import path from 'node:path'
import type { Awaitable } from '../../base/async'
import { realPath, stampOf } from '../../base/files'
import type { Context } from '../../ui/context'
import type { Candidates, CompletionRequest } from '../completion'
import { snippetCandidates } from './candidates'
import {
  filesOfFolder,
  filesOfPackage,
  languagesOf,
  projectFiles,
  type SnippetFile,
  type SnippetPackage,
  userFiles,
} from './discovery'
import { readSnippets, type Snippet } from './read'

/** After this long, a list is checked in the background for what other programs have done to its files. */
const RECHECK_MS = 10_000

interface Places {
  runtimePaths: readonly string[]
  packages: ReadonlySet<SnippetPackage>
}

/** The snippets for one filetype in one project. */
interface SnippetList {
  snippets?: Snippet[]
  loading: Promise<Snippet[]>
  checkedAt: number
}

const isFor = (named: readonly string[], languages: readonly string[]) =>
  named.length === 0 || named.some(name => languages.includes(name))

export class SnippetLibrary {
  private readonly lists = new Map<string, SnippetList>()
  private readonly files = new Map<string, { stamp: string | undefined; snippets: Promise<Snippet[]> }>()
  private packageFiles: Promise<SnippetFile[]> | undefined

  constructor(
    private readonly context: Pick<Context, 'environment' | 'folders' | 'log' | 'messages'>,
    private readonly places: Places,
  ) {}

  /** Answers at once, except for the first time that a filetype asks. */
  complete(request: CompletionRequest): Awaitable<Candidates<Snippet> | undefined> {
    const { document } = request
    const root = this.context.folders.rootOf(document)
    const namers = new Set([...this.places.packages].flatMap(({ languageOf }) => languageOf ?? []))
    const contributed = [...namers].map(languageOf => languageOf(document))
    const key = [document.info.filetype, ...contributed, root].join(' ')
    let list = this.lists.get(key)
    if (!list || Date.now() - list.checkedAt > RECHECK_MS) {
      const loading = this.load([...languagesOf(document.info.filetype, document.languageId), ...contributed], root)
      const fresh: SnippetList = { snippets: list?.snippets, loading, checkedAt: Date.now() }
      void loading.then(snippets => (fresh.snippets = snippets))
      this.lists.set(key, (list = fresh))
    }
    const offer = (snippets: Snippet[]) => (snippets.length > 0 ? snippetCandidates(snippets, request) : undefined)
    return list.snippets ? offer(list.snippets) : list.loading.then(offer)
  }

  /** Files that have not changed are not read again. */
  invalidate(): void {
    this.lists.clear()
    this.packageFiles = undefined
  }

  /** A snippet file is read at once, so that its faults show while the user is still looking at it. */
  async fileSaved(file: string): Promise<void> {
    this.invalidate()
    const saved = realPath(file)
    const found = await this.find(path.dirname(path.dirname(file)))
    const known = found.find(one => realPath(one.path) === saved)
    if (known) await this.read(known.path)
  }

  /** The project's first, then the user's, then those of packages. */
  private async find(root: string): Promise<SnippetFile[]> {
    const { runtimePaths, packages } = this.places
    this.packageFiles ??= Promise.all(runtimePaths.map(filesOfFolder)).then(found => [
      ...[...packages].flatMap(filesOfPackage),
      ...found.flat(),
    ])
    return (
      await Promise.all([projectFiles(root), userFiles(this.context.environment.configHome), this.packageFiles])
    ).flat()
  }

  private async load(languages: readonly string[], root: string): Promise<Snippet[]> {
    const files = (await this.find(root)).filter(file => isFor(file.languages, languages))
    const unique = new Map<string, Snippet>()
    for (const file of files) {
      for (const snippet of await this.read(file.path)) {
        // As in VS Code, a file for certain languages has the last word on its snippets' scope.
        const applies = file.languages.length > 0 || isFor(snippet.scope, languages)
        const key = `${snippet.prefix}\0${snippet.body}`
        if (applies && !unique.has(key)) unique.set(key, snippet)
      }
    }
    return [...unique.values()]
  }

  private read(file: string): Promise<Snippet[]> {
    const stamp = stampOf(file)
    const known = this.files.get(file)
    if (known && known.stamp === stamp) return known.snippets
    const snippets = readSnippets(file).then(({ snippets, faults }) => {
      this.report(file, faults)
      return snippets
    })
    this.files.set(file, { stamp, snippets })
    return snippets
  }

  /** The long path comes last, in case the message is cut. */
  private report(file: string, [first, ...others]: readonly string[]): void {
    if (first === undefined) return
    const more = others.length > 0 ? `; ${others.length} more in :CocOpenLog` : ''
    this.context.messages.warn(`${path.basename(file)}, ${first}${more} (${file})`)
    for (const fault of others) this.context.log.warn(`${file}, ${fault}`)
  }
}
