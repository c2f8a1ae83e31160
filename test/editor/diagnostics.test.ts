import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const TEXT = 'fine\n"😀" bad\n\nold thing\n'
const related = [{ location: { uri: '$ROOT/b.demo', range: range(1, 0) }, message: 'declared here' }]
const ERROR = {
  range: range(1, 5, 1, 8),
  severity: 1,
  message: 'not so\ngood',
  source: 'lint',
  code: 12,
  relatedInformation: related,
}
const WARNING = { range: range(0, 9), severity: 2, message: 'missing ;' }
const HINT = { range: range(3, 0, 3, 3), severity: 4, message: 'outdated', tags: [2] }
const ALL = [ERROR, WARNING, HINT]

const SIGNS = "map(sign_getplaced('%', {'group': '*'})[0].signs, '[v:val.lnum, v:val.name]')"
const COUNTS =
  "map(['error', 'warning', 'information', 'hint'], {_, name -> get(get(b:, 'coc_diagnostic_info', {}), name, -1)})"
const CURSOR = "[line('.'), col('.')]"
const MAPPINGS = `nmap ]g <Plug>(coc-diagnostic-next)
  nmap [g <Plug>(coc-diagnostic-prev)
  nmap ]e <Plug>(coc-diagnostic-next-error)
  nmap gi <Plug>(coc-diagnostic-info)`

const publish = (e, diagnostics, more = {}) =>
  e.serverNotifies('textDocument/publishDiagnostics', { uri: '$ROOT/a.demo', diagnostics, ...more })
const configure = (e, values) => e.command(`call coc#config('diagnostic', json_decode('${JSON.stringify(values)}'))`)
/** The underlined characters of a row of the screen. */
const underlined = (e, row) =>
  Array.from({ length: 20 }, (_, column) => e.cell(row, column))
    .map(cell => (cell.isUnderline() ? cell.getChars() : ''))
    .join('')

editorTest('diagnostics are drawn, counted, explained and jumped to', async open => {
  const e = await open({
    text: TEXT,
    files: { 'b.demo': 'a\nb\n' },
    server: { diagnostics: ALL },
    vimrc: `${MAPPINGS}\nautocmd User CocDiagnosticChange let g:status = coc#status()`,
  })
  await e.expect("get(b:, 'coc_diagnostic_info')", {
    error: 1,
    warning: 1,
    information: 0,
    hint: 1,
    lnums: [2, 1, 0, 4],
  })
  await e.expect("get(g:, 'status')", 'E 1 W 1')
  await e.expect(SIGNS, [
    [1, 'CocWarning'],
    [2, 'CocError'],
    [4, 'CocHint'],
  ])
  await e.expect(() => [underlined(e, 0), underlined(e, 1)], ['e', 'bad'])
  const [first] = await e.action('diagnosticList')
  const place = { file: `${e.root}/a.demo`, bufnr: 1, lnum: 2, col: 8, end_lnum: 2, end_col: 11 }
  const location = { uri: `file://${place.file}`, range: ERROR.range }
  assert.deepEqual(first, {
    ...place,
    location,
    source: 'lint',
    code: 12,
    message: ERROR.message,
    severity: 'Error',
    level: 1,
  })
  assert.deepEqual(await e.eval('b:coc_diagnostic_map[1]'), first)

  for (const [keys, cursor] of [
    [']g', [1, 4]],
    [']g', [2, 8]],
    ['2]g', [1, 4]],
    ['[g', [4, 1]],
    ['<C-o>', [1, 4]],
    [']e', [2, 8]],
  ]) {
    await e.type(keys)
    await e.expect(CURSOR, cursor)
  }
  await e.see(/not so[^]*good \(lint 12\)[^]*b.demo:2:1: declared here/)
  await e.type('0')
  await e.seeNo('not so')
  await e.command('set nowrapscan')
  await e.type('G')
  await e.see('outdated (demo)')
  await e.type(']g')
  await e.see('No diagnostic below')

  await e.command('normal! 2G$')
  await e.action('diagnosticPreview')
  await e.expect("[getwinvar(1, '&previewwindow'), getbufline(winbufnr(1), 1, 2), winnr()]", [
    1,
    ['not so', 'good (lint 12)'],
    2,
  ])
  await e.action('runCommand', 'workspace.diagnosticRelated')
  await e.expect("[expand('%'), line('.')]", ['b.demo', 2])
})

