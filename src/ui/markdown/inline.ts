// Writes inline markdown, and the HTML in or between paragraphs, as styled lines.
import type { MarkedToken, Token } from 'marked'
import { printable } from '../../base/cells'
import type { Span, StyledLine } from '../../editor/tasks/drawing'
import { plain } from '../styled'
import { RULE } from '../wrap'
import { attributeOf, BLOCKS, decodeEntities, HIDDEN, type HtmlReader, PARAGRAPHS, type Tag } from './html'
import { alignedRows } from './table'

export interface InlineOptions {
  html: HtmlReader
  withImages: boolean
}

/** What text is written in. */
interface Style {
  group?: string
  url?: string
}

interface OpenElement extends Style {
  name: string
  /** How many items a list has had, or cells a row. */
  items: number
}

/** By the type of a markdown token or the name of an element. */
const GROUPS = new Map(
  Object.entries({
    CocBold: 'strong b th dt summary',
    CocItalic: 'em i var cite dfn',
    CocUnderline: 'u ins',
    CocStrikeThrough: 'del s strike',
    CocMarkdownCode: 'codespan code kbd samp tt',
    CocMarkdownHeader: 'h1 h2 h3 h4 h5 h6',
    CocMarkdownLink: 'link a',
  }).flatMap(([group, names]) => names.split(' ').map(name => [name, group] as const)),
)

/** Elements that would lie deeper than this add no style. */
const MAX_DEPTH = 32
const VOID = /^(br|col|embed|hr|img|input|source|track|wbr)$/

/** Only an address that leads somewhere from outside the page, with nothing in it that a terminal would obey. */
function addressOf(href: string): string | undefined {
  if (!/^(?!command:|data:|javascript:)[a-z][a-z\d+.-]+:/i.test(href)) return undefined
  return href.replace(/[\p{Cc}\s]/gu, encodeURIComponent)
}

function trimmed({ text, spans }: StyledLine): StyledLine {
  const { length } = text.trimEnd()
  const cut = spans.map(([start, end, ...style]): Span => [start, Math.min(end, length), ...style])
  return { text: text.slice(0, length), spans: cut.filter(([start, end]) => start < end) }
}

class Writer {
  /** The cells of each line. Outside a table there is one. */
  private readonly rows: StyledLine[][] = [[plain('')]]
  private readonly open: OpenElement[] = []
  /** The line breaks and the bullet that tags have asked for. They are written only if text follows. */
  private breaks = 0
  private bullet = ''

  constructor(private readonly options: InlineOptions) {}

  lines(): StyledLine[] {
    const lines = alignedRows(this.rows.map(row => row.map(trimmed))).map((line, n) =>
      this.rows[n]![0] === RULE ? RULE : line,
    )
    return lines.at(-2) === RULE && !this.cell.text ? lines.slice(0, -1) : lines
  }

  token(token: MarkedToken, styles: Style[]): void {
    const url = token.type === 'link' ? addressOf(decodeEntities(token.href)) : undefined
    const inner = [...styles, { group: GROUPS.get(token.type), url }]
    if (token.type === 'br') this.endLine()
    else if (token.type === 'codespan') this.write(token.text, inner)
    else if (token.type === 'html') this.html(token.text, styles)
    else if (token.type === 'image') this.image(decodeEntities(token.text), token.href)
    else if ('tokens' in token && token.tokens)
      for (const child of token.tokens) this.token(child as MarkedToken, inner)
    else if ('text' in token) this.prose(token.text.replaceAll('\n', ' '), styles)
  }

  private get cell(): StyledLine {
    return this.rows.at(-1)!.at(-1)!
  }

  private within(...names: string[]): OpenElement[] {
    return this.open.filter(({ name }) => names.includes(name))
  }

  private html(html: string, styles: Style[]): void {
    for (const part of this.options.html.read(html)) {
      if (typeof part !== 'string') this.tag(part)
      else if (this.within('pre').length) this.preformatted(part, styles)
      else {
        for (const [n, line] of part.split('\n').entries()) {
          if (n > 0) this.endLine()
          this.prose(n > 0 ? line.replace(/^[ \t]+/, ' ') : line, styles)
        }
      }
    }
  }

