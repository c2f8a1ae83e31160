import assert from 'node:assert/strict'
import { ccls, clangd, pyright, serving, SLOW_MS, typescript, versionOf } from '../support/real-servers'
import { editorTest, type Session } from '../support/session'

const vimrc = `omap if <Plug>(coc-funcobj-i)
  nmap + <Plug>(coc-range-select)
  xmap + <Plug>(coc-range-select)
  highlight CocSemTypeFunction cterm=italic gui=italic`

const settings = {
  'semanticTokens.enable': true,
  'codeLens.enable': true,
  'documentHighlight.timeout': 5000,
  'signature.triggerSignatureWait': 1000,
  'suggest.autoTrigger': 'none',
}

/** Each sample defines `twice` with the body `return n * 2`, and calls it on its last line. */
async function readsTheSample(e: Session, documentation: RegExp, signature: RegExp) {
  await serving(e)
  await e.command('call cursor("$", 1) | call search("twice")')
  await e.until(() => e.action('doHover'), SLOW_MS)
  await e.see(documentation)
  assert.doesNotMatch(e.screen(), /```|&nbsp;|\\_/)
  await e.action('highlight')
  await e.expect(`len(filter(getmatches(), 'v:val.group =~# "^CocHighlight"'))`, 2)
  await e.type('f(l')
  await e.expect('coc#float#has_float()', 0)
  await e.type('i<C-r>=CocActionAsync("showSignatureHelp")<CR>')
  await e.until('coc#float#has_float()')
  await e.see(signature)
  await e.type('<Esc>')
  await e.expect('mode()', 'n')
  await e.command('call search("return")')
  assert.match(String(await e.action('getCurrentFunctionSymbol')), /^twice/)
  await e.type('yif')
  await e.expect('trim(@", ";")', 'return n * 2')
}

async function foldsTheBody(e: Session) {
  assert.equal(await e.action('fold'), true)
  assert.equal(await e.eval('foldlevel(search("return", "cn"))'), 1)
  await e.command('normal! zE')
}

async function growsTheSelection(e: Session) {
  await e.command('call search("n \\\\*")')
  await e.burst('^fn;++y')
  await e.expect('@"', 'n * 2')
}

function hasItalicName(e: Session) {
  const rows = e.screen().split('\n')
  const row = rows.findIndex(line => line.includes('twice('))
  return e.cell(row, rows[row]!.indexOf('twice(')).isItalic()
}

const CPP = '#include "b.h"\n/// Doubles it.\nint twice(int n) {\n  return n * 2;\n}\nint four = twice(2);\n'

editorTest(
  'reading C++ with clangd',
  async open => {
    const e = await open(clangd({ text: CPP, files: { 'b.h': '' }, vimrc, settings }))
    await readsTheSample(e, /function twice[^]*Doubles it/, /twice\(int n\) -> int/)
    await e.until(() => hasItalicName(e))
    if (versionOf('clangd') >= 16) {
      await e.see('twice(n: 2)')
      await foldsTheBody(e)
    }
    await growsTheSelection(e)
    await e.type('Oint m = twice(')
    await e.see('twice(int n) -> int')
    await e.type('<Esc>ggfb')
    await e.expect('getpos(".")[1:2]', [1, 11])
    await e.action('openLink')
    await e.expect('expand("%")', 'b.h')
  },
  ['vim'],
)

editorTest(
  'reading C++ with ccls',
  async open => {
    const e = await open(ccls({ text: CPP, files: { 'b.h': '' }, vimrc, settings }))
    await readsTheSample(e, /Doubles it[^]*int twice\(int n\)/, /twice\(int n\) -> int/)
    await e.see(/1 ref.*\nint twice/)
    await foldsTheBody(e)
    assert.match(JSON.stringify(await e.action('links')), /b\.h/)
  },
  ['nvim'],
)

editorTest(
  'reading Python with pyright',
  async open => {
    const text = 'def twice(\n    n: int,\n) -> int:\n    return n * 2\n\nfour = twice(2)\n'
    await readsTheSample(
      await open(pyright({ text, vimrc, settings })),
      /def twice\(n: int\) -> int/,
      / \(n: int\) -> int/,
    )
  },
  ['vim'],
)

editorTest(
  'reading TypeScript with typescript-language-server',
  async open => {
    const text = '/** Doubles `n`. */\nexport function twice(n: number) {\n  return n * 2\n}\nconst four = twice(2)\n'
    const entry = {
      settings: {
        typescript: { inlayHints: { includeInlayParameterNameHints: 'all' }, referencesCodeLens: { enabled: true } },
      },
    }
    const e = await open(typescript({ text, vimrc, settings, entry }))
    await readsTheSample(e, /function twice\(n: number\): number[^]*Doubles n\./, / twice\(n: number\): number/)
    await e.see('twice(n: 2)')
    await e.see('1 reference')
    await e.until(() => hasItalicName(e))
    await foldsTheBody(e)
    await growsTheSelection(e)
  },
  ['nvim'],
)
