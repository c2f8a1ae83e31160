import type { Command } from 'vscode-languageserver-protocol'
import type { Commands } from '../workspace/commands'
import type { Origin } from './provider-types'

/**
 * Runs the command of a code action or a lens. Of servers that have declared it, the one that offered it gets it. So
 * does that server if nobody has declared it.
 */
export async function executeProvided(
  commands: Commands,
  { command, arguments: args }: Command,
  origin?: Origin,
): Promise<unknown> {
  const registered = await commands.find(command, origin?.id)
  if (registered) return registered.run(...(args ?? []))
  return origin?.executeCommand ? origin.executeCommand(command, args) : commands.execute(command)
}
