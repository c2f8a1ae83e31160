import fs from 'node:fs'
import path from 'node:path'
import type { FormattingOptions, Range } from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { type Disposable, Scope } from '../../base/lifetime'
import { rangeContains } from '../../base/position'
import { fileUri, pathOf } from '../../base/uri'
import { jumpTo } from '../../ui/locations/jump'
import { linesOf } from '../../ui/locations/quickfix'
import { registerContentProvider } from '../../workspace/content-provider'
import type { Document as CoreDocument } from '../../workspace/document'
import { score } from '../../workspace/selector'
import { type Document, forEachWord } from '../document'
import type { DidChangeTextDocumentParams } from '../document-change'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { LinesTextDocument } from '../snapshot'
import { asSelector, type DocumentSelector, type Event, type TextDocumentMatch } from '../types'
import type { BufferSync, BufferSyncItem, EditerState, TextDocumentContentProvider, WillSaveEvent } from './types'

function bufferSync<T extends BufferSyncItem>(
  { context, views, eventSources }: Runtime,
  owner: Owner,
  create: (document: Document) => T | undefined,
): BufferSync<T> {
  const { documents } = context
  const scope = new Scope()
  const items = new Map<number, T>()
  const add = owner.guard((document: CoreDocument) => {
    const item = create(views.of(document))
    if (item) items.set(document.bufnr, item)
  })
  const remove = owner.guard(({ bufnr }: { bufnr: number }) => {
    const item = items.get(bufnr)
    items.delete(bufnr)
    item?.dispose()
  })
  const changed = (event: DidChangeTextDocumentParams) => {
    items.get(event.bufnr)?.onTextChange?.()
    items.get(event.bufnr)?.onChange?.(event)
  }
  const scrolled = (winid: unknown, bufnr: unknown, region: unknown) =>
    items.get(Number(bufnr))?.onVisible?.(Number(winid), region as [number, number])
  documents.all.forEach(document => add(document))
  scope.defer(() => items.forEach((_, bufnr) => remove({ bufnr })))
  scope.add(documents.onDidOpen(add))
  scope.add(documents.onDidClose(remove))
  scope.add(views.onDidChange(owner.guard(changed)))
  scope.add(eventSources.listen('WinScrolled', owner.guard(scrolled)))
  return {
    get items() {
      return [...items.values()]
    },
    getItem: key => items.get(documents.get(key)?.bufnr ?? 0),
    dispose: owner.own(scope).dispose,
  }
}

