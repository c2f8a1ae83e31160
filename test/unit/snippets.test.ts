import fc from 'fast-check'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { TextChange } from '../../src/base/change'
import { Text } from '../../src/base/text'
import { indenter } from '../../src/features/snippets/indent'
import { MAX_DEPTH, type Dialect, type Node, parse } from '../../src/base/snippet/parse'
import { type Field, render } from '../../src/base/snippet/render'
import { fieldOf, SnippetStack } from '../../src/features/snippets/stack'
import { Transformer } from '../../src/base/snippet/transform'
import { valueOf } from '../../src/features/snippets/variables'
import { applyChange, offsetAt, positionAt, seeded, text } from '../support/texts'

const scene = {
  ...{ file: '/app/src/my_file.test.ts', folder: '/app', line: 'a line', lineIndex: 4, word: 'line' },
  ...{ selected: '', clipboard: 'copied', yanked: 'yanked', now: new Date(2026, 0, 2, 3, 4, 5) },
  ...{ expandtab: true, shiftwidth: 2, tabstop: 8, commentstring: '/* %s */', comments: 's1:/*,mb:*,ex:*/,://' },
}

function layOut(body: string, dialect: Dialect = 'textmate') {
  const transformer = new Transformer(dialect)
  const variable = (name: string) => valueOf(name, scene)
  return render(parse(body, dialect), { dialect, transformer, variable, indent: same => same, output: () => '' })
}

/** Fields lie inside their parent, in order, and do not overlap. */
function assertNested({ start, end, children }: Field): void {
  let floor = start
  for (const child of children) {
    assert.ok(floor <= child.start && child.start <= child.end)
    floor = child.end
    assertNested(child)
  }
  assert.ok(floor <= end)
}

test('reads the whole grammar', () => {
  for (const [body, wanted] of [
    ['$1 ${2} ${1:a ${2:b}} $0', 'a b b a b '],
    ['${1|x\\,y,z|} $1', 'x,y x,y'],
    ['\\$1 \\} \\\\ \\n', '$1 } \\ \\n'],
    [
      '$TM_FILENAME ${TM_FILENAME_BASE} $RELATIVE_FILEPATH $TM_LINE_NUMBER',
      'my_file.test.ts my_file.test src/my_file.test.ts 5',
    ],
    ['${TM_SELECTED_TEXT:none} $CLIPBOARD $unknown', 'none copied unknown'],
    ['$CURRENT_YEAR-$CURRENT_MONTH-$CURRENT_DATE $CURRENT_DAY_NAME', '2026-01-02 Friday'],
    ['$LINE_COMMENT $BLOCK_COMMENT_START $BLOCK_COMMENT_END', '// /* */'],
    ['${TM_FILENAME/([^.]*).*/${1:/pascalcase} ${1:/camelcase} ${1:/upcase}/}', 'MyFile myFile MY_FILE'],
    ['${1:ab} ${1/(a)|(b)/${1:+A}${2:?B:-}/g} ${1/(x)?.*/${1:-else}/}', 'ab A-B else'],
    ['${1:a} ${1/(/x/}', 'a a'],
    ['${1:open ${2|a} ${ $ ${1/a/b', 'open ${2|a ${ $ ${1/a/b'],
    ['${1:a $1}', 'a '],
  ]) {
    assert.equal(layOut(body!).text, wanted, body)
  }
  assert.match(layOut('$RANDOM $RANDOM_HEX $UUID').text, /^\d{6} [\da-f]{6} [\da-f-]{36}$/)
  assert.equal(layOut('${1:ab} ${1/(a)(x)?/\\u$1(?2:yes:no)/} $HOME', 'ultisnips').text, 'ab Anob $HOME')
})

test('indents by the line and the options', () => {
  assert.equal(indenter('  ', scene)('a\n\tb\n\nc', true), 'a\n    b\n\n  c')
  assert.equal(indenter('    ', { expandtab: false, shiftwidth: 4, tabstop: 8 })('a\n\tb', true), 'a\n\tb')
})

test('takes any string', () => {
  const syntax = fc.constantFrom(...'$ ${ $1 ${1: ${2: $2 ${0 } | , / \\ ` !p : (?1: ) ( * a UUID \n \r 😀'.split(' '))
  const body = fc.oneof(fc.string({ unit: syntax, maxLength: 30, size: 'max' }), fc.string({ unit: 'binary' }))
  const property = fc.property(body, fc.constantFrom<Dialect>('textmate', 'ultisnips'), (body, dialect) => {
    const { text, root } = layOut(body, dialect)
    assert.equal(root.end, text.length)
    assertNested(root)
    const plain = body.replaceAll('\r', '')
    assert.equal(layOut(plain.replace(/[$}\\]/g, '\\$&')).text, plain)
  })
  fc.assert(property, seeded)
})

