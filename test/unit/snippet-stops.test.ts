// Occurrences that share a number or a name.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { leadingText, parse } from '../../src/base/snippet/parse'
import { render } from '../../src/base/snippet/render'
import { Transformer } from '../../src/base/snippet/transform'

/** The text, and for each stop in turn the stretches of its fields. */
function expand(body: string) {
  const { text, stops } = render(parse(body), {
    dialect: 'textmate',
    transformer: new Transformer('textmate'),
    variable: name => ({ TM_FILENAME: 'a.c', TM_SELECTED_TEXT: '' })[name],
    indent: same => same,
    output: () => '',
  })
  return [text, ...stops.map(({ fields }) => fields.map(({ start, end }) => `${start}-${end}`).join(' '))]
}

for (const [kind, body, ...wanted] of [
  ['an unknown variable that is repeated is one stop', '$a $b ${a}', 'a b a', '0-1 4-5', '2-3'],
  ['unknown variables come after the numbered stops', '$a ${3:x $a}$0', 'a x a', '2-5', '0-1 4-5', '5-5'],
  ['an unknown variable with a default is text', '${a:x} $a', 'x a', '2-3'],
  ['a stop in its own number keeps its text', '${1:${1:$TM_FILENAME}} $1', 'a.c a.c', '0-3 4-7'],
  ['a stop in its own number keeps the stops in it', '${1:${1:a ${2:b}}}', 'a b', '0-3', '2-3'],
  ['a stop deep in its own number is not repeated', '${1:a ${2:b ${1:c}}}', 'a b c', '0-5', '2-5'],
  ['final stops keep their own texts', '${0:one} ${0:${TM_SELECTED_TEXT:two}} $0', 'one two ', '0-3 4-7 8-8'],
  ['a later final stop keeps the stops in it', '${0:a} ${0:${1:b}}', 'a b', '2-3', '0-1 2-3'],
  ['a choice escapes only its own marks', '${1|\\$a\\|,b|} $1', '\\$a| \\$a|', '0-4 5-9'],
  ['the first text of a number wins', '$1 ${1:a} ${1:b}', 'a a a', '2-3 0-1 4-5'],
  ['a text that lost still defines the stops in it', '${1:x} ${1:y ${2:z}} $2', 'x x z', '0-1 2-3', '4-5'],
]) {
  test(kind!, () => assert.deepEqual(expand(body!), wanted))
}

for (const [body, text, isAll] of [
  ['a\\$b\\}', 'a$b}', true],
  ['a()${0}', 'a()', true],
  ['a${', 'a${', true],
  ['a($0)', 'a(', false],
  ['a${0:b}', 'a', false],
  ['${1:a}', '', false],
  ['a$NAME', 'a', false],
] as const) {
  test(`${body} leads with "${text}"`, () => assert.deepEqual(leadingText(body), { text, isAll }))
}
