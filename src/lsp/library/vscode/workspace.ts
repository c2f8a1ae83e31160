import { URI } from 'vscode-uri'
import { messageOf } from '../../../base/errors'
import { isDictionary } from '../../../base/json'
import { type ContentProvider, registerContentProvider } from '../../../workspace/content-provider'
import type { Document } from '../../../workspace/document'
import type { Folder } from '../../../workspace/folders'
import type { SettingsChange } from '../../../workspace/settings/settings'
import { lookUp } from '../../../workspace/settings/tree'
import type { Watcher } from '../../../workspace/watcher'
import { asChangeEvent } from '../converters'
import { traceSetting } from '../log-channel'
import { actingClient, host, relay } from './binding'
import { edits } from './edits'

const textOf = (document: Document) => document.textDocument

/** The library tells folders apart by identity. */
const knownFolders = new WeakMap<Folder, { uri: URI; name: string }>()
function asFolder(folder: Folder) {
  if (!knownFolders.has(folder)) knownFolders.set(folder, { uri: URI.file(folder.path), name: folder.name })
  return knownFolders.get(folder)
}

/** A scheme becomes the pattern of an autocommand, and files are the editor's to read. */
function registerTextDocumentContentProvider(scheme: string, provider: ContentProvider) {
  const id = actingClient() ?? 'A language server'
  const failed = (error: unknown) => host().messages.error(`${id}: ${messageOf(error)}`)
  if (/^(?!file$)[a-z][\w+.-]+$/i.test(scheme)) return registerContentProvider(host(), { id, failed }, scheme, provider)
  failed(`it cannot provide the documents of the scheme ${JSON.stringify(scheme)}`)
  return { dispose() {} }
}

export const workspace = {
  ...edits,
  get textDocuments() {
    return host().documents.all.map(textOf)
  },
  get workspaceFolders() {
    const folders = host().folders.all
    return folders.length ? folders.map(asFolder) : undefined
  },
  getConfiguration(section = '', scope?: URI | { uri: string }) {
    const values = host().settings.get(section, scope instanceof URI ? { uri: scope.toString() } : scope)
    const get = (key: string, fallback?: unknown) =>
      key === 'trace.server' ? traceSetting(values) : (lookUp(values, key) ?? fallback)
    return Object.assign(
      Object.create({ get, has: (key: string) => get(key) !== undefined }),
      isDictionary(values) && values,
    )
  },
  onDidOpenTextDocument: relay(({ documents }) => documents.onDidOpen, textOf),
  onDidChangeTextDocument: relay(
    ({ documents }) => documents.onDidChange,
    ({ document, changes, ambiguous }) => asChangeEvent(document, ambiguous ? undefined : changes),
  ),
  onDidCloseTextDocument: relay(({ documents }) => documents.onDidClose, textOf),
  onDidSaveTextDocument: relay(({ documents }) => documents.onDidSave, textOf),
  onDidChangeWorkspaceFolders: relay(
    ({ folders }) => folders.onDidChange,
    ({ added, removed }) => ({ added: added.map(asFolder), removed: removed.map(asFolder) }),
  ),
  onDidChangeConfiguration: relay(
    ({ settings }) => settings.onDidChange,
    (change: SettingsChange) => ({ affectsConfiguration: (section: string) => change.affects(section) }),
  ),
  createFileSystemWatcher: (...args: Parameters<Watcher['create']>) => host().watcher.create(...args),
  registerTextDocumentContentProvider,
  notebookDocuments: [],
}
