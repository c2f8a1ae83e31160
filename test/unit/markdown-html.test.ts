import assert from 'node:assert/strict'
import { test } from 'node:test'
import { renderMarkdown } from '../../src/ui/markdown/render'

const OPTIONS = {
  enableMarkdown: true,
  excludeImageLinksInMarkdownDocument: true,
  enableGFMBreaksInMarkdownDocument: true,
}
const render = (markdown: string) => renderMarkdown(markdown, OPTIONS).lines

for (const [kind, markdown, ...wanted] of [
  ['named entities are decoded', 'a &rarr; b &le; &copy; &Omega;', 'a → b ≤ © Ω'],
  ['entities are decoded once', '&amp;lt; <p>&amp;gt; &lt;b&gt;', '&lt;', '', '&gt; <b>'],
  ['an entity needs its semicolon', 'a?b=1&copy=2 &nosuch;', 'a?b=1&copy=2 &nosuch;'],
  ['entities indent', 'a\n&nbsp;&nbsp;b', 'a', '  b'],
  ['code keeps entities and tags', '`<li>&rarr;`', '<li>&rarr;'],
  ['a list has bullets', '<ul>\n  <li>a</li>\n  <li>\n    b\n  </li>\n</ul>', '• a', '• b'],
  ['a list may start in a paragraph', 'Either: <ul><li>a<li>b</ul> or none', 'Either:', '• a', '• b', 'or none'],
  ['lists are numbered and nest', '<ol><li>a<ul><li>b</ul><li><p>c</p></ol>', '1. a', '  • b', '2. c'],
  ['paragraphs and headings stand apart', '<h2>a</h2>b<p>c<br>d', 'a', '', 'b', '', 'c', 'd'],
  ['tags may be in capitals', '<UL><LI><CODE>a</CODE><BR>b</UL>', '• a', 'b'],
  ['a table is aligned', '<table>\n<tr>\n<th>a</th>\n<th>b</th></tr>\n<tr><td>long<td>c</table>', 'a     b', 'long  c'],
  ['a break in a cell is a space', '|a|\n|-|\n|b<br>c|', 'a', 'b c'],
  ['preformatted text keeps its shape', '<pre>\nif a &lt; b\n\n  c\n</pre>', 'if a < b', '', '  c'],
  ['terms have their descriptions under them', '<dl><dt>a<dd>b</dl>', 'a', '  b'],
  ['details show their summary', '<details><summary>a</summary>b</details>', 'a', 'b'],
  ['a rule is a rule', 'a<hr>b', 'a', '─', 'b'],
  ['scripts and styles are not text', '<style>p {}</style>\n\na<script>b()</script>', 'a'],
  ['a script that is only named hides nothing', 'Add <script src="a"> to it', 'Add <script src="a"> to it'],
  ['media and controls leave their text', 'a <video src="b">c</video> <label>d</label><input type="e">', 'a c d'],
  ['a drawing is not text', 'a <svg width="1"><path d="M0"/></svg> b', 'a b'],
  [
    'type parameters stay',
    'Vec<T> Box<B> Map<K, V> Array<object> ptr<table> a<i',
    'Vec<T> Box<B> Map<K, V> Array<object> ptr<table> a<i',
  ],
  ['type parameters stay inside HTML', '<p><code>List<B></code> is <b>new</b></p>', 'List<B> is new'],
  ['an element that is only named stays', 'The <div> element takes a <path>', 'The <div> element takes a <path>'],
]) {
  test(kind!, () => {
    assert.deepEqual(
      render(markdown!).map(line => line.text),
      wanted,
    )
  })
}

test('tags give their highlights', () => {
  assert.deepEqual(render('<b>a</b> <kbd>b</kbd>')[0]!.spans, [
    [0, 1, 'CocBold'],
    [2, 3, 'CocMarkdownCode'],
  ])
})

for (const [kind, markdown, url] of [
  ['in markdown', '[a](https://example.org/?b=1&amp;c)', 'https://example.org/?b=1&c'],
  ['by reference', '[a]\n\n[a]: https://example.org', 'https://example.org'],
  ['in HTML', `<a class=b href='file:///c'>a</a>`, 'file:///c'],
  ['without what a terminal would obey', '<a href="https://b/\x1b\x07">a</a>', 'https://b/%1B%07'],
  ['unless it is within the page', '[a](#b)', undefined],
  ['unless it is a command', '[a](command:b)', undefined],
]) {
  test(`a link has its address ${kind}`, () => assert.equal(render(markdown!)[0]!.spans[0]![3], url))
}
