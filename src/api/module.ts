import { clientClass } from './client/client'
import { settingMonitorClass } from './client/tools'
import { createCommands } from './commands'
import { createDiagnosticManager } from './diagnostics'
import { createEvents } from './events'
import { createExtensions } from './extensions'
import { createLanguages } from './languages'
import { basicListClass, createListManager } from './lists'
import { createMcp } from './mcp'
import type { Owner } from './owner'
import * as plain from './plain'
import type * as declared from './public'
import type { Runtime } from './runtime'
import { createServices } from './services'
import { createSnippetManager } from './snippets'
import { createSources } from './sources'
import { download } from './tools/download'
import { fetch } from './tools/http'
import { mruClass } from './tools/stores'
import { watchFile } from './tools/system'
import { createWindow } from './window'
import { floatFactoryClass } from './window/drawing'
import { createWorkspace } from './workspace'

/** What `require('coc.nvim')` gives one extension. */
export function createModule(runtime: Runtime, owner: Owner): typeof declared {
  const { environment, settings } = runtime.context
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
    mcp: createMcp(runtime, owner),
    services: createServices(runtime, owner),
    sources: createSources(runtime, owner),
    diagnosticManager: createDiagnosticManager(runtime, owner),
    listManager: createListManager(runtime, owner),
    snippetManager: createSnippetManager(runtime),
    LanguageClient: clientClass(runtime.servers.host, owner),
    SettingMonitor: settingMonitorClass(runtime, owner),
    FloatFactory: floatFactoryClass(runtime, owner),
    BasicList: runtime.shared(basicListClass),
    Mru: mruClass(environment.dataHome),
    fetch: (url, options = {}, token) => fetch(url, options, settings, token),
    download: (url, options, token) => download(url, options, settings, token),
    watchFile: (file, onChange, immediate, onError) =>
      owner.own(watchFile(file, owner.guard(onChange), immediate, onError)),
  }
}
