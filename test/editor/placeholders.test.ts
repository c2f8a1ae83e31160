// Typing over a placeholder, and the keys that jump.
import { edit } from '../support/protocol'
import { editorTest, type Open } from '../support/session'

/** An editor in which CTRL-B has expanded a body after the word `x`. */
async function expanded(open: Open, body: string, vimrc = '', keys = 'A <C-b>') {
  const e = await open({
    text: 'x\n',
    settings: { 'suggest.autoTrigger': 'none' },
    vimrc: `inoremap <C-b> <Cmd>call CocAction('snippetInsert', {'start': cocoon#base#text#cursor(), 'end': cocoon#base#text#cursor()}, g:body)<CR>
      let [g:body, @"] = ['${body}', 'kept']
      ${vimrc}`,
  })
  await e.type(keys)
  await e.expect('mode()', 's')
  return e
}

const RUSSIAN = 'set keymap=russian-jcukenwin'
const PAIRS = 'inoremap [ []<C-g>U<Left>'

for (const [kind, vimrc, keys, wanted] of [
  ['in Cyrillic', '', 'да', 'да'],
  ['beyond the basic plane', '', '😀!', '😀!'],
  ["with 'keymap'", RUSSIAN, 'df', 'ва'],
  ["with 'keymap', where :vmap has the key", `${RUSSIAN}\n vnoremap d <Esc>`, 'df', 'ва'],
  ["with a 'keymap' of two keys", 'set keymap=accents', "'e", 'é'],
  ["with 'langmap'", 'set langmap=вd,аf', 'ва', 'ва'],
  ['where :map has a letter of another script', 'noremap р h', 'ра', 'ра'],
  ['where :vmap has longer keys', 'vnoremap <Space>a <Esc>\n vnoremap <lt> <lt>gv', ' a', ' a'],
  ['where :map has longer keys with a bar', 'noremap ,<Bar><Space> <Esc>', ',| ', ',| '],
  ['where :vmap has <', 'vnoremap <lt> <lt>gv', '<', '<'],
  ['with a mapping that pairs', PAIRS, '[a', '[a]'],
  ['with a mapping that pairs, where :vmap has the key', `${PAIRS}\n vnoremap [[ <Esc>`, '[a', '[a]'],
  ['with an Insert mode mapping of two keys', 'inoremap ,a alpha', ',a', 'alpha'],
  ['in an abbreviation', 'iabbrev teh the', 'teh ', 'the '],
  ["with 'digraph'", 'set digraph', 'a<BS>:', 'ä'],
  ['as CTRL-K', "let g:coc_snippet_prev = '<C-p>'", '<C-k>a:', 'ä'],
  ['as CTRL-V', '', '<C-v>u00e9', 'é'],
]) {
  editorTest(`the first key over a placeholder is an ordinary key ${kind}`, async open => {
    const e = await expanded(open, 'f( ${1:one}) $1', vimrc)
    await e.burst(keys!)
    await e.expectLines(`x f( ${wanted}) ${wanted}`)
    await e.type('<Esc>')
    await e.expect('[mode(), @"]', ['n', 'kept'])
    await e.type('u')
    // Vim before 9.1.0563 takes a step of its own for a key beyond ASCII that no mapping has.
    const apart = e.editor === 'vim-old' && keys!.charCodeAt(0) > 127 && !vimrc!.includes('noremap')
    await e.expectLines(apart ? 'x f( one) one' : 'x')
  })
}

editorTest('the first key over a placeholder does not wait for a longer :vmap', async open => {
  const e = await expanded(open, '${1:one}', 'set notimeout\n vnoremap ,a <Esc>')
  await e.type(',')
  await e.see(/^x ,\s*$/m)
})

for (const [place, command] of [
  ['its window', 'execute "normal! \\<C-g>\\<C-g>"'],
  ['another window', "call win_execute(win_getid(2), 'normal! zz')"],
]) {
  editorTest(`the first key over a placeholder arrives after a plugin has run :normal in ${place}`, async open => {
    const e = await expanded(open, 'f(${1:one})', '', ':new<CR>i<C-b>')
    await e.command(command!)
    await e.type('ab')
    await e.expect('[getline(1), @"]', ['f(ab)', 'kept'])
  })
}

