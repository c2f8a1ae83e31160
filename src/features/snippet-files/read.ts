// The reader of VS Code's snippet files. What it gives is only ever text: a body is in the protocol's syntax, which
// has no code, so a project's files need no trust.
import fs from 'node:fs/promises'
import { getNodeValue, type Node, parseTree } from 'jsonc-parser'
import { messageOf, UserError } from '../../base/errors'
import { asStrings } from '../../base/json'
import { checkedJson, decode, placeIn, SYNTAX } from '../../workspace/settings/parse'

const MAX_BYTES = 5 * 1024 * 1024
const MAX_VALUES = 500_000

/** A snippet under one of its prefixes. */
export interface Snippet {
  prefix: string
  body: string
  name: string
  description: string
  /** The languages that it names; with none, it is for all. */
  scope: string[]
}

export interface SnippetFileContent {
  snippets: Snippet[]
  /** Each with its place. A fault in one snippet costs only that one, and a fault in the JSON the whole file. */
  faults: string[]
}

const propertiesOf = (object: Node) =>
  (object.children ?? []).map(({ children }) => ({ name: String(children![0]!.value), value: children![1]! }))

/** The strings of a string or of a list of them; `undefined` for anything else. */
function stringsOf(node: Node): string[] | undefined {
  const values = [getNodeValue(node) as unknown].flat()
  return values.every(value => typeof value === 'string') ? values : undefined
}

/** The tree rather than the values, because it has the places and keeps two snippets of one name. */
function collect(text: string, root: Node): SnippetFileContent {
  const content: SnippetFileContent = { snippets: [], faults: [] }
  const fault = (node: Node, cause: string) => void content.faults.push(`${placeIn(text, node.offset)}: ${cause}`)
  const addEntry = (name: string, node: Node): void => {
    if (node.type !== 'object') return fault(node, `"${name}" must be an object with a "prefix" and a "body"`)
    const properties = propertiesOf(node)
    const field = (wanted: string) =>
      properties.findLast(one => one.name === wanted && one.value.type !== 'null')?.value
    const bodyNode = field('body')
    // VS Code also reads snippets in groups.
    if (properties.every(({ value }) => value.type === 'object')) return addAll(node)
    if (!bodyNode) return fault(node, `"${name}" has no "body"`)
    const lines = stringsOf(bodyNode)
    if (!lines) return fault(bodyNode, `the "body" of "${name}" must be a string or a list of strings`)
    const prefixNode = field('prefix')
    const given = prefixNode ? stringsOf(prefixNode) : []
    if (!given) return fault(prefixNode!, `the "prefix" of "${name}" must be a string or a list of strings`)
    const optional = (wanted: string) => asStrings([field(wanted) && getNodeValue(field(wanted)!)].flat())
    const snippet = {
      name,
      body: lines.join('\n').replace(/\r\n?/g, '\n'),
      description: optional('description').join('\n'),
      scope: optional('scope').flatMap(names => names.match(/[^\s,]+/g) ?? []),
    }
    const prefixes = given.map(prefix => prefix.trim()).filter(Boolean)
    for (const prefix of new Set(prefixes.length ? prefixes : [name])) content.snippets.push({ ...snippet, prefix })
  }
  const addAll = (object: Node) => {
    for (const { name, value } of propertiesOf(object)) {
      const isRemark = value.type !== 'object' && /^(?:\$|\/\/|_)/.test(name)
      if (!isRemark) addEntry(name, value)
    }
  }
  if (root.type === 'object') addAll(root)
  else fault(root, 'snippets must be in an object in { }')
  return content
}

export function parseSnippets(bytes: Uint8Array): SnippetFileContent {
  try {
    const text = checkedJson(bytes, MAX_VALUES)
    const root = parseTree(text, [], SYNTAX)
    return root ? collect(text, root) : { snippets: [], faults: [] }
  } catch (error) {
    return { snippets: [], faults: [messageOf(error)] }
  }
}

async function bytesOf(file: string): Promise<Uint8Array> {
  // A project could link it to a device that never ends.
  const stats = await fs.stat(file)
  if (!stats.isFile() || stats.size > MAX_BYTES) throw new UserError('it is not a file of at most 5 MB')
  return fs.readFile(file)
}

export function readSnippets(file: string): Promise<SnippetFileContent> {
  return bytesOf(file).then(parseSnippets, (error: unknown) => ({ snippets: [], faults: [messageOf(error)] }))
}

/** `undefined` if there is none to read. Most folders on 'runtimepath' have no package.json, or one for other ends. */
export async function readManifest(file: string): Promise<unknown> {
  const bytes = await bytesOf(file).catch(() => undefined)
  const root = bytes && parseTree(decode(bytes), [], SYNTAX)
  return root && getNodeValue(root)
}
