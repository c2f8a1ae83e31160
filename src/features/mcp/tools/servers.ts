// Talking to one language server directly.
import { UserError } from '../../../base/errors'
import { isDictionary } from '../../../base/json'
import { withCheckedEdits } from '../editing'
import { z } from '../sdk'
import { type Call, tool } from '../tool'
import { objects } from './schemas'

const serviceId = z.string().describe('From lsp/capabilities')

/** The strings in a value, keys included. */
function stringsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(stringsIn)
  if (isDictionary(value)) return stringsIn(Object.entries(value))
  return typeof value === 'string' ? [value] : []
}

async function send(call: Call, id: string, method: string, params: unknown): Promise<unknown> {
  if (method === 'initialize' || method === 'shutdown') throw new UserError(`Only the editor may send ${method}`)
  for (const text of stringsIn(params)) if (/^file:/i.test(text)) call.access.require(text)
  // A server answers only for the documents that it has been given.
  const uri = isDictionary(params) && isDictionary(params.textDocument) && params.textDocument.uri
  if (typeof uri === 'string') await call.servers.started(await call.buffers.open(call.access.require(uri)))
  const result = await withCheckedEdits(call, () => call.servers.request(id, method, params, call.token))
  return call.access.withoutDenied(result ?? null)
}

const capabilities = tool({
  name: 'lsp/capabilities',
  description: 'The language servers, and what each can do.',
  effect: 'readsCode',
  input: { serviceId: z.string().optional() },
  output: { count: z.int(), services: objects },
  async run({ serviceId }, { servers }) {
    const wanted = serviceId && servers.require(serviceId).id
    const services = servers.describe().filter(({ id }) => !wanted || id === wanted)
    return { count: services.length, services }
  },
})

const executeCommand = tool({
  name: 'lsp/execute_command',
  description: "Runs one of a language server's commands.",
  effect: 'changes',
  input: { serviceId, command: z.string(), arguments: z.array(z.unknown()).optional() },
  output: { command: z.string(), result: z.unknown() },
  run: async ({ serviceId, ...params }, call) => ({
    command: params.command,
    result: await send(call, serviceId, 'workspace/executeCommand', params),
  }),
})

const request = tool({
  name: 'lsp/request',
  description: 'Sends any LSP request to a language server.',
  effect: 'changes',
  input: { serviceId, method: z.string(), params: z.looseObject({}).optional() },
  output: { method: z.string(), result: z.unknown() },
  run: async ({ serviceId, method, params }, call) => ({ method, result: await send(call, serviceId, method, params) }),
})

export const serverTools = [capabilities, executeCommand, request]
