// `workspace.fs`, over the disk and the file systems that extensions provide.
import type * as vscode from 'vscode'
import { Scope, setUntilDisposed } from '../../../base/lifetime'
import { registerContentProvider } from '../../../workspace/content-provider'
import type { ApiContext } from '../api-context'
import { FileSystemError, FileType, Uri } from '../values'
import { disk, type FileSystem } from './disk'

const sharedSystems = () => new Map([['file', { system: disk, isReadonly: false }]])

type EncodingOptions = { encoding?: string; uri?: vscode.Uri }

export function fileSystemMembers({ runtime, context, owner }: ApiContext) {
  const systems = runtime.shared(sharedSystems)
  const reading = (uri: vscode.Uri): FileSystem => {
    const found = systems.get(uri.scheme)
    if (!found) throw FileSystemError.Unavailable(`No file system serves ${String(uri)}`)
    return found.system
  }
  const writing = (uri: vscode.Uri): FileSystem => {
    if (systems.get(uri.scheme)?.isReadonly) throw FileSystemError.NoPermissions(uri)
    return reading(uri)
  }
  const typeOf = (uri: vscode.Uri) =>
    fs.stat(uri).then(
      ({ type }) => type,
      () => undefined,
    )

  /** A provider makes one folder at a time. */
  async function createDirectory(uri: vscode.Uri): Promise<void> {
    if (((await typeOf(uri)) ?? 0) & FileType.Directory) return
    const parent = Uri.joinPath(uri, '..')
    if (parent.path !== uri.path) await createDirectory(parent)
    await writing(uri).createDirectory(uri)
  }

  async function copy(source: vscode.Uri, target: vscode.Uri, { overwrite = false } = {}): Promise<void> {
    const system = writing(target)
    if (source.scheme === target.scheme && system.copy) return system.copy(source, target, { overwrite })
    if (!overwrite && (await typeOf(target)) !== undefined) throw FileSystemError.FileExists(target)
    if (!((await fs.stat(source)).type & FileType.Directory)) return fs.writeFile(target, await fs.readFile(source))
    await createDirectory(target)
    for (const [name] of await fs.readDirectory(source))
      await copy(Uri.joinPath(source, name), Uri.joinPath(target, name), { overwrite })
  }

  const fs: vscode.FileSystem = {
    stat: async uri => reading(uri).stat(uri),
    readDirectory: async uri => reading(uri).readDirectory(uri),
    readFile: async uri => reading(uri).readFile(uri),
    writeFile: async (uri, content) => writing(uri).writeFile(uri, content, { create: true, overwrite: true }),
    delete: async (uri, { recursive = false } = {}) => writing(uri).delete(uri, { recursive }),
    createDirectory,
    copy,
    async rename(source, target, { overwrite = false } = {}) {
      const system = writing(source)
      if (source.scheme === target.scheme) return system.rename(source, target, { overwrite })
      await copy(source, target, { overwrite })
      await system.delete(source, { recursive: true })
    },
    isWritableFileSystem: scheme => (systems.has(scheme) ? !systems.get(scheme)!.isReadonly : undefined),
  }

  return {
    fs,
    /** Its files also open as buffers, which cannot be changed. */
    registerFileSystemProvider(
      scheme: string,
      provider: vscode.FileSystemProvider,
      options?: { isReadonly?: unknown },
    ) {
      if (systems.has(scheme)) throw new Error(`The scheme ${scheme} has a file system already`)
      const scope = new Scope()
      const system = owner.supervised(provider)
      scope.add(setUntilDisposed(systems, scheme, { system, isReadonly: Boolean(options?.isReadonly) }))
      scope.add(
        registerContentProvider(context, owner, scheme, {
          onDidChange: listener => provider.onDidChangeFile(changes => changes.forEach(({ uri }) => listener(uri))),
          provideTextDocumentContent: async uri => new TextDecoder().decode(await system.readFile(uri)),
        }),
      )
      return owner.own(scope)
    },
    decode: async (content: Uint8Array, { encoding = 'utf8' }: EncodingOptions = {}) =>
      new TextDecoder(encoding.replace(/^utf8bom$/, 'utf8').replace(/^(utf|windows)(?=\d)/, '$1-')).decode(content),
    async encode(content: string, { encoding = 'utf8' }: EncodingOptions = {}) {
      if (encoding !== 'utf8') throw new Error(`Text can be encoded as utf8, but not as ${encoding}`)
      return new TextEncoder().encode(content)
    },
  } satisfies Partial<typeof vscode.workspace>
}
