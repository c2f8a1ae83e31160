import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const ODD = 'c++/50% a#b $id [x] 宽.demo'
const at = (file, line, character = 0) => ({
  uri: `$ROOT/${file.split('/').map(encodeURIComponent).join('/')}`,
  range: range(line, character, line, character + 1),
})
const HERE = "[expand('%:.'), line('.'), col('.')]"
const PLACES =
  "map(copy(g:coc_jump_locations), {_, item -> [fnamemodify(item.filename, ':.'), item.lnum, item.col, item.text]})"
const capabilities = {
  definitionProvider: true,
  declarationProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: true,
  referencesProvider: true,
}
const files = { [ODD]: '\uFEFFa\r\n😀é target\r\n', 'b.demo': 'one\ntwo\n' }
const text = 'first\n  second word\nthird\n'

editorTest('a jump reaches any file, and CTRL-O and CTRL-T lead back', async open => {
  const { uri, range: name } = at(ODD, 1, 4)
  const replies = {
    'textDocument/definition': [{ targetUri: uri, targetRange: range(0, 0, 2, 0), targetSelectionRange: name }],
    'textDocument/declaration': at('a.demo', 2, 1),
    'textDocument/typeDefinition': [at('b.demo', 1)],
  }
  const vimrc = 'nmap gd <Plug>(coc-definition)\nset wildignore=*.demo'
  const e = await open({ text, files, vimrc, server: { capabilities, replies } })
  for (const back of ['<C-o>', '<C-t>']) {
    await e.type('2G$gd')
    await e.expect(HERE, [ODD, 2, 8])
    assert.equal(await e.eval('gettagstack().items[-1].tagname'), 'word')
    await e.type(back)
    await e.expect(HERE, ['a.demo', 2, 13])
  }

  await e.type('x')
  await e.expect('&modified', 1)
  assert.equal(await e.action('jumpDeclaration'), true)
  await e.expect(HERE, ['a.demo', 3, 2])
  await e.type('<C-o>')
  await e.expect("line('.')", 2)

  await e.action('jumpTypeDefinition', 'pedit')
  assert.deepEqual(await e.eval("[expand('%'), bufname(winbufnr(1)), line('.', win_getid(1))]"), [
    'a.demo',
    'b.demo',
    2,
  ])
  await e.command('pclose | set nohidden')
  await assert.rejects(e.action('jumpTypeDefinition'), /E37/)
  await e.action('jumpDefinition', 'tab drop')
  assert.deepEqual(await e.eval(`[tabpagenr()] + ${HERE}`), [2, ODD, 2, 8])

  assert.equal(await e.action('jumpImplementation'), false)
  await e.see('No implementation found')
})

editorTest('CocTagFunc() answers CTRL-], and falls back on tags files', async open => {
  const e = await open({
    text,
    files: { ...files, tags: 'first\tb.demo\t2\n' },
    vimrc: 'set tagfunc=CocTagFunc',
    settings: { 'coc.preferences.tagDefinitionTimeout': 1500 },
    server: { capabilities, replies: { 'textDocument/definition': at(ODD, 1, 4) } },
  })
  await e.type('<C-]>')
  await e.expect(HERE, [ODD, 2, 8])
  await e.type('<C-t>')
  await e.expect(HERE, ['a.demo', 1, 1])
  await e.rescript({ held: ['textDocument/definition'] })
  await e.type('<C-]>')
  await e.expect(HERE, ['b.demo', 2, 1])
})

editorTest(
  "several servers' places merge, and go to the user's own view or to the quickfix list",
  async open => {
    let other
    const script = references => ({ capabilities, replies: { 'textDocument/references': references } })
    const e = await open({
      text,
      files,
      vimrc:
        'let g:coc_enable_locationlist = 0 | autocmd User CocLocationsChange let g:shown = len(g:coc_jump_locations)',
      server: script([at('a.demo', 1, 2), at(ODD, 1, 4)]),
      prepare: ({ serverEntry }) => (other = serverEntry('other', script([at('a.demo', 1, 2), at('b.demo', 0), {}]))),
    })
    await e.command(`call coc#config('languageserver.other', ${JSON.stringify(other)})`)
    await e.expect("len(CocAction('references'))", 3)
    await e.action('jumpUsed')
    assert.equal(e.received('textDocument/references').at(-1).params.context.includeDeclaration, false)
    assert.equal(await e.eval('g:shown'), 3)
    assert.deepEqual((await e.eval(PLACES)).sort(), [
      ['a.demo', 2, 3, '  second word'],
      ['b.demo', 1, 1, 'one'],
      [ODD, 2, 8, '😀é target'],
    ])

    await e.rescript({ replies: { 'own/places': { location: at('b.demo', 1), children: [] } } })
    await e.command("call CocLocations('demo', 'own/places', {'deep': 1}, v:false)")
    assert.deepEqual(await e.eval(PLACES), [['b.demo', 2, 1, 'two']])
    assert.deepEqual(Object.keys(e.received('own/places')[0].params).sort(), ['deep', 'position', 'textDocument'])

    await e.command("call coc#config('coc.preferences.useQuickfixForLocations', v:true)")
    await e.command("let g:coc_quickfix_open_command = 'copen | cfirst'")
    await e.action('runCommand', 'editor.action.showReferences', '', {}, [at(ODD, 1, 4), at('b.demo', 1)])
    assert.deepEqual(await e.eval(`[winnr('$'), len(getqflist())] + ${HERE}`), [2, 2, ODD, 2, 8])

    await e.action('runCommand', 'workspace.openLocation', 0, at('b.demo', 1, 2))
    await e.expect(HERE, ['b.demo', 2, 3])
    await e.action('runCommand', 'vscode.open', '$ROOT/a.demo#3,2')
    assert.deepEqual(await e.eval(`[tabpagenr('$')] + ${HERE}`), [2, 'a.demo', 3, 2])
    await assert.rejects(e.action('runCommand', 'workspace.openLocation', 0, {}), /needs a location/)
  },
  NEWEST,
)

editorTest(
  'a late answer follows the text, and leaves alone a user who is typing',
  async open => {
    const held = ['textDocument/definition']
    const e = await open({ text, server: { capabilities, held, replies: { [held[0]]: at('a.demo', 2, 1) } } })
    const ask = async count => {
      await e.command("call CocActionAsync('jumpDefinition', {_, result -> extend(g:, {'jumped': result})})")
      await e.until(() => e.received(held[0]).length === count)
    }
    await ask(1)
    await e.type('Onew<Esc>')
    await e.expect('[mode(), getline(1)]', ['n', 'new'])
    await e.release(held[0])
    await e.expect(HERE, ['a.demo', 4, 2])

    await e.rescript({ held })
    await ask(2)
    await e.type('ggI')
    await e.expect('mode()', 'i')
    await e.release(held[0])
    await e.expect('g:jumped', false)
    await e.expect(HERE, ['a.demo', 1, 1])
  },
  NEWEST,
)
