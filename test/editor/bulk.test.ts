// Long lines, and work that the editor does a great many times. What they cost is in bench/bulk.ts.
import assert from 'node:assert/strict'
import { range } from '../../src/base/position'
import { editorTest, NEWEST } from '../support/session'

const LONG = `é ${'ab '.repeat(300)}😀e\u0301${'語😀'.repeat(400)} end`

editorTest('offsets in a long line convert between bytes and UTF-16 units', async open => {
  const e = await open({ text: `${LONG}\n` })
  const offsets = [0, 1, 902, 904, 905, 906, 907, 909, 1506, LONG.length - 4, LONG.length]
  const bytes = offsets.map(units => Buffer.byteLength(LONG.slice(0, units)))
  assert.deepEqual(await e.eval(`map([${offsets}], 'cocoon#base#text#bytes(getline(1), v:val)')`), bytes)
  assert.deepEqual(await e.eval(`map([${bytes}], 'cocoon#base#text#position(1, v:val + 1).character')`), offsets)
  assert.equal(await e.eval('cocoon#base#text#bytes(getline(1), 99999)'), Buffer.byteLength(LONG))
  assert.equal(await e.eval('cocoon#base#text#units("é\\xf1a\\xf0")'), 4)
})

editorTest(
  'diagnostics far along a long line are drawn on their characters',
  async open => {
    const starts = [LONG.length - 3, 2, 1506, 902]
    const diagnostics = starts.map(start => ({ range: range(0, start, 0, start + 3), message: 'wrong' }))
    const e = await open({ text: `${LONG}\n`, server: { diagnostics } })
    const drawn = e.isVim
      ? "map(prop_list(1), '[v:val.col - 1, v:val.col - 1 + v:val.length]')"
      : "map(nvim_buf_get_extmarks(0, nvim_get_namespaces()['cocoon-diagnostics'], 0, -1, {'details': 1}), '[v:val[2], v:val[3].end_col]')"
    const bytes = (units: number) => Buffer.byteLength(LONG.slice(0, units))
    await e.until("get(b:, 'coc_diagnostic_info', {'error': 0}).error")
    await e.expect(
      drawn,
      starts.toSorted((a, b) => a - b).map(start => [bytes(start), bytes(start + 3)]),
    )
  },
  NEWEST,
)

for (const [what, keys] of [
  [':normal', ':%normal A;<CR>'],
  ['a macro', '300@q'],
  [':global', ':g/one/s/$/;/<CR>'],
] as const) {
  editorTest(
    `${what} over many lines reaches the server as a few changes`,
    async open => {
      const e = await open({ text: 'one\n'.repeat(300), server: {}, vimrc: 'let @q = "A;\\<Esc>j"' })
      await e.burst(keys)
      await e.until("getline('$') ==# 'one;'")
      assert.equal(await e.serverText(), 'one;\n'.repeat(300))
      assert.ok(e.received('textDocument/didChange').length < 25)
    },
    NEWEST,
  )
}

editorTest(
  'of many inserts in one command, an extension hears of a few, and of the last',
  async open => {
    const extension = `const { events, workspace } = require('coc.nvim')
      const heard = []
      exports.activate = () => events.on('InsertLeave', bufnr => {
        heard.push(workspace.getDocument(bufnr).getline(99))
        workspace.nvim.setVar('heard', heard, true)
      })`
    const e = await open({ text: 'one\n'.repeat(100), config: { 'coc-extensions/listen.js': extension } })
    await e.burst(':%normal A;<CR>')
    await e.expect("get(g:, 'heard', [''])[-1]", 'one;')
    assert.ok(Number(await e.eval('len(g:heard)')) < 20)
  },
  NEWEST,
)

editorTest("the menu and the user's keys for it work in an insert that follows many others", async open => {
  const e = await open({
    text: `${'one\n'.repeat(30)}wonderful\n`,
    settings: { 'suggest.noselect': true },
    vimrc: `inoremap <expr> <Tab> pumvisible() ? "\\<C-n>" : "\\<Tab>"
      nnoremap Q :%normal A;<CR>Go`,
  })
  await e.type('Qwo')
  await e.until('coc#pum#visible()')
  await e.type('<Tab>')
  await e.expect("getline('$')", 'wonderful')
})

editorTest(
  'a long macro measures columns without inlay hints, which are then shown again',
  async open => {
    const hints = Array.from({ length: 200 }, (_, line) => ({ position: { line, character: 1 }, label: ': virtual' }))
    const e = await open({
      text: 'ab\n'.repeat(200),
      server: { capabilities: { inlayHintProvider: true }, replies: { 'textDocument/inlayHint': hints } },
      vimrc: 'set expandtab tabstop=4 | let @q = "A\\<Tab>c\\<Esc>k"',
    })
    await e.type('G')
    await e.see(/virtualb\n(?!.*ab)[^a]*$/)
    await e.type('200@q')
    await e.expectLines(...Array<string>(200).fill('ab  c'))
    await e.see('a: virtualb')
    await e.type('A<Tab>d')
    await e.expect('getline(1)', 'ab  c   d')
  },
  NEWEST,
)

editorTest(
  'a burst of progress reports changes the status line a few times, and the last is drawn',
  async open => {
    const extension = `const { commands, window } = require('coc.nvim')
      exports.activate = () => commands.registerCommand('work', () => {
        window.withProgress({ title: 'Reading' }, async progress => {
          for (let n = 1; n <= 1000; n++) await new Promise(done => setImmediate(done, progress.report({ message: 'file ' + n })))
          await new Promise(() => {})
        })
      })`
    const e = await open({
      config: { 'coc-extensions/work.js': extension },
      vimrc: `set laststatus=2 statusline=%{coc#status()}
        let g:seen = {}
        autocmd User CocStatusChange let g:seen[matchstr(g:coc_status, 'file.*') . '.'] = 1`,
    })
    await e.action('runCommand', 'work')
    await e.see('file 1000')
    assert.ok(Number(await e.eval('len(g:seen)')) < 200)
  },
  NEWEST,
)
