import type { MarkedString, MarkupContent } from 'vscode-languageserver-protocol'
import { printable } from '../base/cells'
import { withoutHalves } from '../base/surrogates'
import type { Page, Span } from '../editor/tasks/drawing'
import type { Settings } from '../workspace/settings/settings'
import { markdownSettings } from './settings'
import { RULE } from './wrap'

/** One part of what a float shows. */
export interface Documentation {
  /** `markdown` is rendered, `txt` is plain, and any other gets that filetype's syntax highlighting. */
  filetype: string
  content: string
  /** A highlight group for all of it. */
  group?: string
  /** The offsets of a stretch to show as active, such as a parameter. */
  active?: [start: number, end: number]
  /** More highlights, by line. They do not apply to markdown. */
  highlights?: readonly { line: number; span: Span }[]
}

/** More than this would never be read in a float, and takes long to render. */
const MOST_CHARACTERS = 100_000

export function fromMarkup(markup: MarkupContent | MarkedString): Documentation {
  if (typeof markup === 'string') return { filetype: 'markdown', content: markup }
  return {
    filetype: 'kind' in markup ? (markup.kind === 'markdown' ? 'markdown' : 'txt') : markup.language,
    content: markup.value,
  }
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

/** Lays the parts out one under the other, with a rule between them. */
export async function renderPage(
  parts: readonly Documentation[],
  settings: Settings,
  excludeImages?: boolean,
): Promise<Page> {
  const options = { ...settings.read(markdownSettings) }
  if (excludeImages !== undefined) options.excludeImageLinksInMarkdownDocument = excludeImages
  const page: Page = { lines: [], code: [] }
  for (const part of parts.filter(({ content }) => content.trim())) {
    const content = withoutHalves(part.content.slice(0, MOST_CHARACTERS))
    const { lines, code } =
      part.filetype === 'markdown'
        ? (await import('./markdown/render')).renderMarkdown(content, options)
        : verbatim({ ...part, content })
    if (page.lines.length && lines.length) page.lines.push(RULE)
    const offset = page.lines.length
    page.code.push(...code.map(block => ({ ...block, first: block.first + offset, end: block.end + offset })))
    page.lines = page.lines.concat(lines)
  }
  return page
}
