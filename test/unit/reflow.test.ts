import assert from 'node:assert/strict'
import { test } from 'node:test'
import { reflow } from '../../src/ui/markdown/reflow'
import { renderMarkdown } from '../../src/ui/markdown/render'

const FULL = 'This line of prose is as long as its author allowed it to be, and'

const JOINED = {
  'wrapped prose': [`${FULL}\ngoes on.`, `${FULL} goes on.`],
  'indented prose': [`  ${FULL}\n  goes on.`, `  ${FULL} goes on.`],
  'prose with CRLF': [`${FULL}\r\ngoes on.`, `${FULL} goes on.`],
  'each paragraph by itself': [`${FULL}\nends.\n\n${FULL}\nends.`, `${FULL} ends.\n\n${FULL} ends.`],
}
for (const [title, [text, wanted]] of Object.entries(JOINED)) {
  test(`reflow joins ${title}`, () => assert.equal(reflow(text!), wanted))
}

const KEPT = {
  'short lines': 'one\ntwo',
  'a line that ends early': `This line ends well before the one after it does\n${FULL} then some more`,
  'a tag': `${FULL}\n@param a the first`,
  'a tag in italics': `${FULL}\n*@param* a the first`,
  'a field of Sphinx': `${FULL}\n:param a: the first`,
  'a label': `${FULL}\nReturns: nothing`,
  'a bullet': `${FULL}\n- one`,
  'a change of indentation': `${FULL}\n    code()`,
  'a hard break': `${FULL}  \nnext`,
  columns: `${FULL}\nname     value`,
  'lines of code': 'const somethingRatherLong = compute(first, second);\nreturn somethingRatherLong',
}
for (const [title, text] of Object.entries(KEPT)) {
  test(`reflow keeps ${title}`, () => assert.equal(reflow(text), text))
}

test('markdown is reflowed in paragraphs and items, with its styles, but not in code', () => {
  const options = {
    enableMarkdown: true,
    excludeImageLinksInMarkdownDocument: true,
    enableGFMBreaksInMarkdownDocument: true,
  }
  const { lines } = renderMarkdown(
    `${FULL}\n**goes** on.\n\n- ${FULL}\n  ends.\n\n\`\`\`\n${FULL}\nstays\n\`\`\``,
    options,
  )
  assert.deepEqual(
    lines.map(line => line.text),
    [`${FULL} goes on.`, '', `• ${FULL} ends.`, '', FULL, 'stays'],
  )
  assert.deepEqual(lines[0]!.spans, [[FULL.length + 1, FULL.length + 5, 'CocBold']])
})