editorTest('the first key over a selection arrives after an edit has moved that', async open => {
  const e = await open({ text: 'x\n', server: {} })
  await e.type('gh')
  await e.expect('mode()', 's')
  await e.serverRequests('workspace/applyEdit', { edit: { changes: { '$ROOT/a.demo': [edit('import\n', 0, 0)] } } })
  await e.type('яb')
  await e.expectLines('import', 'яb')
})

editorTest('a final stop with text is typed over like any placeholder', async open => {
  const e = await expanded(open, 'f(${0:one})', 'vnoremap q <Esc>')
  await e.type('qé<Esc>')
  await e.expect('[getline(1), mode(), maparg("q", "s"), maparg("<BS>", "s")]', ['x f(qé)', 'n', '<Esc>', ''])
  await e.type('u')
  await e.expectLines('x')
})

editorTest('a macro has the first key over each placeholder once', async open => {
  const e = await expanded(open, '${1:a}-${2:b}', 'vnoremap z <Esc>', 'qqo<C-b>')
  await e.burst('z<C-j>é<C-j><Esc>q@q')
  await e.expectLines('x', 'z-é', 'z-é')
})

editorTest("the first key over a placeholder follows 'keymap' while a macro is recorded", async open => {
  const e = await expanded(open, '${1:a}', `${RUSSIAN}\n vnoremap d <Esc>`, 'qqo<C-b>')
  await e.type('df')
  await e.expectLines('x', 'ва')
})

for (const [kind, body, keys, wanted] of [
  ['a repeated unknown variable', '${name} = ${name}', '1<C-j>;', '1 = 1;'],
  ['a stop in its own number', '${1:${1:a}} $1', '1<C-j>;', '1 1;'],
  ['a stop inside a mirrored one', '${1:a ${2:b}} ${1:c $2}', '<C-j>2', 'a 2 a 2'],
  ['several final stops', '${0:one} ${0:two}.', '1<C-j>;', '1 1.;'],
  ['a stop inside one of several final stops', '${0:${1:one}} ${0:two} $1', '1', '1 two 1'],
]) {
  editorTest(`typing fills ${kind}`, async open => {
    const e = await expanded(open, body!)
    await e.burst(keys!)
    await e.expectLines(`x ${wanted}`)
  })
}

const MINE = `coc#jumpable() ? "!\\<C-r>=coc#snippet#next()\\<CR>" : ''`

for (const [kind, vimrc, wanted] of [
  ['that knows about snippets stays', `inoremap <expr> <C-j> ${MINE}`, '1! 2'],
  [
    'whose function knows about snippets stays',
    `function s:Jump()\n return ${MINE}\n endfunction\n inoremap <expr> <C-j> <SID>Jump()`,
    '1! 2',
  ],
  ['that does not jump gives way', 'inoremap <C-j> snippet', '1 2'],
]) {
  editorTest(`a mapping of the jump key ${kind}`, async open => {
    const e = await expanded(open, '${1:a} ${2:b}', vimrc)
    await e.type('1<C-j>')
    await e.expect('mode()', 's')
    await e.type('2')
    await e.expectLines(`x ${wanted}`)
  })
}

editorTest(
  'a mapping of the jump key whose Lua callback knows about snippets stays',
  async open => {
    const callback = `function() return vim.fn['coc#jumpable']() == 1 and '!<C-r>=coc#snippet#next()<CR>' or '' end`
    const e = await expanded(open, '${1:a} ${2:b}', `lua vim.keymap.set('i', '<C-j>', ${callback}, { expr = true })`)
    await e.type('1<C-j>')
    await e.expectLines('x 1! b')
  },
  ['nvim'],
)

editorTest('a key that we feed over a placeholder costs no register', async open => {
  const e = await expanded(open, '${1:one} two')
  await e.command(`call cocoon#base#typeahead#feed("\\<Cmd>let g:fed = 1\\<CR>")`)
  await e.expect("exists('g:fed')", 1)
  await e.type('я')
  await e.expect('[getline(1), @"]', ['x я two', 'kept'])
})
