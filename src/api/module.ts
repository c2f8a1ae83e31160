import { clientClass } from './client/client'
import { createCommands } from './commands'
import { createEvents } from './events'
import { createExtensions } from './extensions'
import { createLanguages } from './languages'
import type { Owner } from './owner'
import * as plain from './plain'
import type { Runtime } from './runtime'
import { createServices } from './services'
import { createSources } from './sources'
import { createWindow } from './window'
import { createWorkspace } from './workspace'

/** What `require('coc.nvim')` gives one extension. */
export function createModule(runtime: Runtime, owner: Owner) {
  const window = createWindow(runtime, owner)
  return {
    ...plain,
    nvim: runtime.nvim,
    window,
    workspace: createWorkspace(runtime, owner, window),
    commands: createCommands(runtime, owner),
    events: createEvents(runtime, owner),
    extensions: createExtensions(runtime, owner),
    languages: createLanguages(runtime, owner),
    services: createServices(runtime, owner),
    sources: createSources(runtime, owner),
    LanguageClient: clientClass(runtime.servers.host, owner),
  }
}
