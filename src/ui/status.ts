import { printable } from '../base/cells'
import type { Disposable } from '../base/lifetime'
import type { Editor } from '../editor/editor'

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
const FRAME_MS = 100
/** After a change of the status line, the next waits this long: each has the editor run autocommands and redraw. */
const THROTTLE_MS = 50

/** Shows that work is under way. Its timer runs only while it turns. */
export class Spinner {
  private timer: NodeJS.Timeout | undefined
  private turns = 0

  constructor(private readonly draw: () => void) {}

  get frame(): string {
    return FRAMES.charAt(this.turns % FRAMES.length)
  }

  get turning(): boolean {
    return this.timer !== undefined
  }

  set turning(on: boolean) {
    if (on === this.turning) return
    clearInterval(this.timer)
    this.timer = on ? setInterval(() => this.turn(), FRAME_MS) : undefined
  }

  private turn(): void {
    this.turns++
    this.draw()
  }
}

export interface StatusItem extends Disposable {
  /** Empty text hides the item. With `busy`, a spinner stands before it. */
  set(text: string, busy?: boolean): void
}

/** `g:coc_status`: the texts of all items, by priority. */
export class StatusLine {
  private readonly items = new Set<{ priority: number; text: string; busy: boolean }>()
  private readonly spinner = new Spinner(() => this.schedule())
  private shown = ''
  private shownAt = -Infinity
  private due = false

  constructor(private readonly editor: Editor) {}

  /** An item with a lower priority stands further left. */
  create(priority = 0): StatusItem {
    const item = { priority, text: '', busy: false }
    this.items.add(item)
    return {
      set: (text, busy = false) => {
        Object.assign(item, { text: printable(text), busy })
        this.schedule()
      },
      dispose: () => {
        this.items.delete(item)
        this.schedule()
      },
    }
  }

  private schedule(): void {
    if (this.due) return
    this.due = true
    const wait = this.shownAt + THROTTLE_MS - performance.now()
    if (wait > 0) setTimeout(() => this.draw(), wait)
    else setImmediate(() => this.draw())
  }

  private draw(): void {
    this.due = false
    const items = [...this.items].filter(item => item.text).sort((a, b) => a.priority - b.priority)
    this.spinner.turning = items.some(item => item.busy)
    const line = items.map(({ text, busy }) => (busy ? `${this.spinner.frame} ${text}` : text)).join(' ')
    if (line === this.shown) return
    this.shown = line
    this.shownAt = performance.now()
    this.editor.notify('core.setGlobal', 'coc_status', line)
    this.editor.notify('status.changed', 'CocStatusChange')
  }
}
