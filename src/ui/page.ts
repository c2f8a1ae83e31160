import type { MarkedString, MarkupContent } from 'vscode-languageserver-protocol'
import { printable } from '../base/cells'
import { withoutHalves } from '../base/surrogates'
import type { Page, Span } from '../editor/tasks/drawing'
import type { Settings } from '../workspace/settings/settings'
import type { Workspace } from '../workspace/workspace'
import { reflow } from './markdown/reflow'
import { markdownSettings } from './settings'
import { joined, plain } from './styled'
import { RULE } from './wrap'

/** One part of what a float shows. */
export interface Documentation {
  /** `markdown` is rendered, `txt` is plain, and any other gets that filetype's syntax highlighting. */
  filetype: string
  content: string
  /** It is plain text whose paragraphs may be wrapped anew. */
  prose?: boolean
  /** A highlight group for all of it. */
  group?: string
  /** The offsets of a stretch to show as active, such as a parameter. */
  active?: [start: number, end: number]
  /** More highlights, by line. They do not apply to markdown. */
  highlights?: readonly { line: number; span: Span }[]
}

/** More than this would never be read in a float, and takes long to render. */
const MAX_CHARACTERS = 100_000

export function fromMarkup(markup: MarkupContent | MarkedString): Documentation {
  if (typeof markup === 'string') return { filetype: 'markdown', content: markup }
  if (!('kind' in markup)) return { filetype: markup.language, content: markup.value }
  return {
    content: markup.value,
    ...(markup.kind === 'markdown' ? { filetype: 'markdown' } : { filetype: 'txt', prose: true }),
  }
}

/** A `documentation` field of the protocol, where a string is plain text. */
export function fromDocumentation(text: MarkupContent | string): Documentation {
  return typeof text === 'string' ? { filetype: 'txt', content: text, prose: true } : fromMarkup(text)
}

function verbatim({ filetype, content, group, active, highlights = [] }: Documentation): Page {
  let offset = 0
  const lines = (active || highlights.length ? content : content.replaceAll('\t', '    '))
    .trimEnd()
    .split('\n')
    .map(line => {
      const spans: Span[] = group ? [[0, line.length, group]] : []
      if (active && active[0] < offset + line.length && active[1] > offset) {
        spans.push([Math.max(active[0] - offset, 0), Math.min(active[1] - offset, line.length), 'CocFloatActive'])
      }
      offset += line.length + 1
      return { text: printable(line).trimEnd(), spans }
    })
  for (const { line, span } of highlights) lines[line]?.spans.push(span)
  // Servers and extensions do leave the filetype out.
  const isCode = typeof filetype === 'string' && !['', 'txt', 'text', 'plaintext'].includes(filetype)
  return { lines, code: isCode ? [{ first: 0, end: lines.length, filetype }] : [] }
}

/** Takes the addresses out of a page's spans, and lists those that its text does not show. */
function listAddresses(page: Page): void {
  const labels = new Map<string, string>()
  for (const line of page.lines) {
    const links = new Map<string, [start: number, end: number]>()
    line.spans = line.spans.map(([start, end, group, url]) => {
      // A link with markup in it has several spans, which touch.
      const link = url ? links.get(url) : undefined
      if (link?.[1] === start) link[1] = end
      else if (url && !link) links.set(url, [start, end])
      return [start, end, group]
    })
    for (const [url, link] of links) if (!labels.has(url)) labels.set(url, line.text.slice(...link))
  }
  const hidden = [...labels].filter(([url, label]) => ![label, `mailto:${label}`, `http://${label}`].includes(url))
  if (hidden.length) page.lines.push(plain(''))
  for (const [url, label] of hidden) page.lines.push(joined(plain(`${label}: `), plain(url, 'CocMarkdownLink')))
}

/** Neovim gives an extmark's `url` to the terminal as OSC 8, from 0.10 on. */
export function hasHyperlinks({ editor, environment }: Pick<Workspace, 'editor' | 'environment'>): boolean {
  return editor.channel.kind === 'nvim' && !/^0\.\d\./.test(environment.version)
}

export interface PageOptions {
  /** Overrides `coc.preferences.excludeImageLinksInMarkdownDocument`. */
  excludeImages?: boolean
  /** Links keep their addresses in their spans, rather than in a list at the end. */
  hyperlinks?: boolean
}

/** Lays the parts out one under the other, with a rule between them. */
export async function renderPage(
  parts: readonly Documentation[],
  settings: Settings,
  { excludeImages, hyperlinks }: PageOptions = {},
): Promise<Page> {
  const options = { ...settings.read(markdownSettings) }
  if (excludeImages !== undefined) options.excludeImageLinksInMarkdownDocument = excludeImages
  const page: Page = { lines: [], code: [] }
  for (const part of parts.filter(({ content }) => content.trim())) {
    const content = withoutHalves(part.content.slice(0, MAX_CHARACTERS))
    const { lines, code } =
      part.filetype === 'markdown'
        ? (await import('./markdown/render')).renderMarkdown(content, options)
        : verbatim({ ...part, content: part.prose ? reflow(content) : content })
    if (page.lines.length && lines.length) page.lines.push(RULE)
    const offset = page.lines.length
    page.code.push(...code.map(block => ({ ...block, first: block.first + offset, end: block.end + offset })))
    page.lines = page.lines.concat(lines)
  }
  if (!hyperlinks) listAddresses(page)
  return page
}
