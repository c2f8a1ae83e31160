import fs from 'node:fs'
import path from 'node:path'
import type * as lsp from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import type { CancellationToken } from '../../base/events'
import { ancestors, fileUri } from '../../base/uri'
import { walk } from '../../extensions/walk'
import type { Folder } from '../../workspace/folders'
import { baseFolder, type GlobPattern, matchesGlob } from '../../workspace/selector'
import { expandPath } from '../../workspace/settings/variables'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { Event } from '../types'
import type * as api from './types'

const asFolder = ({ uri, name }: Folder): lsp.WorkspaceFolder => ({ uri, name })

export function fileMembers({ context }: Runtime, owner: Owner) {
  const { folders, windows, edits } = context
  const root = () => folders.nearest(windows.document)
  const onDidChangeWorkspaceFolders: Event<api.WorkspaceFoldersChangeEvent> = owner.event(
    folders.onDidChange,
    ({ added, removed }) => ({ added: added.map(asFolder), removed: removed.map(asFolder) }),
  )

  return {
    /** The editor's working directory. */
    get cwd(): string {
      return folders.cwd
    },

    /** The current document's workspace folder, or else the first one, or else the working directory. */
    get root(): string {
      return root()
    },

    /** The same as `root`. */
    get rootPath(): string {
      return root()
    },

    get workspaceFolders(): readonly lsp.WorkspaceFolder[] {
      return folders.all.map(asFolder)
    },

    get folderPaths(): readonly string[] {
      return folders.all.map(folder => folder.path)
    },

    /** The folder of `root`. */
    get workspaceFolder(): lsp.WorkspaceFolder | null {
      const folder = folders.of(fileUri(root()))
      return folder ? asFolder(folder) : null
    },

    /** The innermost folder that holds a URI. */
    getWorkspaceFolder(uri: string | URI): lsp.WorkspaceFolder | undefined {
      const folder = folders.of(String(uri))
      return folder && asFolder(folder)
    },

    onDidChangeWorkspaceFolders,
    /** These six are about the file operations of workspace edits. For changes on disk, create a watcher. */
    onDidCreateFiles: owner.event<api.FileCreateEvent>(edits.onDidCreateFiles),
    onDidRenameFiles: owner.event<api.FileRenameEvent>(edits.onDidRenameFiles),
    onDidDeleteFiles: owner.event<api.FileDeleteEvent>(edits.onDidDeleteFiles),
    onWillCreateFiles: owner.event<api.FileWillCreateEvent>(edits.onWillCreateFiles),
    onWillRenameFiles: owner.event<api.FileWillRenameEvent>(edits.onWillRenameFiles),
    onWillDeleteFiles: owner.event<api.FileWillDeleteEvent>(edits.onWillDeleteFiles),

    /** Applies an edit whole or not at all. If it gives false, the user has been told why. */
    applyEdit: (edit: lsp.WorkspaceEdit, _metadata?: lsp.WorkspaceEditMetadata): Promise<boolean> => edits.apply(edit),
    createFile: (file: string, options?: lsp.CreateFileOptions): Promise<void> => edits.createFile(file, options),
    /** A buffer follows its file. */
    renameFile: (from: string, to: string, options?: lsp.RenameFileOptions): Promise<void> =>
      edits.renameFile(from, to, options),
    deleteFile: (file: string, options?: lsp.DeleteFileOptions): Promise<void> => edits.deleteFile(file, options),

    createFileSystemWatcher: (
      glob: GlobPattern,
      ignoreCreate?: boolean,
      ignoreChange?: boolean,
      ignoreDelete?: boolean,
    ): api.FileSystemWatcher => owner.keep(context.watcher.create(glob, ignoreCreate, ignoreChange, ignoreDelete)),

    /** A path from its workspace folder, led by that folder's name if there are several. Any other stays as it is. */
    asRelativePath(pathOrUri: string | URI, withFolder: boolean = folders.all.length > 1): string {
      const file = typeof pathOrUri === 'string' ? pathOrUri : pathOrUri.fsPath
      const folder = path.isAbsolute(file) && folders.of(fileUri(file))
      if (!folder || folder.path === file) return file
      return path.join(withFolder ? folder.name : '', path.relative(folder.path, file))
    },

    /** Fills in `~`, `$NAME` and variables such as `${workspaceFolder}`. */
    expand: (text: string): string =>
      expandPath(text, { cwd: folders.cwd, folder: root(), file: windows.document?.path }),

    /** The nearest file with one of these names, from the current file's folder upwards. */
    async findUp(names: string | string[]): Promise<string | null> {
      await windows.refresh()
      const file = windows.document?.path
      const starts = file ? [path.dirname(file), folders.cwd] : [folders.cwd]
      const candidates = starts
        .flatMap(ancestors)
        .flatMap(folder => [names].flat().map(name => path.join(folder, name)))
      return candidates.find(candidate => fs.existsSync(candidate)) ?? null
    },

    /** Searches the workspace folders. A string is matched against the path from the folder. */
    async findFiles(
      include: GlobPattern,
      exclude?: GlobPattern | null,
      maxResults: number = Infinity,
      token?: CancellationToken,
    ): Promise<URI[]> {
      const found = new Set<string>()
      const done = () => found.size >= maxResults || Boolean(token?.isCancellationRequested)
      for (const base of typeof include === 'string' ? folders.all.map(folder => folder.path) : [baseFolder(include)]) {
        const fits = (glob: GlobPattern | null | undefined, file: string) =>
          glob ? matchesGlob(glob, typeof glob === 'string' ? path.relative(base, file) : file) : false
        for await (const file of walk(base, folder => !done() && !fits(exclude, folder))) {
          if (done()) break
          if (fits(include, file) && !fits(exclude, file)) found.add(file)
        }
      }
      return [...found].map(file => URI.file(file))
    },
  }
}
