// The presets of suggest.keymap.
import assert from 'node:assert/strict'
import { completing, snippet } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const documentation = Array.from({ length: 80 }, (_, n) => `line ${n + 1}.`).join('\n')
const ITEMS = [{ label: 'velocity', documentation }, { label: 'velodrome' }, snippet('call', 'call(${1:a}, ${2:b})')]

const preset = (keymap, { settings, ...setup } = {}) => ({
  server: completing(ITEMS),
  settings: { 'suggest.keymap': keymap, ...settings },
  ...setup,
})

async function offered(e, keys, word) {
  await e.type(keys)
  await e.expect("[get(coc#pum#info(), 'word'), get(cocoon#completion#menu#held(), 'tick') == b:changedtick]", [
    word,
    1,
  ])
}

editorTest('Enter accepts, and is otherwise what a plugin wrapped later in the buffer', async open => {
  const vimrc = `inoremap <SID>Semicolon ;
    autocmd InsertEnter * ++once inoremap <buffer><script> <CR> <SID>Semicolon<CR>`
  const e = await open(preset('enter', { vimrc }))
  await offered(e, 'ivel', 'velocity')
  await offered(e, '<Tab><Tab><S-Tab>', 'velodrome')
  await e.burst('<CR><CR><Tab>')
  await e.expectLines('velodrome;', '\t')
})

editorTest(
  "with nothing selected, Enter is a Lua plugin's",
  async open => {
    const vimrc = `lua vim.keymap.set('i', '<CR>', function() return vim.fn.pumvisible() == 0 and ';<CR>' or '?' end, { expr = true, buffer = true })`
    const e = await open(preset('enter', { vimrc, settings: { 'suggest.noselect': true } }))
    await offered(e, 'ivel', '')
    await e.type('<CR>')
    await e.expectLines('vel;', '')
  },
  ['nvim', 'nvim-old'],
)

editorTest(
  'Tab accepts, then jumps, and then is what the user mapped, also if it is g:coc_snippet_next',
  async open => {
    const e = await open(preset('tab', { vimrc: "let g:coc_snippet_next = '<tab>'\ninoremap <Tab> !" }))
    await offered(e, 'ical', 'call')
    await e.burst('<Tab>1<Tab>2<S-Tab>3<Tab><Tab><Tab>')
    await e.expectLines('call(3, 2)!')
  },
  NEWEST,
)

editorTest(
  'with the Enter preset, Tab leaves a placeholder although its text has opened the menu',
  async open => {
    const e = await open(preset('enter'))
    await offered(e, 'ical', 'call')
    await offered(e, '<CR>vel', 'velocity')
    await e.burst('<Tab>2')
    await e.expectLines('call(vel, 2)')
  },
  NEWEST,
)

editorTest(
  'a preset opens the menu, and scrolls its documentation',
  async open => {
    const e = await open(preset('tab', { text: 'veloc\n' }))
    await e.type('A\0')
    await e.see('line 1.')
    await e.type('<C-f>')
    await e.seeNo('line 1.')
    await e.type('<C-b>')
    await e.see('line 1.')
  },
  NEWEST,
)

editorTest(
  'a macro replays what Enter accepted, and the Enter that broke the line',
  async open => {
    const e = await open(preset('enter'))
    await offered(e, 'qqAvel', 'velocity')
    await e.type('<CR><CR><Esc>q@q')
    await e.expectLines('velocity', 'velocity', '')
  },
  NEWEST,
)

editorTest(
  "the user's own mapping for the menu wins over the preset",
  async open => {
    const e = await open(
      preset('enter', { vimrc: 'inoremap <expr> <Tab> coc#pum#visible() ? coc#pum#confirm() . "!" : ""' }),
    )
    await offered(e, 'ivel', 'velocity')
    await e.type('<Tab>')
    await e.expectLines('velocity!')
  },
  ['vim'],
)

editorTest(
  'turning the preset off gives every key back',
  async open => {
    const e = await open(preset('enter'))
    await offered(e, 'ivel', 'velocity')
    await e.command("call coc#config('suggest.keymap', 'none')")
    await e.expect("maparg('<CR>', 'i') . maparg('<C-f>', 'i') . maparg('<C-Space>', 'i')", '')
  },
  ['nvim'],
)

const ACCEPTING = `inoremap <silent><expr> <CR>
  \\ coc#pum#visible() ? coc#pum#confirm() : "\\<CR>"`
const WARNINGS = "map(filter(cocoon#feature#health#report()[-1][1], 'v:val[0] ==# \"warn\"'), 'v:val[1]')"

for (const [plugin, vimrc, wanted, editors] of [
  [
    'hides it in the buffer',
    'inoremap <buffer> <CR> mine',
    /<CR> in .*vimrc, which accepts.* mine by .*vimrc$/,
    NEWEST,
  ],
  [
    'replaces it in Lua',
    "lua vim.keymap.set('i', '<CR>', function() end, { desc = 'pairs' })",
    /<CR> in .*vimrc, which accepts.* a Lua function \("pairs"\) at /,
    ['nvim', 'nvim-old'],
  ],
  [
    'wraps it',
    `execute 'inoremap <expr> <SID>Old' maparg('<CR>', 'i')
      inoremap <buffer><script> <CR> <SID>Old!`,
    /^$/,
    NEWEST,
  ],
]) {
  editorTest(
    `the health report knows what became of the accept key when a plugin ${plugin}`,
    async open => {
      const e = await open({ vimrc: `${ACCEPTING}\n${vimrc}` })
      assert.match((await e.eval(WARNINGS)).join(), wanted)
    },
    editors,
  )
}
