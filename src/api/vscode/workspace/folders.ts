// The members of `workspace` about its folders, and the files in them.
import type * as vscode from 'vscode'
import type { Folder } from '../../../workspace/folders'
import { fileMembers } from '../../workspace/files'
import type { ApiContext } from '../api-context'
import { Uri } from '../values'

/** What VS Code's `files.exclude` hides from a search by default. */
const EXCLUDED = '**/{.git,.svn,.hg,.DS_Store}'

const views = new WeakMap<Folder, vscode.WorkspaceFolder>()

export function folderMembers({ runtime, context, owner }: ApiContext) {
  const { folders, settings, watcher } = context
  const { asRelativePath, findFiles } = fileMembers(runtime, owner)
  const viewOf = (folder: Folder): vscode.WorkspaceFolder => {
    const view = views.get(folder) ?? {
      uri: Uri.parse(folder.uri),
      name: folder.name,
      get index() {
        return folders.all.indexOf(folder)
      },
    }
    views.set(folder, view)
    return view
  }
  const isTrusted = () => folders.all.every(({ path }) => settings.trust.isTrusted(path))

  return {
    get workspaceFolders() {
      return folders.all.length ? folders.all.map(viewOf) : undefined
    },
    get rootPath() {
      return folders.all[0]?.path
    },
    get name() {
      return folders.all[0]?.name
    },
    workspaceFile: undefined,
    onDidChangeWorkspaceFolders: owner.event(folders.onDidChange, ({ added, removed }) => ({
      added: added.map(viewOf),
      removed: removed.map(viewOf),
    })),
    getWorkspaceFolder(uri: vscode.Uri) {
      const folder = folders.of(String(uri))
      return folder && viewOf(folder)
    },
    /** New folders go last, wherever they were asked to go. */
    updateWorkspaceFolders(start: number, deleteCount: number | null | undefined, ...added: { uri: vscode.Uri }[]) {
      if (added.some(({ uri }) => uri.scheme !== 'file')) return false
      for (const { path } of folders.all.slice(start, start + (deleteCount ?? 0))) folders.remove(path)
      for (const { uri } of added) folders.add(uri.fsPath)
      return true
    },
    get isTrusted() {
      return isTrusted()
    },
    onDidGrantWorkspaceTrust: owner.event<void>(listener =>
      settings.trust.onDidChange(() => isTrusted() && listener()),
    ),
    asRelativePath,
    findFiles: (
      include: vscode.GlobPattern,
      exclude: vscode.GlobPattern | null = EXCLUDED,
      maxResults?: number,
      token?: vscode.CancellationToken,
    ) => findFiles(include, exclude, maxResults ?? undefined, token),
    createFileSystemWatcher(
      glob: vscode.GlobPattern,
      ignoreCreate?: boolean,
      ignoreChange?: boolean,
      ignoreDelete?: boolean,
    ) {
      const created = watcher.create(glob, ignoreCreate, ignoreChange, ignoreDelete)
      const { ignoreCreateEvents, ignoreChangeEvents, ignoreDeleteEvents } = created
      return {
        ...{ ignoreCreateEvents, ignoreChangeEvents, ignoreDeleteEvents },
        onDidCreate: owner.event(created.onDidCreate),
        onDidChange: owner.event(created.onDidChange),
        onDidDelete: owner.event(created.onDidDelete),
        dispose: owner.own(created).dispose,
      }
    },
  } satisfies Partial<typeof vscode.workspace>
}
