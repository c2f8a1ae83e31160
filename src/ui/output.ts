import { messageOf, UserError } from '../base/errors'
import { type Disposable, setUntilDisposed } from '../base/lifetime'
import { isTextLockError } from '../editor/lock'
import type { Workspace } from '../workspace/workspace'
import { outputSettings } from './settings'

/** A channel keeps about this many characters, and drops its oldest half beyond that. */
const CAPACITY = 2_000_000
/** While a channel is on screen, new text is gathered for this long. */
const GATHER_MS = 50

type OutputContext = Pick<Workspace, 'editor' | 'settings'>

/** A log that the user can open, such as a server's. */
export class OutputChannel implements Disposable {
  private text = ''
  /** Where the line starts that the editor has last; `undefined` while it has no buffer for the channel. */
  private shownFrom: number | undefined
  /** What the editor has is no longer the start of the text. */
  private rewritten = false
  private timer: NodeJS.Timeout | undefined

  constructor(
    readonly name: string,
    private readonly workspace: OutputContext,
    private readonly forget: () => void,
  ) {}

  get content(): string {
    return this.text
  }

  append(text: string): void {
    this.text += text
    if (this.text.length > CAPACITY) this.replace(this.text.slice(-CAPACITY / 2))
    else this.sendSoon()
  }

  appendLine(line: string): void {
    this.append(`${line}\n`)
  }

  replace(text: string): void {
    this.text = text
    this.rewritten = true
    this.sendSoon()
  }

  /** Keeps the last `keep` lines. */
  clear(keep = 0): void {
    this.replace(
      keep > 0
        ? this.text
            .split('\n')
            .slice(-keep - 1)
            .join('\n')
        : '',
    )
  }

  /** `command` is the Ex command that opens its window. */
  show(preserveFocus = false, command = this.workspace.settings.read(outputSettings).openOutputCommand): void {
    const { editor } = this.workspace
    editor
      .request('scratch.show', this.bufferName, this.linesFrom(0), command, !preserveFocus)
      .catch((error: unknown) => {
        editor.notify('message.echo', `Cannot show ${this.name}: ${messageOf(error)}`, 'error')
      })
  }

  hide(): void {
    if (this.shownFrom !== undefined) this.workspace.editor.notify('scratch.close', this.bufferName)
    this.shownFrom = undefined
  }

  dispose(): void {
    this.hide()
    this.forget()
  }

  private get bufferName(): string {
    return `output:///${encodeURIComponent(this.name)}`
  }

  private linesFrom(offset: number): string[] {
    this.shownFrom = this.text.lastIndexOf('\n') + 1
    this.rewritten = false
    return this.text.slice(offset).split(/\r?\n/)
  }

  private sendSoon(): void {
    if (this.shownFrom !== undefined) this.timer ??= setTimeout(() => void this.send(), GATHER_MS)
  }

  private async send(): Promise<void> {
    const { shownFrom, rewritten } = this
    this.timer = undefined
    if (shownFrom === undefined) return
    const task = rewritten ? 'scratch.replace' : 'scratch.extend'
    try {
      const open = await this.workspace.editor.request(task, this.bufferName, this.linesFrom(rewritten ? 0 : shownFrom))
      if (!open) this.shownFrom = undefined
    } catch (error) {
      if (!isTextLockError(error)) throw error
      this.shownFrom &&= Math.min(this.shownFrom, shownFrom)
      this.rewritten ||= rewritten
      this.sendSoon()
    }
  }
}

export class OutputChannels {
  private readonly byName = new Map<string, OutputChannel>()

  constructor(private readonly workspace: OutputContext) {
    workspace.settings.register(outputSettings)
  }

  get names(): string[] {
    return [...this.byName.keys()]
  }

  /** The channel of that name, made if it is new. */
  open(name: string): OutputChannel {
    const known = this.byName.get(name)
    if (known) return known
    const channel = new OutputChannel(name, this.workspace, () => entry.dispose())
    const entry: Disposable = setUntilDisposed(this.byName, name, channel)
    return channel
  }

  show(name: string, preserveFocus?: boolean, command?: string): void {
    const channel = this.byName.get(name) ?? this.byName.get(`languageserver.${name}`)
    if (!channel) throw new UserError(`There is no output channel "${name}". There are: ${this.names.join(', ')}`)
    channel.show(preserveFocus, command)
  }
}
