// The members of `workspace` that open, follow, edit and save documents.
import fs from 'node:fs'
import type * as vscode from 'vscode'
import { pathOf } from '../../../base/uri'
import { registerContentProvider } from '../../../workspace/content-provider'
import type { Document } from '../../../workspace/document'
import type { Waiting } from '../../../workspace/edits/waiting'
import { nameToOpen } from '../../../workspace/openable'
import type { ApiContext } from '../api-context'
import * as to from '../convert/to-protocol'
import { toWorkspaceEdit } from '../convert/workspace-edit'
import { filetypeOf } from '../languages/language-ids'
import { FileSystemError, TextDocumentSaveReason, Uri, WorkspaceEdit } from '../values'
import { applyEndOfLine } from '../window/text-editor'
import type { TextDocument } from './text-document'

type Target = vscode.Uri | string | { language?: string; content?: string }

/** Loads a document into a hidden buffer, unless it is open. */
export async function openTextDocument({ context, documents }: ApiContext, target: Target = {}): Promise<TextDocument> {
  const { editor } = context
  const uri = typeof target === 'string' ? Uri.file(target) : 'scheme' in target ? target : undefined
  const open = uri && documents.get(String(uri))
  if (open) return open
  if (!uri || uri.scheme === 'untitled') {
    const { language = '', content = '' } = uri ? {} : (target as Exclude<Target, vscode.Uri | string>)
    const bufnr = await editor.request(
      'workbench.createBuffer',
      content.replace(/\r?\n$/, '').split(/\r?\n/),
      filetypeOf(language),
    )
    return documents.of(context.documents.require(bufnr))
  }
  const file = pathOf(String(uri))
  if (file && !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw FileSystemError.FileNotFound(uri)
  const bufnr = await editor.request('workbench.load', nameToOpen(context.documents, String(uri)))
  if (!bufnr) throw FileSystemError.Unavailable(`Nothing provides the text of ${String(uri)}`)
  await context.documents.whenRead(bufnr)
  const loaded = context.documents.require(bufnr)
  if (file) listWhenChanged(context, loaded)
  return documents.of(loaded)
}

/** Extensions read many files that the user never asked for, but unsaved changes must show in `:ls`. */
function listWhenChanged({ documents, editor }: ApiContext['context'], loaded: Document): void {
  const listener = documents.onDidChange(({ document }) => {
    if (document !== loaded) return
    listener.dispose()
    editor.notify('workbench.setOptions', loaded.bufnr, { buflisted: 1 })
  })
  loaded.lifetime.add(listener)
}

/** An event whose listeners may give a workspace edit to apply first. */
function withEdits<T extends Waiting>(event: T): T {
  const convert = (result: unknown) => (result instanceof WorkspaceEdit ? toWorkspaceEdit(result) : undefined)
  return { ...event, waitUntil: work => event.waitUntil(Promise.resolve(work).then(convert)) }
}

export function documentMembers(api: ApiContext) {
  const { context, owner, documents } = api
  const { edits } = context
  const save = async (uri: vscode.Uri) => ((await documents.get(String(uri))?.save()) ? uri : undefined)
  return {
    get textDocuments() {
      return documents.all
    },
    onDidOpenTextDocument: owner.event(documents.opened.event),
    onDidCloseTextDocument: owner.event(documents.closed.event),
    onDidSaveTextDocument: owner.event(documents.saved.event),
    onDidChangeTextDocument: owner.event(documents.changed.event),
    onWillSaveTextDocument: owner.event(edits.onWillSave, ({ document, waitUntil }) => {
      const convert = (result: unknown) =>
        Array.isArray(result) && to.textEdits(applyEndOfLine(context.editor, document, result))
      return {
        document: documents.of(document),
        reason: TextDocumentSaveReason.Manual,
        waitUntil: (work: PromiseLike<unknown>) => waitUntil(Promise.resolve(work).then(convert)),
      }
    }),
    onWillCreateFiles: owner.event(edits.onWillCreateFiles, withEdits),
    onWillRenameFiles: owner.event(edits.onWillRenameFiles, withEdits),
    onWillDeleteFiles: owner.event(edits.onWillDeleteFiles, withEdits),
    onDidCreateFiles: owner.event(edits.onDidCreateFiles),
    onDidRenameFiles: owner.event(edits.onDidRenameFiles),
    onDidDeleteFiles: owner.event(edits.onDidDeleteFiles),

    openTextDocument: (target?: Target) => openTextDocument(api, target),
    applyEdit: async (edit: vscode.WorkspaceEdit) => edits.apply(toWorkspaceEdit(edit)),
    save,
    async saveAll() {
      const dirty = documents.all.filter(({ isDirty, isUntitled }) => isDirty && !isUntitled)
      return (await Promise.all(dirty.map(({ uri }) => save(uri)))).every(Boolean)
    },
    registerTextDocumentContentProvider: (scheme: string, provider: vscode.TextDocumentContentProvider) =>
      owner.own(registerContentProvider(context, owner, scheme, owner.supervised(provider))),
  } satisfies Partial<typeof vscode.workspace>
}
