// The protocol's base layer. The library's own reader gives up on a stray line, and both halves wait a turn of the
// event loop for every message, which the path of a keystroke cannot spare.
import { isAscii } from 'node:buffer'
import type { Readable, Writable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  ErrorCodes,
  type Message,
  type MessageReader,
  type MessageWriter,
} from 'vscode-languageserver-protocol/node'
import { messageOf } from '../base/errors'
import { letHeapGrow } from '../base/heap'
import { isDictionary } from '../base/json'
import type { Disposable } from '../base/lifetime'

const HEADER = /content-length: *(\d+)\r?\n(?:(?!content-length)[\w-]+:.*\r?\n)*\r?\n/i
const MAX_HEADER_LENGTH = 1024
/** The start of an answer to a request of ours. */
const ANSWER = /^\{\s*(?:"jsonrpc":\s*"2.0",\s*)?"id":\s*(\d+),\s*(?:"jsonrpc":\s*"2.0",\s*)?"result"/
/** Parsed, a message takes several times its size. */
const MAX_MESSAGE_BYTES = 128 * 1024 * 1024
const LARGE_MESSAGE_BYTES = 512 * 1024
const TOO_LARGE = `A message of more than ${MAX_MESSAGE_BYTES / 1024 / 1024} MB was not read`
const NOTHING = Buffer.alloc(0)
/** After this many messages in one piece of input, reading waits until they have been handled. */
const BURST = 32
/** A change that no request follows waits this long, so that the server does not wake while the editor draws. */
const HOLD_MS = 10

export class FrameReader extends AbstractMessageReader implements MessageReader {
  private unframed: Buffer = NOTHING
  private body: Buffer[] = []
  /** The bytes of the present body that are still to come. */
  private missing = 0
  /** Which part of a message that is too large comes next. */
  private refused: 'head' | 'rest' | undefined

  /** `onNoise` gets whatever is not a message, such as a banner. */
  constructor(
    private readonly input: Readable,
    private readonly onNoise: (text: string) => void,
    private readonly onRefusal: (reason: string) => void,
  ) {
    super()
  }

  listen(deliver: DataCallback): Disposable {
    const onData = (chunk: Buffer) => {
      const count = this.take(chunk, deliver)
      if (count > BURST) void this.holdBack(count)
    }
    this.input
      .on('data', onData)
      .on('error', error => this.onNoise(messageOf(error)))
      .on('close', () => {
        this.report(this.unframed.toString())
        this.fireClose()
      })
    if (this.input.destroyed) queueMicrotask(() => this.fireClose())
    return { dispose: () => void this.input.off('data', onData) }
  }

  /** The library handles one message in each turn. A server that sends them faster is made to wait, not buffered. */
  private async holdBack(turns: number): Promise<void> {
    this.input.pause()
    for (let turn = 0; turn < turns; turn++) await nextTurn()
    this.input.resume()
  }

  private report(noise: string): void {
    if (noise.trim() && !/^content-type:/i.test(noise)) this.onNoise(noise.trimEnd())
  }

  /** Gives the number of messages that it completed. */
  private take(chunk: Buffer, deliver: DataCallback): number {
    let count = 0
    while (chunk.length > 0) {
      if (this.missing === 0) {
        chunk = this.skipHeader(chunk, deliver)
        continue
      }
      const part = chunk.subarray(0, this.missing)
      chunk = chunk.subarray(part.length)
      this.body.push(part)
      if ((this.missing -= part.length) > 0) continue
      this.finish(deliver)
      count++
    }
    return count
  }

  /** Gives the bytes that follow the next header; none, if that has yet to come. */
  private skipHeader(chunk: Buffer, deliver: DataCallback): Buffer {
    let bytes = this.unframed.length ? Buffer.concat([this.unframed, chunk]) : chunk
    for (;;) {
      const window = bytes.toString('latin1', 0, 2 * MAX_HEADER_LENGTH)
      const header = HEADER.exec(window)
      const noise = header ? header.index : Math.max(window.length - MAX_HEADER_LENGTH, 0)
      if (noise) this.skip(bytes.subarray(0, noise), deliver)
      bytes = bytes.subarray(noise + (header?.[0].length ?? 0))
      this.unframed = header ? NOTHING : bytes
      if (!header && noise) continue
      if (header) this.expect(Number(header[1]))
      return header ? bytes : NOTHING
    }
  }

  /** The length of a message that is refused may be a mistake, so its body is searched for the next header. */
  private expect(length: number): void {
    this.refused = length > MAX_MESSAGE_BYTES ? 'head' : undefined
    if (this.refused) this.onRefusal(TOO_LARGE)
    else this.missing = length
    if (this.missing > LARGE_MESSAGE_BYTES) letHeapGrow()
  }

  private skip(bytes: Buffer, deliver: DataCallback): void {
    if (!this.refused) return this.report(bytes.toString())
    const id = this.refused === 'head' && ANSWER.exec(bytes.toString())?.[1]
    this.refused = 'rest'
    const error = { code: ErrorCodes.InternalError, message: TOO_LARGE }
    if (id) deliver({ jsonrpc: '2.0', id: Number(id), error } as Message)
  }

  private finish(deliver: DataCallback): void {
    const bytes = this.body.length === 1 ? this.body[0]! : Buffer.concat(this.body)
    this.body = []
    try {
      const message: unknown = JSON.parse(bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'))
      if (isDictionary(message)) deliver(message as unknown as Message)
    } catch (error) {
      this.onNoise(`A message cannot be read: ${messageOf(error)}`)
    }
  }
}

/** Messages written in one turn leave in one write, so a change and its completion request wake the server once. */
export class FrameWriter extends AbstractMessageWriter implements MessageWriter {
  private queued = ''
  private isDue = false
  private ticking = false
  private holding: NodeJS.Timeout | undefined

  constructor(private readonly output: Writable) {
    super()
    // A broken pipe means that the server has gone, which is reported as a close.
    output.on('error', () => {}).on('close', () => this.fireClose())
  }

  async write(message: Message): Promise<void> {
    const json = JSON.stringify(message)
    this.queued += `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`
    this.isDue ||= !('method' in message && message.method === 'textDocument/didChange')
    if (!this.ticking) process.nextTick(() => this.endTurn())
    this.ticking = true
  }

  end(): void {
    this.flush()
    this.output.end()
  }

  private endTurn(): void {
    this.ticking = false
    if (this.isDue) this.flush()
    else if (this.queued) this.holding ??= setTimeout(() => this.flush(), HOLD_MS).unref()
  }

  private flush(): void {
    clearTimeout(this.holding)
    this.holding = undefined
    this.isDue = false
    // A server that reads nothing is cut off before it has used up our memory.
    if (this.output.writableLength > MAX_MESSAGE_BYTES) this.output.destroy()
    if (this.queued && this.output.writable) this.output.write(this.queued)
    this.queued = ''
  }
}
