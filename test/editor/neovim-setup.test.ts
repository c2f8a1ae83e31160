// require('cocoon').setup(): its options, vim.diagnostic, vim.ui, vim.notify, and the Lua functions.
import assert from 'node:assert/strict'
import { completing, edit, editing, providing, range } from '../support/protocol'
import { editorTest, type Open, type Setup, writeFiles } from '../support/session'
import { lua, NOTIFIER, openAttached, withSetup } from '../support/setup'

const setupTest = (title: string, body: (open: Open) => Promise<void>) => editorTest(title, body, ['nvim'])

const problem = { range: range(1, 0, 1, 3), severity: 1, message: 'wrong' }
const COUNT = lua('#vim.diagnostic.get()')
const NOTES = 'join(map(copy(g:notes), \'v:val[0]\'), "\\n")'
const actions = ['one', 'two'].map(title => ({ title, edit: editing(edit(title, 0, 0, 0, 3)) }))
const choosing = providing('codeActionProvider', 'textDocument/codeAction', actions)

editorTest(
  'an older Neovim is told that setup() needs 0.10, and goes on without it',
  async open => {
    const e = await open(withSetup({}))
    await e.see('setup() needs Neovim 0.10')
    assert.equal(await e.eval("exists('g:cocoon_setup')"), 0)
  },
  ['nvim-old'],
)

for (const [title, setup] of Object.entries<Setup>({
  'without setup()': {},
  'with its parts turned off': withSetup({
    options: '{ lsp = false, diagnostics = false, ui = false, notify = false }',
  }),
})) {
  setupTest(`${title}, Neovim's own interfaces are left alone`, async open => {
    const vimrc = `${setup.vimrc ?? ''}\nlua vim.ui.select, vim.notify = error, error`
    const e = await open({ text: 'old\nold\n', server: { ...choosing, diagnostics: [problem] }, vimrc })
    await e.until("get(get(b:, 'coc_diagnostic_info', {}), 'error')")
    assert.deepEqual(await e.eval(`[${lua('package.loaded["vim.lsp"] == nil')}, ${COUNT}]`), [true, 0])
    await e.serverNotifies('window/showMessage', { type: 2, message: 'careful' })
    await e.see('[cocoon] careful')
    await e.eval("CocActionAsync('codeAction', 'cursor')")
    await e.see('2. two')
  })
}

setupTest(
  'vim.diagnostic has tags and related places, each problem counts once, and our own jump works',
  async open => {
    const relatedInformation = [{ location: { uri: 'file:///b', range: range(0, 0) }, message: 'because' }]
    const e = await openAttached(open, { server: { diagnostics: [{ ...problem, tags: [2], relatedInformation }] } })
    await e.expect(COUNT, 1)
    assert.deepEqual(await e.eval(lua('vim.diagnostic.get()[1]._tags')), { deprecated: true })
    assert.deepEqual(await e.eval(lua('vim.diagnostic.get()[1].user_data.lsp.relatedInformation')), relatedInformation)
    assert.deepEqual(await e.eval("[exists('b:coc_diagnostic_info'), coc#status(), v:errmsg]"), [0, 'E 1', ''])
    await e.action('diagnosticNext')
    await e.expect("line('.')", 2)
  },
)

setupTest('the problems of a file that is not open come, count once when it opens, and go', async open => {
  const e = await openAttached(open, { server: {}, files: { 'b.demo': 'é bad\n' } })
  const publish = (diagnostics: object[]) =>
    e.serverNotifies('textDocument/publishDiagnostics', { uri: '$ROOT/b.demo', diagnostics })
  const PLACES = lua(
    'vim.tbl_map(function(one) return { vim.fn.bufloaded(one.bufnr), one.col } end, vim.diagnostic.get())',
  )
  await publish([{ ...problem, range: range(0, 2, 0, 5) }])
  await e.expect(PLACES, [[0, 3]])
  await e.command('edit b.demo')
  await e.until("exists('b:coc_diagnostic_map')")
  await e.expect(PLACES, [[1, 3]])
  await e.command('bdelete')
  await publish([])
  await e.expect(COUNT, 0)
})

setupTest('a choice goes through vim.ui.select, unless the editor is waiting for the core', async open => {
  const init = 'vim.ui.select = function(items, _, chosen) chosen(items[2], 2) end'
  const e = await openAttached(open, { server: choosing, init })
  await e.eval("CocActionAsync('codeAction', 'cursor')")
  await e.expectLines('two', 'old')
  await e.type(":call CocAction('codeAction', 'cursor')<CR>")
  await e.see('1. one')
  await e.type('1')
  await e.expectLines('one', 'old')
})

setupTest('a new name comes from vim.ui.input', async open => {
  const init = 'vim.ui.input = function(options, done) done(options.default .. "er") end'
  const e = await openAttached(open, { server: providing('renameProvider', 'textDocument/rename', {}), init })
  await e.eval("CocActionAsync('rename')")
  await e.expect(() => e.received('textDocument/rename').map(({ params }) => params.newName), ['older'])
})

setupTest("a message goes to a plugin's vim.notify, with its level", async open => {
  const e = await openAttached(open, { server: {}, init: NOTIFIER })
  await e.serverNotifies('window/showMessage', { type: 2, message: 'two\nlines' })
  await e.expect('g:notes', [['two\nlines', 3]])
})

