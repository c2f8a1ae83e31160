// Functions and actions that are in no manual of coc.nvim, called as public vimrcs, plugins and extensions call them.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { extension, installed, manifest } from '../support/extension'
import { probing } from '../support/probe'
import { providing, range } from '../support/protocol'
import { Registry } from '../support/registry'
import { editorTest, NEWEST, type Open, writeFiles } from '../support/session'

editorTest('exists() finds the functions that vimrcs guard with it, before any is called', async open => {
  const e = await open()
  const names = `status on_enter start pum#visible float#has_scroll rpc#start_server client#is_running window#find
    util#update_extensions`.split(/\s+/)
  await e.expect(`filter(${JSON.stringify(names)}, {_, name -> !exists('*coc#' . name)})`, [])
})

editorTest('CocRegistNotification() subscribes', async open => {
  const e = await open({ server: {} })
  await e.command("call CocRegistNotification('demo', 'demo/news', {params -> extend(g:, {'heard': params.n})})")
  await e.serverNotifies('demo/news', { n: 7 })
  await e.expect("get(g:, 'heard')", 7)
})

editorTest('coc#client#restart_all() starts a new core', async open => {
  const e = await open()
  const pid = await e.eval('g:coc_process_pid')
  await e.command('call coc#client#restart_all()')
  await e.until(`get(g:, 'coc_process_pid', ${pid}) != ${pid}`)
})

editorTest('the action updateConfig changes a setting', async open => {
  const e = await open()
  await e.action('updateConfig', 'signature.enable', false)
  await e.expect("coc#util#get_config('signature').enable", false)
})

editorTest('the action registerExtensions loads a folder', async open => {
  const files = { 'mine/package.json': manifest('coc-mine'), 'mine/index.js': extension("note('ran')") }
  const e = await open({ files })
  await e.action('registerExtensions', `${e.root}/mine`)
  await e.expect("get(g:, 'ran')", 1)
  await assert.rejects(e.action('registerExtensions', `${e.root}/none`), /package\.json/)
})

/** A table's row: what is run, and an expression with the value that it then has. */
type Row = [command: string, expression: string, wanted: unknown]

function table(subject: string, start: (open: Open) => ReturnType<Open>, rows: Row[]) {
  for (const [command, expression, wanted] of rows) {
    editorTest(
      `${subject}: ${command || expression}`,
      async open => {
        const e = await start(open)
        if (command) await e.command(command)
        await e.expect(expression, wanted)
      },
      NEWEST,
    )
  }
}

const PREVIEW = "getbufline(winbufnr(coc#list#get_preview(0)), 1, '$')"
const LAST_MESSAGES = 'split(execute("messages"), "\\n")[-2:]'

table('in a file', open => open({ text: 'one\na😀bcd\n', files: { 'b.txt': 'x\na😀b\n' } }), [
  ['call coc#util#jumpTo(1, 3)', '[line("."), col("."), coc#cursor#screen_pos()]', [2, 6, [1, 3]]],
  ["call coc#util#jump('split', 'b.txt', [1, 3])", '[bufname(), line("."), col("."), winnr("$")]', ['b.txt', 2, 6, 2]],
  ['', '[coc#list#has_preview(), coc#list#get_preview(), coc#util#get_float()]', [0, -1, 0]],
  ["call coc#util#preview_info(['hi'], 'txt')", `[coc#util#has_preview(), ${PREVIEW}]`, [1, ['hi']]],
  ['split | call coc#util#close_win(win_getid(2))', "winnr('$')", 1],
  ["call timer_start(0, {-> coc#util#echo_messages('MoreMsg', ['a', '', 'b'])})", LAST_MESSAGES, ['a', 'b']],
  ['', String.raw`coc#util#version() =~# '^\d\+\.\d\+\.\d\+$'`, 1],
  [
    "call matchadd('Search', 'o') | call matchadd('Title', 'n') | call coc#util#clear_pos_matches('^Sea')",
    "map(getmatches(), 'v:val.group')",
    ['Title'],
  ],
])

const SYMBOLS = [{ name: 'Colour', kind: 10, range: range(1, 0, 3, 1), selectionRange: range(1, 5, 1, 11) }]

for (const [name, keys, wanted] of [
  ['an operator', '3Gd<C-b>', ['one', '', 'two']],
  ['a selection', '3Gv<C-b>d', ['one', '', 'two']],
  ['a selection outside any symbol', 'vl<C-b>d', ['e', 'enum Colour {', '  red', '}', 'two']],
]) {
  editorTest(
    `the action selectSymbolRange serves ${name}`,
    async open => {
      const e = await open({
        text: 'one\nenum Colour {\n  red\n}\ntwo\n',
        server: providing('documentSymbolProvider', 'textDocument/documentSymbol', SYMBOLS),
        vimrc: `onoremap <C-b> :<C-u>call CocAction('selectSymbolRange', v:false, '', ['Enum'])<CR>
          xnoremap <C-b> :<C-u>call CocAction('selectSymbolRange', v:false, visualmode(), ['Enum'])<CR>`,
      })
      await e.type(keys)
      await e.expectLines(...wanted)
    },
    NEWEST,
  )
}

