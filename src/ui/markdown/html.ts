// Tells the HTML in documentation from text that only looks like it, such as `Vec<T>`.
import { decodeHTMLStrict } from 'entities/decode'

export interface Tag {
  /** In lower case. */
  name: string
  closing: boolean
  attributes: string
}

const names = (list: string) => new Set(list.split(/\s+/))

/** Elements that stand apart by an empty line, and those that only start a line. */
export const PARAGRAPHS = names('p pre blockquote table dl h1 h2 h3 h4 h5 h6')
export const BLOCKS = names(`address article aside caption center dd details div dt fieldset figcaption figure footer
  form header hr legend li main nav ol section summary tr ul`)
const PHRASES =
  names(`a abbr acronym audio b bdi bdo big body br button cite code col colgroup del dfn em embed font html
  i iframe img input ins kbd label mark nobr noscript object picture q rp rt ruby s samp script small source span strike
  strong style sub sup svg tbody td tfoot th thead time track tt u var video wbr`)
/** Elements whose content is not text to show. Without an end tag they would hide all that follows. */
export const HIDDEN = ['script', 'style', 'svg']
/** Elements that need no end tag. */
const UNPAIRED = names('br dd dt hr img li p td th tr wbr')

const MARKUP = /(<!--[^]*?(?:-->|$)|<\/?[a-z][a-z\d]*(?:\s[^<>]*)?\/?>)/i
const TAG = /^<(\/?)([a-z\d]+)([^]*)>$/i

/** Wide and unbreakable spaces become plain ones, which every terminal shows alike. */
export function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(text).replace(/[\xa0\u2002-\u200a]/g, ' ') : text
}

export function attributeOf({ attributes }: Tag, name: string): string {
  const match = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, 'i').exec(attributes)
  return decodeEntities(match?.[1] ?? match?.[2] ?? match?.[3] ?? '')
}

/** Reads the pieces of HTML in one document. */
export class HtmlReader {
  /** The names in its end tags, as written. */
  private readonly ended: Set<string>

  constructor(document: string) {
    this.ended = new Set(document.match(/(?<=<\/)[a-z\d]+(?=\s*>)/gi))
  }

  /** Tags and the text between them, without comments. */
  read(html: string): (Tag | string)[] {
    return html.split(MARKUP).flatMap((part, n) => {
      if (n % 2 === 0) return part || []
      return part.startsWith('<!--') ? [] : (this.asTag(part) ?? part)
    })
  }

  /** A start tag that lacks its end tag is a type's parameter, or the name of an element in prose. */
  private asTag(markup: string): Tag | undefined {
    const [, slash, written = '', attributes = ''] = TAG.exec(markup)!
    const name = written.toLowerCase()
    if (!PARAGRAPHS.has(name) && !BLOCKS.has(name) && !PHRASES.has(name)) return undefined
    if (HIDDEN.includes(name) && !this.ended.has(written)) return undefined
    const standsAlone = written === name ? UNPAIRED.has(name) || /[=/]/.test(attributes) : /^(BR|HR|LI)$/.test(written)
    return this.ended.has(written) || standsAlone ? { name, closing: Boolean(slash), attributes } : undefined
  }
}
