import assert from 'node:assert/strict'
import { clangd, pyright, serving, SLOW_MS, typescript } from '../support/real-servers'
import { editorTest } from '../support/session'

const HERE = "[expand('%'), line('.'), col('.')]"
const linesOf = action => `sort(map(${action}, 'v:val.range.start.line + 1'))`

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
  },
  ['vim'],
)

editorTest(
  'pyright: references with and without the declaration, and outgoing calls',
  async open => {
    const e = await open(pyright({ text: 'def leaf(): pass\ndef top():\n    leaf()\n    leaf()\n' }))
    await serving(e, 'reference')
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
  'typescript-language-server: the outline follows an edit',
  async open => {
    const e = await open(typescript({ text: 'export class Box {\n  open() {}\n}\n' }))
    await serving(e, 'documentSymbol')
    await e.action('showOutline', 1)
    await e.see(/- c Box 1[^]*m open 2/, SLOW_MS)
    await e.type('oshut() {}<Esc>')
    await e.see(/m open 3[^]*m shut 2|m shut 2[^]*m open 3/, SLOW_MS)
  },
  ['nvim'],
)
