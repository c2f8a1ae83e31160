// Asking early, on a fake clock.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { CancellationToken } from '../../src/base/events'
import { itemOf } from '../../src/features/completion/rank'
import { candidatesOf, FakeCompletion } from '../support/fake-completion'
import { seeded } from '../support/texts'

const PAUSE = 50

/** Has typed a key, and paused. */
async function typing(t, settings = {}, words = [], triggers = ['.']) {
  const c = new FakeCompletion(t, settings, words, triggers)
  await c.type('.')
  await c.send('menuDismissed')
  await c.wait(PAUSE)
  c.requests.length = c.starts = 0
  return c
}

/** Has an early answer for the word that comes next. */
async function answeredEarly(t, words, more = {}) {
  const c = await typing(t)
  await c.type(' ', { gap: PAUSE })
  await c.answer(words, more)
  return c
}

const outcomes = c => c.profile.recent.filter(({ activity }) => activity === 'prefetch').map(({ name }) => name)

for (const [key, inputs] of [...[...' ([{,=+<&'].map(key => [key, ['']]), ...[...')];"'].map(key => [key, []])]) {
  test(`a pause after "${key}" ${inputs.length ? 'asks' : 'does not ask'} early`, async t => {
    const c = await typing(t)
    await c.type(key, { gap: PAUSE })
    assert.deepEqual(c.inputs, inputs)
  })
}

for (const [title, act] of Object.entries({
  'keys with no pause between them': c => c.type(' ( )', { gap: 20 }),
  'the last key of a burst': c => c.type('( '),
  'text that comes at once': c => c.type([') = ']),
  "the menu's own keys": c => c.type(' ', { own: true }),
  'a macro that is still running': c => ((c.replies['menu.awaitsKey'] = false), c.type(' ')),
})) {
  test(`nothing is asked early for ${title}`, async t => {
    const c = await typing(t)
    await act(c)
    await c.wait(PAUSE)
    assert.deepEqual(c.inputs, [])
  })
}

for (const [key, value] of Object.entries({ prefetch: false, autoTrigger: 'trigger', prefetchExcludes: ['Server'] })) {
  test(`suggest.${key} turns asking early off`, async t => {
    const c = await typing(t, { [`suggest.${key}`]: value })
    await c.type(' ', { gap: PAUSE })
    assert.deepEqual(c.inputs, [])
  })
}

test('entering Insert mode asks early', async t => {
  const c = new FakeCompletion(t)
  await c.enter()
  await c.wait(PAUSE)
  assert.deepEqual(c.inputs, [''])
})

test('an early answer shows nothing and starts no session', async t => {
  const c = await answeredEarly(t, ['alpha'])
  assert.deepEqual([c.menu, c.starts], [undefined, 0])
})

test('the first letter shows the early answer, and the real one replaces it', async t => {
  const c = await answeredEarly(t, ['alpha', 'beta'])
  await c.type('a')
  assert.deepEqual([c.words, c.menu.selected, c.inputs], [['alpha', 'beta'], 0, ['', 'a']])
  await c.answer(['atom'])
  assert.deepEqual([c.words, outcomes(c)], [['atom'], ['server: paid']])
})

test('a loose match from an early answer is not selected', async t => {
  const c = await answeredEarly(t, ['occurs'])
  await c.type('os')
  assert.deepEqual([c.words, c.menu.selected], [['occurs'], -1])
})

test('an early answer is not used for a word at another place', async t => {
  const c = await answeredEarly(t, ['alpha'])
  await c.type('"a')
  assert.deepEqual([c.menu, outcomes(c)], [undefined, ['server: no word followed']])
})

test('a running early request is cancelled for the real one, and its answer is used if it comes first', async t => {
  const c = await typing(t)
  await c.type(' ', { gap: PAUSE })
  const events = []
  c.requests[0].token.onCancellationRequested(() => events.push(`cancelled before request ${c.requests.length}`))
  await c.type('a')
  assert.deepEqual([events, c.inputs], [['cancelled before request 1'], ['', 'a']])
  c.requests[0].resolve(candidatesOf(['alpha'], {}))
  await c.wait(0)
  await c.wait(0)
  assert.deepEqual(c.words, ['alpha'])
})

test('an early request waits for the end of the one before it', async t => {
  const c = await typing(t)
  await c.type(' = ', { gap: PAUSE })
  assert.equal(c.requests.length, 1)
  await c.answer([])
  assert.deepEqual(
    c.requests.map(({ line }) => line),
    ['. ', '. = '],
  )
})

test('an early request that is never answered holds the next one up only until suggest.timeout', async t => {
  const c = await typing(t, { 'suggest.timeout': 500 })
  await c.type(' =', { gap: PAUSE })
  await c.wait(500)
  assert.deepEqual(c.inputs, ['', ''])
})

for (const [isChoosing, words] of [
  [true, ['alpha']],
  [false, undefined],
]) {
  test(`an empty real answer ${isChoosing ? 'leaves early rows to a user who is choosing' : 'hides early rows'}`, async t => {
    const c = await answeredEarly(t, ['alpha'])
    c.replies['menu.isChoosing'] = isChoosing
    await c.type('a')
    await c.answer([])
    assert.deepEqual(c.words, words)
  })
}

/** Types words, and gives how many early requests they caused. */
async function earlyRequestsFor(c, count, answer) {
  let early = 0
  c.server = async ({ input }) => ((early += Number(!input)), candidatesOf(answer(input), {}))
  for (let n = 0; n < count; n++) await c.type(' a', { gap: PAUSE })
  return early
}

