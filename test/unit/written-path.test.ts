import assert from 'node:assert/strict'
import { test } from 'node:test'
import { writtenPath } from '../../src/features/completion/sources/written-path'

for (const before of ['a = 1 /', '// ', 'x //', '/* a */', '</', 'https://example.com/a/', 'plain', 'a/b c']) {
  test(`there is no path in ${before}`, () => assert.equal(writtenPath(before), undefined))
}

test('a division after brackets is not the root folder', () => {
  assert.deepEqual(writtenPath('(a+b)/')?.folders, ['(a+b)/', 'a+b)/'])
})

test('a path in a comment starts after the slashes', () => {
  assert.deepEqual(writtenPath('// ./src/ma'), { folders: ['./src/'], name: 'ma' })
})
