import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { Keywords } from '../../src/base/keywords'
import { Batch } from '../../src/features/completion/batch'
import { bonusFor, Recent } from '../../src/features/completion/bonus'
import { Nearness } from '../../src/features/completion/nearness'
import { Ranking } from '../../src/features/completion/rank'
import { TextDocument } from '../../src/workspace/text-document'
import { seeded } from '../support/texts'

const keywords = new Keywords('@,48-57,_')
const OPTIONS = { defaultSortMethod: 'length', maxCompleteItemCount: 256, localityBonus: true, enablePreselect: true }
const documentOf = lines => ({ keywords, textDocument: new TextDocument('', '', lines, true) })
const newNearness = (onDidChange = _ => {}) => new Nearness({ onDidChange, onDidClose() {} })

/** The cursor is at the bar. With `served`, the items are in a server's order. */
function menu(text, items, { served = false, preselected = '', start = undefined, ...settings } = {}) {
  const lines = text.split('\n')
  const position = { line: lines.findIndex(line => line.includes('|')), character: 0 }
  position.character = lines[position.line].indexOf('|')
  const line = (lines[position.line] = lines[position.line].replace('|', ''))
  const options = { ...OPTIONS, ...settings }
  const candidates = {
    items,
    filterText: item => item,
    sortText: item => (served ? String(items.indexOf(item)) : undefined),
    preselected: item => item === preselected,
  }
  const batch = new Batch(candidates, { priority: 1, start: start ?? keywords.wordStart(line, position.character) })
  const request = { document: documentOf(lines), position, line, options }
  const bonus = bonusFor(request, { recent: new Recent(), nearness: newNearness() })
  return new Ranking([batch], line.slice(0, position.character), options, bonus).head(9).map(({ text }) => text)
}

const CALLS = 'open(path)\nshow(page)\n'

for (const [title, text, wanted, options] of [
  ['a word that followed the same tokens beats a nearer one', `${CALLS}open(p|`, ['path', 'page']],
  ['the tokens may be on the line before', 'lock()\nstart\nfree()\nstop\nlock()\ns|', ['start', 'stop']],
  ['a use below the cursor counts', 'show(page)\nopen(p|\nopen(path)', ['path', 'page']],
  ['after equal tokens the nearer word wins', 'x alps\nx alpine\nx a|', ['alpine', 'alps']],
  ['a word in the same line is the nearest', 'x alps\nx alpine y a|', ['alpine', 'alps']],
  ['several uses beat one', '(alpine)\n[alpine]\n{alpine}\n<alps>\n1 + 2 + 3 + 4 + 5 + a|', ['alpine', 'alps']],
  ['a member is wanted after an arrow', 'a->length\nb > left\nc->l|', ['length', 'left']],
  ['a member that is filtered with its dot counts', 'a.length\nb.l|', ['.length', '.left'], { start: 1 }],
  ['an abbreviation is ranked too', 'f(getValue)\ng(getView)\nf(gv|', ['getValue', 'getView']],
  ['a typo is ranked too', 'f(lengthy)\ng(length)\nf(lneg|', ['lengthy', 'length'], { filterGraceful: true }],
  ['the word under the cursor is no use of itself', 'a|lpine', ['alps', 'alpine']],
  ['an unused word gains by its parts', 'title = 1\nse|', ['setTitle', 'setSize']],
  ['a server orders the unused words', 'title = 1\nse|', ['setSize', 'setTitle'], { served: true }],
  ['a server orders all before a letter is typed', 'a.length\na.|', ['left', 'length'], { served: true }],
  ['an exact match stays first', 'open(path)\nopen(path)\nopen(pat|', ['pat', 'path']],
  ['a preselected item stays first', `${CALLS}open(p|`, ['pipe', 'path', 'page'], { preselected: 'pipe' }],
  ['a preselected abbreviation stays first', 'f(getView)\nf(gv|', ['getValue', 'getView'], { preselected: 'getValue' }],
  ['an exact match beats a preselected item', 'pi|', ['pi', 'pipe'], { preselected: 'pipe' }],
  ['enablePreselect is obeyed', `${CALLS}open(p|`, ['path', 'pipe'], { preselected: 'pipe', enablePreselect: false }],
  ['localityBonus turns context off', `${CALLS}open(p|`, ['pi', 'page', 'path'], { localityBonus: false }],
  [
    'defaultSortMethod orders the rest',
    `${CALLS}open(p|`,
    ['path', 'paint', 'pi'],
    { defaultSortMethod: 'alphabetical' },
  ],
]) {
  test(`context: ${title}`, () => {
    assert.deepEqual(menu(text, options?.served ? wanted : wanted.toSorted(), options), wanted)
  })
}

test('context beats the order of a server', () => {
  assert.deepEqual(menu(`${CALLS}open(p|`, ['pipe', 'page', 'path'], { served: true }), ['path', 'page', 'pipe'])
})

test('a model that has followed changes and moves equals a new one', () => {
  const WORDS = ['aa', 'ab', 'é1']
  const line = fc.array(fc.constantFrom(...WORDS, ' ', '.', '(', ' '), { maxLength: 6 }).map(parts => parts.join(''))
  const lines = maxLength => fc.array(line, { minLength: 1, maxLength, size: 'max' })
  const step = fc.tuple(fc.nat(), fc.nat(80), lines(80), fc.nat(), fc.nat())
  const typing = fc.tuple(fc.constant(0), fc.constant(1), lines(1), fc.constant(0), fc.nat())
  const bonuses = model => WORDS.map(word => model.byUses(word))
  fc.assert(
    fc.property(lines(5), fc.array(fc.oneof(step, typing), { maxLength: 30, size: 'max' }), (text, steps) => {
      const document = documentOf(text)
      const { textDocument } = document
      let changed
      const nearness = newNearness(listener => (changed = listener))
      for (const [at, count, added, row, column] of steps) {
        const first = at % textDocument.lines.length
        const revision = textDocument.patch([[first, Math.min(count, textDocument.lines.length - first), added]])
        if (revision) changed(revision)
        const line = row % textDocument.lines.length
        const position = { line, character: column % (textDocument.line(line).length + 1) }
        assert.deepEqual(
          bonuses(nearness.around(document, position)),
          bonuses(newNearness().around(document, position)),
        )
      }
    }),
    { ...seeded, numRuns: 40 },
  )
})

test('the model of an earlier menu keeps its answers', () => {
  const nearness = newNearness()
  const place = [documentOf(['open(path)', 'open(']), { line: 1, character: 5 }]
  const earlier = nearness.around(...place)
  nearness.around(documentOf(['']), { line: 0, character: 0 })
  assert.ok(earlier.byUses('path') > 0)
  assert.equal(
    earlier.byUses('path'),
    newNearness()
      .around(...place)
      .byUses('path'),
  )
})

test('as many lines are read in a huge buffer as in a small one', () => {
  const linesRead = size => {
    const read = new Set()
    const lines = new Proxy(Array(size).fill('open(path)'), { get: (all, key) => (read.add(key), all[key]) })
    const document = { keywords, textDocument: { lines, line: n => lines[n] } }
    newNearness()
      .around(document, { line: size / 2, character: 5 })
      .byUses('path')
    return read.size
  }
  assert.equal(linesRead(200_000), linesRead(2000))
})