test('it goes on for a server that it helps', async t => {
  assert.equal(await earlyRequestsFor(await typing(t), 60, () => ['alpha']), 60)
})

test('it stops for a server that has nothing for an empty prefix, and tries again much later', async t => {
  const c = await typing(t)
  assert.equal(await earlyRequestsFor(c, 60, input => (input ? ['alpha'] : [])), 8)
  assert.equal(await earlyRequestsFor(c, 20, () => ['alpha']), 8)
})

test('it stops within two words for a server that is slower than the typist', async t => {
  const c = await typing(t)
  for (let n = 0; n < 4; n++) {
    await c.type(' a', { gap: PAUSE })
    for (const { resolve } of c.requests) resolve(candidatesOf(['alpha'], {}))
    await c.wait(PAUSE)
  }
  assert.deepEqual(c.inputs, ['', 'a', '', 'a', 'a', 'a'])
})

test('it stops in a comment, and starts again after the first word of code', async t => {
  const c = await typing(t)
  assert.equal(await earlyRequestsFor(c, 30, () => []), 8)
  assert.equal(await earlyRequestsFor(c, 10, () => ['alpha']), 9)
})

const NAMES = ['ab', 'abc', 'acb', 'b', 'bab', 'bca', 'c', 'cab', 'cc']
const matching = input => NAMES.filter(name => name.startsWith(input))

/** What servers do with a prefix: the names, and whether they call the list incomplete. */
const HABITS = {
  whole: () => [NAMES, false],
  filters: input => [matching(input), true],
  cuts: input => [matching(input).slice(0, 2), matching(input).length > 2],
  cutsSilently: input => [matching(input).slice(0, 3), false],
  needsPrefix: input => [input ? matching(input) : [], false],
  nullWithoutPrefix: input => [input ? NAMES : undefined, false],
  onlyWithoutPrefix: input => [input ? [] : NAMES, false],
  reorders: input => [input ? NAMES.toReversed() : NAMES, false],
}

/** Plays keys to a server that, like typescript-language-server, resolves an item by its place in its last list. */
async function play(t, prefetch, { habit, latency, triggers, minLength, steps }) {
  const settings = { 'suggest.prefetch': prefetch, 'suggest.minTriggerInputLength': minLength }
  const c = await typing(t, settings, ['abba', 'cab'], triggers)
  const asked = []
  let lastList = []
  c.server = async ({ input, line, triggerCharacter, again, start }) => {
    if (input || triggerCharacter) asked.push([Date.now(), line, again])
    await new Promise(resolve => setTimeout(resolve, latency))
    const [names, incomplete] = triggerCharacter === ' ' ? [] : HABITS[habit](input)
    if (!names) return undefined
    lastList = names
    const imports = new Map()
    return candidatesOf(names, {
      incomplete,
      sortText: name => String(names.indexOf(name)),
      resolve: name => void imports.set(name, lastList[names.indexOf(name)]),
      describe: name => ({ label: name, text: name, start, data: imports.get(name) }),
    })
  }
  const wait = async ms => {
    for (let passed = 0; passed < ms; passed += 20) await c.wait(20)
  }
  const settle = async () => (await wait(3 * latency + 40), c.wait(0))

  const menus = []
  for (const { key, gap } of steps) {
    await c.type(key)
    await (gap ? wait(gap) : settle())
    if (!gap) menus.push(c.menu && { rows: c.menu.rows, selected: c.menu.selected })
  }
  await settle()
  await c.type(' ')
  await settle()
  await c.type('abc'.slice(0, minLength))
  await c.wait(0)
  const atOnce = c.entries.filter(({ batch }) => batch.candidates.provisional)
  await settle()
  return { asked, menus, atOnce, settled: c.entries }
}

async function accepted(entry) {
  const { candidates } = entry.batch
  await candidates.resolve?.(candidates.items[entry.index], CancellationToken.None)
  return itemOf(entry)
}

test('the real requests, the rows after a pause and the accepted edit are those of asking late', async t => {
  const scenario = fc.record({
    habit: fc.constantFrom(...Object.keys(HABITS)),
    latency: fc.constantFrom(20, 60, 140),
    triggers: fc.constantFrom(['.'], ['.', ' '], ['(']),
    minLength: fc.constantFrom(1, 2),
    // A gap of 0 is a long pause.
    steps: fc.array(fc.record({ key: fc.constantFrom(...'aabc   (=.\b'), gap: fc.constantFrom(0, 20, 60, 100) }), {
      minLength: 4,
      maxLength: 12,
    }),
  })
  let earlyItems = 0
  const law = async given => {
    const late = await play(t, false, given)
    const wanted = await Promise.all(late.settled.map(accepted))
    const early = await play(t, true, given)
    assert.deepEqual(early.asked, late.asked)
    assert.deepEqual(early.menus, late.menus)
    assert.deepEqual(await Promise.all(early.settled.map(accepted)), wanted)
    for (const entry of early.atOnce) {
      const item = await accepted(entry)
      const same = wanted.find(({ label, data }) => label === item.label && data)
      assert.equal(item.data ?? item.label, item.label, "It got another item's import")
      if (same) assert.deepEqual(item, same)
      if (same) earlyItems++
    }
  }
  await fc.assert(fc.asyncProperty(scenario, law), { ...seeded, numRuns: 100 })
  assert.ok(earlyItems > 30, `Only ${earlyItems} early items were accepted`)
})
