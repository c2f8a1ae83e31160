import type { Context } from '../ui/context'
import type { Lists } from '../ui/list/lists'
import { registerServerActions } from './actions'
import { ConfiguredServers } from './configured'
import type { Host } from './host'
import { InstalledServers } from './installed'
import { Processes } from './process'
import { Services } from './services'
import { pullSettings } from './settings'

export interface Servers {
  host: Host
  services: Services
  installed: InstalledServers
}

export function activateServers(context: Context, lists: Lists): Servers {
  const processes = context.lifetime.add(new Processes())
  const reportToReaper = (ids: number[]) => context.editor.notify('reaper.adopt', [process.pid, ...ids])
  processes.onDidChange(reportToReaper)
  reportToReaper([])
  context.settings.register(pullSettings)
  const host = { ...context, processes }
  const services = new Services(context)
  const installed = new InstalledServers(context.environment.dataHome)
  new ConfiguredServers(host, services, installed)
  registerServerActions(context, services)
  lists.declare('services', 'Language servers', async () => (await import('./list')).serviceList(services))
  return { host, services, installed }
}
