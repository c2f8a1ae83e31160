import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { Cells } from '../../src/base/cells'
import { place } from '../../src/ui/float/placement'
import { renderMarkdown } from '../../src/ui/markdown/render'
import { fitPage } from '../../src/ui/wrap'

const DEFAULTS = {
  enableMarkdown: true,
  excludeImageLinksInMarkdownDocument: true,
  enableGFMBreaksInMarkdownDocument: true,
}
const render = (markdown: string, options = {}) => renderMarkdown(markdown, { ...DEFAULTS, ...options })
const texts = (markdown: string, options = {}) => render(markdown, options).lines.map(line => line.text)
const cells = new Cells({ ambiguousAsWide: false })
const seeded = { seed: 1, numRuns: 500 }

test('inline markup becomes spans', () => {
  assert.deepEqual(render('**a** `&amp;` [b](c)').lines, [
    {
      text: 'a &amp; b',
      spans: [
        [0, 1, 'CocBold'],
        [2, 7, 'CocMarkdownCode'],
        [8, 9, 'CocMarkdownLink'],
      ],
    },
  ])
  assert.deepEqual(texts('a\\_b&nbsp;Vec<T> &#65; &#xD800; &constructor;'), ['a_b Vec<T> A \ufffd &constructor;'])
})

test('comments are left out, except in code', () => {
  assert.deepEqual(texts('a<!-- b --> `<!-- c -->`\n\n<!--\nd\n-->\n\ne'), ['a <!-- c -->', '', 'e'])
})

test('blocks are laid out', () => {
  assert.deepEqual(texts('3. a\n4. b\n   - [x] c'), ['3. a', '4. b', '   • [x] c'])
  assert.deepEqual(texts('> a\n\n|b|c|\n|-|-|\n|宽宽|d|'), ['│ a', '', 'b     c', '宽宽  d'])
  assert.deepEqual(texts('---\na\n\n---\n---\nb\n\n---'), ['a', '─', 'b'])
  assert.deepEqual(render('a\n```c\nb\n\nc\n```\n```c\nd\n```').code, [
    { first: 2, end: 5, filetype: 'c' },
    { first: 6, end: 7, filetype: 'c' },
  ])
})

test('line breaks and images follow their settings', () => {
  assert.deepEqual(texts('a\nb![c](d)'), ['a', 'b'])
  const options = { excludeImageLinksInMarkdownDocument: false, enableGFMBreaksInMarkdownDocument: false }
  assert.deepEqual(texts('a\nb ![c](d)', options), ['a b c (d)'])
})

test('markdown past the limits is shown as written', () => {
  assert.deepEqual(texts(`${'>'.repeat(32)}x`), [`${'│ '.repeat(32)}x`])
  for (const mark of ['>', '- ', '1. ', '> - ', '**a*', '*a* ', '[']) {
    const markdown = `${mark.repeat(20_000)}x`
    assert.deepEqual(texts(markdown), [markdown])
  }
})

test('wrapping keeps the indentation of a bullet, and moves spans and code with their lines', () => {
  const page = fitPage(render('- one **two three**\n```c\nx\n```'), 10, cells)
  assert.deepEqual(page.lines.slice(0, 2), [
    { text: '• one two', spans: [[6, 9, 'CocBold']] },
    { text: '  three', spans: [[2, 7, 'CocBold']] },
  ])
  assert.deepEqual(page.code, [{ first: 3, end: 4, filetype: 'c' }])
})

test('any markdown fits its width, loses no text to wrapping, and has its spans on its lines', () => {
  const pieces = [
    '*',
    '**',
    '`',
    '```',
    '\n',
    '\n\n',
    '> ',
    '- ',
    '  ',
    '\t',
    '|',
    '|-|',
    '[',
    '](',
    ')',
    ...'<b> </b> <ul> </ul> <li> <pre> </pre> <table> </table> <tr> <td> <hr> <br> &#10; &Tab;'.split(' '),
    '#',
    '宽',
    '😀',
    'é',
    'word',
    ' ',
    '\r',
    '\0',
  ]
  const markdown = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map(parts => parts.join(''))
  const letters = ({ lines }) => lines.map(line => line.text.replace(/[ ─]/g, '')).join('')
  const holds = (source: string, width: number) => {
    const page = render(source)
    const fitted = fitPage(page, width, cells)
    assert.equal(letters(fitted), letters(page))
    for (const { text, spans } of fitted.lines) {
      assert.ok(cells.width(text) <= width && !/\p{Cc}|\p{Surrogate}/u.test(text))
      assert.ok(spans.every(([start, end]) => start >= 0 && start < end && end <= text.length))
    }
  }
  fc.assert(fc.property(markdown, fc.integer({ min: 4, max: 30 }), holds), seeded)
})

test('a popup stays on the screen, off the line of the cursor and off the menu', () => {
  const box = fc.record({
    row: fc.nat(19),
    col: fc.nat(39),
    width: fc.integer({ min: 1, max: 40 }),
    height: fc.integer({ min: 1, max: 30 }),
  })
  const holds = (wanted, menu, preferTop: boolean) => {
    const { row, col, width, height } = place(
      wanted,
      { cursor: [wanted.row, wanted.col], size: [20, 40], obstacles: [menu], minor: [] },
      { preferTop },
    )
    if (height === 0) return
    assert.ok(row >= 0 && col >= 0 && row + height <= 20 && col + width <= 40)
    assert.ok(row > wanted.row || row + height <= wanted.row)
    assert.ok(
      row >= menu.row + menu.height ||
        row + height <= menu.row ||
        col >= menu.col + menu.width ||
        col + width <= menu.col,
    )
  }
  fc.assert(fc.property(box, box, fc.boolean(), holds), seeded)
})
