import type { Readable, Writable } from 'node:stream'
import { BaseApi } from 'neovim/lib/api/Base'
import { Transport } from 'neovim/lib/utils/transport'
import type { Channel } from './editor'
import { Inbox } from './inbox'
import { toJson, toScriptJson } from './json'

/**
 * Neovim, over MessagePack-RPC. This uses the `neovim` package's transport without its client, which lets a
 * notification overtake a request and keeps some events to itself.
 */
export class NeovimChannel implements Channel {
  readonly kind = 'nvim'
  private readonly transport = new Transport()
  private readonly inbox = new Inbox()

  constructor(
    private readonly input: Readable,
    private readonly output: Writable,
  ) {}

  listen(onEvent: (name: string, args: unknown[]) => void, onEnd: () => void): void {
    this.transport.on('notification', (name: string, args: unknown[]) => {
      this.inbox.deliver(() =>
        name === 'nvim_error_event' ? onEvent('failed', ['api', args[1]]) : onEvent(name, args),
      )
    })
    // `rpcrequest()` cannot be interrupted, so the editor's half never uses it. Whoever does must not hang.
    this.transport.on('request', (name: string, _: unknown, response: { send(value: string, failed: true): void }) => {
      response.send(`Use coc#rpc#request() for ${name}`, true)
    })
    this.transport.on('detach', onEnd)
    this.transport.attach(this.output, chunksOf(this.input), undefined)
  }

  requestApi(method: string, args: unknown[]): Promise<unknown> {
    return this.send(method, asJson(args)).then(withNumbersForHandles)
  }

  notifyApi(method: string, args: unknown[]): void {
    this.transport.notify(method, asJson(args))
  }

  async request(task: string, args: unknown[]): Promise<unknown> {
    const call = ['cocoon#rpc#task#answer', [task, JSON.parse(toScriptJson(args))]]
    const [error, result] = (await this.send('nvim_call_function', call).catch((failure: Error) => {
      // CTRL-C came just as the task returned. Neovim has dropped it, but a dialog or a wait should still end.
      if (failure.message === 'Keyboard interrupt') this.notify('channel.noteCaught', ['Vim:Interrupt'])
      throw failure
    })) as unknown[]
    if (error) throw new Error(String(error))
    return result
  }

  notify(task: string, args: unknown[]): void {
    this.output.write(taskMessage(toScriptJson([task, args])))
  }

  private send(method: string, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.transport.request(method, args, (error: [number, string] | null, result: unknown) => {
        this.inbox.deliver(() => (error ? reject(new Error(error[1])) : resolve(result)))
      })
    })
  }
}

const packed = (text: string) => [0xd9, text.length, ...Buffer.from(text)]
/** `[2, 'nvim_exec_lua', [code, [` in MessagePack, and the mark of a string with four bytes for its length. */
const TASK_HEAD = Buffer.from([
  0x93,
  2,
  ...packed('nvim_exec_lua'),
  0x92,
  ...packed("require'cocoon.rpc.task'.obey(...)"),
  0x91,
  0xdb,
])

/** The transport's encoder walks a string letter by letter, which a menu's rows would have to wait for. */
function taskMessage(json: string): Buffer {
  const length = Buffer.byteLength(json)
  const message = Buffer.allocUnsafe(TASK_HEAD.length + 4 + length)
  message.set(TASK_HEAD)
  message.write(json, message.writeUInt32BE(length, TASK_HEAD.length))
  return message
}

/** The part of a stream that the transport uses. A stream's own iterator does far more for each chunk. */
function chunksOf(input: Readable): Readable {
  const arrived: Buffer[] = []
  let waiting: ((chunk: IteratorResult<Buffer>) => void) | undefined
  const offer = () => {
    if (!waiting || arrived.length === 0) return
    waiting({ value: arrived.shift()! })
    waiting = undefined
  }
  input.on('data', (chunk: Buffer) => {
    arrived.push(chunk)
    offer()
  })
  const next = () =>
    new Promise<IteratorResult<Buffer>>(resolve => {
      waiting = resolve
      offer()
    })
  return { once: input.once.bind(input), [Symbol.asyncIterator]: () => ({ next }) } as unknown as Readable
}

/** Gives both editors the same values: no `undefined`, no functions, and `toJSON` honoured. */
function asJson(args: unknown[]): unknown[] {
  return JSON.parse(toJson(args)) as unknown[]
}

function withNumbersForHandles(value: unknown): unknown {
  if (value instanceof BaseApi) return value.data
  if (Array.isArray(value)) return value.map(withNumbersForHandles)
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withNumbersForHandles(item)]))
}
