// typescript-language-server names no version, publishes in stages, and is silent when a file stays free of errors.
// It does pass requests on to tsserver, which tells how many errors there are to wait for.
import { asStrings, isDictionary } from '../../base/json'
import type { Document } from '../../workspace/document'
import type { Service } from './language-servers'
import type { Call } from './tool'

const COMMAND = 'typescript.tsserverRequest'

/** Nothing for any other server, or if it does not answer. */
export async function countTsserverErrors(
  { servers, token }: Call,
  { id, client }: Service,
  { uri }: Document,
): Promise<number | undefined> {
  if (!asStrings(client?.initializeResult?.capabilities.executeCommandProvider?.commands).includes(COMMAND))
    return undefined
  let count = 0
  for (const request of ['syntacticDiagnosticsSync', 'semanticDiagnosticsSync']) {
    const params = { command: COMMAND, arguments: [request, { file: uri }] }
    const answer = await servers.request(id, 'workspace/executeCommand', params, token).catch(() => undefined)
    if (!isDictionary(answer) || !Array.isArray(answer.body)) return undefined
    count += answer.body.filter(found => found?.category === 'error').length
  }
  return count
}
