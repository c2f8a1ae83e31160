import type { WorkspaceEdit } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { asString } from '../../base/json'
import { isPosition } from '../../base/position'
import { asUri } from '../../languages/validate'
import type { Context } from '../../ui/context'
import { jumpTo } from '../../ui/locations/jump'
import { renameSettings } from './settings'

/** The edits that renaming at the cursor would make, for features that want only their ranges. */
export interface RenameFeature {
  symbolEdit(token: CancellationToken): Promise<WorkspaceEdit>
  /** With no provider, each occurrence of the word in its document. */
  wordEdit(token: CancellationToken): Promise<WorkspaceEdit | undefined>
}

export function activateRename(context: Context): RenameFeature {
  const { actions, commands, documents, settings, windows } = context
  const load = () => import('../rename/rename')
  const wordEdit = async (token: CancellationToken) => (await load()).wordEdit(context, token)
  settings.register(renameSettings)
  actions.register('rename', async ([name], token) => {
    const subject = windows.here()
    return (await load()).rename(context, subject, asString(name) || undefined, token)
  })
  actions.register('getWordEdit', (_, token) => wordEdit(token))
  commands.register({
    id: 'editor.action.rename',
    internal: true,
    async run(...args) {
      // VS Code's command takes the first two in a list, and servers that were written for it do too.
      const [given, position, name] = args.flat()
      const uri = asUri(given)
      if (uri && !isPosition(position)) throw new UserError('editor.action.rename needs a URI and a position')
      await (uri && isPosition(position) ? jumpTo(context, uri, position, { command: 'drop' }) : windows.refresh())
      const subject = uri && isPosition(position) ? { document: await documents.load(uri), position } : windows.here()
      return (await load()).rename(context, subject, asString(name), CancellationToken.None)
    },
  })
  commands.register({
    id: 'workspace.renameCurrentFile',
    title: 'Rename or move the current file',
    run: async (...words) => (await load()).renameCurrentFile(context, words.join(' ') || undefined),
  })
  return { wordEdit, symbolEdit: async token => (await load()).symbolEdit(context, token) }
}
