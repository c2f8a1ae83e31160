// Changes one setting in a file, and no byte besides. The library's own editing lays out the lines next to a change
// anew, and drops the comments beside a property that it removes.
import { isUtf8 } from 'node:buffer'
import { createScanner, type Node, parseTree } from 'jsonc-parser'
import { encodingOf, SYNTAX } from './parse'

const endOf = (node: Node) => node.offset + node.length
const splice = (text: string, start: number, end: number, insert = '') =>
  text.slice(0, start) + insert + text.slice(end)
const breakIn = (text: string) => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

/** The properties that set a key, whether it is spelt dotted or nested. The last one counts. */
function propertiesFor(object: Node | undefined, key: string): Node[] {
  return (object?.type === 'object' ? object.children! : []).flatMap(property => {
    const [name, value] = property.children as [Node, Node]
    if (name.value === key) return [property]
    return key.startsWith(`${name.value}.`) ? propertiesFor(value, key.slice(`${name.value}.`.length)) : []
  })
}

/** Takes its comma too, and its line if nothing else is on that. */
function remove(text: string, property: Node): string {
  const scanner = createScanner(text, true)
  const commaAfter = (node: Node) => {
    scanner.setPosition(endOf(node))
    scanner.scan()
    return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined
  }
  const own = commaAfter(property)
  const siblings = property.parent!.children!
  const before = own === undefined && siblings.length > 1 ? commaAfter(siblings.at(-2)!) : undefined
  if (own !== undefined) text = splice(text, own, own + 1)
  const lead = text.slice(0, property.offset)
  const indent = /(?:\r\n?|\n)[ \t]*$/.exec(lead.slice(lead.trimEnd().length))?.[0] ?? ''
  const isAlone = /^[\r\n]/.test(text.slice(endOf(property)))
  text = splice(text, property.offset - (isAlone ? indent.length : 0), endOf(property))
  return before === undefined ? text : splice(text, before, before + 1)
}

/** A new setting comes first, where it cannot part a value from its comment. */
function insert(text: string, root: Node | undefined, property: string): string {
  const eol = breakIn(text)
  const line = `${eol}${/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '}${property}`
  if (!root) return `${text}${/[^\r\n\ufeff]$/.test(text) ? eol : ''}{${line}${eol}}${eol}`
  const at = root.offset + 1
  const isOpen = /^[ \t]*[\r\n]/.test(text.slice(at))
  if (root.children!.length === 0) return splice(text, at, at, isOpen ? line : line + eol)
  return splice(text, at, at, isOpen ? `${line},` : ` ${property},`)
}

function edit(text: string, key: string, value: unknown, encode: (json: unknown) => string): string {
  const root = parseTree(
    text.replace(/^\ufeff|^\xef\xbb\xbf/, mark => ' '.repeat(mark.length)),
    [],
    SYNTAX,
  )
  const property = propertiesFor(root, key).at(-1)
  if (value === undefined) return property ? edit(remove(text, property), key, value, encode) : text
  if (!property) return insert(text, root, `${encode(key)}: ${encode(value)}`)
  return splice(text, property.children![1]!.offset, endOf(property), encode(value))
}

/** The bytes of a sound settings file with a setting changed or, for `undefined`, removed. */
export function rewrite(bytes: Uint8Array, key: string, value: unknown): Uint8Array {
  const encoding = encodingOf(bytes)
  const inOrder = (buffer: Buffer) => (encoding === 'utf-16be' ? buffer.swap16() : buffer)
  // Comments in a legacy code page go through as they are.
  const codec = encoding !== 'utf-8' ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1'
  const escape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  const encode = (json: unknown) =>
    codec === 'latin1' ? JSON.stringify(json).replace(/[^ -~]/g, escape) : JSON.stringify(json)
  return inOrder(Buffer.from(edit(inOrder(Buffer.from(bytes)).toString(codec), key, value, encode), codec))
}
