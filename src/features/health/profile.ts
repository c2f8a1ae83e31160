import { printable } from '../../base/cells'
import type { Activity, Timing } from '../../base/profile'

const HEADINGS: Record<Activity, string> = {
  source: 'Completion sources, until they answer',
  prefetch: 'Early requests: the time saved if paid, else spent',
  server: 'Servers, until they answer',
  extension: 'Extensions',
  drawing: 'Drawing',
}

const row = (name: string, figures: string[]) => name.padEnd(56) + figures.map(figure => figure.padStart(9)).join('')

/** A table for each kind of work, with the greatest total first. */
export function summarize(timings: readonly Timing[]): string[] {
  const tables = Object.entries(HEADINGS).flatMap(([activity, heading]) => {
    const byName = new Map<string, number[]>()
    for (const { name, ms } of timings.filter(timing => timing.activity === activity)) {
      const times = byName.get(name) ?? []
      times.push(ms)
      byName.set(name, times)
    }
    const rows = [...byName]
      .map(([name, times]) => ({ name, times: times.sort((a, b) => a - b), total: times.reduce((a, b) => a + b) }))
      .sort((a, b) => b.total - a.total)
      .map(({ name, times, total }) =>
        row(`  ${printable(name)}`, [
          String(times.length),
          ...[total, times[times.length >> 1]!, times.at(-1)!].map(ms => ms.toFixed(1)),
        ]),
      )
    return ['', row(heading, ['count', 'total', 'median', 'longest']), ...(rows.length ? rows : ['  nothing yet'])]
  })
  return [`The last ${timings.length} pieces of work, in milliseconds`, ...tables]
}
