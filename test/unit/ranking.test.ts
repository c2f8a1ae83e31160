import assert from 'node:assert/strict'
import { test } from 'node:test'
import { setImmediate as turn } from 'node:timers/promises'
import fc from 'fast-check'
import { Grade, Matcher } from '../../src/base/match/matcher'
import { Keywords } from '../../src/base/keywords'
import { Batch } from '../../src/features/completion/batch'
import { rank, Ranking } from '../../src/features/completion/rank'
import { segmenter, WordIndex } from '../../src/features/completion/sources/word-index'
import { seeded } from '../support/texts'

const OPTIONS = { asciiMatch: true, defaultSortMethod: 'length', maxCompleteItemCount: 256, filterGraceful: true }

function batch(items, { priority = 1, ...more } = {}) {
  const candidates = { items, filterText: text => text, describe: text => ({ label: text, text }), ...more }
  return new Batch(candidates, { priority, order: 0, shortcut: '', start: 0 })
}
const ranked = (batches, input, options) =>
  rank([batches].flat(), input, { ...OPTIONS, ...options }, () => 0).map(({ text }) => text)

test('an exact match comes first, then prefixes, starts of words and scattered letters', () => {
  const wanted = ['gv', 'gvim', 'GVariant', 'getValue', 'toGlobalView', 'negative']
  assert.deepEqual(ranked(batch([...wanted, 'other'].sort()), 'gv'), wanted)
})

test('one slip is forgiven, but not in the last letter', () => {
  for (const input of ['lenght', 'elngth', 'lemgth', 'lenngth'])
    assert.deepEqual(ranked(batch(['length', 'left']), input), ['length'], input)
  assert.deepEqual(ranked(batch(['length']), 'lengx'), [])
  assert.deepEqual(ranked(batch(['length']), 'lenght', { filterGraceful: false }), [])
})

test('accents count only if asked to', () => {
  assert.deepEqual(ranked(batch(['École']), 'eco'), ['École'])
  assert.deepEqual(ranked(batch(['École']), 'eco', { asciiMatch: false }), [])
})

test('a transliteration matches after the prefixes, only if asked to, and never a symbol', () => {
  const words = ['привет', 'print', 'sprint']
  assert.deepEqual(ranked(batch(words), 'pri'), ['print', 'привет', 'sprint'])
  assert.deepEqual(ranked(batch(words), 'pri', { asciiMatch: false }), ['print', 'sprint'])
  assert.deepEqual(ranked(batch(words), 'при'), ['привет'])
  assert.deepEqual(ranked(batch(['😀']), 'grin'), [])
})

test('limits and duplicates follow the settings, and never cost the preselected item', () => {
  const many = ['ab', 'abc', 'abcd', 'abcde']
  assert.deepEqual(
    ranked([batch(many, { priority: 99 }), batch(['az', 'azz'])], 'a', {
      highPrioritySourceLimit: 2,
      lowPrioritySourceLimit: 1,
    }),
    ['ab', 'abc', 'az'],
  )
  const preselecting = batch(many, { preselected: text => text === 'abcde' })
  const short = new Ranking([preselecting], 'a', { ...OPTIONS, maxCompleteItemCount: 2 }, () => 0)
  assert.equal(short.placePreselected(1), 1)
  assert.deepEqual(
    short.head(2).map(({ text }) => text),
    ['ab', 'abcde'],
  )
  assert.deepEqual(ranked([batch(['ab', 'ab']), batch(['ab'], { plain: true })], 'a'), ['ab', 'ab'])
  assert.deepEqual(ranked([batch(['ab', 'ab']), batch(['ab'])], 'a', { removeDuplicateItems: true }), ['ab'])
  assert.deepEqual(ranked(batch(['az', 'abc']), 'a', { defaultSortMethod: 'alphabetical' }), ['abc', 'az'])
})

test('narrowing key by key gives what filtering from scratch gives', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abAB_'), minLength: 1, maxLength: 6 })
  fc.assert(
    fc.property(
      fc.uniqueArray(word, { maxLength: 60, size: 'max' }),
      fc.array(word, { maxLength: 3 }),
      (words, inputs) => {
        const kept = batch(words)
        for (const input of inputs.flatMap(whole => [...whole].map((_, n) => whole.slice(0, n + 1)))) {
          assert.deepEqual(
            ranked(kept, input, { maxCompleteItemCount: 8 }),
            ranked(batch(words), input, { maxCompleteItemCount: 8 }),
          )
        }
      },
    ),
    { ...seeded, numRuns: 100 },
  )
})

