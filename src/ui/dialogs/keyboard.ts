import type { Disposable, Scope } from '../../base/lifetime'
import type { Editor } from '../../editor/editor'
import type { Mouse } from '../../editor/tasks/dialog'

/** Gets keys as `keyName` spells them. The next key waits for a promise that it returns. */
export type KeyHandler = (key: string, mouse?: Mouse) => unknown

const SYNONYMS: Record<string, string> = {
  '<c-m>': '<cr>',
  '<enter>': '<cr>',
  '<return>': '<cr>',
  '<kenter>': '<cr>',
  '<c-i>': '<tab>',
  '<c-[>': '<esc>',
  '<nl>': '<c-j>',
  '<nul>': '<c-space>',
  '<c-@>': '<c-space>',
  '<backspace>': '<bs>',
  '<s-bs>': '<bs>',
  '<delete>': '<del>',
  '<space>': ' ',
  '<s-space>': ' ',
  '<lt>': '<',
  '<bar>': '|',
  '<bslash>': '\\',
}

/** One spelling for a key: a character as it is, and any other in lower case, such as `<cr>` or `<a-c-j>`. */
export function keyName(notation: string): string {
  const [, prefix = '', key] = /^<((?:[acms2]-)*)(.+)>$/isu.exec(notation) ?? []
  if (!key) return notation
  const modifiers = prefix.toLowerCase().replace('m', 'a').match(/.-/g)?.sort().join('') ?? ''
  if (modifiers === 's-' && key !== ' ' && isCharacter(key)) return key.toUpperCase()
  const name = `<${modifiers}${key === ' ' ? 'space' : key.toLowerCase()}>`
  return SYNONYMS[name] ?? name
}

export function isCharacter(key: string): boolean {
  return /^.$/su.test(key)
}

/** The user's keys, for as long as a dialog or a list wants them. The newest holder gets them. */
export class Keyboard {
  private readonly holders: { handle: KeyHandler; depth: number; queue: Promise<unknown> }[] = []

  constructor(
    private readonly editor: Editor,
    private readonly report: (error: unknown) => void,
  ) {
    editor.on('key', (number, key, mouse) => {
      // A dialog that opens as soon as this one has closed gets the keys that follow.
      void this.press(keyName(key), mouse).then(() => setImmediate(() => editor.notify('keys.done', number)))
    })
    // CTRL-C under `CocAction()` ends that call, and never arrives as a key.
    editor.on('abandoned', () => void this.press('<c-c>'))
  }

  get isHeld(): boolean {
    return this.holders.length > 0
  }

  /** `depth` is a small number that no other holder has. `captured`: the caller's next task captures the keys. */
  hold(handle: KeyHandler, { captured = false } = {}): Disposable & { depth: number } {
    const holder = { handle, depth: (this.holders.at(-1)?.depth ?? 0) + 1, queue: Promise.resolve() }
    this.holders.push(holder)
    if (!captured) this.editor.notify('keys.capture')
    return {
      depth: holder.depth,
      dispose: () => {
        if (!this.holders.includes(holder)) return
        this.holders.splice(this.holders.indexOf(holder), 1)
        if (!this.holders.length) this.editor.notify('keys.release')
      },
    }
  }

  /** Resolves when the editor next starts to read keys for us, or when the holder has let go. */
  captured(lifetime: Scope): Promise<void> {
    return new Promise(resolve => {
      lifetime.add(this.editor.on('keysCaptured', resolve))
      lifetime.defer(resolve)
    })
  }

  private async press(key: string, mouse?: Mouse): Promise<void> {
    const holder = this.holders.at(-1)
    if (!holder) return
    const handle = () => this.holders.includes(holder) && holder.handle(key, mouse)
    // A way out must not wait behind a handler that hangs.
    const turn = key === '<esc>' || key === '<c-c>' ? Promise.resolve() : holder.queue
    await (holder.queue = turn.then(handle).catch(this.report))
    // A key that closes a dialog is dealt with only when whoever opened that has acted on the answer.
    const opener = this.holders.at(-1)
    if (opener && opener.depth < holder.depth) await opener.queue
  }
}
