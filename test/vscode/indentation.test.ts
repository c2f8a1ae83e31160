import assert from 'node:assert/strict'
import { test } from 'node:test'
import { changesFor, optionsOf } from '../../src/api/vscode/window/indentation'

for (const present of [
  { shiftwidth: 2, tabstop: 8, expandtab: 1 },
  { shiftwidth: 4, tabstop: 8, expandtab: 0 },
  { shiftwidth: 0, tabstop: 3, expandtab: 1 },
]) {
  test(`options that are handed back leave ${JSON.stringify(present)} alone`, () => {
    assert.deepEqual(changesFor(present, optionsOf(present)), {})
  })
}

for (const [wanted, changes] of [
  [{ tabSize: 3 }, { shiftwidth: 3, tabstop: 3 }],
  [
    { tabSize: 2, insertSpaces: false },
    { expandtab: 0, tabstop: 2 },
  ],
  [{ tabSize: 5, indentSize: 2 }, { tabstop: 5 }],
  [{ tabSize: 'auto', insertSpaces: 'auto' }, {}],
] as const) {
  test(`the options ${JSON.stringify(wanted)} set ${JSON.stringify(changes)}`, () => {
    assert.deepEqual(changesFor({ shiftwidth: 2, tabstop: 8, expandtab: 1 }, wanted), changes)
  })
}
