// The program that an agent's client starts: MCP on its standard streams, and an editor's socket behind it.
import { createPrivateKey, generateKeyPairSync } from 'node:crypto'
import fs from 'node:fs'
import { parseArgs } from 'node:util'
import { messageOf } from '../../../base/errors'
import { Relay } from './relay'
import { addressedTarget, discoveredTargets } from './targets'

const DEFAULT_TIMEOUT_MS = 5000

const USAGE = `Usage: node coc-mcp.js [option]

  --match-cwd          Use the editor whose workspace holds the working directory (the default)
  --match-first        Use the first editor that is found
  --connect=HOST:PORT  Use this address, such as a port that SSH forwards. Needs COC_MCP_AUTH_KEY_FILE
  --generate-key       Print a pair of keys

  COC_MCP_DIR                 Where editors announce themselves; by default ~/.coc/mcp
  COC_MCP_STARTUP_TIMEOUT_MS  How long to wait for an editor; by default ${DEFAULT_TIMEOUT_MS}
  COC_MCP_AUTH_KEY_FILE       The private key for mcp.authClientPublicKey`

function generatedKeys(): string {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  return [
    'The private key. Keep it in a file that only you can read, and name that in COC_MCP_AUTH_KEY_FILE:',
    privateKey.export({ type: 'pkcs8', format: 'pem' }),
    'The public key, for the setting mcp.authClientPublicKey, with \\n for each line break:',
    publicKey.export({ type: 'spki', format: 'pem' }),
  ].join('\n')
}

function readKey(file: string) {
  try {
    return createPrivateKey(fs.readFileSync(file))
  } catch (error) {
    throw new Error(`COC_MCP_AUTH_KEY_FILE does not name a private key in PEM: ${messageOf(error)}`)
  }
}

function main(): void {
  const flag = { type: 'boolean' } as const
  const { values } = parseArgs({
    options: { 'match-cwd': flag, 'match-first': flag, 'generate-key': flag, help: flag, connect: { type: 'string' } },
  })
  if (values.help) return console.log(USAGE)
  if (values['generate-key']) return console.log(generatedKeys())
  const { COC_MCP_AUTH_KEY_FILE: keyFile, COC_MCP_STARTUP_TIMEOUT_MS: timeout } = process.env
  const address = values.connect === undefined ? undefined : addressedTarget(values.connect)
  if (address && !keyFile) throw new Error('--connect needs a private key in COC_MCP_AUTH_KEY_FILE')
  new Relay({
    targets: lastPid =>
      address ? [address] : discoveredTargets(values['match-first'] ? undefined : process.cwd(), lastPid),
    key: keyFile ? readKey(keyFile) : undefined,
    timeoutMs: Number(timeout) > 0 ? Number(timeout) : DEFAULT_TIMEOUT_MS,
  }).start()
}

try {
  main()
} catch (error) {
  console.error(`coc-mcp: ${messageOf(error)}`)
  process.exitCode = 2
}
