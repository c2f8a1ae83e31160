import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import fc from 'fast-check'
import { ansiparse } from '../../src/base/ansi'
import { Cells } from '../../src/base/cells'
import { keyName } from '../../src/ui/dialogs/keyboard'
import { Line } from '../../src/ui/dialogs/line'
import { parseAnsi } from '../../src/ui/list/ansi'
import { Filter } from '../../src/ui/list/filter'
import { History } from '../../src/ui/list/history'
import { compile, type Query } from '../../src/base/match/query'
import { parseOptions, splitWords } from '../../src/ui/list/options'

const SEEDED = { seed: 6, numRuns: 200 }
const letters = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'abAB/_ 語'), maxLength })

async function labelsOf(filter: Filter) {
  await filter.settled()
  return Array.from({ length: filter.count }, (_, rank) => filter.at(rank)!.label)
}

function search(labels: string[], query: Partial<Query>) {
  const filter = new Filter(true, { progressed() {}, failed: assert.fail })
  filter.replace(labels.map(label => ({ label })))
  filter.search({ input: '', matcher: 'fuzzy', ...query })
  return labelsOf(filter)
}

test('fuzzy matching finds exactly the subsequences, and says where', () => {
  fc.assert(
    fc.property(letters(20), letters(4).filter(Boolean), (text, input) => {
      const found: number[] = []
      const matched = compile({ input, matcher: 'fuzzy' })!(text, found) !== undefined
      assert.equal(matched, new RegExp([...input].join('.*'), 'i').test(text))
      if (!matched) return
      assert.equal(found.map(at => text[at]!.toLowerCase()).join(''), input.toLowerCase())
      assert.ok(found.every((at, index) => !index || at > found[index - 1]!))
    }),
    SEEDED,
  )
})

test('whole words, starts of words and file names come first', async () => {
  const first = async (input: string, ...labels: string[]) => (await search(labels, { input }))[0]
  assert.equal(await first('main', 'my/animation.ts', 'domain.ts', 'src/main.ts'), 'src/main.ts')
  assert.equal(await first('gfn', 'gulfing', 'getFileName'), 'getFileName')
  assert.equal(await first('list', 'list/view.ts', 'ui/list.ts'), 'ui/list.ts')
  assert.equal(await first('open', 'opened', 'open'), 'open')
})

test('case, words and expressions follow the options', async () => {
  const labels = ['Foo bar', 'foo baz', 'f(o']
  assert.deepEqual(await search(labels, { input: 'foo', matcher: 'strict' }), ['foo baz'])
  assert.equal((await search(labels, { input: 'foo', matcher: 'strict', ignorecase: true })).length, 2)
  assert.equal((await search(labels, { input: 'foo', matcher: 'strict', smartCase: true })).length, 2)
  assert.deepEqual(await search(labels, { input: 'Fo', smartCase: true }), ['Foo bar'])
  assert.deepEqual(await search(labels, { input: 'baz foo', extended: true }), ['foo baz'])
  assert.deepEqual(await search(labels, { input: 'baz foo' }), [])
  assert.deepEqual(await search(labels, { input: 'r$', matcher: 'regex' }), ['Foo bar'])
  assert.deepEqual(await search(labels, { input: 'f(', matcher: 'regex' }), ['f(o'])
})

test('typing while items arrive gives what one search of all of them gives', async () => {
  const step = fc.oneof(fc.record({ label: letters(8) }), letters(1))
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async steps => {
      const filter = new Filter(true, { progressed() {}, failed: assert.fail })
      let input = ''
      for (const next of steps) {
        if (typeof next !== 'string') filter.add(next)
        else filter.search({ input: (input = next ? input + next : input.slice(0, -2)), matcher: 'fuzzy' })
      }
      const labels = filter.items.map(item => item.label)
      assert.deepEqual(await labelsOf(filter), await search(labels, { input }))
    }),
    SEEDED,
  )
})

