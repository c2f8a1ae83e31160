// Draws the latencies as bars on a logarithmic scale, one panel for each editor.
import { type Results, rounded } from './results'
import { median } from './workloads'

const [LABELS, PANEL, BAR, GAP, TOP] = [240, 330, 11, 12, 64]
const COLOURS = ['#9aa0a6', '#0b7a75', '#d9822b', '#7a5ea8', '#b23a48']
const TICKS = [1, 10, 100, 1000]

const length = (ms: number) => (Math.log10(Math.max(ms, 1)) / 4) * (PANEL - 20)
const text = (x: number, y: number, content: string, more = '') => `<text x="${x}" y="${y}" ${more}>${content}</text>`

export function chart(byEditor: Map<string, Results>, engines: string[]): string {
  const rows = [...byEditor.values()][0]!.rows.filter(row => /: (opens|narrows), ms$/.test(row))
  const pitch = engines.length * BAR + GAP
  const [width, bottom] = [LABELS + byEditor.size * PANEL, TOP + rows.length * pitch]
  const legend = engines.flatMap((engine, n) => [
    `<rect x="${LABELS + 100 * n}" y="12" width="12" height="12" fill="${COLOURS[n]}"/>`,
    text(LABELS + 100 * n + 17, 22, engine),
  ])
  const labels = rows.map((row, n) =>
    text(LABELS - 10, TOP + n * pitch + pitch / 2 - 2, row.replace(', ms', ''), 'text-anchor="end"'),
  )
  const panels = [...byEditor].flatMap(([editor, results], panel) => {
    const left = LABELS + panel * PANEL
    const grid = TICKS.flatMap(ms => [
      `<path d="M${left + length(ms)} ${TOP - 6}V${bottom}" stroke="#e3e3e3"/>`,
      text(left + length(ms), bottom + 14, `${ms} ms`, 'text-anchor="middle" fill="#666"'),
    ])
    const bars = rows.flatMap((row, n) =>
      engines.flatMap((engine, k) => {
        const [ms, y] = [median(results.of(row, engine)), TOP + n * pitch + k * BAR]
        if (ms === undefined) return []
        const bar = `<rect x="${left}" y="${y}" width="${length(ms).toFixed(1)}" height="${BAR - 1}" fill="${COLOURS[k]}"/>`
        return [bar, text(Math.round(left + length(ms) + 4), y + BAR - 2, rounded(ms), 'font-size="10"')]
      }),
    )
    return [text(left, TOP - 14, editor, 'font-weight="bold"'), ...grid, ...bars]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 26}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(10, 22, 'From a key to the menu', 'font-weight="bold"'),
    ...legend,
    ...labels,
    ...panels,
    '</svg>\n',
  ].join('\n')
}
