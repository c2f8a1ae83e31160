// Turns a parsed snippet into text, and notes where in that text each field lies.
import { UserError } from '../errors'
import { type Code, type Dialect, MAX_DEPTH, type Node, parse, type Placeholder, type Variable, walk } from './parse'
import { Transformer } from './transform'

/** A stretch of text that is followed as it changes. Its children lie inside it, in order. */
export interface Field {
  start: number
  end: number
  children: Field[]
  stop?: Stop
  /** Makes its text from its stop's. */
  transform?: (text: string) => string
  /** What computes its text. */
  code?: Code
  /** It was deleted, or typed over. */
  gone?: boolean
}

/** A place to jump to. */
export interface Stop {
  index: number
  /** The one to select, then its mirrors. */
  fields: Field[]
  choices?: string[]
  /** Its fields began with texts of their own, which they keep until something is typed at this stop. */
  independent?: boolean
}

export interface Layout {
  text: string
  root: Field
  /** In the order of jumps. The stop 0 comes last, if there is one. */
  stops: Stop[]
}

/** Fits a snippet's text to the buffer. `atStart` says that the text begins the snippet. */
export type Indenter = (text: string, atStart: boolean) => string

export const indentOf = (line: string) => /^[ \t]*/.exec(line)![0]

export interface RenderOptions {
  dialect: Dialect
  indent: Indenter
  transformer: Transformer
  /** `undefined` for a variable that does not exist. */
  variable(name: string): string | undefined
  output(code: Code): string
}

/** Mirrors of mirrors can double a snippet's size at each step. */
export const MAX_LENGTH = 1_000_000

export function render(nodes: readonly Node[], renderOptions: RenderOptions): Layout {
  return new Renderer(nodes, renderOptions).layout()
}

/** A snippet's text away from any buffer: indented as written, and with each variable as its default. */
export function snippetText(body: string): string {
  const transformer = new Transformer('textmate')
  const indent = (text: string) => text
  return render(parse(body), { dialect: 'textmate', transformer, indent, variable: () => '', output: () => '' }).text
}

const rank = (node?: Placeholder) => (!node ? 0 : node.children.length ? 3 : node.transform ? 1 : 2)

class Renderer {
  private text = ''
  private readonly stops = new Map<number, Stop>()
  /** The occurrence of each index that gives it its text. */
  private readonly definitions = new Map<number, Placeholder>()
  /** The occurrence of each index that is selected. It is the definition, unless that lies in a mirror. */
  private readonly primaries = new Map<number, Placeholder>()
  private readonly values = new Map<number, string>()
  private readonly unfinished = new Set<number>()
  /** Mirrors that would come to hold themselves. They are just their own text. */
  private readonly circular = new Set<Placeholder>()
  private readonly variables = new Map<Variable, Node[]>()
  /** The index of the placeholder that stands in for each unknown variable. */
  private readonly unknown = new Map<string, number>()
  private lastIndex = 0

  constructor(
    private readonly nodes: readonly Node[],
    private readonly renderOptions: RenderOptions,
  ) {
    for (const node of walk(nodes))
      if (node.kind === 'placeholder') this.lastIndex = Math.max(this.lastIndex, node.index)
    this.define(nodes)
    this.choosePrimaries(nodes)
  }

  layout(): Layout {
    const root: Field = { start: 0, end: 0, children: [] }
    this.write(this.nodes, root)
    root.end = this.text.length
    const stops = [...this.stops.values()].sort((a, b) => Number(!a.index) - Number(!b.index) || a.index - b.index)
    return { text: this.text, root, stops }
  }

