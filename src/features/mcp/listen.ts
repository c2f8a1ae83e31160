import { once } from 'node:events'
import fs from 'node:fs'
import type net from 'node:net'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { type Address, prepareFolder } from './discovery'
import type { McpSettings } from './settings'

/** The system cuts a longer path short, without an error. */
const MAX_SOCKET_PATH_BYTES = 103
const LOOPBACK = /^(?:localhost|::1|127(?:\.\d{1,3}){3})$/

export async function listen(listener: net.Server, { transport, host, port }: McpSettings): Promise<Address> {
  const socketPath = path.join(prepareFolder(), `coc-${process.pid}.sock`)
  const isPossible = process.platform !== 'win32' && Buffer.byteLength(socketPath) <= MAX_SOCKET_PATH_BYTES
  if (transport === 'unix' && !isPossible)
    throw new UserError(`${socketPath} cannot be a Unix socket; set mcp.transport to "tcp"`)
  if (transport !== 'tcp' && isPossible) {
    fs.rmSync(socketPath, { force: true })
    await once(listener.listen(socketPath), 'listening')
    fs.chmodSync(socketPath, 0o600)
    return { transport: 'unix', host: 'unix', port: 0, socketPath }
  }
  if (!LOOPBACK.test(host)) throw new UserError(`mcp.host must be a loopback address, not ${host}`)
  await once(listener.listen(port, host), 'listening')
  return { transport: 'tcp', host, port: (listener.address() as net.AddressInfo).port }
}
