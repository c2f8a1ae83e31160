// The user's handles on workspace edits.
import type { Context } from '../../ui/context'

export function activateEdits(context: Pick<Context, 'commands' | 'editor' | 'edits' | 'folders'>): void {
  const { edits, commands } = context
  commands.register({ id: 'workspace.undo', title: 'Undo the last workspace edit', run: () => edits.undo() })
  commands.register({ id: 'workspace.redo', title: 'Redo the workspace edit that was undone', run: () => edits.redo() })
  commands.register({
    id: 'workspace.inspectEdit',
    title: 'Show what the last workspace edit changed',
    run: async () => (await import('./inspect-edit')).inspectEdit(context),
  })
}
