import type { Context } from '../../ui/context'
import { stringArgument } from '../../workspace/actions'

export function activateLists({ actions, commands }: Context): void {
  actions.register('runCommand', ([id, ...args]) => commands.execute(stringArgument(id, 'command'), ...args))
}
