// What an inlay hint has besides its label: an explanation, and the edit that writes it into the text.
import type { InlayHint } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { isTextEdit } from '../../base/text'
import { getInlayHints, type ProvidedHint, resolveInlayHint } from '../../languages/inlay-hints'
import { requireValues } from '../../languages/request'
import { listOf } from '../../languages/validate'
import type { Context } from '../../ui/context'
import { fromMarkup } from '../../ui/page'
import { Popup } from '../../ui/popup'
import { applyKeepingBytes } from '../../workspace/edits/bytes'

const { None } = CancellationToken

/** Acts on the hint of the cursor's line that is nearest to the cursor. */
export class NearestHint {
  private readonly popup: Popup

  constructor(private readonly context: Context) {
    this.popup = new Popup(context, 'hint')
  }

  async explain(): Promise<void> {
    const { windows, messages } = this.context
    const isStill = windows.pin()
    const { label, tooltip } = await this.find()
    const parts = [tooltip, ...(typeof label === 'string' ? [] : label.map(part => part.tooltip))]
      .flatMap(text => text || [])
      .map(text => fromMarkup(typeof text === 'string' ? { kind: 'plaintext', value: text } : text))
    if (parts.length === 0) messages.warn('There is no more to say of this hint')
    else if (isStill()) await this.popup.show(parts)
  }

  async insert(): Promise<void> {
    const { document } = this.context.windows.here()
    const { version } = document
    const edits = listOf((await this.find()).textEdits, isTextEdit)
    if (edits.length === 0) return this.context.messages.warn('This hint cannot be written into the text')
    if (!(await applyKeepingBytes(this.context, document, edits, { version })))
      throw new UserError('The text of the hint was changed meanwhile')
  }

  private async find(): Promise<InlayHint> {
    const { windows, providers } = this.context
    const { document, position } = windows.here()
    const line = document.textDocument.linesRange(position.line, position.line + 1)
    // A hint stands between two characters, and the cursor on one.
    const distance = ({ value }: ProvidedHint) => Math.abs(value.position.character - position.character - 0.5)
    const [nearest] = requireValues(await getInlayHints(providers, document, line, None))
      .filter(({ value }) => value.position.line === position.line)
      .sort((a, b) => distance(a) - distance(b))
    if (!nearest) throw new UserError('There is no inlay hint on this line')
    return resolveInlayHint(nearest, None)
  }
}
