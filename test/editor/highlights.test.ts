import { editorTest } from '../support/session'

const colour = (group: string, side: string) => `synIDattr(synIDtrans(hlID('${group}')), '${side}', 'cterm')`

editorTest("the default colours follow the background and the scheme, and the user's own stay", async open => {
  const e = await open({
    vimrc: 'set background=dark | highlight CocHintSign ctermfg=5',
    runtime: {
      'colors/mine.vim': `highlight clear
        let g:colors_name = 'mine'
        highlight Pmenu ctermbg=234
        highlight! link NormalFloat Pmenu
        highlight FloatBorder ctermfg=9 ctermbg=9`,
    },
  })
  const colours = `[${colour('CocSearch', 'fg')}, ${['CocFloating', 'CocFloatBorder', 'CocMenuSel'].map(group => colour(group, 'bg'))}]`
  await e.expect(colours, ['81', '236', '236', '240'])
  await e.type(':set background=light<CR>')
  await e.expect(colours, ['26', '254', '254', '250'])
  await e.expect(colour('CocHintSign', 'fg'), '5')
  await e.type(':colorscheme mine<CR>')
  await e.expect(colours, ['26', '234', '234', '238'])
})

editorTest(
  'a colour that the vimrc gives to a sign goes on to its float and its virtual text',
  async open => {
    const e = await open({ vimrc: 'highlight CocErrorSign ctermfg=99' })
    await e.expect(
      "map(['CocErrorFloat', 'CocErrorVirtualText'], 'synIDattr(synIDtrans(hlID(v:val)), \"fg\", \"cterm\")')",
      ['99', '99'],
    )
  },
  ['nvim', 'vim'],
)
