import assert from 'node:assert/strict'
import { completing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const WORDS = "map(copy(get(cocoon#completion#menu#held(), 'rows', [])), 'v:val.word')"

editorTest("with 'lisp' a hyphen is part of a word, from the moment that it is set", async open => {
  const e = await open({ text: 'make-big-list\n' })
  await e.type(':setlocal lisp<CR>omake-b')
  await e.expect(WORDS, ['make-big-list'])
  await e.type('<Esc>u:setlocal nolisp<CR>oma')
  await e.expect(WORDS, ['make'])
})

editorTest(
  'words of other scripts are found by their Latin spelling, and in their own',
  async open => {
    const e = await open({ text: 'привет straße Øresund λόγος 你好\n' })
    await e.type('o')
    for (const [input, word] of Object.entries({
      strass: 'straße',
      pri: 'привет',
      при: 'привет',
      ore: 'Øresund',
      log: 'λόγος',
      nih: '你好',
    })) {
      await e.type(`<Esc>S${input}`)
      await e.expect(WORDS, [word])
    }
  },
  NEWEST,
)

for (const [typed, offered] of [
  ['./app/(shop)/', ['[id]', 'basket.md']],
  ['import("./app/(shop)/[id]/', ['page.md']],
  ['[a](app/(shop)/[i', ['[id]']],
  ['app/(sh', ['(shop)']],
  ["x = [./it's,a=b/", ['{c}']],
  ['f(app/', ['(shop)']],
]) {
  editorTest(
    `a path completes after ${typed}`,
    async open => {
      const files = { 'app/(shop)/basket.md': '', 'app/(shop)/[id]/page.md': '', "it's,a=b/{c}": '' }
      const e = await open({ files, settings: { 'coc.source.around.enable': false } })
      await e.type(`i${typed}`)
      await e.expect(`sort(${WORDS})`, offered)
    },
    ['vim'],
  )
}

editorTest('PageDown and PageUp page the menu, and without one the window', async open => {
  const items = Array.from({ length: 40 }, (_, n) => ({ label: `word${n + 10}` }))
  const e = await open({ text: '\n'.repeat(100), server: completing(items) })
  await e.type('ix.')
  await e.see('word10')
  await e.burst('<PageDown><PageDown><PageUp><C-y><PageDown>')
  await e.expect("[getline(1), line('.') > 20]", ['x.word20', 1])
})

editorTest(
  'a source in Vim9 script is passed over without an error',
  async open => {
    const body = 'vim9script\nexport def Init(): dict<any>\n  return {}\nenddef\n'
    const runtime = {
      'autoload/coc/source/a_nine.vim': `" A comment\n${body}`,
      'autoload/coc/source/b_guarded.vim': `if !has('vim9script')\n  finish\nendif\n${body}`,
      'autoload/coc/source/c_broken.vim': '',
    }
    const e = await open({ runtime })
    await e.until("execute('messages') =~# 'c_broken did not load'")
    assert.doesNotMatch(await e.eval("execute('messages')"), /a_nine|b_guarded/)
  },
  ['nvim', 'nvim-old'],
)
