// The request of clangd that the protocol lacks.
import { commands, type ExtensionContext, services, window, workspace } from 'coc.nvim'

/** coc-clangd's name for it, so that a mapping works with either. */
const COMMAND = 'clangd.switchSourceHeader'

async function switchSourceHeader(openCommand?: string): Promise<void> {
  const { uri } = await workspace.document
  const client = services.getService('languageserver.clangd')?.client
  if (!client?.needsStop()) throw new Error('clangd is not running; see :CocInfo')
  await client.start()
  const counterpart = await client.sendRequest<string | null>('textDocument/switchSourceHeader', { uri })
  if (counterpart) await workspace.jumpTo(counterpart, null, openCommand)
  else void window.showWarningMessage('clangd knows no source or header that goes with this file')
}

export function activate({ subscriptions }: ExtensionContext): void {
  if (!commands.has(COMMAND)) subscriptions.push(commands.registerCommand(COMMAND, switchSourceHeader))
}
