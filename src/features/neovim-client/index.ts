// The core's half of the `vim.lsp` client that `require('cocoon').setup()` starts. See lua/cocoon/feature/client.lua.
import { lazy } from '../../base/async'
import { asString } from '../../base/json'
import type { Context } from '../../ui/context'
import type { Servers } from './servers'

export function activateNeovimClient(context: Context, servers: Servers): void {
  const { actions, editor } = context
  const client = lazy(async () => new (await import('./client')).NeovimClient(context, servers))
  editor.on('clientWanted', () => void client())
  actions.register('sameServer', async ([name, program]) =>
    (await import('./servers')).sameServer(servers, asString(name), asString(program)),
  )
}
