import assert from 'node:assert/strict'
import { test } from 'node:test'
import { insertionOf } from '../../src/features/completion/insertion'
import { isCallPosition } from '../../src/features/completion/sources/brackets'

const CALLS = [
  ['python', 'x = os.path.'],
  ['python', 'import os\n'],
  ['python', 'import os; '],
  ['python', 'from a import (b,\n  c)\n'],
  ['python', 'from a import b\nprint(\n  '],
  ['python', '@cache(size='],
  ['python', 'important = '],
  ['typescript', "import { a } from 'a'\n"],
  ['typescript', "import {\n  a,\n} from 'a'\nf(\n  "],
  ['typescript', 'const { a } = '],
  ['typescript', 'const {\n  a = '],
  ['typescript', 'import.meta.'],
  ['typescript', 'export const a = '],
  ['typescriptreact', 'if (a < '],
  ['typescriptreact', '<b>{'],
  ['typescriptreact', '<b onClick={() => '],
  ['typescriptreact', 'const a = <b />\n'],
  ['cs', 'using var file = '],
  ['cpp', 'if (a && '],
  ['rust', 'let a = &'],
]
const NAMES = [
  ['python', 'from os.path import '],
  ['python', 'from os import (\n  a,  # the first (of two)\n  '],
  ['python', 'from os import a, \\\n  '],
  ['python', '  @'],
  ['python', '@functools.'],
  ['python', '__all__ = ["'],
  ['typescript', 'import { a, '],
  ['typescript', 'import type {\n  a as b,\n  '],
  ['typescript', 'export { '],
  ['typescript', 'type A = typeof '],
  ['javascript', 'const { a, '],
  ['typescriptreact', 'return <'],
  ['typescriptreact', '<a>text</ui.'],
  ['typescriptreact', '<Form title="a > b" style={{ a: 1 }}\n  '],
  ['javascript.jsx', '<Form onSubmit={this.'],
  ['rust', 'pub(crate) use a::{\n  b::{c, d},\n  '],
  ['cpp', 'using std::'],
  ['c', 'signal(2, &'],
  ['sh', ''],
  ['haskell', 'main = '],
]

for (const [rows, wanted] of [
  [CALLS, true],
  [NAMES, false],
]) {
  for (const [filetype, text] of rows) {
    test(`in ${filetype}, a function after ${JSON.stringify(text)} is ${wanted ? '' : 'not '}called`, () => {
      assert.equal(isCallPosition(text.split('\n'), filetype), wanted)
    })
  }
}

for (const [item, after, wanted] of [
  [{ text: 'tidy' }, ')', true],
  [{ text: 'tidy$0', snippet: true }, '', true],
  [{ text: 'tidy' }, '(1)', undefined],
  [{ text: 'tidy' }, ' (1)', undefined],
  [{ text: 'tidy' }, '<T>(1)', undefined],
  [{ text: 'tidy', after: 2 }, 'dy(1)', undefined],
  [{ text: 'tidy()' }, '', undefined],
  [{ text: 'tidy(${1:room})', snippet: true }, '', undefined],
  [{ text: 'tidy!' }, '', undefined],
]) {
  test(`${item.text} before "${after}" gets ${wanted ? '' : 'no '}brackets`, () => {
    const options = { invalidInsertCharacters: [], snippetsSupport: true }
    const line = { before: 'ti', after, restOfWord: '' }
    assert.equal(insertionOf({ label: 'tidy', start: 0, isCall: true, ...item }, 0, line, options).brackets, wanted)
  })
}
