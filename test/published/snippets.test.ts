import { installed } from '../support/published'
import { editorTest, type Session } from '../support/session'

const VIMRC = `set expandtab shiftwidth=2
  imap <C-s> <Plug>(coc-snippets-expand)
  vmap <C-s> <Plug>(coc-snippets-select)
  inoremap <silent><expr> <Tab> coc#expandableOrJumpable() ? "\\<C-r>=coc#rpc#request('doKeymap', ['snippets-expand-jump',''])\\<CR>" : "tab"`

const snippet = (head: string, body: string) => `snippet ${head}\n${body}\nendsnippet\n`

/** Snippet files are read in the background. */
async function loaded(e: Session, trigger: string) {
  await e.type(`i${trigger}`)
  await e.until('coc#expandable()')
}

async function anew(e: Session, keys: string) {
  await e.burst('<Esc>')
  await e.expect('mode()', 'n')
  await e.action('snippetCancel')
  await e.command('silent %delete _')
  await e.burst(keys)
}

editorTest('coc-snippets expands SnipMate, UltiSnips and VS Code files', async open => {
  const e = await open(
    installed('coc-snippets', {
      vimrc: `${VIMRC}\n let g:loaded_python3_provider = 0`,
      settings: { 'snippets.ultisnips.pythonPrompt': false, 'snippets.textmateSnippetsRoots': ['${cwd}/code'] },
      files: { 'code/demo.json': JSON.stringify({ Log: { prefix: 'logger', body: ['log(${1:$TM_FILENAME})'] } }) },
      runtime: {
        'snippets/demo.snippets': 'snippet loop\n\tfor ${1:i} in `1 + 1`: $1\n',
        'UltiSnips/demo.snippets':
          snippet('guard "A guard" b', 'if ${1:x} {\n\t${2:${VISUAL}}\n} // ${1/(\\w+)/\\U$1\\E/}$0') +
          snippet('where', '`!v expand("%:t")` `echo shell` `#!/bin/sh\necho script` \\`$1\\`') +
          snippet('qq "Expands by itself" A', '"$1"$0'),
      },
    }),
  )
  await loaded(e, 'guard')
  await e.burst('<C-s>ok<C-j>go<C-j>!')
  await e.expectLines('if ok {', '  go', '} // OK!')
  await anew(e, 'iloop<Tab>n<Tab>')
  await e.expectLines('for n in 2: n')
  await anew(e, 'inothing<Tab>')
  await e.expectLines('nothingtab')
  await anew(e, 'iwhere<C-s>x')
  await e.expectLines('a.demo shell script `x`')
  await anew(e, 'ilogger<C-s>')
  await e.expectLines('log(a.demo)')

  await anew(e, 'i')
  await e.type('qq')
  await e.expect('[getline(1), col("."), coc#jumpable()]', ['""', 2, 1])

  await anew(e, 'ibody<Esc>V<C-s>')
  await e.expect('[get(g:, "coc_selected_text"), mode()]', ['body', 'i'])
  await e.action('sourceStat')
  await e.type('gua')
  await e.see(/guard~.*\[S\]/)
  await e.see('// X')
  await e.burst('<C-y>y')
  await e.expectLines('if y {', '  body', '} // Y')

  await anew(e, ':CocList snippets<CR>')
  await e.see(/guard.*A guard/)
})

// The Vim of these tests is built without Python.
editorTest(
  'coc-snippets runs the Python of UltiSnips files',
  async open => {
    const e = await open(
      installed('coc-snippets', {
        vimrc: `${VIMRC}\n let g:python3_host_prog = '/usr/bin/python3'`,
        runtime: {
          'UltiSnips/demo.snippets': [
            'global !p\ndef rule(text):\n\treturn "=" * len(text)\nendglobal\n',
            snippet('title', '${1:Title}\n`!p snip.rv = rule(t[1])`'),
            snippet(
              'name',
              '${1:`!p snip.rv = snip.basename + "bc"`} `!p\nif not snip.c:\n\tsnip.rv = t[1] and "once"`',
            ),
            snippet('"x(\\d)" "Repeats" r', '`!p snip.rv = "x" * int(match.group(1))`'),
            'context "snip.line == 0 and \'first\'"\n' + snippet('ctx "In context" e', '`!p snip.rv = snip.context`'),
            'pre_expand "snip.buffer[0:0] = [\'above\']"\npost_expand "snip.buffer.append(\'below\')"\n' +
              'post_jump "vim.vars[\'jump\'] = [snip.tabstop, snip.tabstops[1].current_text]"\n' +
              snippet('act', '<${1:a}|${2:b}>'),
            'post_jump "snip.expand_anon(\'[${1:anon}]\')"\n' + snippet('anon', ''),
            snippet('bad', '`!p snip.rv = 1 / 0`'),
          ].join('\n'),
        },
      }),
    )
    await loaded(e, 'title')
    await e.burst('<C-s>')
    await e.expectLines('Title', '=====')
    await e.burst('Longer title')
    await e.expectLines('Longer title', '============')
    await anew(e, 'iname<C-s>')
    await e.expectLines('abc once')
    await e.burst('<Esc>0x')
    await e.expectLines('bc once')
    await anew(e, 'ix3<C-s>')
    await e.expectLines('xxx')
    await anew(e, 'ictx<C-s>')
    await e.expectLines('first')
    await anew(e, 'iact<C-s>1<C-j>2')
    await e.expectLines('above', '<1|2>', 'below')
    await e.expect('g:jump', [2, '1'])
    await anew(e, 'ianon<C-s>')
    await e.expect('[getline(1), mode()]', ['[anon]', 's'])
    await anew(e, 'ibad<C-s>')
    await e.see('ZeroDivisionError')
    await e.expectLines('bad')
  },
  ['nvim'],
)

editorTest('one key confirms, expands and jumps with coc-snippets', async open => {
  const e = await open(
    installed('coc-snippets', {
      text: 'velocity\n',
      vimrc: `let [g:loaded_python3_provider, g:coc_snippet_next] = [0, '<tab>']
        inoremap <silent><expr> <TAB> coc#pum#visible() ? coc#_select_confirm() :
          \\ coc#expandableOrJumpable() ? "\\<C-r>=coc#rpc#request('doKeymap', ['snippets-expand-jump',''])\\<CR>" : "\\<TAB>"`,
      settings: { 'snippets.ultisnips.pythonPrompt': false },
      runtime: { 'UltiSnips/demo.snippets': snippet('call', 'f(${1:a}, ${2:b}, ${3:c})') },
    }),
  )
  await e.type('o<Esc>')
  await loaded(e, 'call')
  await e.type('<Tab>')
  await e.expect('mode()', 's')
  await e.type('vel')
  await e.see(/velocity +\[A\]/)
  await e.type('<Tab>')
  await e.expectLines('velocity', 'f(velocity, b, c)')
  await e.type('<Tab>')
  await e.expect('mode()', 's')
  await e.burst('<Tab>3')
  await e.expectLines('velocity', 'f(velocity, b, 3)')
})
