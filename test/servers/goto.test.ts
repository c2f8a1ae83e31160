import assert from 'node:assert/strict'
import { ccls, clangd, pyright, serving, SLOW_MS, typescript, versionOf } from '../support/real-servers'
import { editorTest, type Session } from '../support/session'

const HERE = "[expand('%'), line('.'), col('.')]"
const linesOf = action => `sort(map(${action}, 'v:val.range.start.line + 1'))`

/** Each jump is from the last occurrence of a word, and to a line. */
async function jumps(e: Session, wanted: [action: string, word: string, line: number][]) {
  for (const [action, word, line] of wanted) {
    await e.command(`call cursor(1, 1) | call search('\\<${word}\\>', 'bw')`)
    await e.expect(linesOf(`CocAction('${action}')`), [line], SLOW_MS)
  }
}

/** Each sample has a function `top` that calls `leaf`. */
async function findsSymbolsAndCalls(e: Session, knowsCalls = true) {
  await e.until("match(map(CocAction('getWorkspaceSymbols', 'leaf'), 'v:val.name'), 'leaf') >= 0", SLOW_MS)
  if (!knowsCalls) return
  await e.command("call search('leaf', 'w')")
  assert.match(String(await e.eval("CocAction('incomingCalls')[0].from.name")), /top/)
  await e.command("call search('top', 'w')")
  assert.match(JSON.stringify(await e.action('outgoingCalls')), /"name":"[^"]*leaf/)
}

editorTest(
  'ccls: jumps, symbols and calls',
  async open => {
    const text = 'struct A {};\nstruct B : A {};\nvoid leaf();\nvoid leaf() {}\nvoid top(B b) { leaf(); (void)b; }\n'
    const e = await open(ccls({ text }))
    await serving(e, 'definition')
    await e.until("!empty(CocAction('documentSymbols'))", SLOW_MS)
    await jumps(e, [
      ['definitions', 'leaf', 4],
      ['declarations', 'leaf', 3],
      ['typeDefinitions', 'b', 2],
      ['implementations', 'A', 2],
    ])
    await findsSymbolsAndCalls(e, versionOf('ccls') >= 20230717)
  },
  ['nvim'],
)

editorTest(
  'clangd: jumps, symbols, and the hierarchy of calls',
  async open => {
    const text = `#include "a.h"
struct Circle : Shape { void draw() override; };
struct Ring : Circle {};
void leaf() {}
void mid(Circle c) { leaf(); }
void top() { mid({}); }
`
    const e = await open(clangd({ text, files: { 'a.h': 'struct Shape { virtual void draw(); };\nvoid leaf();\n' } }))
    await serving(e, 'definition')
    await e.expect("len(CocAction('documentSymbols'))", 6, SLOW_MS)
    for (const [from, action, to] of [
      ['5, 22', 'jumpDefinition', ['a.cc', 4, 6]],
      ['5, 22', 'jumpDeclaration', ['a.h', 2, 6]],
      ['5, 17', 'jumpTypeDefinition', ['a.cc', 2, 8]],
      ['2, 8', 'jumpImplementation', ['a.cc', 3, 8]],
    ]) {
      await e.command(`buffer a.cc | call cursor(${from})`)
      await e.action(action)
      assert.deepEqual(await e.eval(HERE), to)
    }
    await e.expect("map(CocAction('getWorkspaceSymbols', 'Ring'), 'v:val.name')", ['Ring'])

    await e.command('call cursor(4, 6)')
    assert.equal(await e.eval("CocAction('incomingCalls')[0].from.name"), 'mid')
    await e.action('showIncomingCalls')
    await e.expect("[w:cocViewId, getline(1), getline(3)[:8], line('.')]", ['CALLS', 'INCOMING CALLS', '  + f mid', 2])
    await e.type('jt')
    await e.see('    + f top')
    await e.type('j<CR>')
    await e.expect(HERE, ['a.cc', 6, 6])
    assert.deepEqual(await e.eval('filter(getmatches(), \'v:val.group ==# "CocSelectedRange"\')[0].pos1'), [6, 14, 3])

    if (versionOf('clangd') < 16) return
    await e.command('call cursor(2, 8)')
    await e.action('showSubTypes')
    await e.see(/SUB TYPES[^]*Circle[^]*Ring/)
  },
  ['vim'],
)

editorTest(
  'pyright: jumps, symbols, references with and without the declaration, and calls',
  async open => {
    const text = 'def leaf(): pass\ndef top():\n    leaf()\n    leaf()\nclass A: pass\na = A()\n'
    const e = await open(pyright({ text }))
    await serving(e, 'reference')
    await jumps(e, [
      ['definitions', 'leaf', 1],
      ['declarations', 'leaf', 1],
      ['typeDefinitions', 'a', 5],
    ])
    await findsSymbolsAndCalls(e)
    await e.command('call cursor(1, 5)')
    await e.expect(linesOf("CocAction('references')"), [1, 3, 4], SLOW_MS)
    await e.expect(linesOf("CocAction('references', 1)"), [3, 4])
    await e.action('jumpReferences')
    await e.see(/a\.py.*def leaf[^]*a\.py.*leaf\(\)/)
    await e.type('j<CR>')
    await e.expect(HERE, ['a.py', 3, 5])
    await e.type('<C-t>')
    await e.expect(HERE, ['a.py', 1, 5])

    await e.command('call cursor(2, 5)')
    await e.type(':CocCommand document.showOutgoingCalls<CR>')
    await e.see(/OUTGOING CALLS[^]*- f top[^]*\+ f leaf/)
  },
  ['nvim'],
)

editorTest(
  'typescript-language-server: jumps, symbols, calls, and an outline that follows an edit',
  async open => {
    const text = `export class Box implements Lid {
  open() {}
}
interface Lid { open(): void }
function leaf(box: Box) {}
function top(lid: Lid) { leaf(lid) }
`
    const e = await open(typescript({ text }))
    await serving(e, 'documentSymbol')
    await jumps(e, [
      ['definitions', 'leaf', 5],
      ['typeDefinitions', 'lid', 4],
      ['implementations', 'open', 2],
    ])
    await e.expect(linesOf("CocAction('references')"), [2, 4])
    await findsSymbolsAndCalls(e)
    await e.command('normal! gg')
    await e.action('showOutline', 1)
    await e.see(/- c Box 1[^]*m open 2/, SLOW_MS)
    await e.type('oshut() {}<Esc>')
    await e.see(/m open 3[^]*m shut 2|m shut 2[^]*m open 3/, SLOW_MS)
  },
  ['nvim'],
)
