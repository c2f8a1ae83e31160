import assert from 'node:assert/strict'
import fs from 'node:fs'
import { providing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const hovering = (value: string, more = {}) =>
  providing('hoverProvider', 'textDocument/hover', { contents: { kind: 'markdown', value }, ...more })

const KEYS = `nnoremap <silent> K :call CocActionAsync('doHover')<CR>
  nnoremap <silent><expr> <C-f> coc#float#has_scroll() ? coc#float#scroll(1) : "\\<C-f>"
  nnoremap <silent><expr> <C-b> coc#float#has_scroll() ? coc#float#scroll(0) : "\\<C-b>"`

const rowOf = (e, text: string) =>
  e
    .screen()
    .split('\n')
    .findIndex(line => line.includes(text))

editorTest('hover renders markdown at the cursor, and closes when the cursor moves', async open => {
  const server = hovering('**Bold** &amp; `code`\n\n```c\nreturn x;\n```', { range: range(0, 4, 0, 7) })
  const e = await open({
    text: `one two\n${'\n'.repeat(25)}${'x'.repeat(95)}\n`,
    server,
    vimrc: `syntax on\nif has('nvim') | highlight Statement ctermfg=1 guifg=#ff0000 | endif\n${KEYS}`,
  })
  await e.type('wK')
  await e.see(/^one two\n {4}Bold & code\n\n {4}return x;$/m)
  await e.until(() => e.cell(1, 4).isBold() && e.cell(3, 4).getFgColor() !== e.cell(3, 11).getFgColor())
  await e.expect("map(getmatches(), '[v:val.group, v:val.pos1]')", [['CocHoverRange', [1, 5, 3]]])
  await e.expect('[coc#float#has_float(), coc#float#has_scroll()]', [1, 0])
  await e.type('l')
  await e.seeNo('Bold')
  await e.expect('[coc#float#has_float(), getmatches()]', [0, []])

  await e.type('G$K')
  await e.see(/^ {84,}Bold & code\n\n +return x;\nx{95}$/m)
  await e.type('i')
  await e.seeNo('Bold')
  await e.type('<Esc>K')
  await e.see('Bold')
  assert.equal(await e.eval('coc#float#close_all()'), '')
  await e.expect('coc#float#has_float(1)', 0)
})

editorTest('a hover that names neither its kind nor a language is plain text', async open => {
  const server = {
    capabilities: { hoverProvider: true },
    replies: { 'textDocument/hover': { contents: { value: '*as is*' } } },
  }
  const e = await open({ text: 'one\n', server, vimrc: 'syntax on' })
  assert.equal(await e.action('doHover'), true)
  await e.see('*as is*')
})

editorTest('a long hover scrolls, in the frame that the settings ask for', async open => {
  const server = hovering(Array.from({ length: 20 }, (_, n) => `line ${n + 10}`).join('\n'))
  const settings = {
    'floatFactory.floatConfig': { border: true, rounded: true },
    'hover.floatConfig': { maxHeight: 7, position: 'fixed', top: 3, left: 10, close: true },
    'hover.autoHide': false,
  }
  const e = await open({ text: 'one two\n', server, settings, vimrc: KEYS })
  await e.type('K')
  await e.see(/^~ {9}╭─{9}[╮X]\n~ {9}│ line 10[ X]│\n(.*\n){3}.*line 14 │\n~ {9}╰─{9}╯$/m)
  assert.equal(rowOf(e, '╭'), 3)
  await e.see('X')
  const hasThumbOnTop = () => e.cell(4, 19).getBgColor() !== e.cell(6, 19).getBgColor()
  await e.until(hasThumbOnTop)
  await e.type('w<C-f>')
  await e.see(/╭.*\n.*line 14/)
  await e.type('<C-f><C-f><C-f><C-f>')
  await e.see(/line 29 │\n.*╰/)
  await e.until(() => !hasThumbOnTop())
  await e.eval('coc#float#scroll(0, 2)')
  await e.see(/line 27 │\n.*╰/)
  if (!e.isVim) {
    await e.eval('coc#float#jump()')
    await e.type('gg')
    await e.see(/╭.*\n.*line 10/)
    await e.expect('win_getid() == g:coc_last_float_win', 1)
    await e.type('<C-w>p')
  }
  await e.type(':new<CR>')
  await e.seeNo('╭')
})

editorTest(
  'hover has three targets, merges servers, and is not held back by one that hangs',
  async open => {
    const first = hovering('*first*')
    first.capabilities = { ...first.capabilities, definitionProvider: true }
    first.replies!['textDocument/definition'] = { uri: '$ROOT/b.txt', range: range(1, 2, 1, 3) }
    const e = await open({
      text: 'x\né y\n',
      files: { 'b.txt': 'no\n  defined here\n' },
      server: first,
      prepare({ home, serverEntry }) {
        const languageserver = {
          second: serverEntry('second', hovering('second')),
          stuck: serverEntry('stuck', { ...hovering('never'), held: ['textDocument/hover'] }),
        }
        fs.appendFileSync(`${home}/vimrc`, `\nlet g:coc_user_config = ${JSON.stringify({ languageserver })}`)
      },
    })
    await e.until(() => ['second', 'stuck'].every(name => e.received('textDocument/didOpen', name).length))
    assert.deepEqual(((await e.action('getHover', { line: 2, col: 4 })) as string[]).sort(), ['*first*', 'second'])
    assert.deepEqual(e.received('textDocument/hover')[0].params.position, { line: 1, character: 2 })
    await e.action('doHover', 'echo')
    await e.see(/^(first second|second first)$/m)
    assert.match(String(await e.eval('g:coc_last_hover_message')), /first/)
    await e.action('definitionHover', 'preview')
    await e.expect("[getwinvar(1, '&previewwindow'), winnr(), getbufline(winbufnr(1), '$')]", [1, 2, ['defined here']])
    await assert.rejects(e.action('doHover', 'elsewhere'), /must be "float"/)
    await e.command('enew')
    await assert.rejects(e.action('doHover'), /No hover provider/)
  },
  NEWEST,
)

editorTest("a diagnostic's message gives way to a hover that needs its room, and to a menu", async open => {
  const hover = lines => ({ 'textDocument/hover': { contents: { kind: 'plaintext', value: lines.join('\n') } } })
  const e = await open({
    rows: 10,
    text: 'x y\n',
    server: {
      capabilities: { hoverProvider: true, codeActionProvider: true },
      diagnostics: [{ range: range(0, 0, 0, 3), message: 'something is rather wrong\nwith all of this' }],
      replies: { ...hover(['short']), 'textDocument/codeAction': [{ title: 'Mend' }] },
    },
  })
  await e.see('wrong')
  await e.action('doHover')
  await e.see(/wrong[^]*short/)
  await e.rescript({ replies: { ...hover([...'123456']), 'textDocument/codeAction': [{ title: 'Mend' }] } })
  await e.action('doHover')
  await e.see(/x y *\n.*1 *\n[^]*6/)
  await e.type('l')
  await e.see('wrong')
  await e.command("call CocActionAsync('codeAction', 'cursor')")
  await e.see('Mend')
  await e.seeNo('(demo)')
})

editorTest(
  'a hover that fails names the server and its reason',
  async open => {
    const errors = { 'textDocument/hover': { code: 1, message: 'The index is broken' } }
    const e = await open({ server: { capabilities: { hoverProvider: true }, errors } })
    await assert.rejects(e.action('doHover'), /demo: The index is broken/)
  },
  ['nvim'],
)
