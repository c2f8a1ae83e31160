import assert from 'node:assert/strict'
import { editorTest, NEWEST, type Session, type Setup } from '../support/session'

const hovering = (value: string, setup: Setup = {}): Setup => ({
  text: 'word\n',
  server: {
    capabilities: { hoverProvider: true },
    replies: { 'textDocument/hover': { contents: { kind: 'markdown', value } } },
  },
  ...setup,
  vimrc: `nnoremap K <Cmd>call CocActionAsync('doHover')<CR>\n${setup.vimrc ?? ''}`,
})

const completing = (items: object[], setup: Setup = {}): Setup => ({
  server: { capabilities: { completionProvider: {} }, replies: { 'textDocument/completion': items } },
  ...setup,
})

/** The last cell on screen where a text starts. */
function cellAt(e: Session, text: string) {
  const rows = e.screen().split('\n')
  const row = rows.findLastIndex(line => line.includes(text))
  return e.cell(row, rows[row]!.indexOf(text))
}

const BORDERS: [title: string, vimrc: string, floatConfig: object, seen: RegExp][] = [
  ["follows 'winborder'", 'set winborder=double', {}, /╔═+╗\n.*║ about ║/],
  ["takes the characters of 'winborder'", 'set winborder=1,2,3,4,5,6,7,8', {}, /12+3\n.*8 about 4\n.*76+5/],
  ["has no border if a setting overrules 'winborder'", 'set winborder=double', { border: false }, /word\n~? +about/],
  ["has the corners that a setting gives over 'winborder'", 'set winborder=double', { rounded: true }, /╭─+╮/],
]
for (const [title, vimrc, floatConfig, seen] of BORDERS) {
  editorTest(
    `a float ${title}`,
    async open => {
      const e = await open(hovering('about', { vimrc, settings: { 'hover.floatConfig': floatConfig } }))
      await e.type('K')
      await e.see(seen)
    },
    ['nvim'],
  )
}

editorTest(
  "the menu follows 'pumborder', whenever that was set",
  async open => {
    const e = await open({ text: 'quartzite\n', vimrc: 'silent! set winborder=rounded' })
    await e.command('noautocmd set pumborder=double')
    await e.type('oqu')
    await e.see(/║ quartzite.*║\n.*╚═/)
  },
  NEWEST,
)

editorTest(
  "the menu and its documentation follow 'winborder'",
  async open => {
    const e = await open(completing([{ label: 'quartz', documentation: 'a stone' }], { vimrc: 'set winborder=bold' }))
    await e.type('iq')
    await e.see(/┃ quartz.*┃┃ a stone ┃/)
  },
  ['nvim'],
)

editorTest("an item's documentation has a scroll bar if there is more of it", async open => {
  const documentation = Array.from({ length: 90 }, (_, n) => `row ${n % 10}`).join('\n')
  const e = await open(
    completing([{ label: 'quartz', documentation }], { vimrc: 'highlight CocFloatThumb ctermbg=99' }),
  )
  await e.type('iq')
  await e.see('row 0')
  await e.expect(() => e.cell(1, e.screen().split('\n')[1]!.indexOf('row 0') + 5).getBgColor(), 99)
})

editorTest('a float that shows all of its text has no scroll bar', async open => {
  const e = await open(hovering('about'))
  await e.type('K')
  await e.see('about')
  const column = e.screen().split('\n')[1]!.indexOf('about')
  assert.equal(e.cell(1, column + 5).getBgColor(), e.cell(1, column).getBgColor())
})

editorTest(
  "diagnostics take the scheme's Diagnostic colours",
  async open => {
    const scheme =
      'highlight clear | highlight DiagnosticWarn ctermfg=99 | highlight DiagnosticUnderlineWarn ctermfg=98'
    const e = await open({ runtime: { 'colors/mine.vim': scheme }, vimrc: 'colorscheme mine' })
    await e.expect(
      `map(['Sign', 'Float', 'VirtualText', 'Highlight'], "synIDattr(synIDtrans(hlID('CocWarning' . v:val)), 'fg', 'cterm')")`,
      ['99', '99', '99', '98'],
    )
  },
  ['nvim', 'nvim-old'],
)

