// The menu, lists and trees rank in their own ways, but agree on what matches and on where words start.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Grade, Matcher } from '../../src/base/match/matcher'
import { compile } from '../../src/base/match/query'
import { TreeFilter } from '../../src/ui/tree/filter'

/** Each gives the texts that match, the best first. */
const RANKERS = {
  menu(input, texts) {
    const grade = text => new Matcher(input).grade(text)
    return texts.filter(text => grade(text) !== Grade.None).sort((a, b) => grade(b) - grade(a))
  },
  list(input, texts) {
    const match = compile({ input, matcher: 'fuzzy' })!
    return texts.filter(text => match(text) !== undefined).sort((a, b) => match(b)! - match(a)!)
  },
  tree(input, texts) {
    const filter = new TreeFilter([])
    filter.search(texts.map(label => ({ key: label, item: { label } })))
    filter.press('type', input)
    const chosen = new Set()
    for (; filter.chosen && !chosen.has(filter.chosen.key); filter.press('next', '')) chosen.add(filter.chosen.key)
    return [...chosen]
  },
}

for (const [rule, input, texts, wanted] of [
  ['letters match in order', 'ab', ['ba', 'axb'], ['axb']],
  ['case does not count', 'ПР', ['привет'], ['привет']],
  ['accents do not count', 'eta', ['Étagère'], ['Étagère']],
  ['a capital starts a word', 'gv', ['give', 'getValue'], ['getValue', 'give']],
  ['an underscore ends a word', 'gv', ['give', 'get_value'], ['get_value', 'give']],
  ['a word starts after an acronym', 'hs', ['hosts', 'HTTPServer'], ['HTTPServer', 'hosts']],
]) {
  for (const [name, rank] of Object.entries(RANKERS)) {
    test(`${rule} in a ${name}`, () => assert.deepEqual(rank(input, texts), wanted))
  }
}

test('a letter whose lower case is longer does not shift the matched positions', () => {
  const found = []
  compile({ input: 'z', matcher: 'fuzzy' })!('İz', found)
  assert.deepEqual(found, [1])
})
