import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { serverSettings } from '../../src/lsp/settings'
import { audit } from '../../src/workspace/settings/audit'
import { Declarations } from '../../src/workspace/settings/declarations'
import { salvageSettings } from '../../src/workspace/settings/parse'
import { seeded } from '../support/texts'

for (const [fault, text, kept] of [
  ['a missing comma', '{\n"a": 1\n"b": 2\n}', { a: 1, b: 2 }],
  ['a missing comma in one line', '{ "a": "x" "b": [] "c": 3 }', { a: 'x', b: [], c: 3 }],
  ['missing commas inside', '{ "a": { "b": ["x" "y"]\n"c": {} } }', { a: { b: ['x', 'y'], c: {} } }],
  ['a doubled comma', '{ "a": 1,, "b": [1,,2] }', { a: 1, b: [1, 2] }],
  ['two values', '{ "a": 3 4, "b": [1 000], "c": 1 }', { c: 1 }],
  ['a decimal comma', '{\n"a": 1,5,\n"b": 2\n}', { b: 2 }],
  ['a missing value', '{\n"a": ,\n"b": 2\n}', { b: 2 }],
  ['a missing colon', '{\n"a": 1,\n"b" 2,\n"c": 3\n}', { a: 1, c: 3 }],
  ['single quotes', '{\n"a": 1,\n"b": \'x\',\n"c": 3\n}', { a: 1, c: 3 }],
  ['an unclosed string', '{\n"a": "x,\n"b": 2\n}', { b: 2 }],
  ['a name without quotes', '{\n"a": 1,\nb: {\n"c": 2\n},\n"d": 3\n}', { a: 1, d: 3 }],
  ['a setting behind #', '{\n"a": 1,\n# "b": 2,\n"c": 3\n}', { a: 1, c: 3 }],
  ['a single backslash in an entry', '{\n"a": {\n"b": "C:\\Tools",\n"c": 1\n},\n"d": 2\n}', { d: 2 }],
  ['a broken second value', '{\n"a": 1,\n"a": True,\n"b": 2\n}', { b: 2 }],
  ['a merge conflict', '{\n"a": 1,\n<<<<<<< HEAD\n"b": 2,\n=======\n"c": 3,\n>>>>>>> x\n"d": 4\n}', { a: 1, d: 4 }],
  ['a Markdown fence', '```json\n{ "a": {} }\n```\n', { a: {} }],
  ['a missing last brace', '{ "a": {}, "b": true', { a: {}, b: true }],
  ['a missing inner brace', '{ "a": 1, "b": { "c": 2, "d": 3 }', { a: 1 }],
  ['a brace too many', '{ "a": 1, "b": { "c": {} }, "d": {} }, "e": 3 }', { a: 1 }],
  ['a number that may be cut short', '{ "a": 1, "b": 10', { a: 1 }],
  ['an unclosed comment', '{ "a": true, /* "b": 2 }', { a: true }],
  ['no outer braces', '"a": { "b": 1 }', {}],
  ['too deep a nesting', `{ "a": ${'['.repeat(200)}${']'.repeat(200)} "b": 1 }`, {}],
] as const) {
  test(`what is beyond doubt is read from a file with ${fault}`, () => assert.deepEqual(salvageSettings(text), kept))
}

const name = fc.constantFrom('a', 'b', 'c.d', '[c]')
const { value } = fc.letrec(tie => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, -2.5, true, null, 'x', '{"#'),
    fc.array(tie('value')),
    fc.dictionary(name, tie('value')),
  ),
}))
const written = fc.dictionary(name, value).map(settings => JSON.stringify(settings, null, 2))

test('no missing comma costs a setting', () => {
  fc.assert(
    fc.property(written, fc.infiniteStream(fc.boolean()), (text, drops) => {
      assert.deepEqual(
        salvageSettings(text.replace(/,$/gm, comma => (drops.next().value ? '' : comma))),
        JSON.parse(text),
      )
    }),
    seeded,
  )
})

test('a missing bracket or quote, or a missing end, never gives a setting another value', () => {
  fc.assert(
    fc.property(written, fc.nat(), fc.boolean(), (text, n, isCut) => {
      const marks = [...text.matchAll(/[{}[\]](?=,?$)|"(?=,?$)|(?<=^ *)"/gm)]
      const at = isCut ? n % text.length : marks[n % marks.length].index
      const kept = salvageSettings(text.slice(0, at) + (isCut ? '' : text.slice(at + 1)))
      for (const key of Object.keys(kept)) assert.deepEqual(kept[key], JSON.parse(text)[key])
    }),
    seeded,
  )
})

const declarations = new Declarations()
const percent = { type: 'integer', minimum: 0, maximum: 100 } as const
declarations.add([
  serverSettings,
  { prefix: 'a', settings: { n: percent, float: { type: 'object', properties: { blend: percent } } } },
])

for (const [given, used, message] of [
  [{ a: { n: 101 } }, { a: { n: 100 } }, 'a.n must be at most 100, not 101; using 100'],
  [{ a: { n: -1 } }, { a: { n: 0 } }, 'a.n must be at least 0, not -1; using 0'],
  [
    { a: { float: { blend: 200 } } },
    { a: { float: { blend: 100 } } },
    'a.float.blend must be at most 100, not 200; using 100',
  ],
  [
    { languageserver: { x: { maxRestartCount: -1, port: 70000 } } },
    { languageserver: { x: { maxRestartCount: 0, port: 70000 } } },
    'languageserver.x.maxRestartCount must be at least 0, not -1; using 0',
  ],
] as const) {
  test(`a number is clamped: ${message}`, () => {
    assert.deepEqual(declarations.clamp(given), used)
    assert.deepEqual(
      audit(JSON.stringify(given), declarations).map(finding => finding.message),
      [message],
    )
  })
}