const SIGNS: [title: string, setup: Setup, sign: string][] = [
  ['a sign that the user defined stays', { vimrc: 'sign define CocError text=E1' }, 'E1'],
  [
    'a sign comes from vim.diagnostic.config()',
    { vimrc: "lua vim.diagnostic.config({ signs = { text = { 'E2' } } })" },
    'E2',
  ],
  ['a sign comes from DiagnosticSignError', { vimrc: 'sign define DiagnosticSignError text=E3' }, 'E3'],
  [
    "a sign's setting comes first",
    { vimrc: 'sign define CocError text=E1', settings: { 'diagnostic.errorSign': '>>' } },
    '>>',
  ],
]
for (const [title, setup, sign] of SIGNS) {
  editorTest(
    title,
    async open => {
      const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } }
      const e = await open({
        text: 'word\n',
        server: { diagnostics: [{ range, severity: 1, message: 'wrong' }] },
        ...setup,
      })
      await e.see(`${sign}word`)
    },
    sign === 'E1' ? NEWEST : ['nvim'],
  )
}

editorTest('on the selected row, only a colour that cannot be read gives way', async open => {
  const vimrc = `highlight CocMenuSel ctermfg=16 ctermbg=109 | highlight CocPumSearch ctermfg=110 | highlight CocPumDetail ctermfg=17`
  const e = await open(completing([{ label: 'quartz', labelDetails: { detail: '(x)' } }], { vimrc }))
  await e.type('iq')
  await e.see('quartz(x)')
  const match = cellAt(e, 'quartz')
  assert.deepEqual([match.getFgColor(), Boolean(match.isBold()), cellAt(e, '(x)').getFgColor()], [16, true, 17])
})

editorTest(
  'treesitter highlights the code in a float',
  async open => {
    const e = await open(
      hovering('prose\n```lua\nlocal function stone() end\n```', { vimrc: 'highlight @function.lua ctermfg=99' }),
    )
    await e.type('K')
    await e.see('stone')
    await e.expect(() => cellAt(e, 'stone').getFgColor(), 99)
  },
  ['nvim'],
)

editorTest(
  "treesitter highlights a list's preview",
  async open => {
    const e = await open({
      files: { 'b.lua': 'local function stone() end\n' },
      vimrc: 'highlight @function.lua ctermfg=99',
    })
    await e.command(`let g:coc_jump_locations = [{'filename': '${e.root}/b.lua', 'lnum': 1, 'col': 1, 'text': 'here'}]`)
    await e.type(':CocList --auto-preview location<CR>')
    await e.see('stone')
    await e.expect(() => cellAt(e, 'stone').getFgColor(), 99)
  },
  ['nvim'],
)

editorTest(
  'disableSyntaxes knows the captures of treesitter',
  async open => {
    const e = await open({
      file: 'a.lua',
      text: 'local quartzite\n',
      settings: { 'coc.source.around.disableSyntaxes': ['comment'] },
      vimrc: 'autocmd FileType lua lua vim.treesitter.start()',
      runtime: {
        'autoload/coc/source/mine.vim': `function! coc#source#mine#init()
          return {}
        endfunction
        function! coc#source#mine#complete(option, done)
          call a:done(['quay' . matchstr(a:option.synname, 'comment')])
        endfunction`,
      },
    })
    await e.type('oqu')
    await e.see(/quartzite +\[A\]/)
    await e.type('<Esc>S-- qu')
    await e.see('quaycomment')
    assert.doesNotMatch(e.screen(), /quartzite +\[A\]/)
  },
  ['nvim'],
)

editorTest('asking for hover again gives it the keys, and q closes it', async open => {
  const e = await open(hovering(Array.from({ length: 60 }, (_, n) => `row ${n}`).join('\n')))
  await e.type('K')
  await e.see('row 0')
  await e.action('doHover')
  await e.type('G')
  await e.see('row 59')
  await e.type('q')
  await e.seeNo('row 59')
  await e.expect('[bufname(), reg_recording()]', ['a.demo', ''])
})

editorTest(
  'a hover that an autocommand asks for is never entered',
  async open => {
    const e = await open(hovering('about', { vimrc: "autocmd User Idle call CocAction('doHover')" }))
    await e.command('doautocmd User Idle')
    await e.command('doautocmd User Idle')
    await e.see('about')
    await e.expect('bufname()', 'a.demo')
  },
  ['nvim'],
)

