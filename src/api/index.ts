import type { Features } from '../features/features'
import type { Servers } from '../lsp'
import type { Context } from '../ui/context'

export function activateApi(_context: Context, _servers: Servers, _features: Features) {
  return { start: async () => {}, stop: async () => {} }
}
