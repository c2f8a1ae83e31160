// A macro replays what was accepted, whatever the mapping that accepted it looks like.
import { completing } from '../support/protocol'
import { editorTest } from '../support/session'

const server = completing([{ label: 'velocity', commitCharacters: ['('] }])
const settings = { 'coc.source.around.enable': false, 'suggest.acceptSuggestionOnCommitCharacter': true }
const mine = `inoremap <expr> <Plug>(mine) coc#pum#visible() ? coc#pum#confirm() : "\\<CR>"`

/** The mappings, the keys that accept and go on, and the line that they make. */
const MAPPINGS = {
  'that a plugin has wrapped': [
    `inoremap <silent> <Plug>(after) <C-r>=''<CR>\nimap <CR> <Plug>(mine)<Plug>(after)`,
    '<CR>;<Esc>',
    'velocity;',
  ],
  'that goes on typing': ['imap <CR> <Plug>(mine)!', '<CR>;<Esc>', 'velocity!;'],
  'that leaves Insert mode': ['imap <CR> <Plug>(mine)<Esc>', '<CR>', 'velocity'],
  'of two keys': ['imap ,é <Plug>(mine)', ',é;<Esc>', 'velocity;'],
  'of a special key': ['imap <S-Tab> <Plug>(mine)', '<S-Tab>;<Esc>', 'velocity;'],
  'that pairs a commit character': ['inoremap ( ()<C-g>U<Left>', '(1<Esc>', 'velocity(1)'],
}

for (const [kind, [mappings, keys, line]] of Object.entries(MAPPINGS)) {
  editorTest(`a macro replays the word that was accepted with a mapping ${kind}`, async open => {
    const e = await open({ server, settings, vimrc: `${mine}\n${mappings}` })
    await e.type('qaovel')
    await e.until('coc#pum#visible() && cocoon#completion#menu#held().tick == b:changedtick')
    const [, accepting, rest] = /^(<[^>]+>|,?.)(.*)/u.exec(keys!)!
    await e.burst(accepting!)
    await e.see(/^\nvelocity/)
    await e.type(`${rest}q`)
    await e.expect('[getline(1, "$"), reg_recording()]', [['', line], ''])
    await e.type('@a')
    await e.expect('[getline(1, "$"), mode()]', [['', line, line], 'n'])
  })
}

editorTest('a macro keeps the keys that were typed in one burst with the one that accepts', async open => {
  const e = await open({ server, settings })
  await e.type('qaove')
  await e.see('velocity')
  await e.burst('l<C-g>u<C-y><C-v>065<Esc>q')
  await e.expect('@a[:15]', 'ovel\x07uocity\x16065\x1b')
})

editorTest('a macro keeps the key after which an autocommand has closed the menu', async open => {
  const vimrc = `autocmd TextChangedI * if getline('.') ==# 'vel' | call coc#pum#close() | endif`
  const e = await open({ server, settings, vimrc })
  await e.type('qaove')
  await e.see('velocity')
  await e.type('l')
  await e.seeNo('velocity')
  await e.type('<Esc>q@a')
  await e.expectLines('', 'vel', 'vel')
})
