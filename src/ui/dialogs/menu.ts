// Dialogs for choosing among a few items without filtering.
import { printable } from '../../base/cells'
import type { StyledLine } from '../../editor/tasks/drawing'
import { joined, plain } from '../styled'
import { Box } from './box'
import { Choices } from './choices'
import { keyName } from './keyboard'
import type { BoxOptions, DialogContext, MenuItem, MenuOptions, PickItem } from './types'

/** For each text, the offset of its first letter that no text before it has taken, or -1. */
export function shortcutsOf(texts: readonly string[]): number[] {
  const taken = new Set('jkg')
  return texts.map(text => {
    const offset = text.split('').findIndex(char => /[a-z]/i.test(char) && !taken.has(char.toLowerCase()))
    taken.add(text.charAt(offset).toLowerCase())
    return offset
  })
}

export async function showMenu(
  context: DialogContext,
  given: readonly (string | MenuItem)[],
  options: MenuOptions,
): Promise<number | undefined> {
  if (!given.length) return undefined
  const items = given.map(item => (typeof item === 'string' ? { text: item } : item))
  const texts = items.map(item => printable(item.text))
  const shortcuts = options.shortcuts ? shortcutsOf(texts) : []
  const box = await Box.create(context, options)
  const { shortcutHighlight, confirmKey } = box.settings
  const rows = items.map(({ disabled }, index): StyledLine => {
    const number = index < 9 ? `${index + 1}. ` : '   '
    const reason = typeof disabled === 'object' ? ` (${printable(disabled.reason)})` : ''
    if (disabled) return plain(number + texts[index] + reason, 'CocDisabled')
    const at = shortcuts[index] ?? -1
    const label: StyledLine = { text: texts[index]!, spans: at < 0 ? [] : [[at, at + 1, shortcutHighlight]] }
    return joined(plain(number, shortcutHighlight), label)
  })
  const choices = new Choices(items.length)
  choices.goTo(items.findIndex(item => !item.disabled))
  let chosen: number | undefined
  let header: StyledLine[] = []
  const choose = (index: number) => {
    if (!items[index] || items[index].disabled) return
    chosen = index
    box.close()
  }
  await box.open({
    contents() {
      header = options.content ? box.paragraph(options.content).slice(0, box.maxHeight >> 1) : []
      const width = box.widthOf([...header, ...rows])
      const rule = header.length ? { line: header.length } : undefined
      if (rule) header.push(plain(''))
      const room = box.maxHeight - header.length
      const lines = choices.visible(rows.length > room ? room - 1 : room).map(index => rows[index]!)
      if (choices.progress) lines.push(plain(choices.progress.padStart(width), 'CocDisabled'))
      return { lines: [...header, ...lines], width, rule, selected: header.length + choices.row }
    },
    press(key, click) {
      if (key === keyName(confirmKey)) choose(choices.index)
      else if (key === '<leftmouse>' && click && choices.goToRow(click.line - header.length)) choose(choices.index)
      else if (/^[1-9]$/.test(key)) choose(Number(key) - 1)
      else if (!choices.move(key)) choose(shortcuts.findIndex((at, index) => texts[index]![at]?.toLowerCase() === key))
    },
  })
  await box.closed
  return chosen
}

export function describedLabel({ label, description }: PickItem): StyledLine {
  return joined(plain(printable(label)), plain(description ? ` ${printable(description)}` : '', 'CocDisabled'))
}

export const checkBox = (checked: boolean) => (checked ? plain('[x] ', 'CocSelectedText') : plain('[ ] '))

/** Gives the indexes of the items that are ticked. */
export async function showPicker(
  context: DialogContext,
  given: readonly (string | PickItem)[],
  options: BoxOptions,
): Promise<number[] | undefined> {
  if (!given.length) return undefined
  const items = given.map(item => (typeof item === 'string' ? { label: item } : item))
  const labels = items.map(describedLabel)
  const ticked = items.map(item => Boolean(item.picked))
  const box = await Box.create(context, { position: 'center', ...options })
  const { pickerButtons, pickerButtonShortcut, confirmKey } = box.settings
  const button = (text: string, key: string) =>
    joined(plain(text, 'CocNotificationButton'), plain(pickerButtonShortcut ? ` ${key}` : '', 'CocNotificationKey'))
  const submit = button('Submit', confirmKey)
  const buttons = joined(submit, plain('   '), button('Cancel', '<esc>'))
  const choices = new Choices(items.length)
  let submitted = false
  let buttonLine = -1
  await box.open({
    contents() {
      const width = box.widthOf([...labels.map(label => joined(checkBox(false), label)), buttons])
      const footer = pickerButtons ? [plain(''), buttons] : []
      const visible = choices.visible(box.maxHeight - footer.length)
      const lines = [...visible.map(index => joined(checkBox(ticked[index]!), labels[index]!)), ...footer]
      buttonLine = pickerButtons ? lines.length - 1 : -1
      return { lines, width, selected: choices.row, rule: pickerButtons ? { line: visible.length } : undefined }
    },
    press(key, click) {
      const clicked = key === '<leftmouse>' ? click : undefined
      if (key === keyName(confirmKey) || clicked?.line === buttonLine) {
        submitted = !clicked || clicked.column < submit.text.length
        box.close()
      } else if (key === ' ' || (clicked && choices.goToRow(clicked.line))) {
        ticked[choices.index] = !ticked[choices.index]
      } else choices.move(key)
    },
  })
  await box.closed
  return submitted ? [...ticked.keys()].filter(index => ticked[index]) : undefined
}
