// Finding the server, and asking it.
import { type IServiceProvider, type LanguageClient, services, workspace } from 'coc.nvim'

export const settings = () => workspace.getConfiguration('ccls')

/** The one that `ccls.server` names, or is called ccls, or runs a program of that name. */
export function findService(): IServiceProvider | undefined {
  const entries = workspace.getConfiguration().get<Record<string, { command?: unknown } | null>>('languageserver', {})
  const runsCcls = (name: string) => /(?:^|[\\/])ccls(?:\.exe)?$/.test(String(entries[name]?.command))
  const name = settings().get('server', '') || ('ccls' in entries ? 'ccls' : Object.keys(entries).find(runsCcls))
  return name ? services.getService(`languageserver.${name}`) : undefined
}

export async function runningClient(): Promise<LanguageClient> {
  if (!settings().get('enable')) throw new Error('The ccls extension is turned off by the setting ccls.enable')
  const service = findService()
  if (!service) throw new Error('ccls is not set up: add "languageserver": { "ccls": {} } with :CocConfig')
  const { client } = service
  if (!client?.needsStop()) throw new Error('ccls is not running; see :CocInfo')
  await client.start()
  return client
}

/** Sends a request about the symbol under the cursor. */
export async function askAtCursor<T>(method: string, params: object): Promise<T | null> {
  const { document, position } = await workspace.getCurrentState()
  const client = await runningClient()
  return client.sendRequest<T | null>(method, { textDocument: { uri: document.uri }, position, ...params })
}
