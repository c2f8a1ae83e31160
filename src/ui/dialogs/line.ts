import { type Cells, printable } from '../../base/cells'
import type { StyledLine } from '../../editor/tasks/drawing'

const CHARACTER_BEFORE = /\P{M}?\p{M}*$/u
const CHARACTER_AFTER = /^.?\p{M}*/su
const WORD_BEFORE = /(?:[\p{L}\p{M}\p{N}_]+|[^\p{L}\p{M}\p{N}_\s]+)?\s*$/u
const WORD_AFTER = /^(?:[\p{L}\p{M}\p{N}_]+|[^\p{L}\p{M}\p{N}_\s]+)?\s*/u

/** Each edit as the side of the cursor that it works on, how far it reaches, and whether it deletes or moves. */
const EDITS = {
  start: ['before', /^.*/s, 'move'],
  end: ['after', /^.*/s, 'move'],
  left: ['before', CHARACTER_BEFORE, 'move'],
  right: ['after', CHARACTER_AFTER, 'move'],
  leftword: ['before', WORD_BEFORE, 'move'],
  rightword: ['after', WORD_AFTER, 'move'],
  deleteforward: ['before', CHARACTER_BEFORE, 'delete'],
  deletebackward: ['after', CHARACTER_AFTER, 'delete'],
  removeword: ['before', WORD_BEFORE, 'delete'],
  removeahead: ['before', /^.*/s, 'delete'],
  removetail: ['after', /^.*/s, 'delete'],
} as const

/** The names are those of the lists' `prompt:` mappings. */
export type LineEdit = keyof typeof EDITS

export const isLineEdit = (name: string): name is LineEdit => Object.hasOwn(EDITS, name)

export const LINE_KEYS: Record<string, LineEdit> = {
  '<home>': 'start',
  '<c-a>': 'start',
  '<end>': 'end',
  '<c-e>': 'end',
  '<left>': 'left',
  '<right>': 'right',
  '<s-left>': 'leftword',
  '<c-left>': 'leftword',
  '<s-right>': 'rightword',
  '<c-right>': 'rightword',
  '<bs>': 'deleteforward',
  '<c-h>': 'deleteforward',
  '<del>': 'deletebackward',
  '<c-w>': 'removeword',
  '<c-u>': 'removeahead',
}

/** One line of input, and the cursor in it. */
export class Line {
  private before = ''
  private after = ''

  get text(): string {
    return this.before + this.after
  }

  set text(text: string) {
    this.before = printable(text)
    this.after = ''
  }

  /** A register's last line break is left out. */
  insert(text: string): void {
    this.before += text.replace(/\r?\n$/, '').replace(/\p{Cc}/gu, ' ')
  }

  edit(name: LineEdit): void {
    const [side, reach, effect] = EDITS[name]
    const taken = reach.exec(this[side])![0]
    const moved = effect === 'move' ? taken : ''
    if (side === 'before') {
      this.before = this.before.slice(0, this.before.length - taken.length)
      this.after = moved + this.after
    } else {
      this.after = this.after.slice(taken.length)
      this.before += moved
    }
  }

  /** A copy that has an asterisk for each character. */
  masked(): Line {
    const line = new Line()
    line.before = this.before.replace(/./gsu, '*')
    line.after = this.after.replace(/./gsu, '*')
    return line
  }

  /** As much as fits around the cursor, which is drawn too. */
  render(width: number, cells: Cells, placeholder = ''): StyledLine {
    const after = (this.text ? this.after : printable(placeholder)) || ' '
    const under = CHARACTER_AFTER.exec(after)![0]
    const reversed = (text: string) => [...text].reverse().join('')
    const before = reversed(cells.head(reversed(this.before), width - cells.width(under)))
    const text = cells.head(before + after, width)
    const line: StyledLine = { text, spans: this.text ? [] : [[0, text.length, 'CocInputBoxVirtualText']] }
    line.spans.push([before.length, before.length + under.length, 'CocPromptCursor'])
    return line
  }
}
