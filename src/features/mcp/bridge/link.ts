import type { KeyObject } from 'node:crypto'
import net from 'node:net'
import { asString, type Dictionary, isDictionary } from '../../../base/json'
import { frame, readLines, SERVER_INFO, signNonce } from '../protocol'
import type { Target } from './targets'

/** The server has answered with an error, so trying again would not help. */
export class Refusal extends Error {}

export function parseMessage(line: string): Dictionary | undefined {
  try {
    const message: unknown = JSON.parse(line)
    return isDictionary(message) ? message : undefined
  } catch {
    return undefined
  }
}

/** The id of the bridge's own requests, of which there is one at a time. */
const OWN_ID = 'coc-mcp-bridge'

/** One connection to an editor. */
export class Link {
  /** Gets what is not an answer to the bridge itself. */
  onMessage: ((message: Dictionary) => void) | undefined
  /** Resolves with the reason. */
  readonly closed: Promise<string>
  private readonly socket: net.Socket
  private onAnswer: ((message: Dictionary) => void) | undefined

  constructor(readonly target: Target) {
    let reason = 'The editor closed the connection'
    this.socket = net.connect(target.address).setNoDelay()
    this.socket.on('error', error => (reason = `The editor cannot be reached: ${error.message}`))
    this.closed = new Promise(resolve => this.socket.on('close', () => resolve(reason)))
    readLines(this.socket, line => {
      const message = parseMessage(line)
      if (message?.id === OWN_ID) this.onAnswer?.(message)
      else if (message?.id === null && isDictionary(message.error)) reason = String(message.error.message)
      else if (message) this.onMessage?.(message)
    })
  }

  send(message: Dictionary): void {
    this.socket.write(frame({ jsonrpc: '2.0', ...message }))
  }

  async request(method: string, params: unknown): Promise<Dictionary> {
    this.send({ id: OWN_ID, method, params })
    const answer = await Promise.race([new Promise<Dictionary>(resolve => (this.onAnswer = resolve)), this.closed])
    if (typeof answer === 'string') throw new Error(answer)
    if (isDictionary(answer.error)) throw new Refusal(`The editor refused: ${answer.error.message}`)
    return isDictionary(answer.result) ? answer.result : {}
  }

  async authenticate(key: KeyObject | undefined): Promise<void> {
    const nonce = key && asString((await this.request('coc/challenge', {})).nonce)
    await this.request('coc/auth', {
      token: this.target.token,
      clientInfo: { name: 'coc-mcp-bridge', version: SERVER_INFO.version, pid: process.pid },
      ...(key && nonce && { nonce, signature: signNonce(nonce, key) }),
    })
  }

  close(): void {
    this.socket.destroy()
  }
}
