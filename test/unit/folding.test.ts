import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { nest } from '../../src/features/folding/folds'

test('folds never cross, and each comes before those around it', () => {
  const ranges = (...folds: number[][]) =>
    folds.map(([startLine, endLine]) => ({ startLine: startLine!, endLine: endLine! }))
  assert.deepEqual(nest(ranges([0, 2], [2, 4], [0, 4], [0, 4]), 9), [
    [2, 4],
    [0, 1],
    [0, 4],
  ])
  const holds = (given: number[][]) => {
    const folds = nest(ranges(...given), 12)
    for (const [n, [first, last]] of folds.entries()) {
      for (const [from, to] of folds.slice(n + 1)) assert.ok(to < first || from > last || (from <= first && to >= last))
    }
  }
  fc.assert(fc.property(fc.array(fc.tuple(fc.nat(14), fc.nat(14))), holds), { seed: 1, numRuns: 2000 })
})