  /** The first occurrence with text wins, and else the first without a transform. */
  private define(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (typeof node === 'string' || node.kind === 'code') continue
      if (node.kind === 'placeholder' && rank(node) > rank(this.definitions.get(node.index)))
        this.definitions.set(node.index, node)
      this.define(node.kind === 'variable' ? this.resolve(node) : node.children)
    }
  }

  /** Looks only at what will be written. */
  private choosePrimaries(nodes: readonly Node[]): void {
    for (const node of nodes) {
      if (typeof node === 'string' || node.kind === 'code') continue
      if (node.kind === 'variable') this.choosePrimaries(this.variables.get(node) ?? [])
      else if (this.keepsOwnText(node)) this.choosePrimaries(node.children)
      else if (rank(node) > rank(this.primaries.get(node.index))) {
        this.primaries.set(node.index, node)
        this.choosePrimaries(node.children)
      }
    }
  }

  /** Final stops do not share a text, except in UltiSnips. */
  private keepsOwnText({ index }: Placeholder): boolean {
    return index === 0 && this.renderOptions.dialect === 'textmate'
  }

  /** What stands in for a variable that has no value. The protocol makes an unknown one a placeholder. */
  private resolve(node: Variable): Node[] {
    const { name, children, transform } = node
    const value = this.renderOptions.variable(name)
    if (value || transform) return []
    const standIn = value === undefined && children.length === 0 ? [this.forUnknown(name)] : children
    this.variables.set(node, standIn)
    return standIn
  }

  private forUnknown(name: string): Node {
    if (this.renderOptions.dialect === 'ultisnips') return `$${name}`
    if (!this.unknown.has(name)) this.unknown.set(name, ++this.lastIndex)
    return { kind: 'placeholder', index: this.unknown.get(name)!, children: [name] }
  }

  /** Without a parent, only the text is wanted. */
  private write(nodes: readonly Node[], parent?: Field): void {
    for (const node of nodes) {
      if (typeof node === 'string') this.text += this.renderOptions.indent(node, !this.text && Boolean(parent))
      else if (node.kind === 'placeholder') this.writePlaceholder(node, parent)
      else if (node.kind === 'variable') this.writeVariable(node, parent)
      else {
        const start = this.text.length
        this.text += this.renderOptions.output(node)
        if (node.language === 'python')
          parent?.children.push({ start, end: this.text.length, children: [], code: node })
      }
      if (this.text.length > MAX_LENGTH) throw new UserError(`A snippet may have at most ${MAX_LENGTH} characters`)
    }
  }

  private writeVariable(node: Variable, parent?: Field): void {
    const standIn = this.variables.get(node)
    if (standIn) return this.write(standIn, parent)
    const value = this.renderOptions.variable(node.name) ?? ''
    const text = node.transform ? this.renderOptions.transformer.apply(node.transform, value) : value
    const indent = indentOf(this.text.slice(this.text.lastIndexOf('\n') + 1))
    const margin = this.text.includes('\n') ? `\n${indent}` : this.renderOptions.indent('\n', false) + indent
    this.text += text.replace(/\r\n?/g, '\n').replace(/\n(?!\n)/g, margin)
  }

  private writePlaceholder(node: Placeholder, parent?: Field): void {
    const { index, transform: written } = node
    const independent = this.keepsOwnText(node)
    const defines = this.primaries.get(index) === node
    if (!defines && (this.unfinished.has(index) || this.unfinished.size > 2 * MAX_DEPTH)) this.circular.add(node)
    if (this.circular.has(node)) return this.write(node.children, parent)

    const { transformer, indent } = this.renderOptions
    const field: Field = { start: this.text.length, end: 0, children: [] }
    if (written) {
      const adds = /\n|\\n/.test(written.format)
      field.transform = text =>
        adds ? indent(transformer.apply(written, text), false) : transformer.apply(written, text)
    }
    if (independent) this.writeInside(node, parent && field)
    else if (defines && parent) this.values.set(index, this.writeInside(this.definitions.get(index)!, field))
    else {
      const value = this.valueOf(index)
      this.text += field.transform && !defines ? field.transform(value) : value
    }
    if (!parent) return

    field.end = this.text.length
    field.stop = this.stops.get(index) ?? {
      index,
      fields: [],
      choices: this.definitions.get(index)?.choices,
      independent,
    }
    field.stop.fields[defines ? 'unshift' : 'push'](field)
    this.stops.set(index, field.stop)
    parent.children.push(field)
  }

  private writeInside({ index, children }: Placeholder, field?: Field): string {
    const start = this.text.length
    this.unfinished.add(index)
    this.write(children, field)
    this.unfinished.delete(index)
    return this.text.slice(start)
  }

  /** A mirror may come before the text that it shows. */
  private valueOf(index: number): string {
    if (!this.values.has(index)) {
      const { text } = this
      this.values.set(index, this.writeInside(this.definitions.get(index)!))
      this.text = text
    }
    return this.values.get(index)!
  }
}
