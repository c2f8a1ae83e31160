import path from 'node:path'
import type { Event } from '../../base/events'
import type { DocumentSelector } from '../../workspace/selector'

interface Server {
  id: string
  state: string
  selector: DocumentSelector
  client?: { onDidChangeState: Event<unknown> } | undefined
  describe?(): { command?: string }
}

/** What this feature needs to know of the language servers. */
export interface Servers {
  readonly all: readonly Server[]
  readonly onDidCreateClient: Event<Server>
}

/** Programs that say nothing of which server they run. */
const RUNTIMES = /^(?:node|npx|bun|python[\d.]*|java|dotnet|ruby|bundle|perl|php|julia|R|sh|bash|env|docker)$/

const programName = (command = '') => path.parse(command.split(' ')[0]!).name

/** The id of our server that has the name, or runs the program, of one of Neovim's own clients. */
export function sameServer(
  servers: Servers,
  name: string | undefined,
  program: string | undefined,
): string | undefined {
  const wanted = programName(program)
  const runsIt = (server: Server) =>
    wanted && !RUNTIMES.test(wanted) && programName(server.describe?.().command) === wanted
  return servers.all.find(server => [name, `languageserver.${name}`].includes(server.id) || runsIt(server))?.id
}
