import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Keywords } from '../../src/base/keywords'
import { Text } from '../../src/base/text'
import { changesOf, linesOf, previewOf } from '../../src/features/next-edit/preview'
import { edit } from '../support/protocol'

const text = new Text(['f(count)', '', 'end'], true)

/** Each case has the text that goes, the text that comes with its place and line, and the lines of the edit. */
const CASES = [
  ['a changed word shows whole', edit('f(amount)', 0, 0, 0, 8), ['count'], ['inline 0 amount'], [0, 0]],
  ['an insertion removes nothing', edit('f(counts)', 0, 0, 0, 8), [], ['inline 0 s'], [0, 0]],
  ['a deletion adds nothing', edit('', 0, 2, 0, 7), ['count'], [], [0, 0]],
  ['a first line goes above', edit('top\r\n', 0, 0), [], ['above 0 top'], [0, 0]],
  ['a last line goes below', edit('more\n', 3, 0), [], ['below 2 more'], [2, 2]],
  ['a line after the end of another', edit('\nnew', 0, 8), [], ['below 0 new'], [0, 1]],
  ['a split line shows whole', edit('\n', 0, 2), ['f(count)'], ['below 0 f(', 'below 0 count)'], [0, 0]],
  ['an empty line that goes is marked', edit('', 1, 0, 2, 0), [''], ['inline 1  '], [1, 1]],
  [
    'unchanged lines stay plain',
    edit('g(count)\n\nfin', 0, 0, 2, 3),
    ['f', 'end'],
    ['inline 0 g', 'inline 2 fin'],
    [0, 2],
  ],
] as const

for (const [title, given, goes, comes, lines] of CASES) {
  test(`the preview of a next edit: ${title}`, () => {
    const changes = changesOf(text, given)
    const { highlights, texts } = previewOf(text, new Keywords('@,48-57,_', []), changes)
    const removed = highlights.map(({ range }) => text.getText(range))
    const added = texts.map(({ place, position, chunks }) => `${place} ${position.line} ${chunks[0]![0]}`)
    assert.deepEqual([removed, added, linesOf(text, changes)], [goes, comes, lines])
  })
}
