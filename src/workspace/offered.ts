import type { Command } from 'vscode-languageserver-protocol'
import { CancellationToken } from '../base/events'
import type { Workspace } from './workspace'

/** Runs the command of a code action or a lens. Some servers offer commands that they have never declared. */
export async function runOffered(
  { commands, actions }: Pick<Workspace, 'commands' | 'actions'>,
  { command, arguments: args }: Command,
  owner = '',
): Promise<void> {
  try {
    await commands.execute(command, ...(args ?? []))
  } catch (error) {
    if (commands.has(command) || !owner.startsWith('languageserver.')) throw error
    await actions.run(
      'sendRequest',
      [owner, 'workspace/executeCommand', { command, arguments: args }],
      CancellationToken.None,
    )
  }
}
