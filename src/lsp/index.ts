import type { Context } from '../ui/context'
import { registerServerActions } from './actions'
import { ConfiguredServers } from './configured'
import type { Host } from './host'
import { Processes } from './process'
import { Services } from './services'

export interface Servers {
  host: Host
  services: Services
}

export function activateServers(context: Context): Servers {
  const processes = context.lifetime.add(new Processes())
  processes.onDidChange(ids => context.editor.notify('core.adopt', ids))
  const host = { ...context, processes }
  const services = new Services(context)
  new ConfiguredServers(host, services)
  registerServerActions(context, services)
  return { host, services }
}
