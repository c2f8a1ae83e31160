// Dialogs that are text with a row of buttons.
import { type Cells, printable } from '../../base/cells'
import type { Disposable } from '../../base/lifetime'
import type { StyledLine } from '../../editor/tasks/drawing'
import { joined, plain, spanOfBytes } from '../styled'
import { Box } from './box'
import { keyName } from './keyboard'
import type { ButtonKeys, DialogContext, DialogOptions } from './types'

const GAP = '   '

export interface OpenDialog extends Disposable {
  bufnr: number
  winid: Promise<number | null>
}

/** Sets buttons in as few lines as hold them, and says where each has gone. */
export function layOutButtons(buttons: readonly StyledLine[], width: number, cells: Cells) {
  const lines: StyledLine[] = []
  const places = buttons.map(button => {
    const last = lines.at(-1)
    const column = last ? cells.width(last.text + GAP) : 0
    const fits = last && column + cells.width(button.text) <= width
    if (fits) lines[lines.length - 1] = joined(last, plain(GAP), button)
    else lines.push(button)
    return { line: lines.length - 1, column: fits ? column : 0 }
  })
  return { lines, places }
}

function styledContent({ content, highlights = [] }: DialogOptions): StyledLine[] {
  return content.split(/\r?\n/).map((text, lnum) => ({
    text: printable(text),
    spans: highlights
      .filter(item => item.lnum === lnum)
      .map(item => spanOfBytes(text, item.colStart, item.colEnd, item.hlGroup)),
  }))
}

export async function showDialog(
  context: DialogContext,
  options: DialogOptions,
  own?: ButtonKeys,
): Promise<OpenDialog> {
  const box = await Box.create(context, { position: 'center', ...options })
  const buttons = options.buttons?.filter(button => !button.disabled) ?? []
  const keyOf = (index: number) => (own?.keys ?? '123456789')[index] ?? ''
  const content = options.content ? styledContent(options) : []
  let [current, top, chosen] = [own?.current ?? 0, 0, -1]
  let buttonAt = (_click: { line: number; column: number }) => -1
  const choose = (index: number) => {
    chosen = buttons[index]?.index ?? -1
    if (buttons[index]) box.close()
  }
  box.lifetime.defer(() => options.callback?.(chosen))
  await box.open({
    contents() {
      const labels = buttons.map(({ text }, index) =>
        joined(
          plain(keyOf(index) && `[${keyOf(index)}] `, box.settings.shortcutHighlight),
          plain(printable(text), index === current ? 'CocMenuSel' : undefined),
        ),
      )
      if (!own && options.close !== false) labels.push(plain('[Esc] Close', 'CocNotificationKey'))
      const text = box.paragraph(content)
      const row = layOutButtons(labels, box.maxWidth, context.cells)
      const width = box.widthOf([...text, ...row.lines])
      const ruled = text.length > 0 && labels.length > 0
      const footer = ruled ? [plain(''), ...row.lines] : row.lines
      const room = Math.max(box.maxHeight - footer.length, 1)
      top = Math.max(Math.min(top, text.length - room), 0)
      const shown = text.slice(top, top + room)
      buttonAt = ({ line, column }) =>
        row.places.findLastIndex(
          place => place.line === line - shown.length - footer.length + row.lines.length && place.column <= column,
        )
      return { lines: [...shown, ...footer], width, rule: ruled ? { line: shown.length } : undefined }
    },
    press(key, click) {
      const clicked = key === '<leftmouse>' && click ? buttonAt(click) : -1
      const accepts = key === keyName(box.settings.confirmKey)
      const named = buttons.findIndex((_, index) => keyOf(index) === key.toLowerCase())
      if (named >= 0) choose(named)
      else if (clicked === buttons.length || (accepts && !buttons.length)) box.close()
      else if (clicked >= 0 || accepts) choose(accepts ? current : clicked)
      else if (['<tab>', '<right>', 'l'].includes(key)) current = (current + 1) % buttons.length
      else if (['<s-tab>', '<left>', 'h'].includes(key)) current = (current > 0 ? current : buttons.length) - 1
      else if (['j', '<down>', '<c-f>'].includes(key)) top += key === '<c-f>' ? box.maxHeight >> 1 : 1
      else if (['k', '<up>', '<c-b>'].includes(key)) top -= key === '<c-b>' ? box.maxHeight >> 1 : 1
    },
  })
  return {
    bufnr: box.ids.bufnr,
    get winid() {
      return Promise.resolve(box.lifetime.disposed ? null : box.ids.winid)
    },
    dispose: () => box.close(),
  }
}
