import assert from 'node:assert/strict'
import { test } from 'node:test'
import { range } from '../../src/base/position'
import { batches, without } from '../../src/ui/decorator/lines'

test('lines are asked for once, and drawn in batches that replace all of them', () => {
  assert.deepEqual(
    without(
      [0, 10],
      [
        [2, 4],
        [8, 20],
      ],
    ),
    [
      [0, 2],
      [4, 8],
    ],
  )
  const highlights = [1, 1, 1, 3, 4, 9].map(line => ({ range: range(line, 0), group: 'A' }))
  const pieces = batches({ highlights }, [0, 5], 2).map(({ lines, highlights }) => [lines, highlights!.length])
  assert.deepEqual(pieces, [
    [[0, 2], 3],
    [[2, 5], 2],
  ])
})
