import type * as vscode from 'vscode'
import { lazy } from '../../../base/async'
import { Emitter } from '../../../base/events'
import { vscodeLanguageId } from '../../../extensions/vscode-languages'
import type { Document } from '../../../workspace/document'
import type { DidChangeTextDocumentParams } from '../../document-change'
import type { Runtime } from '../../runtime'
import * as from from '../convert/from-protocol'
import { Range } from '../values'
import { carriageReturns, TextDocument, withEol } from './text-document'

function contentChangesOf(
  { contentChanges, document }: DidChangeTextDocumentParams,
  eol: vscode.EndOfLine,
): vscode.TextDocumentContentChangeEvent[] {
  return contentChanges.map(({ range, rangeLength = 0, text }) => ({
    range: from.range(range),
    rangeLength: rangeLength + carriageReturns(range.end.line - range.start.line, eol),
    text: withEol(text, eol),
    // An offset costs a pass over the lines, and few extensions read it.
    get rangeOffset() {
      return document.offsetAt(range.start) + carriageReturns(range.start.line, eol)
    },
  }))
}

/** The attached documents, as VS Code's extensions see them. */
export class TextDocuments {
  /** By language id, from `setLanguageConfiguration`. */
  readonly wordPatterns = new Map<string, RegExp>()
  readonly opened = new Emitter<TextDocument>()
  readonly closed = new Emitter<TextDocument>()
  readonly saved = new Emitter<TextDocument>()
  readonly changed = new Emitter<vscode.TextDocumentChangeEvent>()
  private readonly views = new WeakMap<Document, TextDocument>()

  constructor(private readonly runtime: Runtime) {
    const { context, host, views } = runtime
    const { documents } = context
    documents.onDidOpen(document => this.opened.fire(this.of(document)))
    documents.onDidClose(document => this.close(document))
    documents.onDidSave(document => {
      TextDocument.markSaved(this.of(document))
      this.saved.fire(this.of(document))
    })
    views.onDidChange(change => {
      const document = this.of(documents.require(change.bufnr))
      const { eol } = document
      const contentChanges = lazy(() => contentChangesOf(change, eol))
      this.changed.fire({
        document,
        reason: undefined,
        get contentChanges() {
          return contentChanges()
        },
      })
    })
    context.editor.on('bufferInfoChanged', ({ bufnr }) => this.followEol(this.get(bufnr)))
    host.onDidLoad(() => documents.all.forEach(document => this.followLanguage(document)))
    // Each view must exist before its document changes, to know that it has.
    documents.all.forEach(document => this.of(document))
  }

  get all(): TextDocument[] {
    return this.runtime.context.documents.all.map(document => this.of(document))
  }

  of(document: Document): TextDocument {
    let view = this.views.get(document)
    if (!view) {
      const { host, context } = this.runtime
      view = new TextDocument(document, vscodeLanguageId(document, host.all), context.editor, this.wordPatterns)
      this.views.set(document, view)
    }
    return view
  }

  /** By URI, or by buffer number. */
  get(key: string | number): TextDocument | undefined {
    const document = this.runtime.context.documents.get(key)
    return document?.attached ? this.of(document) : undefined
  }

  private close(document: Document): void {
    const view = this.of(document)
    view.isClosed = true
    this.closed.fire(view)
  }

  private followEol(document: TextDocument | undefined): void {
    const rangeLength = document && TextDocument.followEol(document)
    if (!document || rangeLength === undefined) return
    const range = document.validateRange(new Range(0, 0, document.lineCount, 0))
    const contentChanges = [{ range, rangeOffset: 0, rangeLength, text: document.getText() }]
    this.changed.fire({ document, reason: undefined, contentChanges })
  }

  /** An extension that has just been installed may contribute the language of an open file. */
  private followLanguage(document: Document): void {
    if (this.of(document).languageId === vscodeLanguageId(document, this.runtime.host.all)) return
    this.close(document)
    this.views.delete(document)
    this.opened.fire(this.of(document))
  }
}

export const sharedDocuments = (runtime: Runtime) => new TextDocuments(runtime)
