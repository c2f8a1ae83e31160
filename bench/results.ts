// What the runs measured, and its tables.
import { median } from './workloads'

/** Such as `12.3` or `456`. */
export const rounded = (number: number) => (number < 100 ? number.toFixed(1) : Math.round(number).toLocaleString('en'))

export class Results {
  private readonly samples = new Map<string, Map<string, number[]>>()

  get rows(): string[] {
    return [...this.samples.keys()]
  }

  add(row: string, column: string, value: number): void {
    const columns = this.samples.get(row) ?? new Map<string, number[]>()
    this.samples.set(row, columns.set(column, [...this.of(row, column), value]))
  }

  /** One value for each run. */
  of(row: string, column: string): number[] {
    return this.samples.get(row)?.get(column) ?? []
  }

  /** The median, with the lowest and the highest run. */
  spread(row: string, column: string): string {
    const values = this.of(row, column)
    if (values.length < 2) return values.map(rounded).join()
    return `${rounded(median(values))} (${rounded(Math.min(...values))}–${rounded(Math.max(...values))})`
  }

  /** The median of each run's own ratio. */
  ratio(row: string, column: string, yardstick: number[]): string {
    const ratios = this.of(row, column).map((value, run) => value / yardstick[run]!)
    return yardstick.length ? median(ratios).toFixed(2) : ''
  }
}

export function table(header: string[], rows: string[][]): string {
  const widths = header.map((_, n) => Math.max(3, ...[header, ...rows].map(row => row[n]!.length)))
  const line = (cells: string[]) => `| ${cells.map((cell, n) => cell.padEnd(widths[n]!)).join(' | ')} |`
  return [header, widths.map(width => '-'.repeat(width)), ...rows].map(line).join('\n')
}
