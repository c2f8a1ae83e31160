import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { range } from '../../src/base/position'
import { Text } from '../../src/base/text'
import { bodyOf } from '../../src/features/symbols/body'
import { batches, without } from '../../src/ui/decorator/lines'
import { nest } from '../../src/features/folding/folds'
import { applyDelta } from '../../src/languages/semantic-tokens/tokens'
import { signatureParts } from '../../src/features/signature-help/parts'

test('the body of a symbol is found in several styles', () => {
  const body = (source: string) => {
    const text = new Text(source.split('\n'), false)
    const found = bodyOf(text, { ...range(0, 0), end: text.end }, text.positionAt(source.indexOf('name')))
    return found && text.getText(found)
  }
  for (const source of [
    'int name()\n{\n  body\n}',
    'function name(\n  a = {},\n): { b: 1 } {\n\n  body\n}',
    '@wrapped\ndef name(\n  a,\n):\n  body',
    'function name()\n  body\nend',
    'name(a = {}) { body }',
    'struct name { body };',
    'name = () => body',
    'def name(a: int) -> int: body',
  ]) {
    assert.equal(body(source), 'body', source)
  }
  assert.equal(body('def name():\n  return {\n  }'), 'return {\n  }')
  assert.equal(body('name() { if (a) { b } }'), 'if (a) { b }')
  for (const source of ['name() {}', 'name() {\n}', 'void name();']) assert.equal(body(source), undefined)
})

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

test('the edits of a delta refer to the old tokens, in any order', () => {
  const data = Uint32Array.of(0, 1, 2, 3, 4)
  const edits = [
    { start: 4, deleteCount: 1 },
    { start: 1, deleteCount: 1, data: [7, 8, 9] },
  ]
  assert.deepEqual([...applyDelta(data, edits)], [0, 7, 8, 9, 2, 3])
  assert.throws(() => applyDelta(data, [{ start: 4, deleteCount: 2 }]), /do not fit/)
})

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

test('the active parameter is found by offsets, or by name after those before it', () => {
  const active = (label: string, names: (string | [number, number])[], activeParameter: number | null) =>
    signatureParts({ signatures: [{ label, parameters: names.map(label => ({ label })) }], activeParameter }, '')[0]
      .active
  assert.deepEqual(active('int(int, int)', ['int', 'int'], 1), [9, 12])
  assert.deepEqual(active('f(int n)', ['n'], 0), [6, 7])
  assert.deepEqual(active('f(a)', [[2, 3]], 0), [2, 3])
  for (const index of [1, null]) assert.equal(active('f(a)', ['a'], index), undefined)
})

test('a parameter whose offsets are not in the label is not marked', () => {
  for (const label of [[2, 1.5], [-1, 2], [3, 2], [2, 9], ['x'], null]) {
    const [signature] = signatureParts({ signatures: [{ label: 'f(a)', parameters: [{ label }] }] }, 'c')
    assert.equal(signature.active, undefined)
  }
})