setupTest("the user's file wins over the defaults of setup(), and its settings win over the file", async open => {
  const e = await open(
    withSetup({
      options: '{ keymap = "tab", settings = { diagnostic = { signPriority = 3 }, hover = {} }, extensions = {} }',
      settings: { 'suggest.autoBrackets': false, 'diagnostic.signPriority': 2 },
    }),
  )
  const read = (key: string) => `coc#util#get_config('${key.split('.')[0]}').${key.split('.')[1]}`
  const keys = ['suggest.keymap', 'suggest.autoBrackets', 'diagnostic.signPriority', 'hover.target']
  assert.deepEqual(await e.eval(`[${keys.map(read).join()}]`), ['tab', false, 3, 'float'])
})

setupTest('a wrong option is named, and costs only itself', async open => {
  const options =
    '{ server = {}, keymap = "x", settings = { a = print }, servers = { clangd = {}, broken = {}, odd = 3 } }'
  const e = await open(withSetup({ options, init: NOTIFIER, runtime: { 'lsp/broken.lua': 'error("oops")' } }))
  await e.expect('len(g:notes)', 5)
  for (const fault of [
    /server is not an option/,
    /keymap must be/,
    /settings must hold/,
    /broken is broken.*oops/,
    /odd must be/,
  ])
    assert.match(String(await e.eval(NOTES)), fault)
  await e.expect("map(CocAction('services'), 'v:val.id')", ['languageserver.clangd'])
})

setupTest('an empty table in g:coc_user_config names a preset', async open => {
  const e = await open({ vimrc: 'lua vim.g.coc_user_config = { languageserver = { clangd = {} } }' })
  await e.expect("map(CocAction('services'), 'v:val.id')", ['languageserver.clangd'])
})

/** Describes the scripted server in lsp/mine.lua. `cmd` gets its command as Lua. */
const described = (cmd: (command: string) => string): Setup => ({
  prepare({ home, serverEntry }) {
    const { command, args } = serverEntry('demo', {}) as { command: string; args: string[] }
    const list = `{ ${[command, ...args].map(part => JSON.stringify(part)).join()} }`
    writeFiles(home, {
      'runtime/lsp/mine.lua': `return { cmd = ${cmd(list)}, filetypes = { 'demo' }, root_markers = { { 'mark' }, '.git' },
        init_options = { a = 1, b = 1, c = 1 }, on_attach = function() end }`,
    })
  },
})

for (const [form, cmd] of Object.entries<(command: string) => string>({
  list: command => command,
  function: command => `function(dispatchers) return vim.lsp.rpc.start(${command}, dispatchers) end`,
})) {
  setupTest(`a server comes from lsp/, vim.lsp.config and setup() in turn, with a ${form} as its cmd`, async open => {
    const options = '{ servers = { mine = { init_options = { c = 3 } } } }'
    const init = 'vim.lsp.config("mine", { init_options = { b = 2, c = 2 } })'
    const e = await open(withSetup({ ...described(cmd), options, init, file: 'sub/a.demo', files: { 'sub/mark': '' } }))
    await e.until(() => e.received('initialize').length)
    const { initializationOptions, rootPath } = e.lastParams('initialize')
    assert.deepEqual([initializationOptions, rootPath], [{ a: 1, b: 2, c: 3 }, `${e.root}/sub`])
  })
}

setupTest("a server that Neovim's own client runs too is warned of, also by :checkhealth", async open => {
  const init = `${NOTIFIER}\nvim.lsp.enable("mine")`
  const e = await open(withSetup({ ...described(command => command), options: '{ servers = { "mine" } }', init }))
  await e.until(`${NOTES} =~# "own client runs mine"`)
  await e.command('checkhealth cocoon')
  await e.until("search('own client runs mine', 'nw')")
  assert.match(String(await e.eval("join(getline(1, '$'))")), /runs as process.*Not carried over: on_attach/)
})

const KEYS = `local menu, snippet = require('cocoon.menu'), require('cocoon.snippet')
  vim.keymap.set('i', '<C-a>', menu.open)
  vim.keymap.set('i', '<C-t>', menu.next)
  vim.keymap.set('i', '<C-g>', function() return menu.accept() and '' or '?' end, { expr = true })
  vim.keymap.set('i', '<C-f>', function() snippet.expand('f(\${1:a}, \${2:b})') end)
  vim.keymap.set({ 'i', 's' }, '<C-o>', function() snippet.jump(1) end)`

setupTest('Lua functions open the menu, move in it and accept, and say when there is none', async open => {
  const e = await openAttached(open, { text: '', server: completing([{ label: 'aa' }, { label: 'bb' }]), init: KEYS })
  await e.type('i<C-a>')
  await e.until(lua('require("cocoon.menu").visible()'))
  await e.type('<C-t><C-g><C-g>')
  await e.expectLines('bb?')
})

setupTest('Lua functions expand a snippet and jump in it', async open => {
  const e = await open(withSetup({ init: KEYS }))
  await e.type('i<C-f>')
  await e.expect('mode()', 's')
  await e.type('<C-o>')
  await e.expect("[mode(), col('.')]", ['s', 6])
})

setupTest('action() returns at once, and calls back with the result or the error', async open => {
  const e = await open(withSetup({}))
  const start = (name: string) =>
    `lua require('cocoon').action('${name}', function(failure, result) vim.g.${name} = failure or #result end)`
  await e.command(start('services'))
  await e.command(start('nothing'))
  await e.expect("[get(g:, 'services', -1), get(g:, 'nothing')]", [0, 'Action "nothing" does not exist'])
})
