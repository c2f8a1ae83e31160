// Finds misspelt settings. A name that resembles none is left alone: a language server may be reading it.
import type { ASTNode } from 'vscode-json-languageservice'

export interface Misspelling {
  key: ASTNode
  written: string
  meant: string
}

const MAX_TYPOS = 2

/** The insertions, deletions and replacements that make one text the other. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + +(a[i] !== b[j])))
    row = next
  }
  return row[b.length]!
}

function nearest(written: string, names: readonly string[]): string | undefined {
  return names
    .filter(name => Math.abs(name.length - written.length) <= MAX_TYPOS)
    .map(name => ({ name, slips: distance(written.toLowerCase(), name.toLowerCase()) }))
    .filter(({ slips }) => slips <= MAX_TYPOS)
    .sort((a, b) => a.slips - b.slips)[0]?.name
}

/** Settings may be written with dots, as nested objects, or under a `[language]`. */
export function misspellings(node: ASTNode | undefined, names: readonly string[], prefix = ''): Misspelling[] {
  if (node?.type !== 'object') return []
  return node.properties.flatMap(({ keyNode: key, valueNode }) => {
    const written = prefix + key.value
    if (/^\[.*\]$/.test(written)) return misspellings(valueNode, names)
    if (names.some(name => written === name || written.startsWith(`${name}.`))) return []
    if (names.some(name => name.startsWith(`${written}.`))) return misspellings(valueNode, names, `${written}.`)
    const meant = nearest(written, names)
    return meant ? [{ key, written, meant }] : []
  })
}
