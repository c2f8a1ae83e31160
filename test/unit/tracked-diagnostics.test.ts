import assert from 'node:assert/strict'
import { test } from 'node:test'
import { mapRange } from '../../src/base/change'
import { isEmptyRange, range } from '../../src/base/position'
import { TextDocument } from '../../src/workspace/text-document'
import { TrackedDiagnostics } from '../../src/workspace/tracked-diagnostics'

test('diagnostics move as the changes map their ranges', () => {
  let seed = 7
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit
  for (let round = 0; round < 200; round++) {
    const lines = Array.from({ length: 30 }, (_, n) => `line ${n}`)
    const text = new TextDocument('file:///a', 'demo', [...lines], true)
    const found = lines.slice(3).map((_, line) => ({ message: `${line}`, range: range(line, 1, line + below(3), 3) }))
    const tracked = new TrackedDiagnostics(found, text)
    for (let change = 0, line = 0; change < 8; change++) {
      if (below(2)) line = below(12)
      const added = Array.from({ length: below(3) }, () => `${text.line(line)}${round}`)
      text.patch([[line, below(3), added]])
    }
    const moved = new Map(tracked.current.map(one => [one.message, one.range]))
    for (const { message, range } of found) {
      const wanted = mapRange(range, text.changesSince(1)!)
      if (!isEmptyRange(wanted)) assert.deepEqual(moved.get(message), wanted)
    }
  }
})
