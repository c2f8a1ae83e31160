// The code of one UltiSnips snippet: what stands between backticks, and the actions around it.
import type { Range } from 'vscode-languageserver-protocol'
import { range } from '../../base/position'
import { type Code, type Node, walk } from '../../base/snippet/parse'
import { type Field, indentOf, type Layout, render, type RenderOptions } from '../../base/snippet/render'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { UltiSnipsOptions } from './options'
import { Python, type StopTexts } from './python'
import { runShell } from './shell'
import { fieldOf } from './stack'
import { descendants, type FieldUpdate, type Tracker } from './tracker'

/** Blocks may read placeholders that hold blocks. They get this many runs to agree. */
const MAX_RUNS = 4

function stopTexts({ stops }: Layout, textOf: (field: Field) => string): StopTexts {
  const fields = stops.flatMap(stop => fieldOf(stop) ?? [])
  return Object.fromEntries(fields.map(field => [field.stop!.index, textOf(field)]))
}

export class Script {
  private readonly python: Python
  private readonly indent: string
  private readonly outputs = new Map<Code, string>()
  /** What the computed fields held when their outputs were made. */
  private before = new Map<Field, string>()
  private blocks: Code[] = []
  private lastInput = ''
  private broken = false

  constructor(
    private readonly context: Pick<Context, 'documents' | 'editor' | 'folders'>,
    private readonly document: Document,
    private readonly options: UltiSnipsOptions,
    replaced: Range,
  ) {
    const line = document.textDocument.line(replaced.start.line)
    const { start, end } = options.range ?? replaced
    this.indent = indentOf(line.slice(0, replaced.start.character))
    this.python = new Python(context.editor, options, (options.line ?? line).slice(0, end.character), start.character)
  }

  /** Blanks before the cursor at the end of a line go at a jump. */
  get trims(): boolean {
    return Boolean(this.options.removeWhiteSpace)
  }

  /** Runs `pre_expand`, which may change the buffer, and gives what the snippet is then to replace. */
  async prepare(replaced: Range): Promise<Range> {
    const source = this.options.actions?.preExpand
    if (!source) return replaced
    const { cursor, triggerKept } = await this.python.beforeExpansion(source)
    await this.context.documents.synchronize()
    const { line, character } = this.document.textDocument.clamp(cursor)
    const length = triggerKept ? replaced.end.character - replaced.start.character : 0
    return range(line, Math.max(character - length, 0), line, character)
  }

  /** A `preview` shows shell commands instead of running them. */
  async render(nodes: Node[], renderOptions: RenderOptions, place: Range, preview: boolean): Promise<Layout> {
    const { editor, folders } = this.context
    const codes = [...walk(nodes)].filter(node => node.kind === 'code')
    for (const code of codes) {
      const { language, source } = code
      if (language === 'vim') this.outputs.set(code, await editor.request('ultisnips.evaluate', source))
      if (language === 'shell') this.outputs.set(code, preview ? `\`${source}\`` : await runShell(source, folders.cwd))
    }
    this.blocks = codes.filter(code => code.language === 'python')
    for (let runs = 0; ; runs++) {
      const layout = render(nodes, { ...renderOptions, output: code => this.outputs.get(code) ?? '' })
      const texts = stopTexts(layout, ({ start, end }) => layout.text.slice(start, end))
      if (runs === MAX_RUNS || !(await this.run(place, texts))) return layout
    }
  }

  /** New text for the computed fields that need it, last first. After an error they stay as they are. */
  async recompute(layout: Layout, tracker: Tracker): Promise<FieldUpdate[]> {
    if (this.broken || this.blocks.length === 0) return []
    const computed = () => [...descendants(layout.root)].filter(field => field.code && !field.gone)
    const isOurs = (field: Field) =>
      [this.before.get(field), this.outputs.get(field.code!)].includes(tracker.textOf(field))
    // A default that was computed is the user's from the moment that they edit it.
    for (const field of layout.stops.flatMap(stop => stop.fields.flatMap(outer => [...descendants(outer)]))) {
      if (field.code && !isOurs(field)) field.code = undefined
    }
    const present = new Map(computed().map(field => [field, tracker.textOf(field)]))
    const texts = stopTexts(layout, field => tracker.textOf(field))
    try {
      if (await this.run(tracker.rangeOf(layout.root), texts)) this.before = present
    } catch (error) {
      this.broken = true
      throw error
    }
    const fillings = computed().map(field => ({ field, text: this.outputs.get(field.code!) ?? '' }))
    for (const { field, text } of fillings) if (text === tracker.textOf(field)) this.before.delete(field)
    return fillings.filter(({ field }) => this.before.get(field) === tracker.textOf(field)).reverse()
  }

  async expanded(layout: Layout, tracker: Tracker): Promise<void> {
    const source = this.options.actions?.postExpand
    if (!source) return
    await this.python.afterExpansion(source, tracker.rangeOf(layout.root))
    await this.context.documents.synchronize()
  }

  async jumped(layout: Layout, tracker: Tracker, index: number, direction: number): Promise<void> {
    const source = this.options.actions?.postJump
    if (!source) return
    const stops = layout.stops
      .flatMap(stop => fieldOf(stop) ?? [])
      .map(field => ({ index: field.stop!.index, text: tracker.textOf(field), range: tracker.rangeOf(field) }))
    await this.python.afterJump(source, tracker.rangeOf(layout.root), stops, index, direction >= 0)
    await this.context.documents.synchronize()
  }

  /** False if the blocks have seen these texts already. */
  private async run(place: Range, texts: StopTexts): Promise<boolean> {
    const input = JSON.stringify(texts)
    if (this.blocks.length === 0 || input === this.lastInput) return false
    this.lastInput = input
    const sources = this.blocks.map(block => block.source)
    const last = this.blocks.map(block => this.outputs.get(block) ?? '')
    const outputs = await this.python.blocks(place, this.indent, sources, last, texts)
    this.blocks.forEach((block, n) => this.outputs.set(block, outputs[n]!.replace(/\r\n?/g, '\n')))
    return true
  }
}
