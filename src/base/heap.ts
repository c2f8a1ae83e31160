// How V8 manages the core's memory and code. Each of these was measured with the benchmark.
import v8 from 'node:v8'

/** Left alone, V8 grows its young generation to 32 MB, for no gain while answers are of an ordinary size. */
export function keepHeapSmall(): void {
  v8.setFlagsFromString('--semi-space-growth-factor=1')
  // The V8 of Node 20 optimises lukewarm code, which costs more memory and processor time than it saves.
  if (parseInt(process.versions.node) === 20) v8.setFlagsFromString('--interrupt-budget=1000000')
}

/** For when tens of thousands of objects are about to be made, which a small young generation would copy twice. */
export function letHeapGrow(): void {
  v8.setFlagsFromString('--semi-space-growth-factor=4')
}
