import assert from 'node:assert/strict'
import fs from 'node:fs'
import fc from 'fast-check'
import { edit } from '../support/protocol'
import { editorTest } from '../support/session'

const inStep = async (e, eol = '\n') => {
  await e.expect(async () => (await e.serverText()) === (await e.eval('getline(1, "$")')).join('\n') + eol, true)
}

const KEYS = [
  'ia😀b<Esc>',
  'A é<CR>new<Esc>',
  'Otop<Esc>',
  'o<Esc>',
  'J',
  '3J',
  'dd',
  '2dd',
  'dG',
  'dgg',
  'yyp',
  'yjP',
  'x',
  'D',
  '>j',
  'u',
  'uu',
  '<C-r>',
  '.',
  'gg',
  'G',
  'j',
  'k',
  'w',
  '~',
  'ccnext<Esc>',
  'i<BS><BS><Esc>',
  'A<Del><Esc>',
  'Rxy<Esc>',
  'r<CR>',
  '<C-v>jI# <Esc>',
  '<C-v>jd',
  'vjd',
  ':%d<CR>',
  ':%s/e/E\\r/ge<CR>',
  ':%s/\\n//e<CR>',
  ':sort!<CR>',
  ':m0<CR>',
  ':t$<CR>',
  ':g/o/d<CR>',
  ':g/^/m0<CR>',
  ':e!<CR>',
  ':w<CR>',
  ':%!tac<CR>',
  ':call setline(1, ["p", "q"])|$d<CR>',
  'gqip',
  ':earlier 3<CR>',
]

editorTest('the server has the text of the buffer after random keys', async open => {
  const e = await open({
    text: 'one 😀\ntwo\nthree\n\nfive\n',
    server: {},
    vimrc: 'set report=999 shortmess+=W belloff=all',
  })
  for (const keys of fc.sample(fc.array(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 4 }), {
    seed: 7,
    numRuns: 120,
  })) {
    // As a script, so that several changes come between two reports.
    for (const key of keys)
      await e.command(`silent! execute "normal! ${key.replace(/["\\]/g, '\\$&').replaceAll('<', '\\<')}"`)
    await inStep(e)
  }
  for (const keys of ['A é<CR>new<Esc>', 'ggJ', ':%d<CR>', 'ix<CR><BS>y<Esc>', 'uu', ':e!<CR>']) {
    await e.type(keys)
    await inStep(e)
  }
})

editorTest('many changes in one script arrive whole', async open => {
  const e = await open({ text: 'line\n'.repeat(300), server: {} })
  const step = fc.tuple(
    fc.constantFrom('call setline(N, "set")', 'call append(N, ["a", "b"])', 'Nd', 'N;+2j'),
    fc.integer({ min: 1, max: 100 }),
  )
  for (const steps of fc.sample(fc.array(step, { minLength: 2, maxLength: 60, size: 'max' }), {
    seed: 3,
    numRuns: 8,
  })) {
    await e.eval(`execute(${JSON.stringify(steps.map(([command, line]) => command.replace('N', line)))})`)
    await inStep(e)
  }
})

editorTest('a typed key is sent as that key alone', async open => {
  const e = await open({ text: 'first\naa\nlast\n', server: {} })
  await e.type(':w<CR>jia')
  await e.expect(
    () => e.received('textDocument/didChange').map(({ params }) => params.contentChanges),
    [[{ range: edit('', 1, 0).range, text: 'a' }]],
  )
})

editorTest('hidden buffers, renames and reloads are followed', async open => {
  const e = await open({ text: 'a\n', files: { 'b.demo': 'b\n' }, server: {} })
  await e.command(
    'call bufload(bufadd("b.demo")) | call timer_start(0, {-> appendbufline(bufnr("b.demo"), 1, "hidden")})',
  )
  await e.until(() =>
    JSON.stringify([e.received('textDocument/didOpen'), e.received('textDocument/didChange')]).includes('hidden'),
  )
  await e.command('call timer_start(0, {-> setbufline(bufnr("b.demo"), 1, "unasked")})')
  if (e.editor === 'vim-old') await e.type('0')
  await e.until(() => JSON.stringify(e.received('textDocument/didChange')).includes('unasked'))
  assert.equal(await e.serverText('b.demo'), 'unasked\nhidden\n')

  await e.command('call setline(1, "moved") | saveas c.demo')
  await e.expect(() => e.serverText('c.demo'), 'moved\n')
  assert.equal(await e.serverText('a.demo'), null)

  fs.writeFileSync(`${e.root}/c.demo`, 'from outside\nthe editor\n')
  await e.type(':set autoread | checktime<CR>')
  await e.expect(() => e.serverText('c.demo'), 'from outside\nthe editor\n')
  fs.writeFileSync(`${e.root}/c.demo`, 'quietly\n')
  await e.type(':noautocmd edit!<CR>')
  await e.expect(() => e.serverText('c.demo'), 'quietly\n')
})

