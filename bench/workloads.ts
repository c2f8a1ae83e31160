// Completion, start-up, processor time and memory: what every engine is measured on.
import { code, completing } from './material'
import type { Scene, Subject } from './subject'

/** By name, which ends in the unit. Less is better. */
export type Figures = Record<string, number>

export interface Workload {
  title: string
  scene(): Scene
  measure(subject: Subject): Promise<Figures>
}

export const percentile = (numbers: number[], share: number) =>
  numbers.toSorted((a, b) => a - b)[Math.min(Math.floor(numbers.length * share), numbers.length - 1)]!
export const median = (numbers: number[]) => percentile(numbers, 0.5)

/** The first two rounds are left out of the medians; the very first is a figure of its own. */
const WARM_UP = 2

/** Types `.` and then `g`, or with no server only `g`, and times each until its rows are on screen. */
export async function keyToMenu(subject: Subject, trials: number, served = true) {
  const opens: number[] = []
  const narrows: number[] = []
  for (let trial = 0; trial < WARM_UP + trials; trial++) {
    await subject.type(served ? 'S)' : 'S ')
    await subject.rest()
    if (served) opens.push(await subject.latency('.', /\ba\w+_k\d/))
    if (served) await subject.rest()
    ;(served ? narrows : opens).push(await subject.latency('g', /\bg\w+_k\d/))
    await subject.type('<Esc>')
    await subject.until(() => !/_k\d/.test(subject.screen()))
  }
  return { first: opens[0]!, opens: opens.slice(WARM_UP), narrows: narrows.slice(WARM_UP) }
}

function served(title: string, items: number, lines: number, trials = 15): Workload {
  return {
    title,
    scene: () => ({ text: code(lines), server: completing(items) }),
    async measure(subject) {
      const { first, opens, narrows } = await keyToMenu(subject, trials)
      const tails = trials >= 20 && {
        'first menu, ms': first,
        'opens (95th percentile), ms': percentile(opens, 0.95),
        'narrows (95th percentile), ms': percentile(narrows, 0.95),
      }
      return { 'opens, ms': median(opens), 'narrows, ms': median(narrows), ...tails }
    },
  }
}

const words = (title: string, lines: number): Workload => ({
  title,
  scene: () => ({ text: code(lines, '_k') }),
  measure: async subject => ({ 'opens, ms': median((await keyToMenu(subject, 11, false)).opens) }),
})

export const PHRASE = ').getValue ).setName ).readFile ).parseToken ).updateView ).closeWindow '

export const WORKLOADS: Record<string, Workload> = {
  list200: served('200 items', 200, 1000, 21),
  list10k: served('10,000 items', 10_000, 1000, 11),
  list100k: served('100,000 items', 100_000, 1000, 3),
  file100k: served('200 items, 100,000 lines', 200, 100_000, 11),
  words10k: words('Words of 10,000 lines', 10_000),
  words100k: words('Words of 100,000 lines', 100_000),
  typing: {
    title: 'Typing',
    scene: () => ({ text: code(10_000), server: completing(2000) }),
    async measure(subject) {
      const text = PHRASE.repeat(3)
      await subject.type('S')
      const before = subject.cpuMs()
      await subject.type(text, 60)
      await subject.rest()
      return { 'processor per key, ms': (subject.cpuMs() - before) / text.length, 'memory, MB': subject.memoryMb() }
    },
  },
  start: {
    title: 'Start',
    scene: () => ({ text: code(1000), server: completing(200) }),
    measure: async subject => ({
      'until the server has the file, ms': (await subject.openedAt()) - subject.launchedAt,
      'memory, MB': subject.memoryMb(),
    }),
  },
}
