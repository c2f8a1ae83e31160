// The protocol's base layer. The library's own reader gives up on a stray line, and both halves wait a turn of the
// event loop for every message, which the path of a keystroke cannot spare.
import { isAscii } from 'node:buffer'
import type { Readable, Writable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Message,
  type MessageReader,
  type MessageWriter,
} from 'vscode-languageserver-protocol/node'
import { messageOf } from '../base/errors'
import { isDictionary } from '../base/json'
import type { Disposable } from '../base/lifetime'

const HEADER = /content-length: *(\d+)\r?\n(?:[\w-]+:.*\r?\n)*\r?\n/i
const LONGEST_HEADER = 1024
/** Half of the longest string that V8 can hold. */
const LARGEST_MESSAGE = 256 * 1024 * 1024
/** After this many messages in one piece of input, reading waits until they have been handled. */
const BURST = 32

export class FrameReader extends AbstractMessageReader implements MessageReader {
  private unframed: Buffer = Buffer.alloc(0)
  private body: Buffer[] = []
  /** The bytes of the present body that are still to come. */
  private missing = 0

  /** `onNoise` gets whatever is not a message, such as a banner. */
  constructor(
    private readonly input: Readable,
    private readonly onNoise: (text: string) => void,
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
        chunk = this.skipHeader(chunk)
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

  /** Gives the bytes that are still to be looked at. */
  private skipHeader(chunk: Buffer): Buffer {
    const bytes = this.unframed.length ? Buffer.concat([this.unframed, chunk]) : chunk
    const seen = Math.min(bytes.length, 2 * LONGEST_HEADER)
    const header = HEADER.exec(bytes.toString('latin1', 0, seen))
    this.report(bytes.toString('utf8', 0, header ? header.index : Math.max(seen - LONGEST_HEADER, 0)))
    this.unframed = bytes.subarray(header ? seen : Math.max(seen - LONGEST_HEADER, 0), seen)
    if (!header) return bytes.subarray(seen)
    const length = Number(header[1])
    if (length > LARGEST_MESSAGE) this.onNoise(`A message of ${length} bytes is too large to read`)
    else this.missing = length
    return bytes.subarray(header.index + header[0].length)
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

  constructor(private readonly output: Writable) {
    super()
    // A broken pipe means that the server has gone, which is reported as a close.
    output.on('error', () => {}).on('close', () => this.fireClose())
  }

  async write(message: Message): Promise<void> {
    const json = JSON.stringify(message)
    if (!this.queued) process.nextTick(() => this.flush())
    this.queued += `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`
  }

  end(): void {
    this.flush()
    this.output.end()
  }

  private flush(): void {
    // A server that reads nothing is cut off before it has used up our memory.
    if (this.output.writableLength > LARGEST_MESSAGE) this.output.destroy()
    if (this.queued && this.output.writable) this.output.write(this.queued)
    this.queued = ''
  }
}
