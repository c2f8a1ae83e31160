import { printable } from '../base/cells'
import type { Disposable } from '../base/lifetime'
import type { Editor } from '../editor/editor'

export interface StatusItem extends Disposable {
  /** Empty text hides the item. */
  set(text: string): void
}

/** `g:coc_status`: the texts of all items, by priority. */
export class StatusLine {
  private readonly items = new Set<{ priority: number; text: string }>()
  private shown = ''
  private due = false

  constructor(private readonly editor: Editor) {}

  /** An item with a lower priority stands further left. */
  create(priority = 0): StatusItem {
    const item = { priority, text: '' }
    this.items.add(item)
    return {
      set: text => {
        item.text = printable(text)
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
    setImmediate(() => {
      this.due = false
      const texts = [...this.items].sort((a, b) => a.priority - b.priority).map(item => item.text)
      const line = texts.filter(Boolean).join(' ')
      if (line === this.shown) return
      this.editor.notify('core.setGlobal', 'coc_status', (this.shown = line))
      this.editor.notify('core.fire', 'CocStatusChange')
    })
  }
}
