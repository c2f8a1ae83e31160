import type { Readable, Writable } from 'node:stream'
import type { Channel } from './editor'
import { Inbox } from './inbox'
import { toScriptJson } from './json'

/**
 * Vim, over a channel with one JSON list a line. Out go `[id, task, args]`, with 0 for no answer; in come
 * `[event, args]` and `[id, [error, result]]`. Vim's own JSON mode drops a message that arrives slowly.
 */
export class VimChannel implements Channel {
  readonly kind = 'vim'
  private readonly inbox = new Inbox()
  private readonly pending = new Map<number, (error: unknown, result: unknown) => void>()
  private lastId = 0

  constructor(
    private readonly input: Readable,
    private readonly output: Writable,
  ) {}

  listen(onEvent: (name: string, args: unknown[]) => void, onEnd: () => void): void {
    const receive = (line: string) => {
      const [head, args] = parse(line)
      if (typeof head === 'string') return onEvent(head, args)
      this.pending.get(head)?.(args[0], args[1])
      this.pending.delete(head)
    }
    let unfinished = ''
    this.input
      .setEncoding('utf8')
      .on('end', onEnd)
      .on('data', (chunk: string) => {
        const lines = chunk.split('\n')
        lines[0] = unfinished + lines[0]
        unfinished = lines.pop()!
        for (const line of lines) this.inbox.deliver(() => receive(line))
      })
  }

  requestApi(method: string, args: unknown[]): Promise<unknown> {
    return this.request('portable.call', [method, args])
  }

  notifyApi(method: string, args: unknown[]): void {
    this.notify('portable.call', [method, args])
  }

  request(task: string, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.write(++this.lastId, task, args)
      this.pending.set(this.lastId, (error, result) => (error ? reject(new Error(String(error))) : resolve(result)))
    })
  }

  notify(task: string, args: unknown[]): void {
    this.write(0, task, args)
  }

  private write(id: number, task: string, args: unknown[]): void {
    this.output.write(`${toScriptJson([id, task, args])}\n`)
  }
}

function parse(line: string): [string | number, unknown[]] {
  try {
    return JSON.parse(line)
  } catch {
    // Vim writes NaN and Infinity, which JSON lacks.
    return JSON.parse(line.replace(/("(?:[^"\\]|\\.)*")|NaN|-?Infinity/g, (_, text?: string) => text ?? 'null'))
  }
}