editorTest('diagnostics follow the text, and new ones wait for Normal mode', async open => {
  const e = await open({ text: TEXT, server: { diagnostics: [ERROR] }, vimrc: MAPPINGS })
  await e.expect(SIGNS, [[2, 'CocError']])
  await e.type('Otop<Esc>3GIab<Esc>gg]g')
  await e.expect(CURSOR, [3, 10])
  await e.expect('b:coc_diagnostic_info.lnums[0]', 3)

  // These were found in the text as it was at first.
  await publish(e, [HINT, ERROR], { version: 1 })
  await e.expect(SIGNS, [
    [3, 'CocError'],
    [5, 'CocHint'],
  ])
  await publish(e, [{ ...ERROR, range: range(2, 7, 2, 10) }])
  await e.expect(SIGNS, [[3, 'CocError']])
  await e.type('dd')
  await e.expect(COUNTS, [0, 0, 0, 0])
  await e.type('u')
  await e.expect(SIGNS, [[3, 'CocError']])

  await e.type('ggA')
  await e.until("mode() ==# 'i'")
  await publish(e, [WARNING])
  await e.expect("map(CocAction('diagnosticList'), 'v:val.level')", [2])
  await e.type('12345', 30)
  await e.expect('getline(1)', 'top12345')
  assert.deepEqual(await e.eval(COUNTS), [1, 0, 0, 0])
  await e.type('<Esc>')
  await e.expect(COUNTS, [0, 1, 0, 0])
  await configure(e, { refreshOnInsertMode: true })
  await e.type('A')
  await publish(e, [])
  await e.expect(`[mode(), ${SIGNS}]`, ['i', []])
})

editorTest('virtual text and echoed messages', async open => {
  const second = { ...WARNING, range: range(1, 0, 1, 1) }
  const settings = { 'diagnostic.virtualText': true, 'diagnostic.enableMessage': 'never' }
  const e = await open({ text: TEXT, server: { diagnostics: [...ALL, second] }, settings, vimrc: MAPPINGS })
  await e.see(/fine +missing ;/)
  await e.type('j')
  await e.see(/fine *\n.*bad +not so \\ good missing ;/)
  await configure(e, {
    virtualTextCurrentLineOnly: false,
    virtualTextLevel: 'warning',
    virtualTextLimitInOneLine: 1,
    virtualTextLines: 1,
    virtualTextPrefix: '<',
    virtualTextFormat: '%severity:%message>',
    virtualTextWinCol: 30,
  })
  await e.see(
    e.isVim
      ? /fine ?<W:missing ;> *\n.*bad ?<E:not so> *\n.*\n.*thing *\n/
      : /fine {26}<W:missing ;> *\n.*<E:not so> *\n/,
  )
  await configure(e, { virtualTextAlign: 'below' })
  await e.see(/bad *\n *<E:not so>/)

  await configure(e, {
    virtualText: false,
    messageTarget: 'echo',
    format: '%source says %message',
    messageLevel: 'error',
  })
  await e.seeNo('<E')
  await configure(e, { enableMessage: 'always', checkCurrentLine: true, messageDelay: 1 })
  await e.see(/\nlint says not so good/)
  await e.type('k')
  await e.seeNo('says')
  await configure(e, { enableMessage: 'jump', messageLevel: null, floatConfig: { border: true, title: 'Oops' } })
  await e.action('diagnosticInfo', 'float')
  await e.see(e.editor === 'nvim-old' ? /┌[^]*demo says missing ;/ : /Oops[^]*demo says missing ;/)
})

