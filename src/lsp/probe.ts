// Finds out whether a program is a language server that works on this machine.
import type { Message } from 'vscode-languageserver-protocol'
import { withTimeout } from '../base/async'
import { UserError } from '../base/errors'
import type { CancellationToken } from '../base/events'
import { fileUri } from '../base/uri'
import { lookUp } from '../workspace/settings/tree'
import type { Program } from './installed'
import { connect } from './launch'
import type { Preset } from './presets'
import type { Processes, ServerProcess } from './process'

const TIMEOUT_MS = 60_000

/** Rejects unless the program answers `initialize`. `folder` is an empty one, which stands for a project. */
export async function probe(
  { command, env }: Program,
  preset: Preset,
  { folder, processes, token }: { folder: string; processes: Processes; token: CancellationToken },
): Promise<void> {
  let server: ServerProcess | undefined
  const ignore = () => {}
  const { reader, writer } = await connect(
    { command, args: preset.args, options: { env: { ...(preset.env as object), ...env } } },
    { cwd: folder, encoding: 'utf8', processes, onProcess: one => (server = one), onOutput: ignore, onRefusal: ignore },
  )
  const stopping = token.onCancellationRequested(() => server?.kill())
  try {
    const answer = new Promise<unknown>(resolve => {
      reader.listen(message => lookUp(message, 'id') === 1 && !('method' in message) && resolve(message))
      reader.onClose(() => resolve(undefined))
    })
    const rootUri = fileUri(folder)
    const params = {
      processId: process.pid,
      rootUri,
      workspaceFolders: [{ uri: rootUri, name: 'probe' }],
      capabilities: { workspace: {}, textDocument: {} },
      initializationOptions: preset.initializationOptions ?? {},
    }
    await writer.write({ jsonrpc: '2.0', id: 1, method: 'initialize', params } as Message)
    const response = await withTimeout(TIMEOUT_MS, answer)
    if (token.isCancellationRequested) throw new UserError('Interrupted')
    if (lookUp(response, 'result.capabilities')) return
    const reason = lookUp(response, 'error.message') ?? (await server?.exitReason()) ?? 'it did not answer "initialize"'
    throw new UserError(`${preset.command} does not start: ${reason}`)
  } finally {
    stopping.dispose()
    server?.kill()
    await server?.ended
  }
}
