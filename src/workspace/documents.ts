import type { Position } from 'vscode-languageserver-protocol'
import { UserError } from '../base/errors'
import { Emitter } from '../base/events'
import { realPath } from '../base/files'
import { asString, asStrings, type Dictionary } from '../base/json'
import { bufferName, canonicalUri, pathOf } from '../base/uri'
import type { Editor } from '../editor/editor'
import type { BufferInfo, BufferUpdate } from '../editor/tasks/buffers'
import type { Keystroke } from '../editor/tasks/windows'
import { Document } from './document'
import type { Revision } from './text-document'

export interface DocumentChange extends Revision {
  document: Document
}

/** Filetypes that servers know by another name. */
const LANGUAGE_IDS: Dictionary = {
  'javascript.jsx': 'javascriptreact',
  'typescript.jsx': 'typescriptreact',
  'typescript.tsx': 'typescriptreact',
  tex: 'latex',
}

/** Inside a line, Vim script writes NUL as a line feed. */
function withNuls(lines: string[]): string[] {
  return lines.some(line => line.includes('\n')) ? lines.map(line => line.replaceAll('\n', '\0')) : lines
}

/** The core's copy of every loaded buffer. Its events are about attached documents only. */
export class Documents {
  private readonly byNumber = new Map<number, Document>()
  private readonly byUri = new Map<string, Document>()
  private readonly byRealPath = new Map<string, Document>()
  private readonly opened = new Emitter<Document>()
  private readonly changed = new Emitter<DocumentChange>()
  private readonly closed = new Emitter<Document>()
  private readonly saved = new Emitter<Document>()
  readonly onDidOpen = this.opened.event
  readonly onDidChange = this.changed.event
  readonly onDidClose = this.closed.event
  readonly onDidSave = this.saved.event

  /** Made before anything else listens to the editor, so that every listener finds the text up to date. */
  constructor(
    private readonly editor: Editor,
    private readonly filetypeMap: Dictionary,
    private readonly editorVersion = '',
  ) {
    editor.on('opened', (info, tick, lines) => this.open(info, tick, lines))
    editor.on('bufferInfoChanged', info => this.describe(info))
    editor.on('changed', (update, edited) => this.follow(update, Boolean(edited)))
    editor.on('keystroke', keystroke => this.followKeystroke(keystroke))
    editor.on('insertEntered', keystroke => this.followKeystroke(keystroke))
    editor.on('completionWanted', keystroke => this.followKeystroke(keystroke))
    editor.on('closed', bufnr => this.close(bufnr))
    editor.on('saved', bufnr => {
      const document = this.byNumber.get(bufnr)
      if (document?.attached) this.saved.fire(document)
    })
  }

  /** The attached documents. */
  get all(): Document[] {
    return this.loaded.filter(document => document.attached)
  }

  /** A document for each loaded buffer, attached or not. */
  get loaded(): Document[] {
    return [...this.byNumber.values()]
  }

  /** By buffer number, or by URI however that is escaped or linked. It may be unattached. */
  get(key: number | string): Document | undefined {
    if (typeof key === 'number') return this.byNumber.get(key)
    const document = this.byUri.get(key) ?? this.byUri.get(canonicalUri(key))
    const file = document ? undefined : pathOf(key)
    return file ? this.byRealPath.get(realPath(file)) : document
  }

  /** The attached document of a buffer, or an error that says why there is none. */
  require(bufnr: number): Document {
    const document = this.byNumber.get(bufnr)
    if (document?.attached) return document
    throw new UserError(`Buffer ${bufnr} is not attached: ${document?.info.refusal ?? 'it is not loaded'}`)
  }

  /** The document for a URI, loaded into a hidden buffer if it is not open. */
  async load(uri: string): Promise<Document> {
    const bufnr = this.get(uri)?.bufnr ?? (await this.editor.request('buffers.load', this.nameOf(uri)))
    await this.whenRead(bufnr)
    return this.require(bufnr)
  }

  /** The name by which the editor opens a URI. */
  nameOf(uri: string): string {
    const name = this.get(uri)?.info.name || bufferName(uri)
    // Vim, and Neovim before 0.8, take `lib:/a` for a relative path, but not `lib:///a`.
    const needsSlashes = this.editor.channel.kind === 'vim' || /^0\.[0-7]\./.test(this.editorVersion)
    return needsSlashes ? name.replace(/^([a-z][\w+.-]+:)\/(?!\/)/i, '$1///') : name
  }

  /** Resolves when a buffer no longer waits for a content provider. */
  async whenRead(bufnr: number): Promise<void> {
    for (let document = this.get(bufnr); document?.info.reading; document = this.get(bufnr)) {
      const { lifetime } = document
      await new Promise<void>(resolve => lifetime.defer(resolve))
    }
  }

  /** Resolves when the core has every change that the editor has made so far. */
  async synchronize(): Promise<void> {
    await this.editor.request('buffers.flush')
  }

  languageIdOf(filetype: string): string {
    return asString(this.filetypeMap[filetype]) ?? asString(LANGUAGE_IDS[filetype]) ?? filetype
  }

  private open(info: BufferInfo, tick: number, lines: string[]): void {
    this.close(info.bufnr)
    const document = new Document(this.editor, info, this.languageIdOf(info.filetype), tick, withNuls(lines))
    this.byNumber.set(info.bufnr, document)
    this.index(this.byUri, document.uri, document)
    if (document.path) this.index(this.byRealPath, realPath(document.path), document)
    if (document.attached) this.opened.fire(document)
  }

  private index(map: Map<string, Document>, key: string, document: Document): void {
    map.set(key, document)
    document.lifetime.defer(() => map.get(key) === document && map.delete(key))
  }

  private close(bufnr: number): void {
    const document = this.byNumber.get(bufnr)
    if (!document) return
    const wasAttached = document.attached
    this.byNumber.delete(bufnr)
    document.lifetime.dispose()
    if (wasAttached) this.closed.fire(document)
  }

  private describe(info: BufferInfo): void {
    const document = this.byNumber.get(info.bufnr)
    const revision = document?.describe(info)
    if (revision && document?.attached) this.changed.fire({ document, ...revision })
  }

  private follow(update: BufferUpdate, edited: boolean, cursor?: Position): void {
    const document = this.byNumber.get(update.bufnr)
    // CTRL-C can break off the script that was about to send the update before this one.
    if (document?.tick !== update.since) return this.editor.notify('buffers.reopen', update.bufnr)
    for (const patch of update.patches) patch[2] = withNuls(patch[2])
    const revision = document.follow(update, edited, cursor)
    if (revision) this.changed.fire({ document, ...revision })
  }

  private followKeystroke({ bufnr, update, cursor, bufferVariables }: Keystroke): void {
    if (update) this.follow(update, false, cursor)
    const info = this.byNumber.get(bufnr)?.info
    if (info && asStrings(info.variables.additional_keywords).join() !== asStrings(bufferVariables.keywords).join()) {
      this.describe({ ...info, variables: { ...info.variables, additional_keywords: bufferVariables.keywords } })
    }
  }
}