editorTest(
  "the outline's items have their kind in data",
  async open => {
    const e = await open({ server: providing('documentSymbolProvider', 'textDocument/documentSymbol', SYMBOLS) })
    await e.expect("CocAction('listLoadItems', 'outline')[0].data.kind", 'Enum')
  },
  ['nvim'],
)

editorTest('the action cursorsSelect adds cursors', async open => {
  const vimrc = `nnoremap <C-b> :call CocAction('cursorsSelect', bufnr(), 'word', 'n')<CR>
    xnoremap <C-b> :<C-u>call CocAction('cursorsSelect', bufnr(), 'range', visualmode())<CR>`
  const e = await open({ text: 'cat\ncats\n', vimrc })
  await assert.rejects(e.action('cursorsSelect', 99, 'word', 'n'), /current buffer/)
  await e.type('<C-b>jvll<C-b>gg0rb')
  await e.expectLines('bat', 'bats')
})

editorTest('coc#util#echo_line() gives what the last row shows', async open => {
  const e = await open({ vimrc: 'set cmdheight=1' })
  await e.type(":echo 'Formatted'<CR>")
  await e.expect('coc#util#echo_line()', 'Formatted')
})

editorTest('coc#ui#get_mouse() gives the place of a click', async open => {
  const e = await open({ text: 'one\ntwo three\n', vimrc: "set mouse=a\nif !has('nvim') | set ttymouse=sgr | endif" })
  await e.burst('\x1b[<0;5;2M\x1b[<0;5;2m')
  await e.expect('coc#ui#get_mouse()', [1000, 2, 5])
})

async function hovering(open: Open) {
  const value = Array.from({ length: 20 }, (_, n) => `line ${n}`).join('\n')
  const server = providing('hoverProvider', 'textDocument/hover', { contents: { kind: 'plaintext', value } })
  const e = await open({ text: 'one\n', server, settings: { 'hover.floatConfig': { maxHeight: 5 } } })
  await e.action('doHover')
  return e
}

const TOP = "line('w0', g:coc_last_float_win)"

table('with a float', hovering, [
  ['', '[coc#util#has_float(), coc#util#float_scrollable(), coc#util#get_float() == g:coc_last_float_win]', [1, 1, 1]],
  [
    '',
    'map([g:coc_last_float_win, 1000], "[coc#float#valid(v:val), coc#float#scrollable(v:val)]")',
    [
      [1, 1],
      [0, 0],
    ],
  ],
  ['call coc#util#float_scroll(1)', TOP, 5],
  ['call coc#float#nvim_scroll(1, 1)', TOP, 2],
  ['call coc#util#float_hide()', 'coc#util#has_float()', 0],
  ['call coc#util#close_floats()', 'coc#util#has_float()', 0],
])

editorTest(
  'coc#util#float_jump() enters the float',
  async open => {
    const e = await hovering(open)
    await e.command('call coc#util#float_jump()')
    await e.expect('getline(1)', 'line 0')
  },
  ['nvim'],
)

editorTest('coc#float#create_float_win() opens a float, which is found by its kind and used again', async open => {
  const e = await open()
  const show = (winid: string, config: string) =>
    e.command(`let g:made = coc#float#create_float_win(${winid}, 0, ${config})`)
  await show(
    '0',
    "{'relative': 'editor', 'row': 2, 'col': 4, 'lines': ['first'], 'border': [1, 1, 1, 1], 'winblend': v:null}",
  )
  await e.command("call setwinvar(g:made[0], 'kind', 'mine') | redraw")
  await e.see(/^.*\n.*\n. {3}┌─────┐\n. {3}│first│/)
  await show('0', "{'relative': 'cursor', 'row': 8, 'lines': ['other'], 'border': v:null}")
  await show("coc#float#get_float_by_kind('mine')", "{'row': 2, 'col': 4, 'lines': ['again']}")
  await e.expect("map(coc#float#get_float_win_list(), 'getbufline(winbufnr(v:val), 1)')", [['again'], ['other']])
  await e.command('call coc#float#close(g:made[0])')
  await e.expect("[coc#float#get_float_by_kind('mine'), len(coc#float#get_float_win_list())]", [0, 1])
})

