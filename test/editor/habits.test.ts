import assert from 'node:assert/strict'
import { completing, edit, snippet } from '../support/protocol'
import { editorTest } from '../support/session'

const banana = completing([{ label: 'Banana' }, { label: 'Bandana(1)' }])

async function accept(e, keys, then = '<C-y>') {
  await e.type(keys)
  await e.until('coc#pum#visible() && coc#pum#info().size == 2 && cocoon#completion#menu#held().tick == b:changedtick')
  await e.burst(then)
}
const quiet = { 'coc.source.around.enable': false }

editorTest('dot, a block insert and undo take an accepted word as typed', async open => {
  const e = await open({
    text: 'old\nold\n',
    server: banana,
    settings: quiet,
    vimrc: 'set backspace= digraph softtabstop=4',
  })
  await accept(e, 'cwba', '<C-n><C-p><C-y>!<Esc>')
  await e.expect('[getline(1), mode()]', ['Banana!', 'n'])
  await e.command('set backspace=start nodigraph')
  await e.type('j0.')
  await e.expectLines('Banana!', 'Banana!')
  await e.expect('&softtabstop', 4)
  await accept(e, 'gg0<C-v>jIba', '<C-y> <Esc>')
  await e.expectLines('Banana Banana!', 'Banana Banana!')
  await e.type('u')
  await e.expectLines('Banana!', 'Banana!')
  await e.type('uu')
  await e.expectLines('old', 'old')
})

editorTest('a macro holds the accepted text, and otherwise exactly the typed keys', async open => {
  const vimrc = `inoremap <expr> <Tab> coc#pum#visible() ? coc#pum#next(1) : "\\<Tab>"
    inoremap <expr> <CR> coc#pum#visible() ? coc#pum#confirm() : "\\<CR>"
    inoremap ( ()<Left>`
  const e = await open({ server: banana, settings: quiet, vimrc })
  await accept(e, 'qqoba', '<Tab><CR>!<Esc>q2@q')
  await e.expectLines('', 'Bandana(1)!', 'Bandana(1)!', 'Bandana(1)!')
  await accept(e, ':%d<CR>qwoba', 'd<Esc>q')
  await e.expect('[@w[:4], @w =~# "cocoon", maparg("q", "n")]', ['obad\x1b', 0, ''])
  await accept(e, 'qeoba', '<C-n><C-e>;<Esc>q@e')
  await e.expectLines('', 'bad', 'ba;', 'ba;')
})

editorTest('a macro replays a snippet with its jumps', async open => {
  const e = await open({
    server: completing([snippet('sum', 'sum(${1:a}, ${2:é})$0'), { label: 'sumac' }]),
    settings: quiet,
  })
  await accept(e, 'qqosu', '<C-y>1<C-j>2<C-j>;<Esc>q')
  await e.expectLines('', 'sum(1, 2);')
  await e.type('2@q')
  await e.expectLines('', 'sum(1, 2);', 'sum(1, 2);', 'sum(1, 2);')
})

editorTest('wrapping, abbreviations, Replace mode, virtual editing and pasting behave', async open => {
  const settings = { ...quiet, 'suggest.acceptSuggestionOnCommitCharacter': true }
  const e = await open({
    server: completing([{ label: 'Banana' }, { label: 'Bandana', commitCharacters: ['.'] }]),
    settings,
    vimrc: 'iabbrev ba bath',
  })
  await e.command('set textwidth=12')
  await accept(e, 'ione two ba', '<C-n>')
  await e.expect('[getline(1, "$"), coc#pum#visible()]', [['one two Bandana'], 1])
  await e.type('<C-y>')
  await e.expectLines('one two', 'Bandana')
  await accept(e, '<Esc>:%d | set textwidth=0<CR>iba', ' <Esc>')
  await e.expectLines('bath ')
  await e.type('0Rbax<BS><BS>')
  await e.expect('[getline(1), coc#pum#visible()]', ['bath ', 0])
  await accept(e, '<Esc>:set virtualedit=all<CR>8|iban', '<C-y>')
  await e.expectLines('bath   Bandana')
  await accept(e, '<Esc>Sban', '')
  e.process.write('\x1b[200~.y(z)\x1b[201~')
  await e.expectLines('ban.y(z)')
})

