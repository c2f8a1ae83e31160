import assert from 'node:assert/strict'
import { test } from 'node:test'
import { applyDelta } from '../../src/languages/semantic-tokens/tokens'

test('the edits of a delta refer to the old tokens, in any order', () => {
  const data = Uint32Array.of(0, 1, 2, 3, 4)
  const edits = [
    { start: 4, deleteCount: 1 },
    { start: 1, deleteCount: 1, data: [7, 8, 9] },
  ]
  assert.deepEqual([...applyDelta(data, edits)], [0, 7, 8, 9, 2, 3])
  assert.throws(() => applyDelta(data, [{ start: 4, deleteCount: 2 }]), /do not fit/)
})