test('limits depth, size and the time of regular expressions', () => {
  const depth = (nodes: Node[]): number =>
    Math.max(0, ...nodes.map(node => (typeof node === 'string' || node.kind === 'code' ? 0 : 1 + depth(node.children))))
  assert.equal(depth(parse('${1:'.repeat(50_000) + '}'.repeat(50_000))), MAX_DEPTH)

  const doubling = Array.from({ length: 40 }, (_, n) => `\${${n + 2}:x$${n + 1}$${n + 1}}`).join('')
  assert.throws(() => layOut(doubling), /at most/)

  const input = `${'a'.repeat(60)}!`
  assert.equal(layOut(`\${1:${input}}${'${1/(a+)+$/x/}'.repeat(50)}`).text, input.repeat(51))

  const slowish = `${'a'.repeat(19)}!`
  assert.equal(layOut(`\${1:${slowish}}${'${1/(a+)+$/x/}'.repeat(40_000)}`).text, slowish.repeat(40_001))

  for (const unclosed of ['${1/', '${1/a/${1:', '${1|a', '${1/a/$']) {
    const body = unclosed.repeat(900_000 / unclosed.length)
    assert.equal(layOut(body).text, body)
  }
})

/** A snippet in a document that changes, with mirrors filled as the editor would. */
class Live {
  readonly stack: SnippetStack
  private readonly document = new Text([''], false)

  constructor(
    public whole: string,
    body: string,
  ) {
    const layout = layOut(body)
    const start = positionAt(whole, whole.indexOf('@'))
    this.become(whole.replace('@', () => layout.text))
    this.stack = new SnippetStack(this.document, layout, start)
  }

  edit(from: number, to: number, text: string): void {
    this.change({ range: { start: positionAt(this.whole, from), end: positionAt(this.whole, to) }, text })
    for (let fillings; (fillings = this.stack.lagging()).length;) {
      const changes = fillings.map(({ field, text }) => ({ range: this.stack.tracker.rangeOf(field), text }))
      this.stack.tracker.expected = fillings
      for (const change of changes) this.change(change)
      assert.deepEqual(this.stack.tracker.expected, [])
    }
  }

  offsets(field: Field): [number, number] {
    const { start, end } = this.stack.tracker.rangeOf(field)
    return [offsetAt(this.whole, start), offsetAt(this.whole, end)]
  }

  private change(change: TextChange): void {
    this.become(applyChange(this.whole, change))
    this.stack.follow([change])
  }

  private become(whole: string): void {
    this.whole = whole
    Object.assign(this.document, new Text(whole.split('\n'), false))
  }
}

test('placeholders hold what was typed into them, whatever happens around', () => {
  const step = fc.record({ kind: fc.constantFrom('type', 'type', 'over', 'jump', 'above', 'below', 'before'), text })
  const property = fc.property(fc.array(step, { maxLength: 12, size: 'max' }), steps => {
    const live = new Live('top\nlet @;\nend', 'f(${1:x}${2:y},\n${3:z}) $1')
    const values = ['x', 'y', 'z']
    let [head, lead, tail, at] = ['top\n', 'let ', ';\nend', 0]
    for (const { kind, text } of steps) {
      const [start, end] = live.offsets(live.stack.current!)
      if (kind === 'jump' && at < 2) at += Number(live.stack.move(1))
      else if (kind === 'over') live.edit(start, end, (values[at] = `<${text}>`))
      else if (kind === 'type') {
        values[at] += text
        live.edit(end, end, text)
      } else if (kind === 'above') {
        head = `${text}\n${head}`
        live.edit(0, 0, `${text}\n`)
      } else if (kind === 'below') {
        tail += text
        live.edit(live.whole.length, live.whole.length, text)
      } else if (kind === 'before') {
        lead = `#${lead}`
        live.edit(head.length, head.length, '#')
      }
      assert.equal(live.whole, `${head}${lead}f(${values[0]}${values[1]},\n${values[2]}) ${values[0]}${tail}`)
      const stops = live.stack.snippets[0]!.layout.stops.slice(0, 3)
      assert.deepEqual(
        stops.map(stop => live.whole.slice(...live.offsets(fieldOf(stop)!))),
        values,
      )
    }
  })
  fc.assert(property, seeded)
})

test('under any edits, the fields that are left agree with the buffer', () => {
  const step = fc.tuple(
    fc.nat(),
    fc.nat(4),
    fc.string({ unit: fc.constantFrom('a', 'é', ' ', '\n', ','), maxLength: 3 }),
  )
  const property = fc.property(fc.array(step, { maxLength: 10, size: 'max' }), steps => {
    const live = new Live('one\ntwo @ three\nfour', '${1:a ${2:b}}$3,\n\t${4:c} ${2/b/B/} $4')
    for (const [place, length, text] of steps) {
      const from = place % (live.whole.length + 1)
      live.edit(from, Math.min(from + length, live.whole.length), text)
      const { snippets, tracker } = live.stack
      if (snippets.length === 0) return
      assertNested(tracker.root)
      for (const field of snippets[0]!.layout.stops.flatMap(stop => stop.fields).filter(field => !field.gone)) {
        assert.equal(live.whole.slice(...live.offsets(field)), tracker.textOf(field))
      }
    }
  })
  fc.assert(property, { ...seeded, numRuns: 2000 })
})

test('the outermost of too many snippets ends', () => {
  const live = new Live('@', '(${1:a})')
  for (let depth = 0; depth < 120; depth++) {
    const [start, end] = live.offsets(live.stack.current!)
    live.edit(start, end, '(b)')
    assert.ok(live.stack.push(layOut('(${1:b})'), positionAt(live.whole, start)))
  }
  assert.equal(live.stack.snippets.length, 100)
  assert.equal(live.stack.tracker.textOf(live.stack.current!), 'b')
})