editorTest("a vimrc written for Vim's own menu drives ours, and is given back", async open => {
  const vimrc = `function! s:tab() abort
      return "\\<Tab>"
    endfunction
    inoremap <silent><expr> <Tab> pumvisible() ? "\\<C-n>" : <SID>tab()
    inoremap <C-t> <C-r>=pumvisible() ? "\\<lt>C-p>" : ""<CR>
    inoremap <C-f> <C-n>
    inoremap <expr> <CR> complete_info()["selected"] != "-1" ? "\\<C-y>" : "\\<C-g>u\\<CR>"
    inoremap <C-e> mine`
  const e = await open({ server: banana, settings: { ...quiet, 'suggest.noselect': true }, vimrc })
  const before = await e.eval('[maparg("<Tab>", "i"), maparg("<C-t>", "i")]')
  await accept(e, 'ib', '<Tab><C-f><C-t><CR><CR><Tab>')
  await accept(e, 'b', '<C-e><Esc>')
  await e.expectLines('Banana', '\tbmine')
  await e.expect('[maparg("<Tab>", "i"), maparg("<C-t>", "i")]', before)
})

editorTest("Vim's own completion and a plugin that pairs brackets still work", async open => {
  const e = await open({
    text: 'whole line\nwhite\n',
    server: completing([{ label: 'wham', textEdit: edit('wham', 2, 2, 2, 3) }]),
    vimrc: 'inoremap ( ()<C-g>U<Left>',
  })
  await e.type('Gof(w')
  await e.see('wham')
  await e.type('<C-y><End><CR>wh')
  await e.until('coc#pum#visible()')
  await e.type('<C-x><C-l>')
  await e.seeNo('[LS]')
  await e.see(/whole line[^]*whole line/)
  await e.type('<C-p><C-y><CR><C-y><Esc>')
  await e.expectLines('whole line', 'white', 'f(wham)', 'whole line', 'w')
})

editorTest('a macro keeps the keys that a mapping adds to those of the menu', async open => {
  const vimrc = `inoremap <expr> <CR> coc#pum#visible() ? coc#pum#confirm() . "\\<CR>" : "\\<CR>"
    inoremap <expr> <C-b> coc#pum#visible() ? coc#pum#cancel() . "\\<Esc>" : "\\<Esc>"`
  const e = await open({ server: completing([{ label: 'banana' }, { label: 'bar' }]), settings: quiet, vimrc })
  await accept(e, 'qqoba', 'n<CR>!<Esc>q@q')
  await e.expectLines('', 'banana', '!', 'banana', '!')
  await accept(e, ':%d<CR>qqoba', '<C-n><C-b>q@q')
  await e.expectLines('', 'ba', 'ba')
  await accept(e, ':%d<CR>qqoba', '<Esc>')
  await accept(e, 'o-<C-l>', '<C-y><Esc>q@q')
  await e.expectLines('', 'ba', '-banana', 'ba', '-banana')
})

editorTest('a block insert reaches every line although the item brings an import', async open => {
  const server = completing([
    { label: 'banana', additionalTextEdits: [edit('import\n', 0, 0, 0, 0)] },
    { label: 'bar' },
  ])
  const e = await open({ text: 'top\n.\n.\n', server, settings: quiet })
  await accept(e, 'j<C-v>jIba', 'n<C-y>')
  await e.until(() => e.received('completionItem/resolve').length)
  await e.type(' <Esc>')
  await e.expectLines('import', 'top', 'banana .', 'banana .')
  await accept(e, 'ggA ba', '<C-w><C-y><Esc>')
  await e.expect('getline(1)', 'import ')
})