editorTest('line endings, NUL and other bytes keep the copies equal', async open => {
  const e = await open({ text: 'one\r\ntwo', server: {}, vimrc: 'set fileformats=unix,dos' })
  assert.equal(await e.serverText(), 'one\ntwo')
  for (const keys of ['Gox<Esc>', 'dd', 'Gdd', 'i<C-v><CR>y<Esc>', 'oz<Esc>', 'A<C-v><CR><Esc>', 'ow<Esc>']) {
    await e.type(keys)
    await inStep(e, '')
  }
  await e.type(':w<CR>')
  await inStep(e)
  await e.command('%d | call setline(1, "a\\nb\\xe9 c")')
  await e.until(() => JSON.stringify(e.received('textDocument/didChange').at(-1)).includes('a\\u0000b\ufffd c'))
})

editorTest('the copies recover from a report that was broken off, as by CTRL-C', async open => {
  const e = await open({ text: 'one\ntwo\n', server: {} })
  await inStep(e)
  for (const keys of ['Gox<Esc>', ':w<CR>']) {
    await e.command("call append(0, 'lost') | call cocoon#rpc#task#run('changes.take', 1, v:false)")
    await e.type(keys)
    await inStep(e)
  }
})

editorTest('edits keep marks, the cursor and bytes that are not UTF-8', async open => {
  const e = await open({ text: 'a\nb\n"😀" c\nd\n', server: {} })
  const apply = (...edits) => e.serverRequests('workspace/applyEdit', { edit: { changes: { '$ROOT/a.demo': edits } } })
  await e.command('normal! 4Gmk3G$')
  assert.deepEqual(await apply(edit('top\na\n  b\n  "😀" c\nd\n', 0, 0, 4, 0)), { applied: true })
  await e.expect(`[getline(1, '$'), line("'k"), line('.'), getline('.')[col('.') - 1]]`, [
    ['top', 'a', '  b', '  "😀" c', 'd'],
    5,
    4,
    'c',
  ])
  await e.command('call setline(1, "\\xe9\\xff x")')
  await apply(edit('y', 0, 3, 0, 4), edit('', 1, 0, 5, 0))
  await e.expect(`getline(1, '$') ==# ["\\xe9\\xff y"]`, 1)
  await e.command('undo')
  await e.expect(`getline(1) ==# "\\xe9\\xff x" && line('$') == 5`, 1)
})

editorTest('some buffers are not attached', async open => {
  const e = await open({
    server: {},
    files: { 'off.demo': 'x\n', 'big.demo': 'x'.repeat(2000), 'b.other': 'x\n' },
    settings: { 'coc.preferences.maxFileSize': '1KB' },
    vimrc: `autocmd BufRead off.demo let b:coc_enabled = 0
      autocmd BufRead *.other set filetype=other
      let g:coc_filetype_map = {'other': 'demo'}`,
  })
  for (const [command, attached] of [
    ['edit off.demo', false],
    ['edit big.demo', false],
    ['enew | set buftype=nofile filetype=demo', false],
    ['edit b.other', true],
  ]) {
    await e.command(command)
    assert.equal(await e.action('ensureDocument'), attached, command)
  }
  const opened = () =>
    e
      .received('textDocument/didOpen')
      .map(({ params: { textDocument } }) => [textDocument.uri.split('/').at(-1), textDocument.languageId])
  await e.expect(opened, [
    ['a.demo', 'demo'],
    ['b.other', 'demo'],
  ])
})
