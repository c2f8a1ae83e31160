import { messageOf } from '../../base/errors'
import type { Log } from '../../base/log'
import type { Editor } from '../../editor/editor'
import type { Connection } from './scoped'

type Call = [method: string, args: unknown[]]
type Outcome = [results: unknown[], failure: [index: number, kind: unknown, message: string] | null]

/** Notifications that are held back, to reach the editor in one piece. */
interface Batch {
  /** The pauses that have not been resumed. */
  depth: number
  held: Call[]
  /** The results of the parts that have left. */
  sent: Promise<unknown[]>[]
  deadline: NodeJS.Immediate
}

/** The API functions that can change a buffer's text, name or filetype, load one, or make another the current one. */
const WRITING =
  /^nvim_(command|cmd|exec|eval$|call_(dict_)?function|feedkeys|paste|put|create_buf|open_win|win_(set_buf|close|hide)|(set|del)_current_|(buf_)?set_option|buf_(set_(lines|text|name)|delete))/

/** Follows such a function in the same message, so that the workspace shows the change before its caller goes on. */
const FLUSH: Call = ['nvim_call_function', ['cocoon#sync#report#flush', []]]

let lastCallback = 0

/** Takes API calls to the editor in the order in which they were made. */
export class Calls implements Connection {
  private batch: Batch | undefined

  constructor(
    private readonly editor: Editor,
    private readonly log: Log,
    /** Turns the handles in a method's result into objects. */
    private readonly revive: (method: string, result: unknown) => unknown,
  ) {}

  get isVim(): boolean {
    return this.editor.channel.kind === 'vim'
  }

  async request<T>(method: string, args: unknown[]): Promise<T> {
    this.sendHeld()
    try {
      if (!WRITING.test(method)) return this.revive(method, await this.editor.channel.requestApi(method, args)) as T
      const [results, failure] = await this.requestAtomic([[method, args]])
      if (failure) throw new Error(failure[2])
      return this.revive(method, results[0]) as T
    } catch (error) {
      // Made anew, so that its stack leads to the caller.
      throw new Error(messageOf(error), { cause: error })
    }
  }

  notify(method: string, args: unknown[]): void {
    if (this.batch) this.batch.held.push([method, args])
    else this.editor.channel.notifyApi(method, args)
  }

  callAsync(name: string, args: unknown[]): Promise<unknown> {
    const id = ++lastCallback
    return new Promise((resolve, reject) => {
      const listener = this.editor.on('calledBack', (answered, error, result) => {
        if (answered !== id) return
        listener.dispose()
        if (error) reject(new Error(error))
        else resolve(result)
      })
      this.notify('nvim_call_function', ['cocoon#extension#portable#call_async', [id, name, args]])
    })
  }

  /** A pause ends with the turn of the event loop at the latest, or an exception in one caller would mute all. */
  pause(): void {
    this.batch ??= { depth: 0, held: [], sent: [], deadline: setImmediate(() => this.forget(this.endBatch())) }
    this.batch.depth++
  }

  resume(): Promise<unknown[]> {
    return this.batch && --this.batch.depth === 0 ? this.endBatch() : Promise.resolve([])
  }

  forget(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.log.error(`A notification failed: ${messageOf(error)}`))
  }

  showError(error: unknown): void {
    this.log.error(error)
    this.editor.notify('message.echo', messageOf(error), 'error')
  }

  private async endBatch(): Promise<unknown[]> {
    this.sendHeld()
    const { sent = [], deadline } = this.batch ?? {}
    this.batch = undefined
    clearImmediate(deadline)
    return (await Promise.all(sent)).flat()
  }

  private async requestAtomic(calls: Call[]): Promise<Outcome> {
    const { channel } = this.editor
    const writes = calls.some(([method]) => WRITING.test(method))
    const sent = writes ? [...calls, FLUSH] : calls
    const [results, failure] = (await channel.requestApi('nvim_call_atomic', [sent])) as Outcome
    // A failure skips the flush, although the calls may have written before it.
    if (writes && failure) await channel.requestApi('nvim_call_atomic', [[FLUSH]])
    return [results.slice(0, calls.length), failure && failure[0] < calls.length ? failure : null]
  }

  private sendHeld(): void {
    if (!this.batch?.held.length) return
    const calls = this.batch.held.splice(0)
    this.batch.sent.push(
      this.requestAtomic(calls).then(([results, failure]) => {
        if (failure) throw new Error(`${calls[failure[0]]?.[0]} failed in a batch: ${failure[2]}`)
        return results.map((result, index) => this.revive(calls[index]![0], result))
      }),
    )
  }
}
