import { lazy } from '../base/async'
import { UserError } from '../base/errors'
import { extensionStats, registerExtensionActions } from '../extensions/actions'
import { ExtensionHost } from '../extensions/host'
import { activateInstaller } from '../extensions/install'
import { offerSnippets } from '../extensions/snippets'
import { warnOfPorts } from '../extensions/vscode-ports'
import type { Features } from '../features/features'
import type { Servers } from '../lsp'
import type { Context } from '../ui/context'

/** `coc#expandable()` asks whichever extensions export a function `expandable`. */
async function isExpandable(host: ExtensionHost): Promise<boolean> {
  const answers = host.all.map(({ exports }) => {
    const { expandable }: { expandable?: unknown } = Object(exports)
    return typeof expandable === 'function' && expandable.call(exports)
  })
  return (await Promise.all(answers)).some(Boolean)
}

/** Finds the extensions. The API itself is loaded when the first of them is activated. */
export function activateApi(context: Context, servers: Servers, features: Features) {
  const runner = lazy(async () =>
    (await import('./runner')).createRunner({ context, servers, features, host, installer }),
  )
  const host: ExtensionHost = new ExtensionHost(context, async (extension, scope) => {
    if (stopped.includes(extension))
      throw new UserError('It blocked the core and was stopped; :CocRestart tries it again')
    return (await runner())(extension, scope)
  })
  registerExtensionActions(context, host)
  context.actions.register('snippetExpandable', () => isExpandable(host))
  offerSnippets(host, features.snippetFiles)
  warnOfPorts(host, context.messages)
  host.discover(__dirname)
  // Reloading or updating an extension makes a new object, which gets another chance.
  const stopped = host.all.filter(({ id }) => context.environment.stoppedExtensions.includes(id))
  const installer = activateInstaller(context, host, servers, features.lists)
  return {
    start: () => host.start(),
    stop: () => host.stop(),
    stats: () => extensionStats(host),
    hints: installer.hints,
    isEnabled: (id: string) => host.get(id)?.enabled === true,
  }
}
