// One client's socket, as a transport for the SDK. Only what is authenticated, well formed and within the limits gets through.
import { createHash, createPublicKey, randomBytes, timingSafeEqual } from 'node:crypto'
import type net from 'node:net'
import type { JSONRPCMessage, JSONRPCRequest, Transport } from '@modelcontextprotocol/server'
import { asNumber, asString, type Dictionary, isDictionary } from '../../base/json'
import { ErrorCode, errorReply, frame, PROTOCOL_VERSION, readLines, verifyNonce } from './protocol'
import { parseJSONRPCMessage } from './sdk'
import type { McpSettings } from './settings'
import type { McpClientStatus } from './types'

const AUTH_TIMEOUT_MS = 10_000
const MAX_AUTH_BYTES = 16_384
/** A client that has left this much unread is disconnected. */
const MAX_UNREAD_BYTES = 64 * 2 ** 20
/** How long a refused client has to read the reason. */
const LINGER_MS = 1000

export interface ConnectionHost {
  token: string
  settings(): McpSettings
  hasRoom(): boolean
  /** The client has been let in. Its messages go to `onmessage` from now on. */
  admit(connection: Connection): void
}

const digest = (text: string) => createHash('sha256').update(text).digest()

/** The SDK reports a missing resource as invalid parameters. The versions that are served here have a code for it. */
function withResourceCode(message: object): object {
  const isMissing =
    'error' in message && isDictionary(message.error) && isDictionary(message.error.data) && 'uri' in message.error.data
  return isMissing ? { ...message, error: { ...(message.error as object), code: ErrorCode.resourceNotFound } } : message
}

let lastId = 0

export class Connection implements Transport {
  onmessage: Transport['onmessage']
  onclose: Transport['onclose']
  readonly status: McpClientStatus = { id: ++lastId, connectedAt: Date.now(), lastActiveAt: Date.now() }
  private admitted = false
  private nonce: string | undefined
  private timer: NodeJS.Timeout | undefined
  private second = { start: 0, messages: 0 }

  constructor(
    private readonly socket: net.Socket,
    private readonly host: ConnectionHost,
  ) {
    this.expireAfter(AUTH_TIMEOUT_MS, 'Not authenticated in time')
    socket.setNoDelay().on('error', () => socket.destroy())
    socket.on('close', () => {
      clearTimeout(this.timer)
      this.onclose?.()
    })
    const bytes = () => (this.admitted ? host.settings().frameMaxBytes : MAX_AUTH_BYTES)
    const exceeded = () => this.refuse(null, ErrorCode.invalidRequest, `A message is larger than ${bytes()} bytes`)
    readLines(socket, line => socket.writable && this.receive(line), { bytes, exceeded })
  }

  async start(): Promise<void> {}

  async send(message: object): Promise<void> {
    if (this.socket.writableLength > MAX_UNREAD_BYTES) this.socket.destroy()
    else if (this.socket.writable) this.socket.write(frame(withResourceCode(message)))
  }

  async close(): Promise<void> {
    this.socket.destroy()
  }

  private receive(line: string): void {
    const now = Date.now()
    this.status.lastActiveAt = now
    if (now - this.second.start >= 1000) this.second = { start: now, messages: 0 }
    const message = this.parse(line)
    if (!message) return
    const request = 'method' in message && 'id' in message ? message : undefined
    const limit = this.host.settings().maxRequestsPerSecond
    if (request?.method === 'coc/challenge' && !this.nonce) {
      this.nonce = randomBytes(32).toString('hex')
      return this.reply(request, { nonce: this.nonce })
    }
    if (!this.admitted && !this.authenticate(request)) return
    this.expireAfter(this.host.settings().idleTimeout, 'Idle for longer than mcp.idleTimeout')
    if (request?.method === 'coc/auth') this.reply(request, { ok: true, protocolVersion: PROTOCOL_VERSION })
    else if (request && limit && ++this.second.messages > limit)
      void this.send(errorReply(request.id, ErrorCode.tooFrequent, `More than ${limit} requests in a second`))
    else this.onmessage?.(message)
  }

  private parse(line: string): JSONRPCMessage | undefined {
    let value: unknown
    try {
      value = JSON.parse(line)
      return parseJSONRPCMessage(value)
    } catch {
      const id = isDictionary(value) ? (asNumber(value.id) ?? asString(value.id)) : null
      const code = value === undefined ? ErrorCode.parse : ErrorCode.invalidRequest
      const limit = this.host.settings().maxRequestsPerSecond || Infinity
      if (this.admitted && ++this.second.messages <= limit)
        void this.send(errorReply(id, code, 'Not a JSON-RPC message'))
      else this.refuse(id, code, 'Not a JSON-RPC message')
      return undefined
    }
  }

  private authenticate(request: JSONRPCRequest | undefined): boolean {
    const params: Dictionary = (request?.method === 'coc/auth' && request.params) || {}
    const fault = this.faultIn(params)
    if (fault) this.refuse(request?.id, ErrorCode.unauthorized, fault)
    else if (!this.host.hasRoom())
      this.refuse(request?.id, ErrorCode.unavailable, 'Too many clients; see mcp.maxClients')
    else {
      const { pid, name, version } = isDictionary(params.clientInfo) ? params.clientInfo : params
      Object.assign(this.status, { pid: asNumber(pid), name: asString(name), version: asString(version) })
      this.admitted = true
      this.host.admit(this)
    }
    return this.admitted
  }

  private faultIn({ token, signature }: Dictionary): string | undefined {
    const { authRequired, authClientPublicKey } = this.host.settings()
    if (!authClientPublicKey) {
      const isRight = typeof token === 'string' && timingSafeEqual(digest(token), digest(this.host.token))
      return isRight || !authRequired ? undefined : 'Invalid token'
    }
    if (!this.nonce || typeof signature !== 'string') return 'A signature is required; set COC_MCP_AUTH_KEY_FILE'
    try {
      return verifyNonce(this.nonce, signature, createPublicKey(authClientPublicKey)) ? undefined : 'Invalid signature'
    } catch {
      return 'mcp.authClientPublicKey is not a public key in PEM'
    }
  }

  private reply({ id }: JSONRPCRequest, result: object): void {
    void this.send({ jsonrpc: '2.0', id, result })
  }

  private expireAfter(ms: number, reason: string): void {
    clearTimeout(this.timer)
    if (ms) this.timer = setTimeout(() => this.refuse(null, ErrorCode.unavailable, reason), ms)
  }

  /** Gives the reason, and ends the connection. */
  private refuse(id: unknown, code: number, reason: string): void {
    if (!this.socket.writable) return
    this.socket.end(frame(errorReply(id, code, reason)))
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.socket.destroy(), LINGER_MS)
  }
}
