import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { editsAsChanges, mapEdits, mapPosition, mapRange } from '../../src/base/change'
import { smallEdits } from '../../src/base/difference'
import { Keywords } from '../../src/base/keywords'
import { comparePositions, range } from '../../src/base/position'
import { Text } from '../../src/base/text'
import { TextDocument } from '../../src/workspace/text-document'
import { applyChange, applyEdits, edits, line, offsetAt, offsets, positionAt, seeded, text } from '../support/texts'

const check = (arbitrary, law) => fc.assert(fc.property(arbitrary, law), seeded)
const withEdits = count => text.chain(whole => fc.tuple(fc.constant(whole), edits(whole, count), offsets(whole, 2)))

test('offsets and positions agree with naive counting', () => {
  check(fc.tuple(withEdits(1), fc.boolean()), ([[whole, [{ range }], [offset]], eol]) => {
    const model = new Text(whole.split('\n'), eol)
    assert.deepEqual(model.positionAt(offset), positionAt(whole, offset))
    assert.equal(model.offsetAt(positionAt(whole, offset)), offset)
    assert.equal(model.getText(range), whole.slice(offsetAt(whole, range.start), offsetAt(whole, range.end)))
    assert.equal(model.offsetAt({ line: 99, character: 0 }), whole.length + Number(eol))
  })
})

test('a position stays with its character, and positions keep their order', () => {
  check(withEdits(2), ([whole, made, [first, second]]) => {
    const changes = editsAsChanges(made)
    const after = applyEdits(whole, made)
    const [a, b] = [first, second].map(offset => mapPosition(positionAt(whole, offset), changes))
    assert.ok(comparePositions(a, b) <= 0)
    const touched = made.some(
      ({ range }) => offsetAt(whole, range.start) <= first && first < offsetAt(whole, range.end),
    )
    if (!touched) assert.equal(after[offsetAt(after, a)], whole[first])
  })
})

test('an edit carried over another gives what both give together, and one that overlaps is refused', () => {
  check(withEdits(2), ([whole, [first, second]]) => {
    fc.pre(comparePositions(first.range.end, second.range.start) < 0)
    for (const [early, late] of [
      [first, second],
      [second, first],
    ]) {
      assert.equal(
        applyEdits(applyEdits(whole, [early]), mapEdits([late], editsAsChanges([early]))),
        applyEdits(whole, [first, second]),
      )
    }
  })
  assert.equal(mapEdits([{ range: range(0, 0, 0, 4), newText: '' }], [{ range: range(0, 2), text: 'x' }]), undefined)
})

test('text at the edge of a range joins it only if it grows', () => {
  const changes = [
    { range: range(0, 4), text: 'xy' },
    { range: range(0, 2), text: 'z' },
  ]
  assert.deepEqual(mapRange(range(0, 2, 0, 4), changes), range(0, 3, 0, 5))
  assert.deepEqual(mapRange(range(0, 2, 0, 4), changes, true), range(0, 2, 0, 7))
})

test('small edits give the new text, and never split a character', () => {
  check(fc.tuple(text, text), ([before, after]) => {
    const small = smallEdits({ line: 0, character: 0 }, before, after)
    assert.equal(applyEdits(before, small), after)
    assert.ok(small.every(({ newText }) => newText.isWellFormed()))
  })
  assert.deepEqual(smallEdits({ line: 0, character: 0 }, 'a\nb\n', 'new\na\n  b\n'), [
    { range: range(0, 0), newText: 'new\n' },
    { range: range(1, 0), newText: '  ' },
  ])
})

test('the changes of a document, applied by a server, give the buffer', () => {
  const patch = fc.tuple(fc.nat(8), fc.nat(4), fc.array(line, { maxLength: 4 }), fc.boolean(), fc.nat(3))
  check(fc.tuple(text, fc.boolean(), fc.array(patch, { maxLength: 6 })), ([whole, eol, patches]) => {
    const buffer = whole.split('\n')
    const document = new TextDocument('untitled:1', '', [...buffer], eol)
    const original = document.getText()
    let served = original
    for (const [at, wanted, lines, newEol, character] of patches) {
      const first = Math.min(at, buffer.length)
      const count = Math.min(wanted, buffer.length - first)
      if (count === buffer.length && lines.length === 0) continue
      buffer.splice(first, count, ...lines)
      const revisions = [document.patch([[first, count, lines]], { line: first, character }), document.patchEol(newEol)]
      served = revisions.flatMap(revision => revision?.changes ?? []).reduce(applyChange, served)
      assert.equal(served, buffer.join('\n') + (newEol ? '\n' : ''))
      assert.equal(document.getText(), served)
    }
    assert.equal(document.changesSince(1).reduce(applyChange, original), served)
  })
})

test('edits restated for a buffer give the same lines', () => {
  const cases = fc
    .tuple(text, fc.boolean())
    .chain(([whole, eol]) => fc.tuple(fc.constant(whole), fc.constant(eol), edits(whole + (eol ? '\n' : ''), 2)))
  check(cases, ([whole, eol, made]) => {
    const document = new TextDocument('untitled:1', '', whole.split('\n'), eol)
    const wanted = applyEdits(document.getText(), made)
    const { edits, addEol } = document.forBuffer(document.normalize(made))
    const result = applyEdits(whole, edits) + (eol || addEol ? '\n' : '')
    assert.equal(result, eol && !wanted.endsWith('\n') ? `${wanted}\n` : wanted)
  })
  assert.throws(
    () =>
      new Text(['abc'], true).normalize([range(0, 0, 0, 2), range(0, 1, 0, 3)].map(range => ({ range, newText: '' }))),
    /overlap on line 1/,
  )
})

test('an edit that counts half characters gives the same text, in whole ones', () => {
  const pairs = fc.constantFrom('😀', '😁', '🤀', '𠀀', '𠐀')
  check(fc.tuple(pairs, pairs, fc.nat(1), fc.nat(1)), ([before, after, head, tail]) => {
    fc.pre(before.slice(0, head) === after.slice(0, head) && before.slice(2 - tail) === after.slice(2 - tail))
    const made = { range: range(0, head, 0, 2 - tail), newText: after.slice(head, 2 - tail) }
    const whole = before === after ? [] : [{ range: range(0, 0, 0, 2), newText: after }]
    assert.deepEqual(new Text([before], true).normalize([made]), whole)
  })
})

test('one malformed edit refuses them all', () => {
  const sound = { range: range(0, 0, 0, Infinity), newText: 'x' }
  assert.deepEqual(new Text(['abc'], true).normalize([sound]), [{ range: range(0, 0, 0, 3), newText: 'x' }])
  for (const edit of [null, { range: range(0, 1.5), newText: '' }, { range: 5, newText: '' }, { range: range(0, 0) }]) {
    assert.throws(() => new Text(['abc'], true).normalize([sound, edit]), /malformed/)
  }
})

test("words follow 'iskeyword'", () => {
  const words = (option, sample) => new Keywords(option).words(sample)
  assert.deepEqual(words('@,48-57,_,192-255', 'a_1-é 😀宽𠀀→x'), ['a_1', 'é', '宽𠀀', 'x'])
  assert.deepEqual(words('@,^a-c,-,@-@,,,^', 'xa@-,^d.e'), ['x', '@-,^d', 'e'])
})
