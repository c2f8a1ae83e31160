// The user's handles on workspace edits.
import type { Context } from '../../ui/context'

export function activateEdits(context: Context): void {
  const { edits, commands, dialogs, messages } = context
  edits.presentWith({
    confirm: question => dialogs.confirm(question),
    complain: message => messages.error(message),
    startSnippet: (range, newText) => commands.execute('editor.action.insertSnippet', { range, newText }),
  })
  commands.register({ id: 'workspace.undo', title: 'Undo the last workspace edit', run: () => edits.undo() })
  commands.register({ id: 'workspace.redo', title: 'Redo the workspace edit that was undone', run: () => edits.redo() })
  commands.register({
    id: 'workspace.inspectEdit',
    title: 'Show what the last workspace edit changed',
    run: async () => (await import('./inspect-edit')).inspectEdit(context),
  })
}
