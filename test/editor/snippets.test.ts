import assert from 'node:assert/strict'
import { completing, edit, range, snippet } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

// CTRL-B expands g:body at the cursor, as accepting an item does.
const VIMRC = `inoremap <C-b> <Cmd>call CocAction('snippetInsert', {'start': cocoon#base#text#cursor(), 'end': cocoon#base#text#cursor()}, g:body)<CR>
  smap <C-b> <BS><C-b>`
const quiet = { 'suggest.autoTrigger': 'none' }

/** Starts again on an empty buffer. */
async function use(e, body: string) {
  await e.burst('<Esc>')
  await e.expect('mode()', 'n')
  await e.action('snippetCancel')
  await e.command(`silent %delete _ | let g:body = json_decode('${JSON.stringify(body)}')`)
}

editorTest('jumps, nests and mirrors within one burst of keys', async open => {
  const e = await open({ vimrc: VIMRC, settings: quiet })
  await use(e, 'sum(${1:int a}, ${2:int b})')
  await e.burst('i<C-b><C-b><C-b>1<C-j>2<C-j><C-j>3<C-j><C-j>4<C-j>;')
  await e.expectLines('sum(sum(sum(1, 2), 3), 4);')
  await e.expect('[b:coc_snippet_active, maparg("<C-j>", "i")]', [0, ''])

  await use(e, '${1/(.*)/${1:/upcase}/} ${1:é😀}${1/.+/!/}${2:x}$3 $1')
  await e.burst('i<C-b>a b c<C-j>y<C-k>zz<C-j><C-j>3<C-j>.')
  await e.expectLines('ZZ zz!y3 zz.')

  await use(e, '$1${1/.+/;/}$2')
  await e.type('i<C-b>abcdefgh', 2)
  await e.expectLines('abcdefgh;')

  await use(e, '[${1:a${2:b}}|${3:c}]')
  await e.burst('qqo<C-b>1<C-j>2<C-j>.<Esc>q2@q')
  await e.expectLines('', '[1|2].', '[1|2].', '[1|2].')

  await use(e, '${1:a}\n$1')
  await e.type('i<C-b>x')
  await e.expectLines('x', 'x')
  await e.type('<CR>y')
  await e.expectLines('x', 'y', 'x', 'y')
})

editorTest('keeps registers, undo and mappings as they were', async open => {
  const e = await open({
    text: 'one\n',
    settings: quiet,
    vimrc: `${VIMRC}
      set expandtab shiftwidth=2 selectmode=cmd
      vnoremap q <Esc>
      let g:body = "if \${1:name} {\\n\\t$2\\n} \${3:end}$0 $1"`,
  })
  await e.command('inoremap <buffer> <C-j> mine')
  for (const selection of ['inclusive', 'exclusive', 'old']) {
    await e.command(`set selection=${selection} | let [@", @-] = ['keep', 'small']`)
    await e.type('A <C-b>')
    await e.expect('mode()', 's')
    await e.type('q1<C-j>2<C-j><BS>3<C-j><C-j><Esc>', 30)
    await e.expectLines('one if q1 {', '  2', '} 3mine q1')
    await e.expect('[@", @-, maparg("q", "s")]', ['keep', 'small', '<Esc>'])
    await e.type('u')
    await e.expectLines('one')
  }
})

editorTest('placeholders survive edits around and between them', async open => {
  const e = await open({ vimrc: `${VIMRC}\n set autoindent`, settings: quiet, server: {} })
  await use(e, '${1:f}(${2:a}, ${3:b}, ${4:c})')
  await e.burst('i<C-b>')
  await e.expect('mode()', 's')
  await e.until(() => e.cell(0, 2).isUnderline())
  await e.see('f(a, b, c)')
  await e.serverRequests('workspace/applyEdit', { edit: { changes: { '$ROOT/a.demo': [edit('import f\n', 0, 0)] } } })
  await e.burst('g<C-j>1<Esc>')
  await e.expect('[getline(1, "$"), mode()]', [['import f', 'g(1, b, c)'], 'n'])
  await e.command('2substitute/, /,\\r  /g | normal! 2G0f1')
  await e.burst('a<C-j>2<C-j>3<C-j>;<Esc>')
  await e.expectLines('import f', 'g(1,', '  2,', '  3);')
  await e.see('  3);')
  await e.until(() => !e.cell(3, 2).isUnderline())

  await use(e, 'f(${1:a}, ${2:b})')
  await e.burst('ix <C-b>1<Esc>')
  await e.expect('[coc#jumpable(), g:coc_status]', [1, 'SNIP'])
  await e.burst('I')
  await e.expect('[coc#jumpable(), g:coc_status]', [0, ''])
  await e.burst('<Esc>o<C-b><Esc>')
  await e.expect('[coc#jumpable(), mode()]', [1, 'n'])
  await e.burst('u')
  await e.expect('coc#jumpable()', 0)
})

editorTest(
  'honours its settings, variables and public functions',
  async open => {
    const e = await open({
      server: completing([snippet('call', 'call(${1:a}, ${2:b})')]),
      settings: {
        'snippet.nextPlaceholderOnDelete': true,
        'snippet.highlight': true,
        'suggest.preferCompleteThanJumpPlaceholder': true,
      },
      vimrc: `${VIMRC}
        let [g:coc_snippet_next, g:jumps] = ['<Tab>', 0]
        autocmd User CocJumpPlaceholder let g:jumps += 1
        highlight CocSnippetVisual cterm=bold gui=bold
        inoremap <expr> <C-f> coc#snippet#next()
        inoremap <C-d> <C-r>=coc#snippet#prev()<CR>`,
    })
    await use(e, '${1:a}-${2:b}-${3:c}-${4:$TM_SELECTED_TEXT} $1')
    await e.command('let g:coc_selected_text = "sel"')
    await e.burst('i<C-b>')
    await e.until(() => e.cell(0, 10).isBold())
    await e.burst('1<C-f><BS>3')
    await e.expectLines('1--3-sel 1')
    await e.type('<BS>')
    await e.expect('[mode(), g:jumps, g:coc_last_placeholder.current_text]', ['s', 4, 'sel'])
    await e.burst('4<C-d>5')
    await e.expect('[getline(1), exists("g:coc_selected_text")]', ['1--5-4 1', 0])

    await use(e, '<${1|red,green,blue|}> $1 $2')
    await e.burst('i<C-b>')
    await e.see(/red.*\n.*green.*\n.*blue/)
    await e.burst('<Down><Tab>')
    await e.expectLines('<green> green ')
    await e.burst('<Tab>ca')
    await e.see('call~')
    await e.burst('<Tab>1<Tab>2')
    await e.expectLines('<green> green call(1, 2)')

    await assert.rejects(e.action('snippetInsert', 3, 'x'), /range of a snippet/)
    await e.command('setlocal nomodifiable')
    await assert.rejects(e.action('snippetInsert', range(0, 0), 'x'), /modifiable/)
  },
  NEWEST,
)
