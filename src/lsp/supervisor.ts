import type { BaseLanguageClient, MessageTransports } from 'vscode-languageclient'
import { Latest, withTimeout } from '../base/async'
import { messageOf, UserError } from '../base/errors'
import { MissingProgram } from '../base/programs'
import type { Messages } from '../ui/messages'
import type { ClientOptions } from './client-options'
import type { ServerProcess } from './process'

/** The user is told of a server that takes longer than this to answer its first request. */
const SLOW_START_MS = 30_000
/** Crashes this far apart do not add up. */
const CRASH_WINDOW_MS = 3 * 60 * 1000
const FIRST_BACK_OFF_MS = 100
const MAX_BACK_OFF_MS = 30_000

export type ServiceState = 'init' | 'starting' | 'running' | 'startFailed' | 'stopping' | 'stopped'

/** The protocol's side of starting and stopping. */
interface Connection {
  /** Launches the server, and initializes it. */
  open(): Promise<void>
  shutDown(timeout: number): Promise<void>
  /** Without this, the library would answer every start after a failed one with the same failure. */
  reset(): Promise<void>
}

/** Starts and stops one server, says why it failed, and starts it again after a crash, a little later each time. */
export class Supervisor {
  /** Why the server last failed to start, or crashed. */
  lastError: string | undefined
  server: ServerProcess | undefined
  transports: MessageTransports | undefined
  private starting: Promise<void> | undefined
  private stopping: Promise<void> | undefined
  /** The state whenever the server is not starting, running or stopping. After a crash that is `starting`. */
  private idleState: ServiceState = 'init'
  private readonly restartTimer = new Latest()
  private crashTimes: number[] = []

  constructor(
    private readonly client: Pick<BaseLanguageClient, 'name' | 'isRunning' | 'start' | 'info' | 'error'>,
    private readonly messages: Pick<Messages, 'warn' | 'error'>,
    private readonly options: ClientOptions,
    private readonly connection: Connection,
  ) {}

  get state(): ServiceState {
    if (this.stopping) return 'stopping'
    return this.client.isRunning() ? 'running' : this.starting ? 'starting' : this.idleState
  }

  /** A failure is also shown to the user. */
  start(): Promise<void> {
    if (this.stopping) return this.stopping.then(() => this.client.start())
    return (this.starting ??= this.startOnce())
  }

  /** Works in any state, and leaves no process, unless that is a detached one. */
  stop(timeout: number): Promise<void> {
    this.stayIn('stopped')
    return (this.stopping ??= this.stopOnce(timeout).finally(() => (this.starting = this.stopping = undefined)))
  }

  /** Takes the transports of a launch, which fails if the server was stopped meanwhile. */
  adopt(transports: MessageTransports): void {
    this.transports = transports
    if (this.idleState === 'stopped') throw new UserError('it was stopped')
  }

  /** Starts again after a crash, unless the server keeps crashing. */
  async recover(): Promise<void> {
    if (this.stopping) return
    const { shouldRestart, maxRestartCount = 4 } = this.options
    this.starting = undefined
    this.lastError = (await this.killAndDescribeExit()) ?? 'the connection closed'
    this.crashTimes = [...this.crashTimes.filter(time => time > Date.now() - CRASH_WINDOW_MS), Date.now()]
    const crashes = this.crashTimes.length
    const again = (await shouldRestart?.call(this.options)) ?? crashes <= maxRestartCount
    if (this.idleState !== 'starting' || this.starting) return
    if (!again) return this.fail('stopped', `${this.client.name} stopped: ${this.lastError}`)
    this.client.info(`The server ended (${this.lastError}), and starts again.`)
    const backOff = Math.min(FIRST_BACK_OFF_MS * 2 ** (crashes - 1), MAX_BACK_OFF_MS)
    this.restartTimer.schedule(backOff, () => this.idleState === 'starting' && this.client.start().catch(() => {}))
  }

  private async startOnce(): Promise<void> {
    const { name } = this.client
    this.idleState = 'starting'
    this.server = this.transports = undefined
    const warn = () => this.messages.warn(`${name} has not answered in ${SLOW_START_MS / 1000} seconds`)
    const slow = setTimeout(warn, SLOW_START_MS)
    try {
      await this.connection.open()
    } catch (error) {
      const hint = error instanceof MissingProgram && this.options.installHint
      const cause = (await this.killAndDescribeExit()) ?? messageOf(error) + (hint ? `. To install it: ${hint}` : '')
      const message = `${name} failed to start: ${cause}`
      await this.connection.reset()
      this.starting = undefined
      if (this.idleState === 'starting') this.fail('startFailed', message)
      throw new UserError(message)
    } finally {
      clearTimeout(slow)
    }
  }

  private async stopOnce(timeout: number): Promise<void> {
    const { server, transports, starting } = this
    const running = this.client.isRunning()
    if (running) {
      await this.connection.shutDown(timeout).catch(() => {})
      await withTimeout(timeout / 10, server?.ended)
    }
    if (!running || !server?.detached) server?.kill()
    transports?.writer.end()
    await withTimeout(timeout, Promise.allSettled([starting]))
  }

  /** Ends what is left of a server, and gives the reason if it had ended by itself. */
  private async killAndDescribeExit(): Promise<string | undefined> {
    const { server, transports } = this
    const reason = await server?.exitReason()
    server?.kill()
    transports?.writer.end()
    return reason
  }

  private fail(state: ServiceState, message: string): void {
    this.stayIn(state)
    this.lastError = message
    this.client.error(message)
    this.messages.error(message)
  }

  /** A server that the user starts later begins with no crashes counted. */
  private stayIn(state: ServiceState): void {
    this.idleState = state
    this.restartTimer.cancel()
    this.crashTimes = []
  }
}