  /** A line break in the source, which does not end a row of a table or part a bullet from its text. */
  private endLine(): void {
    if (this.within('table').length) this.prose(' ', [])
    else this.breaks ||= 1
  }

  private preformatted(text: string, styles: Style[]): void {
    for (const [n, line] of (this.breaks ? text.replace(/^\n/, '') : text).split('\n').entries()) {
      if (n > 0) this.breaks++
      this.write(decodeEntities(line).replaceAll('\t', '    '), styles)
    }
  }

  private tag(tag: Tag): void {
    const { name, closing } = tag
    if (PARAGRAPHS.has(name) && !this.within('li', 'td', 'th').length) this.breaks = 2
    else if (BLOCKS.has(name) || name === 'pre') this.breaks ||= 1
    // An element that is opened again in its own parent has ended, as `<li>` does.
    const at = this.open.findLastIndex(element => element.name === name)
    const parent = this.open.findLastIndex(element => /^([dou]l|table)$/.test(element.name))
    if (at >= 0 && (closing || (at > parent && /^(p|li|d[dt]|t[dhr])$/.test(name)))) this.open.length = at
    if (!closing) this.start(tag)
  }

  private start(tag: Tag): void {
    const { name } = tag
    if (name === 'br' && this.within('table').length) this.prose(' ', [])
    else if (name === 'br') this.breaks++
    else if (name === 'hr') this.rule()
    else if (name === 'img') this.image(attributeOf(tag, 'alt'), attributeOf(tag, 'src'))
    else if (name === 'li') this.item()
    else if (name === 'dd') this.bullet = '  '
    else if (name === 'td' || name === 'th') this.nextCell()
    if (VOID.test(name) || tag.attributes.endsWith('/') || this.open.length >= MAX_DEPTH) return
    const url = name === 'a' ? addressOf(attributeOf(tag, 'href')) : undefined
    this.open.push({ name, group: GROUPS.get(name), url, items: 0 })
  }

  private rule(): void {
    if (!this.cell.text) this.rows.pop()
    this.rows.push([RULE], [plain('')])
    this.breaks = 0
  }

  private item(): void {
    const lists = this.within('ul', 'ol')
    const list = lists.at(-1)
    this.bullet = '  '.repeat(Math.max(lists.length - 1, 0)) + (list?.name === 'ol' ? `${++list.items}. ` : '• ')
  }

  private nextCell(): void {
    const [row] = this.within('tr').slice(-1)
    if (row) this.open.length = this.open.indexOf(row) + 1
    this.flushBreaks()
    if (row ? row.items++ : this.cell.text) this.rows.at(-1)!.push(plain(''))
  }

  private image(description: string, address: string): void {
    if (this.options.withImages) this.write(`${description} (${address})`.trim(), [{ group: 'CocMarkdownLink' }])
  }

  /** The blanks around tags are layout of the source. Those from entities are meant. */
  private prose(text: string, styles: Style[]): void {
    const atStart = this.breaks > 0 || !this.cell.text || this.cell.text.endsWith(' ')
    this.write(decodeEntities(atStart ? text.replace(/^[ \t]+/, '') : text), styles)
  }

  private flushBreaks(): void {
    const isEmpty = !this.cell.text && this.rows.at(-1)!.length === 1
    for (let n = 0; n < this.breaks && !isEmpty; n++) this.rows.push([plain('')])
    this.breaks = 0
  }

  private write(text: string, styles: Style[]): void {
    if (!text || this.within(...HIDDEN).length) return
    this.flushBreaks()
    const { cell } = this
    cell.text += this.bullet
    this.bullet = ''
    const start = cell.text.length
    cell.text += printable(text)
    for (const { group, url } of [...this.open, ...styles]) {
      if (group) cell.spans.push(url ? [start, cell.text.length, group, url] : [start, cell.text.length, group])
    }
  }
}

export function renderInline(tokens: readonly Token[], options: InlineOptions, group?: string): StyledLine[] {
  const writer = new Writer(options)
  for (const token of tokens) writer.token(token as MarkedToken, [{ group }])
  return writer.lines()
}