for (const [keys, line] of [
  [String.raw`coc#_selected() ? '!' : '?'`, 'wa!'],
  [String.raw`"\<C-r>=coc#pum#_navigate(1, 1)\<CR>"`, 'walrus'],
  [String.raw`coc#pum#close('confirm')`, 'walnut'],
  [String.raw`coc#pum#next(1) . coc#pum#close('cancel') . '!'`, 'wa!'],
  [String.raw`coc#pum#next(1) . coc#_hide() . '!'`, 'wa!'],
]) {
  editorTest(
    `with the menu: ${keys}`,
    async open => {
      const items = ['walnut', 'walrus'].map(label => ({ label, sortText: label }))
      const server = { capabilities: { completionProvider: {} }, replies: { 'textDocument/completion': items } }
      const e = await open({ server, vimrc: `inoremap <expr> <C-b> ${keys}` })
      await e.type('iwa')
      await e.see('walrus')
      await e.type('<C-b>')
      await e.expectLines(line)
    },
    NEWEST,
  )
}

editorTest('coc#snippet#jump() goes to the next placeholder', async open => {
  const insert = `call CocAction('snippetInsert', ${JSON.stringify(range(0, 0))}, 'f($1, $2)')`
  const e = await open({
    vimrc: `inoremap <C-b> <Cmd>${insert}<CR>\ninoremap <C-f> <Cmd>call coc#snippet#jump(1, 0)<CR>`,
  })
  await e.type('i<C-b>a<C-f>b')
  await e.expectLines('f(a, b)')
})

editorTest('coc#add_extension() names each extension once', async open => {
  const vimrc = "call coc#add_extension('coc-a', 'coc-b') | call coc#add_extension('coc-a')"
  const packages = installed({ 'coc-a': [''], 'coc-b': [''] })
  const e = await open({ vimrc, prepare: ({ home }) => writeFiles(`${home}/data/extensions`, packages) })
  await e.expect('g:coc_global_extensions', ['coc-a', 'coc-b'])
})

const INSTALL_MS = 60_000
const VERSIONS = "map(CocAction('extensionStats'), 'v:val.id . v:val.version')"

async function withRegistry(open: Open, more = '') {
  const registry = await Registry.start()
  const publish = (version: string) => registry.publish(JSON.parse(manifest('coc-a', { version })), extension(''))
  publish('1.0.0')
  const vimrc = `let $HOME = fnamemodify(g:coc_data_home, ':h')
    let [$npm_config_cache, $npm_config_userconfig] = [$HOME . '/npm', $HOME . '/.npmrc']
    ${more}`
  const { e } = await probing(open, { env: registry.env, vimrc })
  return { e, publish }
}

for (const [install, uninstall] of [
  ["coc#util#install_extension(['coc-a'])", "coc#util#uninstall_extension(['coc-a'])"],
  ["coc#util#install_extension(join(['coc-a', '-sync']))", "coc#util#uninstall_extension('coc-a')"],
  [
    `CocActionAsync('runCommand', 'probe', 'await coc.extensions.installExtensions(["coc-a"])')`,
    `CocActionAsync('runCommand', 'probe', 'await coc.extensions.manager.uninstallExtensions(["coc-a"])')`,
  ],
]) {
  editorTest(
    `${install} installs, and its opposite removes`,
    async open => {
      const { e } = await withRegistry(open)
      await e.command(`call timer_start(0, {-> ${install}})`)
      await e.expect(VERSIONS, ['coc-a1.0.0'], INSTALL_MS)
      await e.command(`call ${uninstall}`)
      await e.expect(VERSIONS, [], INSTALL_MS)
    },
    ['nvim'],
  )
}

editorTest(
  'what coc#add_extension() names is installed, and coc#util#update_extensions() updates it',
  async open => {
    const { e, publish } = await withRegistry(open, "call coc#add_extension('coc-a')")
    await e.expect(VERSIONS, ['coc-a1.0.0'], INSTALL_MS)
    publish('2.0.0')
    await e.command('call coc#util#update_extensions(1)')
    await e.expect(VERSIONS, ['coc-a2.0.0'], INSTALL_MS)
  },
  ['vim'],
)

for (const call of ["coc#util#install({'tag': 1})", 'coc#util#build()']) {
  editorTest(
    `${call} runs npm ci`,
    async open => {
      const e = await open({ files: { 'bin/npm': '#!/bin/sh\necho "$1" > ran\n' } })
      fs.chmodSync(`${e.root}/bin/npm`, 0o755)
      await e.command(`let $PATH = getcwd() . '/bin:' . $PATH | call ${call}`)
      assert.equal(e.read('ran'), 'ci\n')
    },
    ['vim'],
  )
}
