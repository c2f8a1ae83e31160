import assert from 'node:assert/strict'
import { editorTest, NEWEST } from '../support/session'

const vimrc = 'command! DemoFrobnicate let g:ran += 1\n let g:ran = 0'

editorTest('completes commands, arguments, paths and searches on the command line', async open => {
  const e = await open({
    vimrc,
    text: 'first\nsome quartzite\n',
    files: { 'deep/two words.txt': 'inside\n' },
    settings: { 'cmdline.enable': true },
  })
  await e.until("exists('#cocoon_cmdline#CmdlineChanged')")
  await e.type(':DemoFb')
  await e.see('DemoFrobnicate')
  await e.burst('<C-n><CR>')
  await e.expect('[g:ran, maparg("<Tab>", "c")]', [1, ''])

  await e.type(':set shftw')
  await e.see('shiftwidth')
  await e.burst('<Tab>=3<CR>')
  await e.expect('&shiftwidth', 3)

  await e.type('/qrtz')
  await e.see(/quartzite[^]*quartzite/)
  await e.burst('<C-n><C-e>')
  await e.seeNo(/quartzite[^]*quartzite/)
  await e.type('i')
  await e.see(/quartzite[^]*quartzite/)
  await e.burst('<C-n><CR>')
  await e.expect('[line("."), @/]', [2, 'quartzite'])

  await e.type(':edit dp')
  await e.see('deep/')
  await e.burst('<C-n><C-y>')
  await e.see('words.txt')
  await e.burst('wor<C-n><CR>')
  await e.expectLines('inside')

  await e.type(':<C-p><C-p>')
  await e.expect('getcmdline()', 'set shiftwidth=3')
  await e.type('<C-c>q:iDemoFb')
  if (e.editor === 'nvim-old') await e.type('<BS>robnicate<CR>')
  else {
    await e.see(/DemoFb\n.*DemoFrobnicate/)
    await e.burst('<C-y><CR>')
  }
  await e.expect('g:ran', 2)
})

editorTest(
  'follows its setting, leaves mapped keys alone, and lists nothing for a shell',
  async open => {
    const e = await open({ vimrc: `${vimrc}\n cnoremap <C-n> mine`, files: { 'deep/a': '' } })
    assert.equal(await e.eval("exists('#cocoon_cmdline#CmdlineChanged')"), 0)
    await e.eval("coc#config('cmdline.enable', v:true)")
    await e.until("exists('#cocoon_cmdline#CmdlineChanged')")
    await e.type(':DemoFb')
    await e.see('DemoFrobnicate')
    await e.burst('<C-n>')
    await e.see(':DemoFbmine')
    await e.seeNo('DemoFrobnicate')
    for (const line of ['!l', 'r !l', '%!so', 'edit `l', 'terminal l', 'silent !l', 'w | !l']) {
      assert.deepEqual(await e.eval(`cocoon#completion#wild#list('${line}').words`), [])
    }
    await e.type('<C-u>!ls de<Tab>')
    await e.expect('getcmdline()', '!ls deep/')
  },
  NEWEST,
)

editorTest(
  'escapes file names, and keeps away from macros and from slow or faulty completion',
  async open => {
    const e = await open({
      files: { 'a%b.txt': 'inside\n' },
      settings: { 'cmdline.enable': true },
      vimrc: `${vimrc}
        function! Slow(...)
          let g:ran += 1
          sleep 200m
          return ['slow']
        endfunction
        function! Faulty(...)
          throw 'faulty'
        endfunction
        command! -nargs=* -complete=customlist,Slow Slow echo
        command! -nargs=* -complete=customlist,Faulty Faulty echo`,
    })
    await e.until("exists('#cocoon_cmdline#CmdlineChanged')")
    await e.type(':silent! read ab')
    await e.see('b.txt')
    await e.burst('<Tab><CR>')
    await e.expectLines('', 'inside')
    const listed = (line: string) => e.eval(`cocoon#completion#wild#list('${line}').words`)
    assert.deepEqual([await listed('Slow '), await listed('Slow a '), await listed('Faulty ')], [['slow'], [], []])
    await e.expect('g:ran', 1)
    await e.type('qq:DemoF', 50)
    await e.type('<Tab><CR>q')
    await e.expect('[g:ran, @q]', [2, ':DemoF\t\r'])
  },
  NEWEST,
)
