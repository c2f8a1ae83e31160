// The look of one notification.
import { printable } from '../../base/cells'
import type { Screen } from '../../editor/tasks/dialog'
import type { Float, StyledLine } from '../../editor/tasks/drawing'
import { joined, plain } from '../styled'
import { fitPage } from '../wrap'
import { layOutButtons } from './buttons'
import { notificationSettings } from './settings'
import { type Button, type DialogContext, LEVEL_GROUPS, type NotificationOptions } from './types'

/** Above popups, and below dialogs. */
const LAYER = 200
/** Far more than fits on a screen. */
const MAX_CHARACTERS = 10_000

export interface Notice extends NotificationOptions {
  buttons: readonly Button[]
  percent?: number
  showsSource?: boolean
}

function bar(percent: number, width: number, { cells }: DialogContext): StyledLine {
  const text = cells.head('━'.repeat(width), width)
  const done = Math.round((text.length * percent) / 100)
  return joined(plain(text.slice(0, done), 'CocNotificationProgress'), plain(text.slice(done), 'CocFloatDividingLine'))
}

/** Its float, with the last row of its border just above the row `bottom`. */
export function noticeFloat(
  context: DialogContext,
  notice: Notice,
  screen: Screen,
  bottom: number,
  spinner: string,
): Float {
  const { cells } = context
  const settings = context.settings.read(notificationSettings)
  const kind = notice.kind && notice.kind in LEVEL_GROUPS ? notice.kind : 'info'
  const edges = settings.border ? 2 : 0
  const room = Math.max(Math.min(settings.maxWidth, screen.columns - edges - 2), 2)
  const name = [notice.title, notice.showsSource && notice.source && `(${notice.source})`].filter(Boolean).join(' ')
  const heading = cells.fit(printable(`${kind === 'progress' ? spinner : screen.icons[kind]} ${name}`).trim(), room - 2)
  const titled = settings.border && screen.hasTitles
  const content = (notice.content ?? '').slice(0, MAX_CHARACTERS).trimEnd()
  const paragraphs = content ? content.split(/\r?\n/).map(line => plain(printable(line))) : []
  const wrapped = fitPage({ lines: paragraphs, code: [] }, room, cells).lines
  const labels = notice.buttons.map(({ text }, index) => {
    const key = plain(screen.hasFilters && index < 12 ? ` <F${index + 1}>` : '', 'CocNotificationKey')
    return joined(plain(printable(text), 'CocNotificationButton'), key)
  })
  const footer = layOutButtons(labels, room, cells).lines
  const text = wrapped.slice(0, Math.max(Math.min(settings.maxHeight, screen.rows - footer.length - 4), 1))
  if (text.length < wrapped.length) text.push(plain(`${cells.head(text.pop()!.text, room - 2)}…`))
  const least = Math.max(kind === 'progress' ? settings.minProgressWidth : 1, cells.width(heading) + 2)
  const width = Math.min(Math.max(least, ...[...text, ...footer].map(line => cells.width(line.text))), room)
  const header = titled ? [] : [plain(heading, LEVEL_GROUPS[kind])]
  const lines = [
    ...header,
    ...text,
    ...(kind === 'progress' ? [bar(notice.percent ?? 0, width, context)] : []),
    ...footer,
  ]
  const height = Math.max(lines.length, 1)
  const { border, winblend, focusable, highlightGroup: highlight } = settings
  const title = titled && heading ? ` ${heading} ` : ''
  return {
    lines: lines.length ? lines : [plain('')],
    width,
    height,
    row: bottom - height - edges,
    col: Math.max(screen.columns - settings.marginRight - width - edges - 2, 0),
    style: {
      border,
      roundedByDefault: true,
      winblend,
      focusable,
      highlight,
      borderhighlight: LEVEL_GROUPS[kind],
      title,
    },
    padded: true,
    layer: LAYER,
  }
}
