import type { Hover, Position } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { asNumber, isDictionary } from '../../base/json'
import { isRange } from '../../base/position'
import { getHovers } from '../../languages/hover'
import { getLocations } from '../../languages/locations'
import { requireValues, SHORT_GRACE_MS } from '../../languages/request'
import type { Context } from '../../ui/context'
import { linesOf } from '../../ui/locations/quickfix'
import { type Documentation, fromMarkup, renderPage } from '../../ui/page'
import { Popup } from '../../ui/popup'
import { WindowMatches } from '../../ui/window-matches'
import { fitPage, RULE } from '../../ui/wrap'
import type { Document } from '../../workspace/document'
import { hoverSettings } from './settings'

const MAX_DEFINITION_LINES = 100
const MAX_DEFINITIONS = 5
const PREVIEW_WIDTH = 80

/** Without empty parts, or one that another server has given too. */
function distinct(parts: Documentation[]): Documentation[] {
  const contents = parts.map(({ content }) => (typeof content === 'string' ? content.trim() : ''))
  return parts.filter((_, n) => contents[n] && contents.indexOf(contents[n]) === n)
}

function partsOf(hovers: Hover[]): Documentation[] {
  return distinct(hovers.flatMap(({ contents }) => [contents].flat().filter(Boolean).map(fromMarkup)))
}

export class Hovers {
  private readonly latest = new Latest()
  private readonly popup: Popup
  private readonly matches: WindowMatches
  /** What the float shows, and for which place. */
  private shown = ''

  constructor(private readonly context: Context) {
    this.popup = new Popup(context, 'hover')
    this.matches = new WindowMatches(context, 'hover')
    this.popup.onDidClose(() => this.matches.clear())
  }

  /** The documentation at the cursor, or at `{ bufnr, line, col }`, as the servers wrote it. */
  async texts(location: unknown, token: CancellationToken): Promise<string[]> {
    const { documents, windows } = this.context
    if (location != null && !isDictionary(location)) throw new UserError('The location must be a dictionary')
    const { bufnr, cursor } = windows.focus
    const document = documents.require(asNumber(location?.bufnr) || bufnr)
    const line = (asNumber(location?.line) ?? cursor.line + 1) - 1
    const col = asNumber(location?.col)
    const bytes = Buffer.from(document.textDocument.line(line))
    const character = col ? bytes.toString('utf8', 0, col - 1).length : cursor.character
    const hovers = await this.ask(document, document.textDocument.clamp({ line, character }), token)
    return partsOf(hovers).map(({ content }) => content.trim())
  }

  async show(given: unknown, withDefinition: boolean, token: CancellationToken): Promise<boolean> {
    const { windows, settings } = this.context
    if (this.popup.visible && windows.focus.winid === this.popup.winid) return this.toggleFocus(withDefinition)
    const { document, position } = windows.here()
    const options = settings.read(hoverSettings, document)
    const target = given || options.target
    if (target !== 'float' && target !== 'echo' && target !== 'preview') {
      throw new UserError(`The target must be "float", "preview" or "echo", not ${JSON.stringify(target)}`)
    }
    const [newest, isStill] = [this.latest.start(), windows.pin()]
    const [hovers, definitions] = await Promise.all([
      this.ask(document, position, token),
      withDefinition ? this.definitions(document, position, token) : [],
    ])
    const parts = distinct([...partsOf(hovers), ...definitions])
    if (parts.length === 0 || newest.isCancellationRequested || token.isCancellationRequested || !isStill())
      return false

    const answer = JSON.stringify([document.uri, position, parts])
    if (target === 'float' && answer === this.shown && (await this.toggleFocus(withDefinition))) return true
    if (target === 'echo') await this.echo(parts)
    else if (target === 'preview') await this.preview(parts, options.previewMaxHeight)
    else if (!(await this.popup.show(parts, { ...options.floatConfig, autoHide: options.autoHide }))) return false
    if (target === 'float') this.shown = answer
    const range = hovers.map(hover => hover.range).find(isRange)
    if (range && isStill()) this.matches.show([{ range, group: 'CocHoverRange' }], 0, () => false)
    return true
  }

  /** Only for the user's own call: many vimrcs ask for hover at each CursorHold. */
  private async toggleFocus(withDefinition: boolean): Promise<boolean> {
    const action = withDefinition ? 'definitionHover' : 'doHover'
    if (!this.popup.visible || (await this.context.editor.request('action.wasAutomatic', action))) return false
    return this.popup.toggleFocus()
  }

  private async ask(document: Document, position: Position, token: CancellationToken): Promise<Hover[]> {
    return requireValues(await getHovers(this.context.providers, document, position, token))
  }

  private async echo(parts: Documentation[]): Promise<void> {
    const { editor, settings } = this.context
    const { lines } = await renderPage(parts, settings)
    const texts = lines.filter(line => line !== RULE && line.text.trim()).map(line => line.text.trim())
    editor.notify('core.setGlobal', 'coc_last_hover_message', texts.join(' '))
    await editor.request('echo.line', { text: texts.join(' '), spans: [] })
  }

  private async preview(parts: Documentation[], maxHeight: number): Promise<void> {
    const { editor, settings, cells } = this.context
    const page = fitPage(await renderPage(parts, settings), PREVIEW_WIDTH, cells)
    await editor.request('hover.preview', page, Math.max(Math.min(page.lines.length, maxHeight), 1))
  }

  /** The source text of the symbol's definitions. */
  private async definitions(document: Document, position: Position, token: CancellationToken) {
    const { values } = await getLocations(
      this.context.providers,
      document,
      position,
      'definition',
      token,
      SHORT_GRACE_MS,
    )
    return Promise.all(
      values.slice(0, MAX_DEFINITIONS).map(async ({ uri, range, targetRange }): Promise<Documentation> => {
        const { start, end } = targetRange ?? range
        const count = Math.max(end.line - start.line + (end.character ? 1 : 0), 1)
        const lines = (await linesOf(this.context.documents, uri)).slice(
          start.line,
          start.line + Math.min(count, MAX_DEFINITION_LINES),
        )
        const indent = /^\s*/.exec(lines[0] ?? '')![0]
        const content = lines.map(line => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')
        return { filetype: document.info.filetype, content }
      }),
    )
  }
}
