import { printable } from '../../base/cells'
import { compile, type Match } from '../../base/match/query'
import type { FilterKey } from '../../editor/tasks/tree'
import { joined, plain } from '../styled'
import { type Look, nodeRow, type Row } from './lines'
import { labelOf, type TreeNode } from './model'

/** The text that the user types to find a node, and the match that they have chosen. */
export class TreeFilter<T> {
  private text = ''
  private match: Match | undefined
  private matches: TreeNode<T>[] = []
  private nodes: readonly TreeNode<T>[] = []
  private index = 0

  /** `history` holds the texts that led to a node, oldest first. */
  constructor(private readonly history: string[]) {}

  get chosen(): TreeNode<T> | undefined {
    return this.matches[this.index]
  }

  search(nodes: readonly TreeNode<T>[]): void {
    const { match, chosen } = this
    const scored = nodes.map(node => ({ node, score: match ? match(labelOf(node.item)) : 0 }))
    const found = scored.filter(({ score }) => score !== undefined).sort((a, b) => b.score! - a.score!)
    this.nodes = nodes
    this.matches = found.map(({ node }) => node)
    this.index = Math.max(
      this.matches.findIndex(node => node.key === chosen?.key),
      0,
    )
  }

  press(key: FilterKey, typed: string): void {
    const { text, history, matches } = this
    const recalled = history.indexOf(text)
    if (key === 'next' || key === 'previous') {
      this.index = (this.index + matches.length + (key === 'next' ? 1 : -1)) % matches.length || 0
    } else if (key === 'accept' && text && this.chosen) {
      if (recalled >= 0) history.splice(recalled, 1)
      history.push(text)
    } else if (key === 'type') this.retype(text + typed)
    else if (key === 'erase') this.retype(text.replace(/.$/u, ''))
    else if (key === 'clear') this.retype('')
    else if (key === 'older') this.retype(history.at(Math.max(recalled, 0) - 1) ?? text)
    else if (key === 'newer') this.retype(history[(recalled + 1) % history.length] ?? text)
  }

  /** The prompt, with a block for a cursor, and the matches. */
  rows(look: Look): Row<T>[] {
    const { text, chosen } = this
    const prompt = joined(plain(printable(text)), plain(' ', 'CocMenuSel'))
    const marked = (node: TreeNode<T>) => {
      const found: number[] = []
      this.match?.(labelOf(node.item), found)
      return found
    }
    return [prompt, ...this.matches.map(node => nodeRow(node, look, node === chosen, marked(node)))]
  }

  private retype(text: string): void {
    this.text = text
    this.match = compile({ input: text, matcher: 'fuzzy', extended: true })
    this.matches = []
    this.search(this.nodes)
  }
}
