import { type Node, parse, walk } from '../snippets/parse'

function textOf(node: Node): string {
  if (typeof node === 'string') return node
  if (node.kind === 'code') return ''
  return (node.kind === 'placeholder' && node.choices?.[0]) || node.children.map(textOf).join('')
}

/** A snippet with each placeholder and variable as its default, for a document that the user is not in. */
export function snippetText(body: string): string {
  const nodes = parse(body)
  const defaults = new Map<number, string>()
  for (const node of walk(nodes)) {
    if (node.kind === 'placeholder' && !defaults.get(node.index)) defaults.set(node.index, textOf(node))
  }
  return nodes
    .map(node => (typeof node !== 'string' && node.kind === 'placeholder' ? defaults.get(node.index) : textOf(node)))
    .join('')
}
