import { SerialQueue } from '../../base/serial-queue'
import type { Context } from '../context'
import type { ListItem } from './types'

/** The cursor must rest this long on an item, so that holding a key down stays quick. */
const DEBOUNCE_MS = 30

/** Has the item under the cursor resolved, and previewed while the preview is open. One is in hand at a time. */
export class Previewer {
  private item: ListItem | undefined
  private timer: NodeJS.Timeout | undefined
  private readonly queue = new SerialQueue()

  constructor(
    private readonly context: Pick<Context, 'editor'>,
    public open: boolean,
    private readonly visit: (item: ListItem) => Promise<void>,
  ) {}

  follow(item: ListItem | undefined): void {
    if (item === this.item) return
    this.forget()
    this.item = item
    if (!item) return
    const visit = async () => (item === this.item ? this.visit(item) : undefined)
    this.timer = setTimeout(() => this.queue.run(visit), DEBOUNCE_MS)
  }

  toggle(open = !this.open): void {
    this.open = open
    this.forget()
    if (!open) void this.queue.run(() => this.context.editor.notify('preview.close'))
  }

  forget(): void {
    clearTimeout(this.timer)
    this.item = undefined
  }
}