editorTest('an edit beside a block insert waits for its end, so that each line gets what was typed', async open => {
  const extension = `const { commands, workspace, Position, TextEdit } = require('coc.nvim')
    exports.activate = () => commands.registerCommand('insert', (character, text) => {
      const edit = TextEdit.insert(Position.create(0, character), text)
      workspace.getDocument(1).applyEdits([edit])
      // Answered after the edit has reached the editor.
      return new Promise(setImmediate).then(() => workspace.nvim.eval('1'))
    })`
  const e = await open({ text: '😀.\n😀.\n', settings: quiet, config: { 'coc-extensions/insert.js': extension } })
  for (const leave of ['<Esc>', '<C-c>']) {
    await e.type('gg0<C-v>jI;')
    await e.expect('getline(1)', ';😀.')
    await e.action('runCommand', 'insert', 1, '-')
    await e.expect('getline(1)', ';-😀.')
    await e.action('runCommand', 'insert', 5, '!')
    await e.type(leave)
    await e.expect('getline(1)', ';-😀.!')
    assert.match(await e.eval('getline(2)'), leave === '<Esc>' ? /^;-😀\.$/ : /^(;-)?😀\.$/)
    await e.command("call setline(1, ['😀.', '😀.'])")
  }
})

editorTest('dot repeats a snippet that leaves no placeholder', async open => {
  const server = completing([snippet('call', 'call($0)'), { label: 'cat' }])
  const e = await open({ text: 'old;\nold;\n', server, settings: quiet, vimrc: 'inoremap ( ()<Left>' })
  await accept(e, 'cwca', 'l<C-y>é<Esc>j0.')
  await e.expectLines('call(é);', 'call(é);')
  await e.type('uu')
  await e.expectLines('old;', 'old;')
})

editorTest('a mapping may ask pumvisible() in a function of its own', async open => {
  const vimrc = `function! s:plain() abort
      return "\\<CR>"
    endfunction
    function! s:enter() abort
      return pumvisible() ? "\\<C-y>" : s:plain()
    endfunction
    function! CleverTab(key)
      if pumvisible()
        return "\\<C-n>"
      endif
      return a:key
    endfunction
    inoremap <silent> <CR> <C-r>=<SID>enter()<CR>
    inoremap <expr> <Tab> CleverTab('-')`
  const e = await open({ server: banana, settings: { ...quiet, 'suggest.noselect': true }, vimrc })
  await accept(e, 'ib', '<Tab><CR><CR><Tab><Esc>')
  await e.expectLines('Banana', '-')
  await e.expect('maparg("<Tab>", "i")', "CleverTab('-')")
  await e.command('let g:coc_disable_mappings_check = 1')
  await accept(e, 'ob', '<Tab><Esc>')
  await e.expectLines('Banana', '-', 'b-')
})

editorTest(
  'a Lua mapping may ask pumvisible()',
  async open => {
    const vimrc = `lua vim.keymap.set('i', '<Tab>', function() return vim.fn.pumvisible() == 1 and '<C-n>' or '<Tab>' end, { expr = true })
      lua function Enter() return vim.fn.pumvisible() == 1 and '\\25' or '\\r' end
      inoremap <expr> <CR> v:lua.Enter()`
    const e = await open({ server: banana, settings: { ...quiet, 'suggest.noselect': true }, vimrc })
    await accept(e, 'ib', e.editor === 'nvim' ? '<Tab><CR><CR><Tab><Esc>' : '<C-n><CR><CR><Tab><Esc>')
    await e.expectLines('Banana', '\t')
    await e.expect('maparg("<CR>", "i")', 'v:lua.Enter()')
  },
  ['nvim', 'nvim-old'],
)

editorTest(
  'a Lua mapping may translate its key codes',
  async open => {
    const vimrc = `lua vim.keymap.set('i', '<CR>', 'coc#pum#visible() ? coc#pum#confirm() : "<CR>"', { expr = true })`
    const e = await open({ server: banana, settings: quiet, vimrc })
    await accept(e, 'iba', '<CR><CR>')
    await e.expectLines('Banana', '')
  },
  ['nvim'],
)
