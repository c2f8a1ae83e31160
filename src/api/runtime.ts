import type { ExtensionHost } from '../extensions/host'
import type { InstallerFeature } from '../extensions/install'
import type { Features } from '../features/features'
import type { Servers } from '../lsp'
import type { Context } from '../ui/context'
import type { Hooks } from '../workspace/hooks'
import { DocumentViews } from './document-views'
import { type Env, followEnvironment } from './environment'
import { EventSources } from './event-sources'
import { createNeovim, type Neovim } from './nvim'

export interface Core {
  context: Context
  servers: Servers
  features: Features
  host: ExtensionHost
  installer: InstallerFeature
}

/** What the facades of all extensions share. */
export interface Runtime extends Core {
  nvim: Neovim
  env: Env
  hooks: Hooks
  views: DocumentViews
  eventSources: EventSources
  /** One object for all extensions, made by the first that asks for it. */
  shared<T>(make: (runtime: Runtime) => T): T
}

export async function createRuntime(core: Core): Promise<Runtime> {
  const { context, features } = core
  const { hooks } = context
  const nvim = createNeovim(context)
  await nvim.ready
  const made = new Map<unknown, unknown>()
  const runtime: Runtime = {
    ...core,
    nvim,
    hooks,
    views: new DocumentViews(context, nvim, hooks),
    env: await followEnvironment(context, hooks),
    eventSources: new EventSources(context, features, hooks),
    shared<T>(make: (runtime: Runtime) => T) {
      if (!made.has(make)) made.set(make, make(runtime))
      return made.get(make) as T
    },
  }
  return runtime
}