editorTest(
  'settings, toggles and variables choose what is shown',
  async open => {
    const unused = { range: range(2, 0), severity: 3, message: 'idle', tags: [1] }
    const e = await open({ text: TEXT, server: { diagnostics: [...ALL, unused] } })
    await e.expect(COUNTS, [1, 1, 1, 1])
    await configure(e, {
      showUnused: false,
      showDeprecated: false,
      signLevel: 'error',
      errorSign: 'XYZ',
      signPriority: 20,
      highlightLimit: 1,
    })
    await e.expect(COUNTS, [1, 1, 0, 0])
    await e.expect("map(sign_getplaced('%', {'group': '*'})[0].signs, 'v:val.priority')", [23])
    await e.see('XY"')
    await e.expect(() => [underlined(e, 0), underlined(e, 1)], ['', 'bad'])
    await configure(e, { level: 'error' })
    await e.expect(COUNTS, [1, 0, 0, 0])

    const shown = [[2, 'CocError']]
    for (const [hide, show] of [
      [() => e.action('diagnosticToggle'), () => e.action('diagnosticToggle')],
      [() => e.action('diagnosticToggleBuffer'), () => e.action('diagnosticToggleBuffer', 0, 1)],
      [
        () => e.command('let b:coc_diagnostic_disable = 1 | doautocmd BufEnter'),
        () => e.command('unlet b:coc_diagnostic_disable | doautocmd BufEnter'),
      ],
      [() => configure(e, { enableSign: false }), () => configure(e, { enableSign: true })],
    ]) {
      await hide()
      await e.expect(SIGNS, [])
      assert.equal((await e.action('diagnosticList')).length, 1)
      await show()
      await e.expect(SIGNS, shown)
    }

    await configure(e, { autoRefresh: false })
    await publish(e, [])
    await e.expect("CocAction('diagnosticList')", [])
    await e.type('jkjk', 30)
    assert.deepEqual(await e.eval(SIGNS), shown)
    await e.action('diagnosticRefresh')
    await e.expect(SIGNS, [])
  },
  NEWEST,
)

editorTest('the location list stays up to date, and a stopped core leaves nothing', async open => {
  const e = await open({
    text: TEXT,
    server: { diagnostics: ALL },
    settings: { 'diagnostic.locationlistLevel': 'warning' },
  })
  await e.expect(COUNTS, [1, 1, 0, 1])
  await e.command('CocDiagnostics 4')
  const entries = "map(getloclist(1), '[v:val.lnum, v:val.col, v:val.type, v:val.text]')"
  await e.expect(entries, [
    [2, 8, 'E', '[lint 12] not so [E]'],
    [1, 5, 'W', '[demo] missing ; [W]'],
  ])
  await e.expect('[&buftype, winheight(0)]', ['quickfix', 4])
  await publish(e, [WARNING])
  await e.expect(`len(${entries})`, 1)

  await e.command("wincmd p | lexpr 'mine'")
  await publish(e, ALL)
  await e.expect(COUNTS, [1, 1, 0, 1])
  assert.equal(await e.eval('getloclist(0)[0].text'), 'mine')
  await e.command('call cocoon#rpc#core#stop()')
  await e.expect(`[${SIGNS}, exists('b:coc_diagnostic_info')]`, [[], 0])
})

editorTest('ALE or vim.diagnostic draws in our place', async open => {
  const ale = 'function! ale#other_source#ShowResults(...)\nlet g:ale = a:000\nendfunction'
  const e = await open({
    text: TEXT,
    server: { diagnostics: [ERROR] },
    settings: { 'diagnostic.displayByAle': true },
    runtime: { 'autoload/ale/other_source.vim': ale },
  })
  const entry = { lnum: 2, col: 8, end_lnum: 2, end_col: 10, type: 'E', text: ERROR.message, code: 12 }
  await e.expect(`[get(g:, 'ale'), ${SIGNS}]`, [[1, 'cocdemo', [entry]], []])
  await configure(e, { displayByAle: false, displayByVimDiagnostic: true })
  await e.expect('g:ale', [1, 'cocdemo', []])
  if (e.isVim) return e.expect(SIGNS, [[2, 'CocError']])
  const inNeovim = "map(luaeval('vim.diagnostic.get(0)'), '[v:val.lnum, v:val.col, v:val.end_col, v:val.source]')"
  await e.expect(inNeovim, [[1, 7, 10, 'lint']])
  await publish(e, [])
  await e.expect(inNeovim, [])
})

