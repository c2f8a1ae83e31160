// Random keys into a real editor, while a server misbehaves.
// MONKEY_SECONDS=300 types for that long in each editor, and MONKEY_SEED picks other keys and other mischief.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { editorTest } from '../support/session'

const SEED = Number(process.env.MONKEY_SEED ?? 1)
const SECONDS = Number(process.env.MONKEY_SECONDS ?? 0)
const QUICK_ROUNDS = 25

const split = (keys: string) => fc.constantFrom(...keys.split(' '))
const inserted = split(
  'a al al ab be . . . ( , ; é 😀 <Space> <CR> <CR> <BS> <BS> <Del> <Left> <Up> <Tab> <Tab> <C-l> <C-n> <C-p> <C-y> <C-y> <C-e> <C-j> <C-k> <C-w> <C-u> <C-t>',
)
const insertion = fc
  .tuple(split('i A A o O cw R <C-v>jI'), fc.array(inserted, { maxLength: 10 }), split('<Esc> <Esc> <C-c><Esc>'))
  .map(parts => parts.flat().join('').replaceAll('<Space>', ' '))
  // Vim repeats a block insert by counting bytes, and cuts a character in two if text has left the line meanwhile.
  .map(keys => (keys.startsWith('<C-v>') ? keys.replace(/<(Del|BS|C-w|C-u|CR|C-j)>/g, '') : keys))
// None starts with `]`: just after Escape, Vim would take that for the start of a terminal's reply.
const command = split('u u <C-r> . dd x J yyp j k w G gg K gd gh gf gn :w<CR> :e!<CR> :%d<CR> gD :CocRestart<CR>')
const round = fc.record({
  keys: fc.array(fc.oneof({ arbitrary: insertion, weight: 2 }, command), { minLength: 1, maxLength: 4 }),
  gap: fc.constantFrom(0, 5, 30),
})

/** CTRL-C overtakes other keys, and would break off Vim's own reading or writing of the file. */
const joined = (keys: string[]) => keys.join('').replace(/(?<=:(e!|w)<CR>.*)<C-c>/g, '')

const setup = {
  text: 'alpha beta\n\tgamma(😀, é)\n\nlast\n',
  server: { mischief: SEED },
  entry: { maxRestartCount: 1000 },
  settings: {
    'coc.preferences': { formatOnSave: true, formatOnType: true, enableLinkedEditing: true },
    'suggest.acceptSuggestionOnCommitCharacter': true,
    diagnostic: { virtualText: true, refreshOnInsertMode: true },
    'codeLens.enable': true,
    'colors.enable': true,
    'links.highlight': true,
    'semanticTokens.enable': true,
  },
  config: {
    'coc-extensions/copy.js': `const { commands, workspace } = require('coc.nvim')
      exports.activate = () => {
        commands.registerCommand('copy', () => JSON.stringify(workspace.getDocument(1).textDocument.getText()))
        // The editor is locked while it waits for these, as it is for coc-pairs.
        for (const key of '(,') workspace.registerExprKeymap('i', key, () => new Promise(resolve => setTimeout(resolve, 20, key)))
      }`,
  },
  vimrc: `set report=999 shortmess+=W belloff=all nomore
    filetype off
    inoremap <silent><expr> <Tab> coc#pum#visible() ? coc#pum#next(1) : "\\<Tab>"
    inoremap <silent><expr> <CR> coc#pum#visible() ? coc#pum#confirm() : "\\<C-g>u\\<CR>\\<C-r>=coc#on_enter()\\<CR>"
    nnoremap K <Cmd>call CocActionAsync('doHover')<CR>
    nnoremap gd <Cmd>call CocActionAsync('jumpDefinition')<CR>
    nnoremap gh <Cmd>call CocActionAsync('highlight')<CR>
    nnoremap gf <Cmd>call CocActionAsync('format')<CR>
    nmap gn <Plug>(coc-diagnostic-next)
    nnoremap gD <Cmd>silent! 7,$delete<CR>`,
}

editorTest('the core and the server keep the text of the buffer, and Vim has no error', async open => {
  const e = await open(setup)
  const buffer = async () =>
    `${(await e.eval("getbufline(1, 1, '$')")).map(line => line.replaceAll('\n', '\0')).join('\n')}\n`
  // As JSON, which a NUL survives. Asking fails while the core or the server starts again.
  const ask = (...args) => e.action(...args).then(JSON.parse, String)
  const copies = async () => [
    await ask('runCommand', 'copy'),
    await ask('sendRequest', 'demo', 'demo/json', { uri: '$ROOT/a.demo' }),
  ]
  const deadline = Date.now() + SECONDS * 1000
  let count = 0
  for (; SECONDS ? Date.now() < deadline : count < QUICK_ROUNDS; count++) {
    const [{ keys, gap }] = fc.sample(round, { seed: SEED * 1_000_000 + count, numRuns: 1 })
    let seen
    try {
      await (gap ? e.type(joined(keys), gap) : e.burst(joined(keys)))
      await e.until(async () => {
        await e.burst('<Esc>')
        return e.eval("mode(1) ==# 'n'", 2000).catch(() => false)
      })
      await e.until(async () => {
        seen = { copies: await copies(), buffer: await buffer() }
        return seen.copies[0] === seen.buffer && seen.copies[1] === seen.buffer
      })
      assert.doesNotMatch(await e.eval("execute(['messages', 'messages clear'])"), /\bE\d+:|Error (detected|in)/)
    } catch (error) {
      assert.fail(
        `Round ${count} of seed ${SEED}: ${keys.join(' ')}\n${JSON.stringify(seen)}\n${error.message}\n${e.screen()}`,
      )
    }
  }
  if (SECONDS) console.log(`${e.editor}: ${count} rounds, ${e.received('initialize').length} starts of the server`)
})
