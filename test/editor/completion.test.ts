import assert from 'node:assert/strict'
import { completing, edit, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const COMPLETION = 'textDocument/completion'
const RESOLVE = 'completionItem/resolve'
const WORDS = "map(copy(get(cocoon#completion#menu#held(), 'rows', [])), 'v:val.word')"

/** Replaces the line with `keys`, and accepts what the menu then offers. */
async function accept(e, keys, then = '<C-y>') {
  await e.type(keys)
  await e.until('coc#pum#visible()')
  await e.burst(then)
}
const offer = (e, items, list) => e.rescript(completing(items, { list }))

editorTest('edits, ranges and defaults decide what is inserted', async open => {
  const e = await open({ server: completing([]), settings: { '[demo]': { 'coc.source.around.enable': false } } })
  const both = { newText: 'format', insert: range(0, 2), replace: range(0, 2, 0, 6) }
  for (const [text, keys, items, line, list] of [
    ['"😀→", m', 'A.', [{ label: 'Name', textEdit: edit('Name', 0, 9) }], '"😀→", m.Name'],
    ['p', 'A.fi', [{ label: 'field', textEdit: edit('->field', 0, 1, 0, 2) }], 'p->field'],
    ['xrest)', 'a.', [{ label: 'format', textEdit: both }], 'x.format)'],
    ['xmat)', 'a.', [{ label: 'format' }], 'x.format)'],
    ['xother', 'a.', [{ label: 'format' }], 'x.formatother'],
    ['x', 'A.', [{ label: 'shown', textEditText: 'é(1)' }], 'x.é(1)', { itemDefaults: { editRange: range(0, 2) } }],
    ['$', 'An', [{ label: '$name' }], '$name'],
    ['x', 'A.', [{ label: 'a', insertText: 'a\x1b:q\t<CR>' }], 'x.a\x1b:q\t<CR>'],
    ['x', 'A.', [null, { label: 7 }, { label: 'a' }, { label: 'b', preselect: true }], 'x.b'],
    ['x', 'A.', [{ label: 'c', textEdit: true, tags: 1, sortText: [], labelDetails: { detail: {} }, kind: {} }], 'x.c'],
    [
      'x',
      'A.',
      [{ label: 'd', textEdit: { range: 5 }, insertText: 7, commitCharacters: 1, documentation: true }],
      'x.d',
    ],
  ]) {
    await offer(e, items, list)
    await e.eval(`setline(1, '${text}') + cursor(1, 1)`)
    await accept(e, keys, '<C-y><Esc>')
    await e.expectLines(line)
  }
  assert.deepEqual(e.received(COMPLETION)[0].params.position, { line: 0, character: 9 })
  assert.deepEqual(e.received(COMPLETION)[0].params.context, { triggerKind: 2, triggerCharacter: '.' })
  await e.eval("coc#config('suggest.insertMode', 'insert') + setline(1, 'xrest') + cursor(1, 1)")
  await offer(e, [{ label: 'format', textEdit: both }])
  await accept(e, 'a.')
  await e.expectLines('x.formatrest')
})

editorTest('a late import is carried over what was typed since, and the command follows', async open => {
  const command = { title: '', command: 'demo.done', arguments: [1] }
  const server = completing([{ label: 'Slow', data: 1 }], {
    replies: { [RESOLVE]: { label: 'Slow', additionalTextEdits: [edit('import slow\n', 0, 0)], command } },
    held: [RESOLVE],
  })
  server.capabilities.executeCommandProvider = { commands: ['demo.done'] }
  const e = await open({ text: '\nx\n', server })
  await accept(e, 'GA.', '<C-y>;<CR>more')
  await e.expectLines('', 'x.Slow;', 'more')
  await e.release(RESOLVE)
  await e.expectLines('import slow', '', 'x.Slow;', 'more')
  await e.type('!<Esc>')
  await e.expectLines('import slow', '', 'x.Slow;', 'more!')
  await e.expect(() => e.received('workspace/executeCommand').map(({ params }) => params.arguments), [[1]])
  await e.type('u')
  await e.expectLines('', 'x')
})

editorTest('a menu that arrives while an <expr> mapping waits is shown when that is over', async open => {
  const vimrc = `inoremap <expr> <C-a> [CocRequest('demo', 'demo/slow'), ''][1]`
  const server = completing([{ label: 'quasar' }], { held: [COMPLETION, 'demo/slow'] })
  const e = await open({ text: 'quartz\n', server, vimrc })
  await e.type('oq')
  await e.expect(WORDS, ['quartz'])
  const id = await e.eval('cocoon#completion#menu#held().id')
  await e.burst('<C-a>')
  await e.until(() => e.received('demo/slow').length)
  await e.release(COMPLETION)
  await e.until(() => e.action('menuRows', id + 1).catch(() => false))
  await e.release('demo/slow')
  await e.see('quasar')
  await e.burst('<C-y>')
  await e.expectLines('quartz', 'quasar')
})

editorTest('a late answer leaves the rows alone while the user is choosing', async open => {
  const server = completing([{ label: 'quasar' }], { held: [COMPLETION] })
  const e = await open({ text: 'quill quartz\n', server })
  await e.type('oq')
  await e.expect(WORDS, ['quill', 'quartz'])
  await e.burst('<Down><Down>')
  await e.expect('coc#pum#info().index', 1)
  const id = await e.eval('cocoon#completion#menu#held().id')
  await e.until(() => e.received(COMPLETION).length)
  await e.release(COMPLETION)
  await e.until(() => e.action('menuRows', id + 1).catch(() => false))
  assert.doesNotMatch(e.screen(), /quasar/)
  await e.burst('<C-y>')
  await e.expectLines('quill quartz', 'quartz')
})

editorTest(
  'a slow or failing server spoils only itself, and is cancelled when it no longer matters',
  async open => {
    const e = await open({ text: 'quartzite\n', server: completing([{ label: 'quasar' }], { held: [COMPLETION] }) })
    await e.type('oqu')
    await e.expect(WORDS, ['quartzite'])
    assert.equal(e.received(COMPLETION).length, 1)
    await e.type(' ')
    await e.expect(() => e.received('$/cancelRequest').map(({ params }) => params.id), [e.received(COMPLETION)[0].id])
    await e.type('q')
    await e.expect(WORDS, ['qu', 'quartzite'])
    await e.release(COMPLETION)
    await e.expect(WORDS, ['quasar', 'qu', 'quartzite'])
    await e.rescript({ errors: { [COMPLETION]: { code: -32603, message: 'broken' } } })
    await e.type('<C-u>qz')
    await e.expect(WORDS, ['quartzite'])
    await e.until(() => e.log().includes('broken'))
  },
  NEWEST,
)

editorTest(
  'only an incomplete list is asked for again, and Backspace widens',
  async open => {
    const e = await open({ server: completing([{ label: 'alphabet' }, { label: 'omega' }]) })
    await e.type('i).')
    await e.see('omega')
    await e.type('alq')
    await e.expect(WORDS, [])
    await e.type('<BS>')
    await e.expect(WORDS, ['alphabet'])
    await e.type('<BS><BS>')
    await e.expect(WORDS, ['alphabet', 'omega'])
    assert.equal(e.received(COMPLETION).length, 1)
    await offer(e, [], { isIncomplete: true })
    await e.type(' a')
    await e.until(() => e.received(COMPLETION).length === 2)
    await e.type('b')
    await e.expect(
      () =>
        e
          .received(COMPLETION)
          .slice(1)
          .map(({ params }) => params.context.triggerKind),
      [1, 3],
    )
  },
  NEWEST,
)

editorTest(
  'a request that the server drops for a later key is made again',
  async open => {
    const e = await open({ server: completing([{ label: 'alphabet' }, { label: 'omega' }]) })
    const asked = () => e.received(COMPLETION).at(-1)?.params.position.character
    for (const overtaken of [{ result: null }, { error: { code: -32801, message: 'Content modified' } }]) {
      await e.rescript({ held: [COMPLETION], overtaken })
      await e.type('S')
      for (const [index, key] of [...').alp'].entries()) {
        await e.type(key)
        if (index > 0) await e.expect(asked, index + 1)
      }
      await e.release(COMPLETION)
      await e.expect(WORDS, ['alphabet'])
      await e.type('<Esc>')
    }
  },
  NEWEST,
)

editorTest('a commit character accepts the item before it', async open => {
  const settings = { 'suggest.acceptSuggestionOnCommitCharacter': true }
  const e = await open({
    server: completing([{ label: 'format' }], { list: { itemDefaults: { commitCharacters: ['('] } } }),
    settings,
  })
  await accept(e, 'ifo', '(1) ')
  await accept(e, 'fo', ';')
  await e.expectLines('format(1) fo;')
})

editorTest('words come from this buffer and others, the nearest first', async open => {
  const e = await open({
    text: `lantern\n${'\n'.repeat(20)}laboratory\n`,
    files: { 'b.demo': 'lagoon la-di-da\n' },
    settings: { 'coc.source.buffer.ignoreGitignore': false },
  })
  await e.command('call bufload(bufadd("b.demo"))')
  await e.type('Gola')
  await e.expect(WORDS, ['la', 'laboratory', 'lantern', 'lagoon'])
  await e.see(/lantern +\[A\]\s[^]*lagoon +\[B\]/)
  await e.type('<C-u>lnatern')
  await e.expect(WORDS, ['lantern'])
  await e.command(
    "let b:coc_disabled_sources = ['buffer'] | let b:coc_additional_keywords = ['-'] | call setline(2, 'la-la')",
  )
  await e.type('<C-u>la')
  await e.expect(WORDS, ['laboratory', 'la-la', 'lantern'])
  await e.command("let b:coc_suggest_blacklist = ['lab']")
  await e.type('b')
  await e.expect(WORDS, [])
})

editorTest(
  'words of a file that Git ignores are left out',
  async open => {
    const prepare = async ({ root }) =>
      (await import('node:child_process')).execSync('rm -r .git && git init -q', { cwd: root })
    const e = await open({
      files: { '.gitignore': 'secret*\n', 'secret.demo': 'password\n', 'b.demo': 'passage\n' },
      prepare,
    })
    await e.command('call bufload(bufadd("secret.demo")) | call bufload(bufadd("b.demo"))')
    await e.type('i')
    await e.expect(async () => (await e.type('<C-u>pa'), e.eval(WORDS)), ['passage'])
  },
  ['nvim'],
)

editorTest(
  'paths complete, and a slash that is no path does not',
  async open => {
    const files = {
      'docs/guide one.md': '',
      'docs/.hidden': '',
      'docs/x.log': '',
      'docs/util.ts': '',
      'docs/a b/c': '',
    }
    const e = await open({ file: 'a.ts', files, settings: { 'coc.source.file.ignorePatterns': ['*.log'] } })
    await e.type('i"./docs/')
    await e.expect(WORDS, ['a b', 'guide one.md', 'util'])
    await e.type('.')
    await e.expect(`${WORDS}[:0]`, ['.hidden'])
    await e.type('<BS>a b/')
    await e.expect(WORDS, ['c'])
    await e.type('<C-u>docs/guide o')
    await e.expect(WORDS, ['guide one.md'])
    await e.type('<C-y> // </')
    await e.expect(`[getline(1), ${WORDS}]`, ['docs/guide one.md // </', []])
  },
  NEWEST,
)

editorTest(
  'the menu opens only when the settings and the buffer let it',
  async open => {
    const e = await open({
      text: 'alpine\n',
      server: completing([{ label: 'alpha' }]),
      settings: { 'suggest.autoTrigger': 'trigger' },
    })
    const asked = () => e.received(COMPLETION).map(({ params }) => params.position.character)
    await e.type('oa x.')
    await e.expect(asked, [4])
    await e.eval("coc#config('suggest', {'autoTrigger': 'none'})")
    await e.type('<C-u>x.al<C-l>')
    await e.expect(WORDS, ['alpha', 'alpine'])
    await e.eval(
      "coc#config('suggest', {'autoTrigger': 'always', 'minTriggerInputLength': 3, 'ignoreRegexps': ['^no']})",
    )
    await e.type('<C-u>nope alp')
    await e.expect(asked, [4, 4, 8])
    await e.command('let b:coc_suggest_disable = 1')
    await e.type('<C-u>x.')
    await e.command('unlet b:coc_suggest_disable')
    await e.type('<C-u>al')
    await e.eval("coc#start({'source': 'around'})")
    await e.expect(WORDS, ['alpine'])
    await e.eval("coc#config('suggest', {'triggerAfterInsertEnter': 1})")
    await e.type('p<Esc>A')
    await e.expect(WORDS, ['alpha', 'alpine'])
    await e.type('<Esc>:CocDisable<CR>A x.<Esc>:CocEnable<CR>')
    await e.expect(() => e.serverText(), 'alpine\nalp x.\n')
    assert.deepEqual(asked(), [4, 4, 8, 3])
  },
  NEWEST,
)

editorTest(
  'what was accepted lately ranks and is selected first',
  async open => {
    const e = await open({
      server: completing([{ label: 'map' }, { label: 'mapped' }]),
      settings: {
        'coc.source.around.enable': false,
        'suggest.localityBonus': false,
        'suggest.selection': 'recentlyUsed',
      },
    })
    await accept(e, 'ix.', '<C-n><C-y>')
    await e.type('.')
    await e.expect(`[${WORDS}, coc#pum#info().index]`, [['map', 'mapped'], 1])
    await e.type('m')
    await e.expect(WORDS, ['mapped', 'map'])
  },
  ['nvim'],
)

editorTest(
  'the menu is ranked by context, and follows a change to another line',
  async open => {
    const e = await open({
      server: completing([{ label: 'page' }, { label: 'path' }, { label: 'pipe' }]),
      settings: { 'coc.source.around.enable': false },
    })
    await e.eval(`setline(1, ['open(path)', 'show(page)', 'open('])`)
    await e.type('GAp')
    await e.expect(WORDS, ['path', 'page', 'pipe'])
    await e.type('<BS><Esc>:1s/path/pipe<CR>GAp')
    await e.expect(WORDS, ['pipe', 'page', 'path'])
  },
  NEWEST,
)

const SOURCE = `let g:calls = []
  function! coc#source#people#init() abort
    return {'shortcut': 'Who', 'triggerCharacters': ['@'], 'triggerOnly': 1, 'filetypes': ['demo']}
  endfunction
  function! coc#source#people#should_complete(option) abort
    return a:option.line !~# 'veto'
  endfunction
  function! coc#source#people#get_startcol(option) abort
    return a:option.col - 1
  endfunction
  function! coc#source#people#complete(option, callback) abort
    let g:option = a:option
    let items = [{'word': '@example', 'abbr': 'Example', 'menu': 'host', 'kind': 'k', 'info': 'reserved', 'user_data': 'u'}, '@test', '@test']
    call timer_start(0, {-> a:callback(items)})
  endfunction
  function! coc#source#people#on_complete(item) abort
    call add(g:calls, a:item.user_data)
  endfunction
  function! coc#source#people#on_enter(option) abort
    call add(g:calls, a:option.languageId)
  endfunction
  function! coc#source#people#refresh() abort
    call add(g:calls, 'refresh')
  endfunction`
const FAILING = `function! coc#source#failing#init() abort
    return {'triggerCharacters': ['@']}
  endfunction
  function! coc#source#failing#complete(option, callback) abort
    throw 'no luck'
  endfunction`

editorTest('a Vim source has its whole contract', async open => {
  const runtime = {
    'autoload/coc/source/people.vim': SOURCE,
    'autoload/coc/source/failing.vim': FAILING,
    'autoload/coc/source/half.vim': '',
  }
  const e = await open({ runtime, settings: { 'coc.source.people.priority': 50 } })
  await e.see('The source half did not load: it has no function coc#source#half#init()')
  await e.expect("filter(CocAction('sourceStat'), 'v:val.name ==# \"people\"')[0].priority", 50)
  await e.type('ié @')
  await e.see(/@test +\[Who\]/)
  await e.expect(WORDS, ['@test', '@example'])
  await e.type('e')
  await e.see(/Example host k \[Who\] +reserved/)
  await e.type('<C-y>')
  await e.expectLines('é @example')
  await e.action('refreshSource', 'people')
  await e.expect('sort(g:calls)', ['demo', 'refresh', 'u'])
  await e.expect('[g:option.col, g:option.colnr, g:option.input, g:option.triggerCharacter, g:option.filetype]', [
    3,
    5,
    '@',
    '@',
    'demo',
  ])
  assert.match(e.log(), /The source failing failed.*no luck/)
  await e.type(' veto @')
  await e.action('toggleSource', 'people')
  await e.type('<C-u>@')
  await e.expect("[g:option.line, filter(CocAction('sourceStat'), 'v:val.disabled')[0].name]", ['é @', 'people'])
})

editorTest(
  'a source in Vim9 script is found when its folder is added, and keeps out of a syntax group',
  async open => {
    const files = {
      'late/autoload/coc/source/nine.vim': `vim9script
    export def Init(): dict<any>
      return {}
    enddef
    export def Complete(option: dict<any>, Callback: func(list<any>))
      g:asked = get(g:, 'asked', []) + [option.input]
      Callback(['ninety'])
    enddef`,
    }
    const e = await open({ files, settings: { 'coc.source.nine.disableSyntaxes': ['comment'] }, vimrc: 'syntax on' })
    await e.type(':set runtimepath+=late | syntax match Comment /#.*/<CR>')
    await e.until("index(map(CocAction('sourceStat'), 'v:val.name'), 'nine') >= 0")
    await e.type('i', 100)
    await e.type('# x<CR>n')
    await e.see(/ninety +\[NIN\]/)
    await e.expect('g:asked', ['n'])
  },
  ['vim', 'vim-old'],
)

editorTest('NUL and half a surrogate pair in an item are replaced', async open => {
  const e = await open({ server: completing([{ label: 'a\0\ud83d\\u0000' }]) })
  await accept(e, 'ix.')
  // What resolving would change has come by the time that the server answers again.
  await e.until(() => e.received('completionItem/resolve').length)
  await e.serverText()
  await e.expectLines('x.a\ufffd\ufffd\\u0000')
})
