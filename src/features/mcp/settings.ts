import {
  asDeclared,
  boolean,
  choice,
  faultIn,
  integer,
  keyOf,
  type Schema,
  section,
  setting,
  string,
  strings,
  trustToChange,
  type ValuesOf,
} from '../../workspace/settings/declare'
import type { Settings } from '../../workspace/settings/settings'

const count = { ...trustToChange, minimum: 0 }

export const mcpSettings = section('mcp', {
  autoStart: boolean(false, 'Start the MCP server with the editor.', trustToChange),
  allowedTools: strings(
    [],
    'The tools that an agent may call. "read-only" stands for those that only read code.',
    trustToChange,
  ),
  allowedPaths: strings(
    [],
    'Globs of files that an agent may use besides workspace folders and open buffers.',
    trustToChange,
  ),
  deniedPaths: strings([], 'Globs of files that an agent may never use.', trustToChange),
  plainToolNames: boolean(false, 'List tools with "_" in place of "/", which some clients reject.', trustToChange),
  transport: choice(
    ['auto', 'tcp', 'unix'],
    'The kind of socket. "auto" is a Unix socket where that can be made.',
    trustToChange,
  ),
  host: string('127.0.0.1', 'The loopback address to listen on with TCP.', trustToChange),
  port: integer(0, 'The port to listen on with TCP; 0 for any free one.', { ...count, maximum: 65535 }),
  authRequired: boolean(
    true,
    "Ask clients for the token. Without it, TCP lets the machine's other users in.",
    trustToChange,
  ),
  authClientPublicKey: string(
    '',
    'A public key in PEM. If set, clients need its private key instead of the token.',
    trustToChange,
  ),
  maxClients: integer(4, 'How many clients may be connected at once.', { ...count, minimum: 1 }),
  frameMaxBytes: integer(16_777_216, 'The size of the largest message that a client may send.', {
    ...count,
    minimum: 1,
  }),
  maxRequestsPerSecond: integer(60, 'How many requests a client may send in a second; 0 for any number.', count),
  maxConcurrentRequests: integer(
    4,
    'How many requests of agents a language server gets at once; 0 for any number.',
    count,
  ),
  timeout: integer(5000, 'The milliseconds that a tool which changes something may take; 0 for no limit.', count),
  readTimeout: integer(15_000, 'The milliseconds that a tool which only reads may take; 0 for no limit.', count),
  idleTimeout: integer(0, 'The milliseconds after which a silent client is disconnected; 0 for never.', count),
  languageServiceMap: setting<Record<string, string>>(
    'object',
    {},
    'By language id, the one server that answers agents.',
    {
      ...trustToChange,
      additionalProperties: { type: 'string' },
    },
  ),
})

export type McpSettings = ValuesOf<typeof mcpSettings>

/** The user's own values. Those of a project never count, not even of a trusted one: an agent can write them. */
export function readMcpSettings(settings: Settings): McpSettings {
  const entries = Object.entries<Schema>(mcpSettings.settings).map(([name, schema]) => {
    const value = asDeclared(settings.inspect(keyOf(mcpSettings, name)).user ?? schema.default, schema)
    if (!faultIn(value, schema)) return [name, value]
    // The default would lift what the user meant to forbid.
    return [name, name === 'deniedPaths' ? ['**'] : schema.default]
  })
  return Object.fromEntries(entries)
}
