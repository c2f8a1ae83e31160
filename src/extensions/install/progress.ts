import { printable } from '../../base/cells'
import type { Editor } from '../../editor/editor'

const BUFFER = 'cocoon://install'
const SIGNS = { working: '…', done: '✓', failed: '✗' }

/** How one package is getting on. */
export interface Row {
  label: string
  state: keyof typeof SIGNS
  text: string
}

/** A line for each package, kept up to date in a window once that is shown. */
export class Progress {
  private rows: Row[] = []
  private shown = false

  constructor(private readonly editor: Editor) {}

  /** Work that is still under way stays in the list. */
  begin(): void {
    if (!this.rows.some(row => row.state === 'working')) this.rows = []
  }

  show(inTab: boolean): void {
    this.shown = true
    this.editor.notify('install.show', BUFFER, this.lines(), inTab)
  }

  add(label: string): Row {
    const row: Row = { label, state: 'working', text: 'Waiting' }
    this.rows.push(row)
    return row
  }

  update(row: Row, change: Partial<Row>): void {
    Object.assign(row, change)
    if (this.shown) this.editor.notify('scratch.replace', BUFFER, this.lines())
  }

  private lines(): string[] {
    const count = (state: Row['state']) => this.rows.filter(row => row.state === state).length
    const heading = count('working')
      ? `Installing: ${this.rows.length - count('working')} of ${this.rows.length} finished (CTRL-C stops)`
      : `Installing: finished${count('failed') ? `, ${count('failed')} failed` : ''} (q closes)`
    const width = Math.min(45, Math.max(...this.rows.map(row => row.label.length)))
    return [heading, ...this.rows.map(row => printable(`${SIGNS[row.state]} ${row.label.padEnd(width)}  ${row.text}`))]
  }
}