editorTest(
  "the active parameter has the scheme's colour, even if that is Search",
  async open => {
    const signatures = [{ label: 'f(first)', parameters: [{ label: 'first' }] }]
    const e = await open({
      runtime: {
        'colors/mine.vim': 'highlight Search ctermbg=99 | highlight! link LspSignatureActiveParameter Search',
      },
      vimrc: 'colorscheme mine',
      server: {
        capabilities: { signatureHelpProvider: { triggerCharacters: ['('] } },
        replies: { 'textDocument/signatureHelp': { signatures } },
      },
    })
    await e.type('if(')
    await e.see('first')
    await e.expect(() => cellAt(e, 'first').getBgColor(), 99)
  },
  ['nvim'],
)

const LONG = `${'many words '.repeat(12)}end`

editorTest(
  "with 'cmdheight' at 0 a long message is whole, and asks for no key",
  async open => {
    const e = await open({ text: 'one\ntwo\n', vimrc: 'set cmdheight=0', server: {} })
    await e.serverNotifies('window/showMessage', { type: 2, message: LONG })
    await e.until(() => e.screen().replace(/\s/g, '').includes(LONG.replaceAll(' ', '')))
    await e.expect("count(execute('messages'), 'words end')", 1)
    await e.type('j')
    await e.seeNo('many words')
    await e.expect("line('.')", 2)
  },
  ['nvim'],
)

editorTest(
  'a plugin that draws messages gets a long one whole, and once',
  async open => {
    const vimrc = `lua _G.got = {} vim.ui_attach(vim.api.nvim_create_namespace('mine'), { ext_messages = true }, function(event, _, chunks) if event == 'msg_show' then table.insert(got, chunks[1][2]) end end)`
    const e = await open({ vimrc, server: {} })
    await e.serverNotifies('window/showMessage', { type: 2, message: LONG })
    await e.expect(`map(filter(luaeval('got'), 'v:val =~# "many"'), 'v:val[-9:]')`, ['words end'])
    await e.expect('len(nvim_list_wins())', 1)
  },
  ['nvim'],
)

editorTest(
  "a list's prompt is in its window, above as many items as were asked for",
  async open => {
    const e = await open({ vimrc: 'set cmdheight=0' })
    await e.type(':CocList --height=3 commands<CR>')
    await e.see(/^FUZZY >.*\n> \S.*\n {2}\S.*\n {2}\S.*\n-- INSERT/m)
    await e.type('%f')
    await e.see('FUZZY > %f')
    await e.expect('&cmdheight', 0)
  },
  ['nvim'],
)

editorTest(
  'kind icons stand at the left, and the label stays under the input',
  async open => {
    const e = await open(completing([{ label: 'quartz', kind: 7 }], { settings: { 'suggest.kindIcons': true } }))
    await e.type('ia = 1 q')
    await e.see(/^a = 1 q\n.{4}\ueb5b quartz +\[LS\]/)
  },
  NEWEST,
)

editorTest(
  'items with equal labels show their details',
  async open => {
    const items = [
      { label: 'quartz', detail: 'rocks' },
      { label: 'quartz', detail: 'clocks' },
      { label: 'quartzite', detail: 'other' },
    ]
    const e = await open(completing(items, { settings: { 'suggest.enableFloat': false } }))
    await e.type('iq')
    await e.see(/quartz rocks .*\n.*quartz clocks .*\n.*quartzite +\[/)
  },
  ['vim'],
)

for (const [content, shown] of [
  ['active', []],
  ['documented', ['Does it']],
] as const) {
  editorTest(
    `signature.content "${content}" leaves out the rest`,
    async open => {
      const signatures = [{ label: 'f(first)' }, { label: 'f(second)', documentation: 'Does it' }]
      const e = await open({
        settings: { 'signature.content': content },
        server: {
          capabilities: { signatureHelpProvider: { triggerCharacters: ['('] } },
          replies: { 'textDocument/signatureHelp': { signatures, activeSignature: 1 } },
        },
      })
      await e.type('if(')
      await e.see('f(second)')
      await e.expect(`filter(getbufline(winbufnr(g:coc_last_float_win), 1, '$'), 'v:val !~# "─"')`, [
        'f(second)',
        ...shown,
      ])
    },
    ['vim'],
  )
}