export function documentMembers(runtime: Runtime, owner: Owner) {
  const { context, views } = runtime
  const { documents, windows, editor, folders, edits } = context
  const uriOf = (name: string | URI) =>
    typeof name === 'string' && !/^[a-z][\w+.-]+:/i.test(name)
      ? fileUri(path.resolve(folders.cwd, name))
      : name.toString()
  const textEvent = (source: typeof documents.onDidOpen): Event<LinesTextDocument & { bufnr: number }> =>
    owner.event(source, views.textOf)
  const onWillSaveTextDocument: Event<WillSaveEvent> = owner.event(edits.onWillSave, event => ({
    ...event,
    document: views.textOf(event.document),
  }))

  async function current(): Promise<CoreDocument> {
    const { bufnr } = await windows.refresh()
    return documents.get(bufnr) ?? documents.require(bufnr)
  }

  async function loadFile(uri: string, command?: string): Promise<Document> {
    if (command && !documents.get(uriOf(uri))) await jumpTo(context, uriOf(uri), undefined, { command })
    const bufnr =
      documents.get(uriOf(uri))?.bufnr ?? (await editor.request('buffers.load', documents.nameOf(uriOf(uri))))
    await documents.whenRead(bufnr)
    return views.of(documents.get(bufnr) ?? documents.require(bufnr))
  }

  return {
    /** The current buffer, as last reported. */
    get bufnr(): number {
      return windows.focus.bufnr
    },

    /** The current document, attached or not, with every change so far. */
    get document(): Promise<Document> {
      const found = current().then(views.of)
      // Spreading or inspecting `workspace` reads this too.
      found.catch(() => {})
      return found
    },

    /** The attached documents. */
    get documents(): readonly Document[] {
      return documents.all.map(views.of)
    },

    get textDocuments(): readonly LinesTextDocument[] {
      return documents.all.map(views.textOf)
    },

    get filetypes(): ReadonlySet<string> {
      return new Set(documents.all.map(document => views.of(document).filetype))
    },

    get languageIds(): ReadonlySet<string> {
      return new Set(documents.all.map(document => views.of(document).languageId))
    },

    onDidOpenTextDocument: textEvent(documents.onDidOpen),
    onDidCloseTextDocument: textEvent(documents.onDidClose),
    onDidSaveTextDocument: textEvent(documents.onDidSave),
    onDidChangeTextDocument: owner.event<DidChangeTextDocumentParams>(views.onDidChange),
    onWillSaveTextDocument,

    /** By buffer number or URI. Gives `null` if it is not loaded. */
    getDocument(key: number | string): Document {
      const document = key ? documents.get(typeof key === 'number' ? key : key.toString()) : undefined
      return (document ? views.of(document) : null) as Document
    },

    async getCurrentState(): Promise<EditerState> {
      return { document: views.textOf(await current()), position: { ...windows.focus.cursor } }
    },

    /** Loads a file into a hidden buffer. Rejects if it does not exist. */
    async openTextDocument(uriOrPath: URI | string): Promise<Document> {
      const uri = uriOf(uriOrPath)
      const file = pathOf(uri)
      if (file && !documents.get(uri) && !fs.existsSync(file)) throw new UserError(`${file} does not exist`)
      return loadFile(uri)
    },

    /** Loads a URI that is not loaded: hidden, or with a command such as `edit`. */
    loadFile,

    loadFiles: (uris: string[]): Promise<(Document | undefined)[]> =>
      Promise.all(uris.map(uri => loadFile(uri).catch(() => undefined))),

    /** A line, from zero, of a buffer or else of the file. Empty if there is none. */
    getLine: async (uri: string, line: number): Promise<string> => (await linesOf(documents, uri))[line] ?? '',

    /** The text of a buffer, or else of the file. */
    async readFile(uri: string): Promise<string> {
      await documents.synchronize()
      const document = documents.get(uri)
      const file = pathOf(uri)
      return document?.attached ? document.textDocument.getText() : file ? fs.promises.readFile(file, 'utf8') : ''
    },

    /** Those of a document; by default, of the current one. */
    getFormatOptions: (uri?: string): Promise<FormattingOptions> =>
      editor.request('editor.formatOptions', (uri && documents.get(uri)?.bufnr) || 0),

    /** How well a selector fits: 0 for not at all, 5 through a wildcard, 10 by name. */
    match: (selector: DocumentSelector, document: TextDocumentMatch): number =>
      score(asSelector(selector ?? []), document),

    /** The places of each word that lies in a range. */
    async computeWordRanges(
      key: string | number,
      range: Range,
      token?: CancellationToken,
    ): Promise<Record<string, Range[]> | null> {
      const document = documents.get(key)
      if (!document || token?.isCancellationRequested) return null
      const places: Record<string, Range[]> = Object.create(null)
      forEachWord(document, range.start.line, range.end.line, (word, at) => {
        if (rangeContains(range, at.start) && rangeContains(range, at.end)) (places[word] ??= []).push(at)
      })
      return places
    },

    /** Keeps an item for each attached document, from when it opens until it closes. */
    registerBufferSync: <T extends BufferSyncItem>(create: (document: Document) => T | undefined): BufferSync<T> =>
      bufferSync(runtime, owner, create),

    /** Supplies the text of buffers named `{scheme}:/...`, which cannot be changed. */
    registerTextDocumentContentProvider: (scheme: string, provider: TextDocumentContentProvider): Disposable =>
      owner.own(
        registerContentProvider(context, owner, scheme, {
          onDidChange: provider.onDidChange?.bind(provider),
          async provideTextDocumentContent(uri, token, name) {
            await runtime.eventSources.fire('BufReadCmd', [scheme, name])
            return owner.run(() => provider.provideTextDocumentContent(uri, token))
          },
        }),
      ),
  }
}
