import { printable } from '../../base/cells'
import type { CancellationToken } from '../../base/events'
import { asNumber, asString } from '../../base/json'
import { Scope } from '../../base/lifetime'
import type { Editor } from '../../editor/editor'
import type { MessageLevel } from '../../editor/tasks/core'
import type { InputOptions, MenuItem, MenuOptions, PickItem, QuickPickOptions } from './types'

/** `undefined` if the editor could not ask. The answer is `undefined` if the user cancelled. */
type Asked<T> = Promise<{ answer: T | undefined } | undefined>

/** A picker that an earlier core opened may still answer, so each core has ids of its own. */
let lastId = process.pid * 2 ** 20

const oneLine = (text: string) => printable(text.replace(/\s*\n\s*/g, ' '))

/** Asks through Neovim's `vim.ui`, which the user's picker plugin may have replaced. */
export class VimUi {
  constructor(private readonly editor: Editor) {}

  async select(given: readonly (string | MenuItem)[], { title, content, token }: MenuOptions): Asked<number> {
    // `vim.ui.select` has no disabled items.
    const offered = given
      .map((item, index) => ({ index, ...(typeof item === 'string' ? { text: item } : item) }))
      .filter(item => !item.disabled)
    if (offered.length === 0) return undefined
    const prompt = oneLine([title, content].filter(Boolean).join(': '))
    const labels = offered.map(({ text }) => oneLine(text))
    const asked = await this.ask(id => this.editor.request('vimui.select', id, prompt, labels), token)
    return asked && { answer: offered[asNumber(asked.answer) ?? -1]?.index }
  }

  async pick<T extends PickItem>(options: QuickPickOptions<T>, token?: CancellationToken): Asked<T[]> {
    const { items = [], title, placeholder } = options
    const labels = items.map(({ label, description }) => (description ? `${label}  ${description}` : label))
    const asked = await this.select(labels, { title: title ?? placeholder, token })
    const item = items[asked?.answer ?? -1]
    return asked && { answer: item && [item] }
  }

  async input(title: string, { value = '', token }: InputOptions): Asked<string> {
    const asked = await this.ask(id => this.editor.request('vimui.input', id, `${oneLine(title)}: `, value), token)
    return asked && { answer: asString(asked.answer) }
  }

  notify(text: string, level: MessageLevel): Promise<boolean> {
    return this.editor.request('vimui.notify', text, level)
  }

  private async ask(open: (id: number) => Promise<boolean>, token?: CancellationToken): Asked<unknown> {
    if (token?.isCancellationRequested) return { answer: undefined }
    const id = ++lastId
    const listeners = new Scope()
    const answer = new Promise<unknown>(resolve => {
      listeners.add(this.editor.on('vimUiAnswered', (answered, value) => answered === id && resolve(value)))
      if (token) listeners.add(token.onCancellationRequested(() => resolve(undefined)))
    })
    try {
      return (await open(id)) ? { answer: await answer } : undefined
    } finally {
      listeners.dispose()
    }
  }
}
