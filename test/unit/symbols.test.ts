import assert from 'node:assert/strict'
import { test } from 'node:test'
import { range } from '../../src/base/position'
import { Text } from '../../src/base/text'
import { bodyOf } from '../../src/features/symbols/body'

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