test('the first rows of a list, and its size, are those of the whole list', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abAB_'), minLength: 1, maxLength: 6 })
  const words = fc.uniqueArray(word, { maxLength: 40, size: 'max' })
  fc.assert(
    fc.property(words, words, word, fc.nat(12), fc.nat(2), (served, plain, input, count, priority) => {
      const ranking = () =>
        new Ranking(
          [batch(served), batch(plain, { plain: true, priority })].map(
            (one, order) => ((one.origin.order = order), one),
          ),
          input.slice(0, 3),
          { ...OPTIONS, maxCompleteItemCount: 20 },
          text => (text.length % 3) / 3,
        )
      const texts = entries => entries.map(({ text }) => text)
      const whole = texts(ranking().head(Infinity))
      assert.deepEqual(texts(ranking().head(count)), whole.slice(0, count))
      assert.equal(ranking().size, whole.length)
      assert.equal(new Set(whole).size, whole.length)
    }),
    { ...seeded, numRuns: 500 },
  )
})

test('a patched word index equals a new one, also while it is still being built', async () => {
  const keywords = new Keywords('@,48-57,_')
  const line = fc
    .array(fc.constantFrom('aa', 'ab', 'Ba', 'c'.repeat(3000)), { maxLength: 3 })
    .map(words => words.join(' '))
  const counted = async index => {
    while (!index.complete) await turn()
    return new Map(index.counts().flatMap(counts => [...counts]))
  }
  const patches = fc.array(fc.tuple(fc.nat(40), fc.nat(20), fc.array(line, { maxLength: 4 })), { maxLength: 5 })
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 40, maxLength: 40 }), patches, async (lines, patches) => {
      const index = new WordIndex({ lines }, keywords, segmenter(null))
      for (const [at, count, added] of patches) {
        const first = Math.min(at, lines.length)
        index.patch([{ first, removed: lines.splice(first, count, ...added), added }])
      }
      assert.deepEqual(await counted(index), await counted(new WordIndex({ lines }, keywords, segmenter(null))))
    }),
    { ...seeded, numRuns: 60 },
  )
})

test('text without spaces is split into words', () => {
  assert.deepEqual(segmenter('zh')('你好世界'), ['你好', '世界'])
  assert.deepEqual(segmenter(null)('你好世界'), ['你好世界'])
})

test('an input occurs in exactly the texts that get a grade, whatever its characters mean in a pattern', () => {
  const text = (maxLength: number) => fc.string({ unit: fc.constantFrom(...'aAbé]^\\-.\n'), maxLength })
  const agree = (input: string, candidate: string) => {
    const matcher = new Matcher(input)
    assert.equal(matcher.occursIn(candidate), matcher.grade(candidate) !== Grade.None)
  }
  fc.assert(fc.property(text(3), text(12), agree), { seed: 1, numRuns: 2000 })
})

test('sifting a batch key by key keeps just what each candidate would pass alone', () => {
  const text = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength })
  const lists = fc
    .tuple(fc.constantFrom('abAB_@`', 'abAÉé_'), fc.constantFrom(0, 1))
    .chain(([letters, starts]) => fc.array(fc.tuple(text(letters, 6), fc.nat(starts)), { maxLength: 150, size: 'max' }))
  const agree = (items, line) => {
    const sifted = batch(items, { filterText: ([word]) => word, start: ([, start]) => start })
    for (let length = 1; length <= line.length; length++) {
      const before = line.slice(0, length)
      const inputs = start => new Matcher(before.slice(start))
      const where = passes => items.flatMap(([word, start], n) => (passes(inputs(start), word) ? [n] : []))
      const graded = least => where((matcher, word) => matcher.grade(word) >= least)
      assert.deepEqual(sifted.prefixed.narrow(before, inputs), graded(Grade.PrefixOfOtherCase))
      assert.deepEqual(sifted.matching.narrow(before, inputs), graded(Grade.Scattered))
      assert.deepEqual(
        sifted.mistyped(inputs),
        where((matcher, word) => matcher.matchesWithTypo(word) && !matcher.occursIn(word)),
      )
    }
  }
  fc.assert(fc.property(lists, text('abAé_@e', 5), agree), { ...seeded, numRuns: 300 })
})
