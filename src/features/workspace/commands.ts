import { UserError } from '../../base/errors'
import { asString } from '../../base/json'
import type { Context } from '../../ui/context'

export function activateCommands({
  actions,
  commands,
  dialogs,
  output,
}: Pick<Context, 'actions' | 'commands' | 'dialogs' | 'output'>): void {
  const listed = () => commands.all.filter(command => !command.internal).map(({ id, title = '' }) => ({ id, title }))
  actions.register('commands', listed)
  actions.register('commandList', () => listed().map(({ id }) => id))
  commands.register({
    id: 'workspace.showOutput',
    title: 'Show an output channel',
    run: async (given, preserveFocus) => {
      const { names } = output
      if (!names.length) throw new UserError('There is no output channel yet')
      const name =
        asString(given) ?? names[names.length > 1 ? ((await dialogs.menu(names, { title: 'Output' })) ?? -1) : 0]
      if (name) output.show(name, Boolean(preserveFocus))
    },
  })
}
