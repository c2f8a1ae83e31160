import type { MarkedToken, Token } from 'marked'
import { printable } from '../../base/cells'
import { entryOf } from '../../base/json'
import type { StyledLine } from '../../editor/tasks/drawing'

const GROUPS: Partial<Record<string, string>> = {
  strong: 'CocBold',
  em: 'CocItalic',
  del: 'CocStrikeThrough',
  link: 'CocMarkdownLink',
}

const ENTITIES: Partial<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  ensp: ' ',
  emsp: ' ',
  ndash: '–',
  mdash: '—',
  hellip: '…',
}

export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(x?)([\da-f]{1,6})|([a-z]+));/gi, (written, hex: string, digits?: string, name = '') => {
    if (!digits) return entryOf(ENTITIES, name) ?? written
    const code = parseInt(digits, hex ? 16 : 10)
    const isSurrogate = code >= 0xd800 && code <= 0xdfff
    return code > 0 && code <= 0x10ffff && !isSurrogate ? String.fromCodePoint(code) : written
  })
}

/** Drops comments, and tags that only format. Anything else in angle brackets, such as `Vec<T>`, is kept as text. */
export function withoutTags(html: string): string {
  return html
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .replace(/<br\s*\/?>/gi, '\n')
    .replace(/<\/?(?:a|b|i|p|em|strong|code|pre|span|div|img|su[bp])(?:\s[^<>]*)?>/g, '')
}

/** The lines of a run of inline markdown. */
export function renderInline(tokens: readonly Token[], withImages: boolean, group?: string): StyledLine[] {
  const lines: StyledLine[] = [{ text: '', spans: [] }]
  const write = (text: string, groups: string[]) => {
    for (const [n, part] of text.split('\n').entries()) {
      if (n > 0) lines.push({ text: '', spans: [] })
      const line = lines.at(-1)!
      const start = line.text.length
      line.text += printable(part)
      if (part) for (const name of groups) line.spans.push([start, line.text.length, name])
    }
  }
  const visit = (token: MarkedToken, groups: string[]): void => {
    const own = GROUPS[token.type]
    if (token.type === 'br') write('\n', [])
    else if (token.type === 'codespan') write(token.text, [...groups, 'CocMarkdownCode'])
    else if (token.type === 'html') write(withoutTags(token.text), groups)
    else if (token.type === 'image')
      write(withImages ? `${token.text} (${token.href})`.trim() : '', ['CocMarkdownLink'])
    else if ('tokens' in token && token.tokens) {
      for (const child of token.tokens) visit(child as MarkedToken, own ? [...groups, own] : groups)
    } else if ('text' in token) write(decodeEntities(token.text).replaceAll('\n', ' '), groups)
  }
  for (const token of tokens) visit(token as MarkedToken, group ? [group] : [])
  return lines
}
