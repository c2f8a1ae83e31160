import assert from 'node:assert/strict'
import { test } from 'node:test'
import { signatureParts } from '../../src/features/signature-help/parts'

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
