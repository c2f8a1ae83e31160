// What a VS Code extension's `activate` is given.
import { createHash } from 'node:crypto'
import path from 'node:path'
import type * as vscode from 'vscode'
import { Emitter } from '../../base/events'
import { StoredObject } from '../../extensions/stored'
import { memento } from '../extension-context'
import type { ApiContext } from './api-context'
import { viewExtension } from './extensions'
import { inertObject } from './inert/object'
import { ExtensionMode, Uri } from './values'

/** There is no keychain, and a secret does not belong in a plain file, so these last for the session. */
function secretStorage({ owner }: ApiContext): vscode.SecretStorage {
  const secrets = new Map<string, string>()
  const changed = new Emitter<vscode.SecretStorageChangeEvent>()
  return {
    keys: async () => [...secrets.keys()],
    get: async key => secrets.get(key),
    async store(key, value) {
      secrets.set(key, value)
      changed.fire({ key })
    },
    async delete(key) {
      if (secrets.delete(key)) changed.fire({ key })
    },
    onDidChange: owner.event(changed.event),
  }
}

export function createExtensionContext(api: ApiContext): vscode.ExtensionContext {
  const {
    runtime: { host },
    context,
    extension,
  } = api
  const { id, root } = extension
  const memos = new StoredObject(path.join(context.environment.dataHome, 'memos.json'))
  const stateIn = (section: string): vscode.Memento => ({
    ...memento(memos, section, error => context.log.error(error)),
    keys: () => Object.keys(Object(memos.read()[section])),
  })
  const folder = context.folders.nearest(context.windows.document)
  const globalStoragePath = path.join(host.home, `${id}-data`)
  const storagePath = path.join(
    globalStoragePath,
    'workspaces',
    createHash('sha256').update(folder).digest('hex').slice(0, 16),
  )
  const logPath = path.join(globalStoragePath, 'logs')
  return {
    subscriptions: [],
    extension: viewExtension(host, extension),
    extensionMode: ExtensionMode.Production,
    extensionPath: root,
    extensionUri: Uri.file(root),
    asAbsolutePath: relativePath => path.join(root, relativePath),
    globalState: { ...stateIn(`${id}|global`), setKeysForSync() {} },
    workspaceState: stateIn(`${id}|${folder}`),
    secrets: secretStorage(api),
    globalStoragePath,
    globalStorageUri: Uri.file(globalStoragePath),
    storagePath,
    storageUri: Uri.file(storagePath),
    logPath,
    logUri: Uri.file(logPath),
    environmentVariableCollection: inertObject(),
    languageModelAccessInformation: inertObject(),
  }
}
