import type { CompletionItemLabelDetails, Position } from 'vscode-languageserver-protocol'
import { isThenable } from '../base/async'
import type { CancellationToken } from '../base/events'
import { asStrings } from '../base/json'
import type { Disposable } from '../base/lifetime'
import {
  type CompletionRequest,
  type CompletionSource,
  legacyOption,
  sourceSettings,
  suggestSettings,
  vimCandidates,
} from '../features/completion'
import type { ProviderResult } from '../languages/provider-types'
import { unitsAt } from '../ui/styled'
import type { Owner } from './owner'
import type { Runtime } from './runtime'
import { asSelector, type DocumentSelector, type Unchecked } from './types'
import type { Documentation } from './window/drawing'

/** Where completion was asked for. Columns are in bytes. */
export interface CompleteOption {
  readonly bufnr: number
  readonly filetype: string
  readonly filepath: string
  readonly changedtick: number
  readonly line: string
  readonly linenr: number
  /** Where the input starts, from zero. */
  readonly col: number
  /** The cursor, from 1. */
  readonly colnr: number
  readonly position: Position
  /** The word before the cursor. */
  readonly input: string
  /** The same, with its rest after the cursor. */
  readonly word: string
  readonly synname: string
  readonly triggerCharacter?: string
  /** The source's last answer was incomplete. */
  readonly triggerForInComplete?: boolean
}

/** As `:help complete-items`, with more fields. */
export interface VimCompleteItem {
  word: string
  abbr?: string
  menu?: string
  info?: string
  kind?: string
  icase?: number
  equal?: number
  dup?: number
  empty?: number
  user_data?: string
  deprecated?: boolean
  labelDetails?: CompletionItemLabelDetails
  sortText?: string
  filterText?: string
  insertText?: string
  isSnippet?: boolean
  documentation?: Documentation[]
}

export interface CompleteResult {
  items: readonly VimCompleteItem[]
  /** Ask again when more is typed. */
  isIncomplete?: boolean
  /** The byte, from zero, where the words start; by default, the option's `col`. */
  startcol?: number
}

export enum SourceType {
  Native,
  Remote,
  Service,
}

/** A source of words. The user's settings under `coc.source.{name}` override its fields. */
export interface ISource {
  name: string
  enable?: boolean
  shortcut?: string
  priority?: number
  filetypes?: string[]
  documentSelector?: DocumentSelector
  sourceType?: SourceType
  filepath?: string
  triggerCharacters?: string[]
  /** It is also asked when the text before the cursor fits one of these. */
  triggerPatterns?: RegExp[]
  /** It is not asked for ordinary words. */
  triggerOnly?: boolean
  disableSyntaxes?: string[]
  firstMatch?: boolean
  isSnippet?: boolean
  refresh?(): Promise<void>
  toggle?(): void
  onEnter?(bufnr: number): void
  shouldComplete?(option: CompleteOption): ProviderResult<boolean>
  doComplete(option: CompleteOption, token: CancellationToken): ProviderResult<CompleteResult>
  /** May change the selected item, to give it documentation. */
  onCompleteResolve?(item: VimCompleteItem, option: Unchecked, token: CancellationToken): ProviderResult<void>
  onCompleteDone?(item: VimCompleteItem, option: CompleteOption, snippetsSupport?: boolean): ProviderResult<void>
  /** Whether typing a character accepts the item. It is asked about punctuation and the space. */
  shouldCommit?(item: VimCompleteItem, character: string): boolean
}
export type SourceConfig = ISource

export interface SourceStat {
  name: string
  type: 'native' | 'remote' | 'service'
  priority: number
  shortcut: string
  filepath: string
  disabled: boolean
  filetypes: string[]
  triggerCharacters: string[]
}

const SETTINGS = ['enable', 'shortcut', 'priority', 'filetypes', 'triggerCharacters', 'disableSyntaxes', 'firstMatch']
const PUNCTUATION = [...' !"#$%&\'()*+,-./:;<=>?@[\\]^`{|}~']

/** Extensions hand on what their settings say, so a list may be `null`, or a string. */
function defaultsOf(source: ISource) {
  const { enable, shortcut, priority, firstMatch } = source
  const list = (given: unknown) => (Array.isArray(given) ? asStrings(given) : undefined)
  return {
    ...{ enable, shortcut, priority: priority ?? 1, firstMatch: firstMatch ?? undefined },
    filetypes: list(source.filetypes),
    triggerCharacters: list(source.triggerCharacters),
    disableSyntaxes: list(source.disableSyntaxes),
  }
}

