// How V8 manages the core's memory and code. Each of these was measured with the benchmark.
import v8 from 'node:v8'

/** How much bytecode a function runs between two looks of the optimiser: V8's own figure, and ours. */
const EAGER_BUDGET = 67_584
const DEFAULT_BUDGET = 1_000_000

/** The V8 of Node 20 optimises lukewarm code, which costs more memory and processor time than it saves. */
function setBudget(bytes: number): void {
  if (parseInt(process.versions.node) === 20) v8.setFlagsFromString(`--interrupt-budget=${bytes}`)
}

/**
 * Left alone, V8 grows its young generation to 32 MB, for no gain while answers are of an ordinary size. A small one
 * is cleared sooner than helper threads wake.
 */
export function keepHeapSmall(): void {
  v8.setFlagsFromString('--semi-space-growth-factor=1 --no-parallel-scavenge')
  setBudget(DEFAULT_BUDGET)
}

/** For when tens of thousands of objects are about to be made, which a small young generation would copy twice. */
export function letHeapGrow(): void {
  v8.setFlagsFromString('--semi-space-growth-factor=4 --parallel-scavenge')
  expectLongLoops()
}

/** For when each key will go over thousands of candidates. Then optimising pays within a few keys. */
export function expectLongLoops(): void {
  setBudget(EAGER_BUDGET)
}
