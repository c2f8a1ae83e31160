import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import { printable } from '../../base/cells'
import type { Page, StyledLine } from '../../editor/tasks/drawing'
import type { ValuesOf } from '../../workspace/settings/declare'
import type { markdownSettings } from '../settings'
import { joined, plain } from '../styled'
import { RULE } from '../wrap'
import { HtmlReader } from './html'
import { type InlineOptions, renderInline } from './inline'
import { reflow } from './reflow'
import { alignedRows } from './table'

/** A line on its way to the page. Lines of one code block share the object that names its filetype. */
type Line = StyledLine & { block?: { filetype: string } }

const MAX_MARKS = 2000
/** More than 32 quotes and lists in each other, or an item that is indented as far. */
const DEEP_NESTING = /^(?:[ \t]{0,8}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){33}|^[ \t]{129,}(?:[-+*]|\d{1,9}[.)])[ \t]/m

const prefixed = (prefix: StyledLine, line: Line): Line => ({ ...line, ...joined(prefix, line) })

class Renderer {
  constructor(
    private readonly lexer: Lexer,
    private readonly options: InlineOptions,
  ) {}

  blocks(tokens: readonly Token[], spaced = true): Line[] {
    const rendered = tokens
      .map(token => this.block(token as MarkedToken))
      .filter(lines => lines.some(line => line.text))
    return rendered.flatMap((lines, n) => {
      const needsGap = spaced && n > 0 && lines[0] !== RULE && rendered[n - 1]!.at(-1) !== RULE
      return needsGap ? [plain(''), ...lines] : lines
    })
  }

  private block(token: MarkedToken): Line[] {
    switch (token.type) {
      case 'heading':
        return renderInline(token.tokens, this.options, 'CocMarkdownHeader')
      case 'paragraph':
      case 'text': {
        const text = reflow(token.text)
        return renderInline(text === token.text ? [token] : this.lexer.inlineTokens(text), this.options)
      }
      case 'html':
        return renderInline([token], this.options)
      case 'code': {
        const filetype = /^[\w+#-]+/.exec(token.lang ?? '')?.[0]
        const block = filetype ? { filetype } : undefined
        return token.text.split('\n').map(line => ({ ...plain(printable(line.replaceAll('\t', '    '))), block }))
      }
      case 'hr':
        return [RULE]
      case 'blockquote':
        return this.blocks(token.tokens).map(line => prefixed({ text: '│ ', spans: RULE.spans }, line))
      case 'list':
        return token.items.flatMap((item, n) => this.item(item, token.ordered ? `${Number(token.start) + n}. ` : '• '))
      case 'table':
        return this.table(token)
      default:
        return []
    }
  }

  private item(item: Tokens.ListItem, bullet: string): Line[] {
    const marker = item.task ? `${bullet}[${item.checked ? 'x' : ' '}] ` : bullet
    return this.blocks(item.tokens, item.loose).map((line, n) =>
      n && !line.text && !line.block ? line : prefixed(plain(n ? ' '.repeat(marker.length) : marker), line),
    )
  }

  private table({ header, rows }: Tokens.Table): Line[] {
    return alignedRows(
      [header, ...rows].map((row, n) =>
        row.map(cell => {
          const lines = renderInline(cell.tokens, this.options, n ? undefined : 'CocBold')
          return joined(...lines.flatMap((line, at) => (at ? [plain(' '), line] : [line])))
        }),
      ),
    )
  }
}

/** The lexer recurses into nested blocks, and its time grows with the square of the marks in a paragraph. */
function isTooIntricate(markdown: string): boolean {
  if (DEEP_NESTING.test(markdown)) return true
  return markdown.split(/\n[ \t\r]*\n/).some(paragraph => (paragraph.match(/[*_`~>[]/g)?.length ?? 0) > MAX_MARKS)
}

/** Without a rule at either end, or right after another. */
function withoutIdleRules(lines: Line[]): Line[] {
  const last = lines.findLastIndex(line => line !== RULE)
  return lines.filter((line, n) => line !== RULE || (n > 0 && n < last && lines[n - 1] !== RULE))
}

/** Markdown as styled text, without its markup. Past the limits above, it is shown as it was written. */
export function renderMarkdown(markdown: string, options: ValuesOf<typeof markdownSettings>): Page {
  if (isTooIntricate(markdown)) return { lines: markdown.split('\n').map(line => plain(printable(line))), code: [] }
  const lexer = new Lexer({ gfm: true, breaks: options.enableGFMBreaksInMarkdownDocument })
  const tokens = lexer.lex(markdown)
  const withImages = !options.excludeImageLinksInMarkdownDocument
  const lines = withoutIdleRules(new Renderer(lexer, { html: new HtmlReader(markdown), withImages }).blocks(tokens))
  const page: Page = {
    lines: lines.map(line => (line === RULE ? RULE : { text: line.text, spans: line.spans })),
    code: [],
  }
  for (const [n, { block }] of lines.entries()) {
    if (block && block === lines[n - 1]?.block) page.code.at(-1)!.end++
    else if (block) page.code.push({ first: n, end: n + 1, filetype: block.filetype })
  }
  return page
}
