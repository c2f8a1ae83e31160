// Text with highlights. Columns are in bytes.
import { parseAnsi } from '../../ui/list/ansi'
import type { Buffer as EditorBuffer, HighlightItem } from '../nvim'
import type { AnsiHighlight } from '../types'

/** Builds one line. */
export class LineBuilder {
  private text = ''
  private readonly spans: AnsiHighlight[] = []

  /** With `addSpace`, a space stands between its parts. */
  constructor(private readonly addSpace = false) {}

  get label(): string {
    return this.text
  }

  get highlights(): AnsiHighlight[] {
    return this.spans
  }

  /** `nested` highlights stretches of `text`, which are counted in characters. */
  append(text: string, hlGroup?: string, nested: { offset: number; length: number; hlGroup: string }[] = []): void {
    if (!text) return
    const start = this.put(text)
    const at = (offset: number) => start + Buffer.byteLength(text.slice(0, offset))
    if (hlGroup) this.spans.push({ span: [start, at(text.length)], hlGroup })
    for (const { offset, length, hlGroup } of nested)
      this.spans.push({ span: [at(offset), at(offset + length)], hlGroup })
  }

  appendBuilder({ label, highlights }: LineBuilder): void {
    const start = this.put(label)
    for (const { span, hlGroup } of highlights) this.spans.push({ span: [start + span[0], start + span[1]], hlGroup })
  }

  /** Gives the byte where the text starts. */
  private put(text: string): number {
    if (this.addSpace && this.text) this.text += ' '
    const start = Buffer.byteLength(this.text)
    this.text += text
    return start
  }
}

/** Builds lines, and writes them into a buffer. */
export class Highlighter {
  private readonly lines: string[] = []
  private readonly items: HighlightItem[] = []

  get length(): number {
    return this.lines.length
  }

  get content(): string {
    return this.lines.join('\n')
  }

  get highlights(): readonly HighlightItem[] {
    return this.items
  }

  getline(line: number): string {
    return this.lines[line] ?? ''
  }

  /** ANSI colours in it become highlights. */
  addLine(text: string, hlGroup?: string): void {
    for (const line of text.split(/\r?\n/)) {
      const { label, ansiHighlights: highlights } = parseAnsi(line)
      const lnum = this.lines.push('') - 1
      this.addText(label, hlGroup)
      for (const { span, hlGroup } of highlights) this.items.push({ lnum, colStart: span[0], colEnd: span[1], hlGroup })
    }
  }

  addLines(lines: string[]): void {
    for (const line of lines) this.lines.push(line)
  }

  /** Adds to the last line. */
  addText(text: string, hlGroup?: string): void {
    const before = this.lines.pop() ?? ''
    const lnum = this.lines.push(before + text) - 1
    const colStart = Buffer.byteLength(before)
    if (hlGroup && text) this.items.push({ lnum, colStart, colEnd: colStart + Buffer.byteLength(text), hlGroup })
  }

  /** A new line from parts. */
  addTexts(parts: { text: string; hlGroup?: string }[]): void {
    this.lines.push('')
    for (const { text, hlGroup } of parts) this.addText(text, hlGroup)
  }

  /** Replaces the lines `[start, end)` of a buffer, without waiting for the editor. */
  render(buffer: EditorBuffer, start = 0, end = -1): void {
    buffer.setLines(this.lines, { start, end, strictIndexing: false }, true)
    const placed = this.items.map(item => ({ ...item, lnum: item.lnum + start }))
    buffer.updateHighlights('highlighter', placed, { start, end: start + this.length })
  }
}
