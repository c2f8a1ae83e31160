import path from 'node:path'
import { UserError } from '../../base/errors'
import { isDirectory } from '../../base/files'
import { expandHome } from '../../base/uri'
import type { Context } from '../../ui/context'
import { stringArgument } from '../../workspace/actions'

export function activateFolders({
  actions,
  commands,
  folders,
  windows,
  messages,
}: Pick<Context, 'actions' | 'commands' | 'folders' | 'messages' | 'windows'>): void {
  const folderIn = (argument: unknown) => path.resolve(folders.cwd, expandHome(stringArgument(argument, 'folder')))
  actions.register('addWorkspaceFolder', ([argument]) => {
    if (!isDirectory(folderIn(argument))) throw new UserError(`${folderIn(argument)} is not a folder`)
    folders.add(folderIn(argument))
  })
  actions.register('removeWorkspaceFolder', ([argument]) => folders.remove(folderIn(argument)))
  actions.register('currentWorkspacePath', () => folders.nearest(windows.document))
  actions.register('rootPatterns', () => windows.document && folders.patternsOf(windows.document))
  commands.register({
    id: 'workspace.workspaceFolders',
    title: 'Show the workspace folders',
    run: () => messages.info(folders.all.map(folder => folder.path).join(', ') || 'There is no workspace folder'),
  })
}
