import type { Color, ColorInformation, ColorPresentation } from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { rangeContains } from '../../base/position'
import type { Swatch } from '../../editor/tasks/palette'
import { colorsFrom, getColorPresentations, getColors, type ProvidedColor } from '../../languages/colors'
import { requireValues } from '../../languages/request'
import type { Context } from '../../ui/context'
import { Decorator } from '../../ui/decorator/decorator'
import { isEnabled } from '../../ui/decorator/enable'
import { holds } from '../../ui/decorator/lines'
import type { Document } from '../../workspace/document'
import { colorSettings } from './settings'

/** A colour in one version of a document. */
interface Found extends ProvidedColor {
  document: Document
  version: number
}

/** The editors allow 20,000 highlight groups in all. */
const MAX_SWATCHES = 5000

const bytesOf = ({ red, green, blue }: Color) =>
  [red, green, blue].map(share => Math.round(Math.min(Math.max(share, 0), 1) * 255))

function hexOf(color: Color): string {
  return Buffer.from(bytesOf(color)).toString('hex')
}

function parseHex(text: string, alpha: number): Color {
  const digits = /^\s*#?([\da-f]{3}|[\da-f]{6})\s*$/i.exec(text)?.[1]
  if (!digits) throw new UserError(`A colour is written like #ff8800, not "${text}"`)
  const bytes = Buffer.from(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 'hex')
  return { red: bytes[0]! / 255, green: bytes[1]! / 255, blue: bytes[2]! / 255, alpha }
}

function swatchOf(color: Color): Swatch {
  const isLight = 0.299 * color.red + 0.587 * color.green + 0.114 * color.blue > 0.5
  // The terminal's cube of 216 colours has the levels 0, 95, 135, 175, 215 and 255.
  const levels = bytesOf(color).map(byte => (byte < 48 ? 0 : Math.max(1, Math.round((byte - 55) / 40))))
  return {
    group: `CocColor${hexOf(color)}`,
    gui: [isLight ? '#000000' : '#ffffff', `#${hexOf(color)}`],
    terminal: [isLight ? 16 : 231, 16 + levels.reduce((index, level) => index * 6 + level)],
  }
}

export class Colors {
  readonly decorator: Decorator<'documentColor', ColorInformation>
  private readonly defined = new Set<string>()

  constructor(private readonly context: Context) {
    const { settings } = context
    this.decorator = new Decorator(context, {
      name: 'colors',
      kinds: ['documentColor'],
      state: document => (isEnabled(settings.read(colorSettings, document), document) ? 'shown' : 'hidden'),
      followsTyping: () => true,
      source(from, document, token) {
        const all = lazy(async () => (await colorsFrom(from, document, token)).map(({ value }) => value))
        return async lines => (await all()).filter(({ range }) => holds(lines, range.start.line))
      },
      paint: colors => {
        const priority = settings.read(colorSettings).highlightPriority
        const highlights = colors.map(({ range, color }) => ({ range, group: this.groupFor(color), priority }))
        return { highlights }
      },
    })
  }

  /** Asks for a new value for the colour under the cursor, and writes it in the notation of the old. */
  async pick(token = CancellationToken.None): Promise<void> {
    const found = await this.underCursor(token)
    const typed = found && (await this.context.dialogs.input('Colour', { value: `#${hexOf(found.value.color)}` }))
    if (!typed) return
    const color = parseHex(typed, found.value.color.alpha)
    const notation = (text: string) => /^(?:#|\w+\()?/.exec(text)![0]
    const old = notation(found.document.textDocument.getText(found.value.range))
    const ways = await getColorPresentations(found, found.document, color, token)
    await this.write(found, ways.find(way => notation(way.label) === old) ?? ways[0] ?? { label: `#${hexOf(color)}` })
  }

  /** Offers the other ways to write the colour under the cursor. */
  async present(token = CancellationToken.None): Promise<void> {
    const { dialogs, messages } = this.context
    const found = await this.underCursor(token)
    if (!found) return
    const ways = await getColorPresentations(found, found.document, found.value.color, token)
    if (ways.length === 0) return messages.warn('There is no other way to write this colour')
    const labels = ways.map(way => way.label)
    const chosen = ways[(await dialogs.menu(labels, { title: 'Write the colour as' })) ?? -1]
    if (chosen) await this.write(found, chosen)
  }

  private groupFor(color: Color): string {
    const swatch = swatchOf(color)
    if (!this.defined.has(swatch.group)) {
      if (this.defined.size >= MAX_SWATCHES) return 'CocUnderline'
      this.defined.add(swatch.group)
      this.context.editor.notify('palette.addSwatches', [swatch])
    }
    return swatch.group
  }

  private async underCursor(token: CancellationToken): Promise<Found | undefined> {
    const { windows, providers, messages } = this.context
    const { document, position } = windows.here()
    const answers = await getColors(providers, document, token)
    const color = requireValues(answers).find(({ value }) => rangeContains(value.range, position))
    if (!color) messages.warn('There is no colour under the cursor')
    return color && { ...color, document, version: answers.version }
  }

  private async write({ document, version, value: { range } }: Found, way: ColorPresentation): Promise<void> {
    const edits = [way.textEdit ?? { range, newText: way.label }, ...(way.additionalTextEdits ?? [])]
    if (!(await document.applyEdits(edits, { version }))) throw new UserError('The colour was changed meanwhile')
  }
}