editorTest(
  'of thousands, only those near a window are drawn',
  async open => {
    const diagnostics = Array.from({ length: 5000 }, (_, n) => ({
      range: range(n * 2, 0, n * 2, 4),
      message: `number ${n}`,
    }))
    const e = await open({ text: 'word\n'.repeat(10_000), server: { diagnostics } })
    await e.expect(COUNTS, [5000, 0, 0, 0])
    assert.ok((await e.eval(SIGNS)).length < 100)
    await e.type('Onew<Esc>9002Gzt')
    await e.expect(() => [underlined(e, 0), underlined(e, 1)], ['word', ''])
    await e.see('number 4500')
    assert.ok((await e.eval(SIGNS)).length < 100)
  },
  NEWEST,
)

const pulling = (options, replies) => ({ capabilities: { diagnosticProvider: options }, replies })
const report = (message, more = {}) => ({
  kind: 'full',
  resultId: message,
  items: [{ range: range(0, 1, 0, 2), message }],
  ...more,
})
const MESSAGES = "map(CocAction('diagnosticList'), 'v:val.message')"

editorTest(
  'diagnostics are pulled for what is shown, when it may have changed',
  async open => {
    const e = await open({
      text: 'xy\n',
      server: pulling({ interFileDependencies: true }, { 'textDocument/diagnostic': report('first') }),
      settings: { 'pullDiagnostic.ignored': ['**/skip.*'] },
    })
    const pulls = () =>
      e.received('textDocument/diagnostic').map(({ params }) => params.textDocument.uri.split('/').at(-1))
    const answer = reply => e.rescript({ replies: { 'textDocument/diagnostic': reply } })
    await e.expect(MESSAGES, ['first'])
    await answer({ kind: 'unchanged', resultId: 'first' })
    await e.burst('Aabc<Esc>')
    await e.expect(() => e.received('textDocument/diagnostic').at(-1).params.previousResultId, 'first')
    await e.expect(MESSAGES, ['first'])
    await answer(report('second', { relatedDocuments: { '$ROOT/z.demo': report('related') } }))
    await e.serverRequests('workspace/diagnostic/refresh')
    await e.expect(MESSAGES, ['second', 'related'])

    await e.command('edit skip.demo')
    await e.command('edit b.demo')
    await e.expect(() => pulls().at(-1), 'b.demo')
    const before = pulls().length
    await e.type('ix<Esc>')
    await e.expect('[mode(), getline(1)]', ['n', 'x'])
    await e.until(() => pulls().length > before)
    await e.command('buffer a.demo')
    await e.expect(() => [...new Set(pulls().slice(before))], ['b.demo', 'a.demo'])

    await e.command("call coc#config('pullDiagnostic', {'onChange': v:false, 'onSave': v:true})")
    await answer(report('saved'))
    await e.command('write')
    await e.until(`index(${MESSAGES}, 'saved') >= 0`)
    assert.ok(!pulls().includes('skip.demo'))
  },
  ['nvim'],
)

editorTest(
  'the workspace is pulled after changes, and a busy server is asked again',
  async open => {
    const items = ['a', 'closed'].map(name => ({ ...report(`of ${name}`), uri: `$ROOT/${name}.demo`, version: null }))
    const server = pulling(
      { workspaceDiagnostics: true },
      { 'textDocument/diagnostic': report('own'), 'workspace/diagnostic': { items } },
    )
    const errors = { 'textDocument/diagnostic': { code: -32802, message: 'busy' } }
    const e = await open({ text: 'xy\n', files: { 'closed.demo': 'éx\n' }, server: { ...server, errors } })
    await e.until(() => e.received('textDocument/diagnostic').length)
    await e.rescript({ errors: {} })
    await e.expect("map(CocAction('diagnosticList'), '[v:val.message, v:val.col]')", [
      ['own', 2],
      ['of closed', 3],
    ])
    assert.equal(e.received('workspace/diagnostic').length, 1)
    await e.type('x')
    await e.expect(
      () =>
        e
          .received('workspace/diagnostic')[1]
          ?.params.previousResultIds.map(({ value }) => value)
          .sort(),
      ['of closed', 'own'],
    )
  },
  ['nvim'],
)
