import type { DocumentLink, Position } from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { asNumber } from '../../base/json'
import { byStart, rangeContains } from '../../base/position'
import { pathOf } from '../../base/uri'
import { getLinks, linksFrom, resolveLink } from '../../languages/links'
import type { Context } from '../../ui/context'
import { Decorator } from '../../ui/decorator/decorator'
import { holds } from '../../ui/decorator/lines'
import { jumpTo } from '../../ui/locations/jump'
import { Popup } from '../../ui/popup'
import { openUrl } from '../../ui/url'
import { stringArgument } from '../../workspace/actions'
import type { Document } from '../../workspace/document'
import { linkSettings } from './settings'

/** The address that is written at a place in a line, without the punctuation around it. */
export function addressAt(text: string, character: number): string | undefined {
  for (const { 0: written, index } of text.matchAll(/\b(?:(?:https?|ftp|file):\/\/|mailto:)[^\s<>"'`]{1,4000}/gi)) {
    if (character < index || character >= index + written.length) continue
    let depth = 0
    const unpaired = written.split('').findIndex(char => (depth += +'(['.includes(char) - +')]'.includes(char)) < 0)
    return written.slice(0, unpaired < 0 ? undefined : unpaired).replace(/[.,;:!?]{1,9}$/, '')
  }
  return undefined
}

export class Links {
  private readonly tooltip: Popup

  constructor(private readonly context: Context) {
    const { settings, editor } = context
    this.tooltip = new Popup(context, 'link')
    editor.on('cursorHold', ({ mode }) => mode === 'n' && settings.read(linkSettings).tooltip && void this.describe())
    new Decorator<'documentLink', DocumentLink>(context, {
      name: 'links',
      kinds: ['documentLink'],
      state(document) {
        const { enable, highlight } = settings.read(linkSettings, document)
        return enable && highlight ? 'shown' : 'off'
      },
      followsTyping: () => false,
      source(from, document, token) {
        const all = lazy(async () => (await linksFrom(from, document, token)).map(({ value }) => value))
        return async lines => (await all()).filter(link => holds(lines, link.range.start.line))
      },
      paint: links => ({ highlights: links.map(({ range }) => ({ range, group: 'CocLink' })) }),
    })
  }

  list(bufnr: unknown, token: CancellationToken): Promise<DocumentLink[]> {
    const { documents, windows } = this.context
    return this.find(documents.require(asNumber(bufnr) || windows.focus.bufnr), () => true, token)
  }

  /** Opens the link under the cursor, or else the address that is written there. */
  async open(command: unknown, token: CancellationToken): Promise<boolean> {
    const { windows, messages } = this.context
    const opener = stringArgument(command ?? 'edit', 'command')
    const { document, position } = windows.here()
    const link = await this.at(document, position, token)
    const target = link?.target ?? addressAt(document.textDocument.line(position.line), position.character)
    if (!target) return false
    try {
      if (pathOf(target)) await jumpTo(this.context, target, undefined, { command: opener })
      else await openUrl(this.context, target)
      return true
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      messages.error(error.message)
      return false
    }
  }

  private async describe(): Promise<void> {
    const { windows } = this.context
    const { document, focus } = windows
    if (!document?.attached) return
    const isStill = windows.pin()
    const link = await this.at(document, focus.cursor, CancellationToken.None)
    const content = [link?.tooltip, link?.target].filter(Boolean).join('\n')
    if (content && isStill()) await this.tooltip.show([{ filetype: 'txt', content }], { minor: true })
  }

  private async at(document: Document, position: Position, token: CancellationToken) {
    const links = await this.find(document, link => rangeContains(link.range, position), token)
    return links.findLast(link => typeof link.target === 'string')
  }

  /** In order, and resolved. */
  private async find(document: Document, isWanted: (link: DocumentLink) => boolean, token: CancellationToken) {
    const { providers, settings } = this.context
    if (!settings.read(linkSettings, document).enable) return []
    const links = (await getLinks(providers, document, token)).values.filter(({ value }) => isWanted(value))
    return (await Promise.all(links.map(link => resolveLink(link, token)))).sort(byStart)
  }
}
