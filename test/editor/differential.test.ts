// The same random keys go into a plain editor, and into one with Cocoon and a server that has much to show. None of
// them accepts anything, so both must end up alike.
// DIFFERENTIAL_ROUNDS=500 types for longer, and DIFFERENTIAL_SEED picks other keys.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { range } from '../support/protocol'
import { editorTest, type Script, type Session } from '../support/session'

const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1)
const ROUNDS = Number(process.env.DIFFERENTIAL_ROUNDS ?? 15)

const text = 'let alpha = f(1, 2);\n\tlet beta = g(é, 4);\nalpha.beta(alpha, 日本)\n\nlet gamma = #ff0000 + beta;\n'
const lines = [0, 1, 2, 4]

const server: Script = {
  capabilities: {
    completionProvider: { triggerCharacters: ['.'] },
    signatureHelpProvider: { triggerCharacters: ['(', ','] },
    semanticTokensProvider: { legend: { tokenTypes: ['function'], tokenModifiers: [] }, full: true },
    codeLensProvider: {},
    documentHighlightProvider: true,
    inlayHintProvider: true,
    inlineCompletionProvider: true,
  },
  replies: {
    'textDocument/completion': ['alphabet', 'albatross', 'better'].map(label => ({ label, documentation: label })),
    'textDocument/signatureHelp': { signatures: [{ label: 'f(a, b)', parameters: [{ label: 'a' }] }] },
    'textDocument/semanticTokens/full': { data: [0, 4, 5, 0, 0, 1, 5, 4, 0, 0] },
    'textDocument/codeLens': [0, 2].map(line => ({
      range: range(line, 0, line, 1),
      command: { title: 'lens', command: 'x' },
    })),
    'textDocument/documentHighlight': lines.map(line => ({ range: range(line, 0, line, 3) })),
    'textDocument/inlayHint': lines.map(line => ({ position: { line, character: 3 + line }, label: ': a hint' })),
    'textDocument/inlineCompletion': [{ insertText: 'ghostly text\nand more' }],
  },
  diagnostics: lines.map(line => ({ range: range(line, 1, line, 6), message: 'wrong' })),
}

const settings = {
  diagnostic: { virtualText: true, virtualTextCurrentLineOnly: false, refreshOnInsertMode: true },
  'codeLens.enable': true,
  'semanticTokens.enable': true,
  'inlayHint.refreshOnInsertMode': true,
}

const vimrc = `set report=999 shortmess+=Ws belloff=all nomore autoindent textwidth=32 shiftwidth=2 updatetime=20 notimeout
  iunmap <C-l>
  " Without this, a plain editor inserts a burst of characters in one go, and marks the first as the last change.
  autocmd InsertCharPre * :
  let [@a, @q] = ['kept', 'l']
  autocmd CursorHold * if exists('*CocActionAsync') | call CocActionAsync('highlight', {-> 0}) | endif`

const split = (keys: string) => fc.constantFrom(...keys.split(' '))
const joined = (...parts: fc.Arbitrary<string | string[]>[]) => fc.tuple(...parts).map(keys => keys.flat().join(''))

/** Vim 9.0 does not tell of a key before it acts on it, so there virtual text moves these; see :help coc-habits. */
const MEASURING = { inserted: ' <Tab> <Tab> <C-v>065', commands: ' j j k k 9| . . Vjgq' }

function rounds(e: Session) {
  const measuring = e.editor === 'vim-old' ? { inserted: '', commands: '' } : MEASURING
  const typed = 'a al al be . . ( , ; é <Space> <Space> <C-r>a <C-k>e:'
  const inserted = split(`${typed} <CR> <BS> <BS> <Del> <Left> <C-w> <C-t> <C-g>u <C-o>0${measuring.inserted}`)
  const insertion = joined(split('i a A A I o O cw R 2a'), fc.array(inserted, { maxLength: 8 }), split('<Esc>'))
  const blockInsertion = joined(
    split('<C-v>jI <C-v>jlA <C-v>kc'),
    fc.array(split(typed), { maxLength: 3 }),
    split('<Esc>'),
  )
  const command = split(
    `u u <C-r> g- x dd J yyp "byw w w b e $ + - gg G 3G ma \`a <C-o> g; gi<Esc> gv<Esc> /a<CR> >> gqq ~ rx @q <C-v>jly <C-v>jd${measuring.commands}`,
  )
  const recording = joined(split('qq'), insertion, split('q'))
  const part = fc.oneof(
    { arbitrary: command, weight: 5 },
    { arbitrary: insertion, weight: 3 },
    blockInsertion,
    recording,
  )
  return fc.record({ keys: fc.array(part, { minLength: 2, maxLength: 5 }), gap: fc.constantFrom(0, 10, 40) })
}

/** Vim records <Ignore> after an Escape that it has waited on, which depends on the pace of the keys. */
const STATE = `{
  'text': getline(1, '$'),
  'cursor': getpos('.'),
  'registers': map(split('" 0 1 2 a b - . / q'), {_, name -> [name, getregtype(name), substitute(strtrans(getreg(name)), '<80>[^5a]\\{1,4}[5a]', '', 'g')]}),
  'marks': map(split('a [ ] < > . ^ \`'), {_, name -> [name] + getpos("'" . name)}),
  'undo': [undotree().seq_cur, undotree().seq_last, &modified],
  'jumps': getjumplist(),
  'changes': getchangelist(),
}`.replaceAll('\n', '')

editorTest('keys that accept nothing do the same as in a plain editor', async open => {
  const plain = await open({ text, vimrc, plugin: '/nonexistent', unready: true })
  const e = await open({ text, vimrc, server, settings })
  await e.see('a hint')
  const arbitrary = rounds(e)
  for (let round = 1; round <= ROUNDS; round++) {
    const [{ keys, gap }] = fc.sample(arbitrary, { seed: SEED * 1_000_000 + round, numRuns: 1 })
    const play = async (editor: Session) => {
      const all = `${keys.join('').replaceAll('<Space>', ' ')}<Esc>:let g:round = ${round}<CR>`
      await (gap ? editor.type(all, gap) : editor.burst(all))
      await editor.expect("[get(g:, 'round'), mode(1)]", [round, 'n'])
      return editor.eval(STATE)
    }
    const [wanted, actual] = await Promise.all([play(plain), play(e)])
    const differing = Object.keys(wanted).filter(name => !isDeepStrictEqual(actual[name], wanted[name]))
    const report = differing.map(
      name => `${name}: ${JSON.stringify(actual[name])}\n  not ${JSON.stringify(wanted[name])}`,
    )
    assert.equal(
      differing.length,
      0,
      `Round ${round} of seed ${SEED}: ${keys.join(' ')}\n${report.join('\n')}\n${e.screen()}`,
    )
  }
})
