import { Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { StyledLine } from '../../editor/tasks/drawing'
import { Spinner } from '../status'
import { joined, plain } from '../styled'
import { Box, type Contents, type Dialog } from './box'
import { isCharacter } from './keyboard'
import { Line, LINE_KEYS } from './line'
import type { DialogContext, InputOptions } from './types'

/** What stands under the line of input, and gets each key first. */
export interface Attachment {
  contents(input: (width: number) => StyledLine): Contents
  /** True if it has used the key. */
  press(...args: Parameters<Dialog['press']>): boolean
}

/** A float for one line of text. Its public members are those of the extension API's `InputBox`. */
export class InputBox implements Disposable {
  private readonly line = new Line()
  private readonly changed = new Emitter<string>()
  private readonly finished = new Emitter<string | null>()
  private readonly spinner = new Spinner(() => this.box.draw())
  private accepted = false
  private wantsRegister = false
  readonly onDidChange = this.changed.event
  /** Gives null if the user has cancelled. */
  readonly onDidFinish = this.finished.event

  constructor(
    private readonly context: DialogContext,
    private readonly box: Box,
    private readonly options: InputOptions,
  ) {
    this.line.text = options.value ?? ''
    box.lifetime.defer(() => {
      this.spinner.turning = false
      this.finished.fire(this.accepted ? this.value : null)
    })
  }

  static async create(context: DialogContext, options: InputOptions): Promise<InputBox> {
    return new InputBox(context, await Box.create(context, options), options)
  }

  get value(): string {
    return this.line.text
  }

  set value(value: string) {
    this.change(() => (this.line.text = value))
    this.box.draw()
  }

  get title(): string {
    return this.box.options.title ?? ''
  }

  set title(title: string) {
    this.box.options.title = title
    this.box.draw()
  }

  get borderhighlight(): string {
    return this.box.options.borderhighlight ?? ''
  }

  set borderhighlight(group: string) {
    this.box.options.borderhighlight = group
    this.box.draw()
  }

  get loading(): boolean {
    return this.spinner.turning
  }

  set loading(loading: boolean) {
    this.spinner.turning = loading && !this.box.lifetime.disposed
    this.box.draw()
  }

  get bufnr(): number {
    return this.box.ids.bufnr
  }

  get dimension(): { row: number; col: number; width: number; height: number } {
    return this.box.frame
  }

  /** @internal */
  async open(attachment?: Attachment): Promise<void> {
    await this.box.open({
      contents: () => attachment?.contents(width => this.render(width)) ?? this.contents(),
      press: (key, click) => (!this.wantsRegister && attachment?.press(key, click)) || this.press(key),
    })
    if (!this.box.lifetime.disposed) this.context.editor.notify('dialog.announcePrompt', this.box.ids.winid)
  }

  dispose(): void {
    this.box.close()
  }

  private contents(): Contents {
    const { minWidth = this.box.screen.promptWidth, maxWidth = Infinity, placeholder = '', border } = this.options
    const width = Math.min(this.box.widthOf([plain(`${this.value || placeholder} `)], minWidth), maxWidth)
    return { lines: [this.render(width)], width, borderless: border?.every(edge => !edge) }
  }

  private render(width: number): StyledLine {
    const { cells } = this.context
    const mark = this.loading ? ` ${this.spinner.frame}` : ''
    const room = width - cells.width(mark)
    const line = (this.options.password ? this.line.masked() : this.line).render(room, cells, this.options.placeholder)
    if (!mark) return line
    return joined(line, plain(' '.repeat(Math.max(room - cells.width(line.text), 0)) + mark, 'CocNotificationProgress'))
  }

  private async press(key: string): Promise<void> {
    const register = this.wantsRegister ? key : key === '<c-v>' ? '+' : ''
    const edit = LINE_KEYS[key]
    this.wantsRegister = key === '<c-r>'
    if (isCharacter(register)) {
      const text = await this.context.editor.request('dialog.register', register)
      this.change(() => this.line.insert(text))
    } else if (key === '<cr>') {
      this.accepted = true
      this.box.close()
    } else if (edit) this.change(() => this.line.edit(edit))
    else if (isCharacter(key)) this.change(() => this.line.insert(key))
  }

  private change(edit: () => void): void {
    const old = this.value
    edit()
    if (this.value !== old) this.changed.fire(this.value)
  }
}

export async function askForText(context: DialogContext, options: InputOptions): Promise<string | undefined> {
  const input = await InputBox.create(context, options)
  const answer = new Promise<string | null>(resolve => input.onDidFinish(resolve))
  await input.open()
  return (await answer) ?? undefined
}
