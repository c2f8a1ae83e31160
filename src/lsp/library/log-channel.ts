import { Emitter } from '../../base/events'
import type { OutputChannel } from '../../ui/output'
import { lookUp } from '../../workspace/settings/tree'
import { LogLevel } from './vscode/values'

/** The value of `trace.server` among a client's settings, in either of its spellings. */
export function traceSetting(section: unknown): string | { verbosity: string } {
  const verbosity = lookUp(section, 'trace.server.verbosity')
  const level = lookUp(section, 'trace.server')
  if (typeof verbosity === 'string') return verbosity === 'off' ? verbosity : { verbosity }
  return typeof level === 'string' ? level : 'off'
}

/** An output channel as the library wants it: with log levels. It traces only while the level is Trace. */
export class LogChannel {
  private readonly levelChanged = new Emitter<LogLevel>()
  readonly onDidChangeLogLevel = this.levelChanged.event
  logLevel = LogLevel.Info

  constructor(private readonly channel: OutputChannel) {}

  get name(): string {
    return this.channel.name
  }

  get content(): string {
    return this.channel.content
  }

  setTracing(tracing: boolean): void {
    const level = tracing ? LogLevel.Trace : LogLevel.Info
    if (level !== this.logLevel) this.levelChanged.fire((this.logLevel = level))
  }

  readonly append = (text: string) => this.channel.append(text)
  readonly appendLine = (line: string) => this.channel.appendLine(line)
  readonly replace = (text: string) => this.channel.replace(text)
  readonly clear = (keep?: number) => this.channel.clear(keep)
  readonly show = (preserveFocus?: unknown) => this.channel.show(preserveFocus === true)
  readonly hide = () => this.channel.hide()
  readonly dispose = () => this.channel.dispose()
  readonly trace = this.writer('Trace')
  readonly debug = this.writer('Debug')
  readonly info = this.writer('Info')
  readonly warn = this.writer('Warn')
  readonly error = this.writer('Error')

  private writer(level: string) {
    return (message: string | Error) =>
      this.appendLine(`[${level} - ${new Date().toTimeString().slice(0, 8)}] ${message}`)
  }
}
