// The grammar of snippets: the protocol's, which is TextMate's, and the dialect of UltiSnips.

export type Dialect = 'textmate' | 'ultisnips'

export interface Transform {
  pattern: string
  /** As written; `transform.ts` reads it. */
  format: string
  flags: string
}

export interface Placeholder {
  kind: 'placeholder'
  index: number
  children: Node[]
  choices?: string[]
  transform?: Transform
}

export interface Variable {
  kind: 'variable'
  name: string
  /** The default. */
  children: Node[]
  transform?: Transform
}

/** What UltiSnips has between backticks. */
export interface Code {
  kind: 'code'
  language: 'shell' | 'vim' | 'python'
  source: string
}

export type Node = string | Placeholder | Variable | Code

/** A placeholder that would lie deeper than this is plain text. */
export const MAX_DEPTH = 32

const PLAIN = /[^$\\}`]+/y
const OPENING = /\$(\{?)(\d+|[A-Za-z_]\w*)/y
const CHOICES = /\|((?:\\[^]|[^\\|])+)\|\}/y
const CODE = /`((?:\\[^]|[^\\`])*)`/y
const TRANSFORM = {
  // Only here may a format have a bare slash, as in ${1:/upcase}.
  textmate:
    /\/((?:\\[^]|[^\\/])*)\/((?:\\[^]|\$\{\d+:(?:\\[^]|[^\\{}])*\}|\$(?!\{\d+:(?:\\[^]|[^\\{}])*\})|[^\\/$])*)\/([a-z]*)\}/y,
  ultisnips: /\/((?:\\[^]|[^\\/])*)\/((?:\\[^]|[^\\/])*)\/([a-z]*)\}/y,
}
const ESCAPED = { textmate: '$}\\', ultisnips: '${}\\`' }
const ESCAPED_IN_CHOICE = { textmate: /\\([\\,|])/g, ultisnips: /\\([$}\\,|])/g }

/** Takes any string: what does not parse is text. */
export function parse(body: string, dialect: Dialect = 'textmate'): Node[] {
  return new Parser(body.replace(/\r\n?/g, '\n'), dialect).parse()
}

/** A body that gives this text. */
export const escapeSnippet = (text: string) => text.replace(/[$}\\]/g, '\\$&')

/** The text before a body's first field. It is all that the body gives, unless there is more than a final `$0`. */
export function leadingText(body: string): { text: string; isAll: boolean } {
  const nodes = parse(body)
  const text = typeof nodes[0] === 'string' ? nodes[0] : ''
  const [next, ...others] = nodes.slice(text ? 1 : 0)
  const isCursor = typeof next === 'object' && next.kind === 'placeholder' && next.index === 0 && !next.children.length
  return { text, isAll: next === undefined || (isCursor && !next.transform && others.length === 0) }
}

/** Every node that is not text, each before its children. */
export function* walk(nodes: readonly Node[]): Generator<Exclude<Node, string>> {
  for (const node of nodes) {
    if (typeof node === 'string') continue
    yield node
    if (node.kind !== 'code') yield* walk(node.children)
  }
}

class Parser {
  private at = 0
  private readonly top: Node[] = []
  /** The nodes whose closing brace is still to come, each with the text that opened it. */
  private readonly open: { node: Placeholder | Variable; opening: string }[] = []

  constructor(
    private readonly body: string,
    private readonly dialect: Dialect,
  ) {}

  parse(): Node[] {
    while (this.at < this.body.length) this.step()
    for (let unclosed; (unclosed = this.open.pop());) {
      for (const node of [unclosed.opening, ...unclosed.node.children]) this.add(node)
    }
    return this.top
  }

  private step(): void {
    const plain = this.take(PLAIN)
    if (plain) return this.add(plain[0])
    if (this.dollar() || this.code()) return
    const char = this.body[this.at++]!
    const next = this.body[this.at]
    if (char === '\\' && next && ESCAPED[this.dialect].includes(next)) this.add(this.body[this.at++]!)
    else this.add((char === '}' && this.open.pop()?.node) || char)
  }

  private dollar(): boolean {
    const [opening, brace, name] = this.take(OPENING) ?? []
    if (!opening || !name) return false
    const node: Placeholder | Variable = /^\d/.test(name)
      ? { kind: 'placeholder', index: Number(name), children: [] }
      : { kind: 'variable', name, children: [] }
    if (!brace || this.take(/\}/y) || this.choices(node) || this.transform(node)) this.add(node)
    else if (this.open.length < MAX_DEPTH && this.take(/:/y)) this.open.push({ node, opening: `${opening}:` })
    else this.add(opening)
    return true
  }

  private choices(node: Placeholder | Variable): boolean {
    const list = node.kind === 'placeholder' && this.take(CHOICES)?.[1]
    if (!list) return false
    const choices = `${list},`.match(/(?:\\[^]|[^\\,])*,/g)!
    node.choices = choices.map(choice => choice.slice(0, -1).replace(ESCAPED_IN_CHOICE[this.dialect], '$1'))
    node.children = [node.choices[0]!]
    return true
  }

  private transform(node: Placeholder | Variable): boolean {
    const match = this.take(TRANSFORM[this.dialect])
    if (match) node.transform = { pattern: match[1]!, format: match[2]!, flags: match[3]! }
    return Boolean(match)
  }

  private code(): boolean {
    const written = this.dialect === 'ultisnips' ? this.take(CODE)?.[1] : undefined
    if (written === undefined) return false
    const mark = /^![pv](?=\s|$)/.exec(written)?.[0] ?? ''
    const language = mark === '!p' ? 'python' : mark ? 'vim' : 'shell'
    this.add({ kind: 'code', language, source: written.slice(mark.length).replaceAll('\\`', '`') })
    return true
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at
    const match = sticky.exec(this.body)
    if (match) this.at = sticky.lastIndex
    return match
  }

  private add(node: Node): void {
    const siblings = this.open.at(-1)?.node.children ?? this.top
    const last = siblings.at(-1)
    if (typeof node === 'string' && typeof last === 'string') siblings[siblings.length - 1] = last + node
    else siblings.push(node)
  }
}
