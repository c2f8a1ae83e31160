// Passes messages between the client and an editor, and restores the session when the editor's core has restarted.
import type { KeyObject } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../../../base/errors'
import { asStrings, type Dictionary, isDictionary } from '../../../base/json'
import { ErrorCode, errorReply, frame, readLines } from '../protocol'
import { Link, parseMessage, Refusal } from './link'
import type { Target } from './targets'

const RETRY_MS = 200
/** The least time that an editor gets to answer, even when the deadline is near. */
const MIN_HANDSHAKE_MS = 1000

interface RelayOptions {
  targets(lastPid: number | undefined): Target[]
  key: KeyObject | undefined
  timeoutMs: number
}

const toClient = (message: object) => process.stdout.write(frame(message))
const isRequest = (message: Dictionary) => 'method' in message && 'id' in message

export class Relay {
  private link: Promise<Link> | undefined
  private lastPid: number | undefined
  /** The client's requests that have no answer yet. None is sent twice, as it may have changed something. */
  private readonly pending = new Set<unknown>()
  private initializeParams: unknown
  private readonly events = new Set<string>()
  private inputEnded = false

  constructor(private readonly options: RelayOptions) {}

  start(): void {
    readLines(process.stdin, line => void this.forward(parseMessage(line)))
    process.stdout.on('error', () => process.exit())
    process.stdin.on('end', () => {
      this.inputEnded = true
      this.exitIfDone()
    })
  }

  private async forward(message: Dictionary | undefined): Promise<void> {
    if (!message) return void toClient(errorReply(null, ErrorCode.parse, 'Not a JSON-RPC message'))
    if (isRequest(message)) this.pending.add(message.id)
    else if (!this.link) return
    try {
      const link = await this.connected()
      this.remember(message)
      link.send(message)
    } catch (error) {
      console.error(`coc-mcp: ${messageOf(error)}`)
      if (this.initializeParams === undefined) {
        process.exitCode = 1
        this.inputEnded = true
      }
      if (isRequest(message)) this.answer(errorReply(message.id, ErrorCode.unavailable, messageOf(error)))
    }
  }

  private remember({ method, params }: Dictionary): void {
    const { events, requestId } = isDictionary(params) ? params : ({} as Dictionary)
    if (method === 'initialize') this.initializeParams = params
    else if (method === 'notifications/cancelled') this.pending.delete(requestId)
    else if (method === 'coc/subscribe') for (const event of asStrings(events)) this.events.add(event)
    else if (method === 'coc/unsubscribe')
      for (const event of events ? asStrings(events) : this.events) this.events.delete(event)
  }

  private answer(message: Dictionary): void {
    toClient(message)
    if (!('method' in message)) this.pending.delete(message.id)
    this.exitIfDone()
  }

  private exitIfDone(): void {
    if (this.inputEnded && !this.pending.size) process.stdout.write('', () => process.exit())
  }

  private connected(): Promise<Link> {
    this.link ??= this.connect().catch((error: unknown) => {
      this.link = undefined
      throw error
    })
    return this.link
  }

  private async connect(): Promise<Link> {
    const deadline = Date.now() + this.options.timeoutMs
    for (;;) {
      try {
        return await this.openFirst(deadline)
      } catch (error) {
        if (error instanceof Refusal || Date.now() >= deadline) throw error
      }
      await sleep(RETRY_MS)
    }
  }

  private async openFirst(deadline: number): Promise<Link> {
    let failure: unknown
    for (const target of this.options.targets(this.lastPid)) {
      const link = new Link(target)
      const timer = setTimeout(() => link.close(), Math.max(deadline - Date.now(), MIN_HANDSHAKE_MS))
      try {
        return await this.open(link)
      } catch (error) {
        link.close()
        // Another editor has other buffers, and is no stand-in for one that said no.
        if (error instanceof Refusal) throw error
        failure = error
      } finally {
        clearTimeout(timer)
      }
    }
    throw failure
  }

  private async open(link: Link): Promise<Link> {
    await link.authenticate(this.options.key)
    if (this.initializeParams !== undefined) {
      await link.request('initialize', this.initializeParams)
      link.send({ method: 'notifications/initialized' })
      if (this.events.size) await link.request('coc/subscribe', { events: [...this.events] })
      toClient({ jsonrpc: '2.0', method: 'notifications/tools/list_changed' })
    }
    this.lastPid = link.target.pid
    link.onMessage = message => this.answer(message)
    void link.closed.then(reason => this.recover(reason))
    return link
  }

  /** The next request connects again. A client that waits for notifications may send none, so the bridge does it then. */
  private async recover(reason: string): Promise<void> {
    this.link = undefined
    for (const id of this.pending) this.answer(errorReply(id, ErrorCode.unavailable, reason))
    while (this.events.size && !(await this.connected().catch(() => undefined))) await sleep(this.options.timeoutMs)
  }
}