test('a large list is filtered in slices, and a key in between loses nothing', async () => {
  const filter = new Filter(true, { progressed() {}, failed: assert.fail })
  const labels = Array.from({ length: 500_000 }, (_, index) => `item ${index}`)
  filter.replace(labels.map(label => ({ label })))
  filter.search({ input: '4', matcher: 'fuzzy' })
  assert.ok(filter.busy)
  filter.search({ input: '49999', matcher: 'fuzzy' })
  assert.deepEqual((await labelsOf(filter)).sort(), labels.filter(label => /4(.*9){4}/.test(label)).sort())
})

test('a runaway expression is given up', async () => {
  const failures: string[] = []
  const filter = new Filter(true, { progressed() {}, failed: reason => failures.push(reason) })
  filter.replace([{ label: `${'a'.repeat(60)}!` }])
  filter.search({ input: '(a+)+$', matcher: 'regex' })
  assert.deepEqual([await labelsOf(filter), failures.length], [[], 1])
})

test('ANSI colours become highlights in bytes', () => {
  assert.deepEqual(parseAnsi('\x1b[1;31m語\x1b[22ma\x1b[0m\x1b[Kb\x1b[38;5;2mc\x1b[38;2;1;3;4md'), {
    label: '語abcd',
    ansiHighlights: [
      { span: [0, 3], hlGroup: 'CocBold' },
      { span: [0, 3], hlGroup: 'CocListFgRed' },
      { span: [3, 4], hlGroup: 'CocListFgRed' },
      { span: [5, 6], hlGroup: 'CocListFgGreen' },
    ],
  })
})

test('options stand before the name, and arguments after it', () => {
  assert.deepEqual(splitWords(['-A', 'grep', '-i', 'x']), { flags: ['-A'], name: 'grep', args: ['-i', 'x'] })
  assert.equal(parseOptions(['--input=a=b']).input, 'a=b')
  assert.throws(() => parseOptions(['--nope']), /Unknown option "--nope"/)
  assert.throws(() => parseOptions(['--height=0']), /above 0/)
})

test('the history has a version, starts afresh if it is damaged, and leaves that of a later release alone', t => {
  const dataHome = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  t.after(() => fs.rmSync(dataHome, { recursive: true }))
  const file = path.join(dataHome, 'list-history.json')
  const afterAdding = (stored: string) => {
    fs.writeFileSync(file, stored)
    new History({ environment: { dataHome }, log: { error: assert.fail } } as never, 'files').add('new')
    return fs.readFileSync(file, 'utf8')
  }
  assert.equal(
    afterAdding('{"version":1,"inputs":{"files":["old"]}}'),
    '{"version":1,"inputs":{"files":["old","new"]}}',
  )
  assert.equal(afterAdding('{"vers'), '{"version":1,"inputs":{"files":["new"]}}')
  assert.equal(afterAdding('{"version":2,"lists":[]}'), '{"version":2,"lists":[]}')
})

test('a key has one name', () => {
  const names = ['<C-M>', '<M-J>', '<S-C-Left>', '<C-@>', '<Space>', '<', 'J', '<C-->'].map(keyName)
  assert.deepEqual(names, ['<cr>', '<a-j>', '<c-s-left>', '<c-space>', ' ', '<', 'J', '<c-->'])
})

test('a line is edited by whole characters and words, and scrolls to its cursor', () => {
  const line = new Line()
  line.text = 'one.two e\u0301😀'
  for (const edit of ['deleteforward', 'deleteforward', 'removeword', 'left'] as const) line.edit(edit)
  line.insert('日本\n')
  assert.equal(line.text, 'one日本.')
  assert.deepEqual(line.render(4, new Cells({ ambiguousAsWide: false })), {
    text: '本.',
    spans: [[1, 2, 'CocPromptCursor']],
  })
})

test('extensions read ANSI as lists do', () => {
  assert.deepEqual(ansiparse('\x1b[38;5;2ma\x1b]8;;file:///b\x07b\x1b[m\x1b[?25lc'), [
    { foreground: 'green', text: 'a' },
    { foreground: 'green', text: 'b' },
    { text: 'c' },
  ])
})
