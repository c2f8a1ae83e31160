// Looks through a settings file for misspelt names and wrong values.
import { getNodeValue, type Node, parseTree } from 'jsonc-parser'
import { asStrings, entryOf } from '../../base/json'
import type { Declarations } from './declarations'
import { asDeclared, clamp, faultIn, type Schema } from './declare'
import { placeIn, SYNTAX } from './parse'

const MAX_FINDINGS = 50
/** Only so many unknown names are compared with the known ones. */
const MAX_SEARCHES = 500

export interface Finding {
  /** Such as `line 3, column 5`. */
  place: string
  message: string
}

/** Letters changed, added, dropped or swapped. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, n) => n)]
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i])
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity
      row[j] = Math.min(
        rows[i - 1]![j]! + 1,
        row[j - 1]! + 1,
        rows[i - 1]![j - 1]! + Number(a[i - 1] !== b[j - 1]),
        swapped,
      )
    }
  }
  return rows[a.length]![b.length]!
}

/** An unknown name that is far from every known one may be an extension's or a server's, and is let be. */
function nearest(name: string, known: Iterable<string>): string | undefined {
  const close = [...known]
    .filter(other => Math.abs(other.length - name.length) <= 2)
    .map(other => ({ other, slips: distance(name.toLowerCase(), other.toLowerCase()) }))
  return close.filter(({ slips }) => slips <= (name.length > 8 ? 2 : 1)).sort((a, b) => a.slips - b.slips)[0]?.other
}

export function audit(text: string, declarations: Declarations): Finding[] {
  const findings: Finding[] = []
  const find = (node: Node, message: string) =>
    findings.length < MAX_FINDINGS && findings.push({ place: placeIn(text, node.offset), message })
  let searches = 0
  const meantBy = (name: string, known: Iterable<string>) =>
    ++searches > MAX_SEARCHES ? undefined : nearest(name, known)
  const propertiesOf = (node: Node | undefined) =>
    (node?.type === 'object' ? (node.children ?? []) : []).flatMap(({ children = [] }) => {
      const [name, value] = children
      return name && value ? [{ name: String(name.value), at: name, value }] : []
    })

  const visitChoices = ({ children = [] }: Node, key: string, { items }: Schema) => {
    const choices = asStrings(items?.enum)
    for (const item of choices.length ? children : []) {
      if (item.type !== 'string' || choices.includes(item.value)) continue
      const meant = meantBy(item.value, choices)
      find(item, `${key} has no choice "${item.value}"${meant ? `; did you mean "${meant}"?` : ''}`)
    }
  }
  const visitFields = (node: Node, key: string, { properties, additionalProperties }: Schema) => {
    for (const { name, at, value } of propertiesOf(node)) {
      const schema = entryOf(properties, name) ?? additionalProperties
      const meant = properties && !entryOf(properties, name) && meantBy(name, Object.keys(properties))
      if (meant) find(at, `${key} has no field "${name}"; did you mean "${meant}"?`)
      else if (typeof schema === 'object') visitFields(value, `${key}.${name}`, schema)
      if (typeof schema === 'object' && value.type === 'array') visitChoices(value, `${key}.${name}`, schema)
    }
  }
  const visit = (node: Node | undefined, prefix: string) => {
    const seen = new Set<string>()
    for (const { name, at, value } of propertiesOf(node)) {
      const key = prefix + name
      const schema = declarations.schemas.get(key)
      const isObject = value.type === 'object'
      if (seen.has(name)) find(at, `${key} is set twice, and only the last counts`)
      seen.add(name)
      if (name.startsWith('[') && !prefix) visit(value, '')
      else if (schema) {
        const inRange = clamp(getNodeValue(value), schema, key, (part, fault) => find(value, `${part} ${fault}`))
        const fault = faultIn(asDeclared(inRange, schema), schema)
        if (fault && value.type !== 'null' && key !== 'languageserver') find(value, `${key} ${fault}`)
        visitFields(value, key, schema)
      } else if (declarations.isGroup(key)) {
        if (!isObject && value.type !== 'null')
          find(value, `${key} is a group of settings, and must be an object in { }`)
        visit(value, `${key}.`)
      } else {
        const meant = meantBy(key, [...declarations.schemas.keys(), ...(isObject ? declarations.groups : [])])
        if (meant) find(at, `there is no setting ${key}; did you mean ${meant}?`)
      }
    }
  }
  visit(parseTree(text, [], SYNTAX), '')
  return findings
}