function coreSource(source: ISource, { context }: Runtime): CompletionSource {
  const { name, filepath, documentSelector, triggerOnly } = source
  const patterns = () =>
    [context.settings.get(`coc.source.${name}.triggerPatterns`) ?? source.triggerPatterns ?? []].flat()
  const candidates = (
    result: CompleteResult | null | undefined,
    request: CompletionRequest,
    option: CompleteOption,
  ) => {
    if (!result) return undefined
    const { startcol = option.col } = result
    return vimCandidates({
      items: result.items,
      start: unitsAt(request.line, startcol),
      incomplete: result.isIncomplete,
      snippets: source.isSnippet,
      resolve:
        source.onCompleteResolve &&
        (async (item, token) => void (await source.onCompleteResolve?.(item, option, token))),
      accept: source.onCompleteDone && (async item => void (await source.onCompleteDone?.(item, option, true))),
      commitCharacters: item =>
        source.shouldCommit && PUNCTUATION.filter(character => source.shouldCommit?.(item, character)),
    })
  }
  return {
    name,
    filepath,
    triggerOnly,
    type: 'remote',
    wantsSyntax: true,
    selector: documentSelector ? asSelector(documentSelector) : undefined,
    settings: sourceSettings(name, defaultsOf(source)),
    refresh: () => source.refresh?.(),
    triggers: (before, byCharacter) =>
      byCharacter ||
      patterns().some(pattern => before.search(typeof pattern === 'string' ? `${pattern}$` : (pattern as RegExp)) >= 0),
    complete(request, token) {
      const option = legacyOption(request)
      const result = source.shouldComplete
        ? Promise.resolve(source.shouldComplete(option)).then(wanted =>
            wanted ? source.doComplete(option, token) : null,
          )
        : source.doComplete(option, token)
      return isThenable(result)
        ? result.then(given => candidates(given, request, option))
        : candidates(result, request, option)
    },
  }
}

/** Any other source as an extension calls it: the items are those that the source itself gave. */
function view(source: CompletionSource, { context: { documents, settings } }: Runtime): ISource {
  const { name, filepath, selector, type } = source
  return {
    ...(settings.read(source.settings) as Partial<ISource>),
    name,
    filepath,
    documentSelector: selector,
    sourceType: ['native', 'remote', 'service'].indexOf(type),
    refresh: async () => source.refresh?.(),
    async doComplete(option, token) {
      const document = documents.get(option.bufnr)
      if (!document?.attached) return null
      const { position, synname: syntax = '' } = option
      const { version, tick, keywords, textDocument } = document
      const line = textDocument.line(position.line)
      const start = keywords.wordStart(line, position.character)
      const request = {
        document,
        version,
        tick,
        position,
        line,
        start,
        syntax,
        again: false,
        input: line.slice(start, position.character),
      }
      const triggerCharacter = option.triggerCharacter || undefined
      const answer = await source.complete(
        { ...request, triggerCharacter, options: settings.read(suggestSettings, document) },
        token,
      )
      const items = answer?.items.map(item => (typeof item === 'object' ? item : { word: answer.filterText(item) }))
      return { items: (items ?? []) as VimCompleteItem[], isIncomplete: answer?.incomplete }
    },
  }
}

const registry = () => new Map<CompletionSource, { given: ISource; entry: Disposable }>()

export function createSources(runtime: Runtime, owner: Owner) {
  const { sources } = runtime.features.completion
  const { windows, settings } = runtime.context
  const added = runtime.shared(registry)
  const all = () => sources.all.map(source => added.get(source)?.given ?? view(source, runtime))
  const removeSource = (name: string): void =>
    added.forEach(({ given, entry }) => given.name === name && entry.dispose())

  function addSource(given: ISource): Disposable {
    removeSource(given.name)
    const source = coreSource(owner.supervised(given), runtime)
    const enter = owner.guard(({ bufnr }: { bufnr: number }) => given.onEnter?.(bufnr))
    const parts = [sources.add(source), windows.onDidEnterBuffer(enter), { dispose: () => added.delete(source) }]
    const entry = owner.own({ dispose: () => parts.forEach(part => part.dispose()) })
    added.set(source, { given, entry })
    return entry
  }

  /** Its methods find the user's settings for it, and the editor, on `this`. */
  function createSource(config: SourceConfig): Disposable {
    const getConfig = (key: string, fallback?: unknown) => settings.get(`coc.source.${config.name}.${key}`) ?? fallback
    const helpers = {
      nvim: runtime.nvim,
      getConfig,
      // Sources copy this into their items, and the menu has a column for the shortcut already.
      menu: '',
    }
    const source: ISource = Object.create(config, Object.getOwnPropertyDescriptors(helpers))
    for (const key of Object.keys(config) as (keyof ISource)[])
      Object.defineProperty(source, key, { value: config[key], writable: true, enumerable: true })
    for (const key of SETTINGS.filter(key => !(key in config))) {
      const set = (value: unknown) => Object.defineProperty(source, key, { value, writable: true })
      Object.defineProperty(source, key, { get: () => getConfig(key), set, configurable: true })
    }
    return addSource(source)
  }

  return {
    addSource,
    createSource,
    /** Removes one that an extension added. */
    removeSource,
    get sources(): readonly ISource[] {
      return all()
    },
    get names(): readonly string[] {
      return [...new Set(sources.all.map(({ name }) => name))]
    },
    has: (name: string): boolean => sources.all.some(source => source.name === name),
    getSource: (name: string): ISource | null => all().find(source => source.name === name) ?? null,
    /** Those for the current document. */
    sourceStats: (): SourceStat[] => sources.stats(),
    /** Has one source, or all, drop what they have cached. */
    refresh: (name?: string): Promise<void> => sources.refresh(name),
    toggleSource: (name: string): void => sources.toggle(name),
  }
}
