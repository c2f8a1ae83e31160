// The completion state machine, from the editor's events to the menus that it is sent, on a fake clock.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { FakeCompletion } from '../support/fake-completion'

test('a word opens a menu, and further letters narrow it without another request', async t => {
  const c = new FakeCompletion(t)
  await c.type('a')
  await c.answer(['alpha', 'atom'])
  assert.deepEqual(c.words, ['atom', 'alpha'])
  await c.type('l')
  assert.deepEqual(c.words, ['alpha'])
  assert.deepEqual(c.inputs, ['a'])
})

test('typing does not cancel a running request, whose answer is filtered by the later input', async t => {
  const c = new FakeCompletion(t)
  await c.type('alp')
  await c.answer(['alpha', 'atom'])
  assert.deepEqual(c.inputs, ['a'])
  assert.deepEqual(c.words, ['alpha'])
})

test('an incomplete list is asked for again, with the newest input alone', async t => {
  const c = new FakeCompletion(t)
  await c.type('alp')
  await c.answer(['alpha'], { incomplete: true })
  assert.deepEqual(c.inputs, ['a', 'alp'])
  assert.equal(c.requests[1].again, true)
})

test('a request that the server dropped because the text changed is sent again', async t => {
  const c = new FakeCompletion(t)
  await c.type('al')
  await c.answer(undefined)
  assert.deepEqual(c.inputs, ['a', 'al'])
})

test("erasing part of the request's input asks again", async t => {
  const c = new FakeCompletion(t, { 'suggest.minTriggerInputLength': 2 })
  await c.type('al')
  await c.answer(['alpha'])
  await c.type('\b')
  assert.deepEqual(c.inputs, ['al', 'a'])
})

test('a trigger character starts anew, and the source is told of it', async t => {
  const c = new FakeCompletion(t)
  await c.type('a.')
  assert.equal(c.requests[0].token.isCancellationRequested, true)
  assert.equal(c.requests[1].triggerCharacter, '.')
})

for (const [title, end] of Object.entries({
  'erasing the word': c => c.type('\b'),
  'leaving Insert mode': c =>
    c.send('insertLeft', { winid: 1, bufnr: 1, cursor: { line: 0, character: 0 }, mode: 'n' }),
  'dismissing the menu': c => c.send('menuDismissed'),
  'closing the buffer': c => c.send('closed', 1),
})) {
  test(`${title} hides the menu, cancels the request and ignores its answer`, async t => {
    const c = new FakeCompletion(t, {}, ['apple'])
    await c.type('a')
    assert.deepEqual(c.words, ['apple'])
    await end(c)
    await c.answer(['alpha'])
    assert.equal(c.requests[0].token.isCancellationRequested, true)
    assert.equal(c.menu, undefined)
  })
}

test('until the server answers, buffer words need a prefix and none is selected', async t => {
  const c = new FakeCompletion(t, {}, ['occurs', 'ostrich'])
  await c.type('os')
  assert.deepEqual([c.words, c.menu.selected], [['ostrich'], -1])
  await c.answer(['os'])
  assert.deepEqual([c.words, c.menu.selected], [['os', 'ostrich', 'occurs'], 0])
})

test('after suggest.timeout, the request is cancelled and a buffer word is selected', async t => {
  const c = new FakeCompletion(t, { 'suggest.timeout': 500 }, ['apple'])
  await c.type('a')
  await c.wait(499)
  assert.equal(c.menu.selected, -1)
  await c.wait(1)
  assert.equal(c.requests[0].token.isCancellationRequested, true)
  assert.equal(c.menu.selected, 0)
})

test('a source that fails is logged, and leaves the others in the menu', async t => {
  const c = new FakeCompletion(t, {}, ['apple'])
  await c.type('a')
  await c.fail(new Error('broken'))
  assert.deepEqual([c.words, c.menu.selected], [['apple'], 0])
  assert.match(c.logged.join(), /broken/)
})

test('suggest.triggerCompletionWait counts from the last key', async t => {
  const c = new FakeCompletion(t, { 'suggest.triggerCompletionWait': 30 })
  await c.type('a')
  await c.wait(29)
  await c.type('l')
  await c.wait(29)
  assert.deepEqual(c.inputs, [])
  await c.wait(1)
  assert.deepEqual(c.inputs, ['al'])
})

for (const [autoTrigger, inputs] of Object.entries({ always: ['a', ''], trigger: [''], none: [] })) {
  test(`suggest.autoTrigger "${autoTrigger}" decides which keys ask`, async t => {
    const c = new FakeCompletion(t, { 'suggest.autoTrigger': autoTrigger })
    await c.type('a.')
    assert.deepEqual(c.inputs, inputs)
  })
}

test('text that the menu typed asks for nothing', async t => {
  const c = new FakeCompletion(t)
  await c.type('a', { own: true })
  assert.deepEqual(c.inputs, [])
})
