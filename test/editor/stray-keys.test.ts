// What arrives while the editor waits for the rest of a command must not become that rest.
import { setTimeout as sleep } from 'node:timers/promises'
import { completing } from '../support/protocol'
import { editorTest, type Session } from '../support/session'

const vimrc = `let @a = 'kept'
  inoremap <C-b> <C-r>=toupper(getcharstr())<CR>`

/** The first keys, the rest, and what they make of `x.` with the cursor at its end. */
const UNFINISHED = [
  ['<C-r>', 'a', 'x.kept'],
  ['<C-r><C-o>', 'a', 'x.kept'],
  ['<C-v>', '065', 'x.A'],
  ['<C-v>0', '65', 'x.A'],
  ['<C-k>', 'e:', 'x.ë'],
  ['<C-k>e', ':', 'x.ë'],
  ['<C-g>', 'u!', 'x.!'],
  ['<C-o>', '0!', '!x.'],
  ['<C-b>', 'z', 'x.Z'],
]

/**
 * Neovim handles no events in the middle of some commands, so nothing can be waited for there: what the core sends
 * meanwhile is handled afterwards. Vim, which does handle them, is waited for.
 */
const onVim = (e: Session, condition: string) => (e.isVim ? e.until(condition) : sleep(100))

for (const [first, rest, line] of UNFINISHED) {
  editorTest(`a menu that arrives after ${first} while a macro is recorded types nothing`, async open => {
    const e = await open({ server: completing([{ label: 'member' }]), vimrc: `${vimrc}\nset showcmd` })
    // The menu is asked for when the first keys have been read.
    await e.burst(`qqox.<Esc>:call timer_start(50, {-> coc#start()})<CR>A${first}`)
    await onVim(e, first === '<C-o>' ? '1' : 'coc#pum#visible()')
    await e.type(`${rest}<Esc>q`)
    await e.expect('[getline(1, "$"), reg_recording()]', [['', line], ''])
    await e.type('@q')
    await e.expectLines('', line, line)
  })
}

editorTest('a script that accepts after CTRL-R waits for the name of the register', async open => {
  const e = await open({ server: completing([{ label: 'keptBack' }]), vimrc })
  await e.type('ix.')
  await e.see('keptBack')
  await e.command(`let g:Accept = {-> [coc#pum#confirm(), execute('let g:asked = 1')]}`)
  await e.command(`inoremap <expr> <C-f> timer_start(0, g:Accept) ? "\\<C-r>" : ''`)
  await e.type('<C-f>')
  await onVim(e, "exists('g:asked')")
  await e.type('a')
  await e.expect("getline(1) =~# '^x.kept\\(Back\\)\\=$' && exists('g:asked')", 1)
})

const asking = `const { commands, window } = require('coc.nvim')
  exports.activate = () => void commands.registerCommand('ask', () => window.showPrompt('Sure?'))`

for (const [first, rest, line] of [
  ['f', 'cx', 'ab d e'],
  ['r', '-', '-bc d e'],
  ['"', 'aP', 'keptabc d e'],
  ['"a', 'P', 'keptabc d e'],
  ['2', 'x', 'c d e'],
  ['d', 'w', 'd e'],
  ['di', 'w', ' d e'],
  ['vf', 'dd', ' e'],
  ['i<C-r>', 'a<Esc>', 'keptabc d e'],
]) {
  editorTest(
    `a dialog that opens after ${first} leaves that command to be finished`,
    async open => {
      const e = await open({ text: 'abc d e\n', vimrc, config: { 'coc-extensions/ask.js': asking } })
      await e.burst(`:call CocActionAsync('runCommand', 'ask')<CR>${first}`)
      await e.see('Sure?')
      await e.type('y')
      await e.seeNo('Sure?')
      await e.type(rest!)
      await e.expectLines(line!)
    },
    ['vim', 'vim-old'],
  )
}
