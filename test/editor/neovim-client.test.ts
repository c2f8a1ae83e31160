// The vim.lsp client, through Neovim's own functions.
import assert from 'node:assert/strict'
import { edit, editing, providing, range } from '../support/protocol'
import { editorTest, type Open, type Script, type Session } from '../support/session'
import { ATTACHED, CLIENT, lua, openAttached } from '../support/setup'

const clientTest = (title: string, body: (open: Open) => Promise<void>) => editorTest(title, body, ['nvim'])

const uri = '$ROOT/a.demo'
const place = (line: number) => ({ uri, range: range(line, 0, line, 3) })
const item = (name: string, line: number) => ({
  name,
  kind: 12,
  ...place(line),
  selectionRange: place(line).range,
  data: { own: name },
})
const QUICKFIX = "map(getqflist(), 'v:val.lnum')"
const HERE = 'vim.lsp.util.make_position_params(0, "utf-16")'
const hover = (contents: unknown) => providing('hoverProvider', 'textDocument/hover', { contents })
const ask = (e: Session, method: string, params = HERE) =>
  e.eval(lua(`vim.lsp.buf_request_sync(0, "${method}", ${params}, 10000)[${CLIENT}.id]`))
const errorOf = async (...args: Parameters<typeof ask>) =>
  ((await ask(...args)) as { error: { code: number; message: string } }).error

const hierarchy = (capability: string, prepare: string, method: string, reply: object): Script => ({
  capabilities: { [capability]: true },
  replies: { [prepare]: [item('here', 0)], [method]: [reply] },
})

const ROWS: [call: string, server: Script, subject: string, wanted: unknown][] = [
  ['definition()', providing('definitionProvider', 'textDocument/definition', place(1)), "line('.')", 2],
  ['references()', providing('referencesProvider', 'textDocument/references', [place(0), place(1)]), QUICKFIX, [1, 2]],
  [
    'document_symbol()',
    providing('documentSymbolProvider', 'textDocument/documentSymbol', [
      { name: 'outer', kind: 5, location: { uri, range: range(0, 0, 1, 3) } },
      { name: 'inner', kind: 6, location: place(1) },
    ]),
    "map(getloclist(0), 'v:val.text')",
    ['[Class] outer', '[Method] inner'],
  ],
  [
    'workspace_symbol("o")',
    {
      capabilities: { workspaceSymbolProvider: { resolveProvider: true } },
      replies: {
        'workspace/symbol': [{ name: 'old', kind: 12, location: { uri } }],
        'workspaceSymbol/resolve': { name: 'old', kind: 12, location: place(1) },
      },
    },
    QUICKFIX,
    [2],
  ],
  [
    'incoming_calls()',
    hierarchy('callHierarchyProvider', 'textDocument/prepareCallHierarchy', 'callHierarchy/incomingCalls', {
      from: item('caller', 0),
      fromRanges: [place(1).range],
    }),
    QUICKFIX,
    [2],
  ],
  [
    'typehierarchy("subtypes")',
    hierarchy('typeHierarchyProvider', 'textDocument/prepareTypeHierarchy', 'typeHierarchy/subtypes', item('child', 1)),
    QUICKFIX,
    [2],
  ],
  [
    'document_highlight()',
    providing('documentHighlightProvider', 'textDocument/documentHighlight', [place(1)]),
    'map(filter(nvim_buf_get_extmarks(0, -1, 0, -1, {\'details\': 1}), \'get(v:val[3], "hl_group", "") =~# "^LspRef"\'), \'v:val[1]\')',
    [1],
  ],
  [
    'signature_help()',
    providing('signatureHelpProvider', 'textDocument/signatureHelp', { signatures: [{ label: 'old(first)' }] }, {}),
    "index(getbufline(winbufnr(get(b:, 'lsp_floating_preview', -1)), 1, '$'), 'old(first)') >= 0",
    1,
  ],
  [
    'format()',
    providing('documentFormattingProvider', 'textDocument/formatting', [edit('new', 1, 0, 1, 3)]),
    'getline(2)',
    'new',
  ],
  [
    'selection_range(1)',
    providing('selectionRangeProvider', 'textDocument/selectionRange', [{ range: range(0, 0, 1, 2) }]),
    "[mode(), line('v'), line('.')]",
    ['v', 1, 2],
  ],
]

for (const [call, server, subject, wanted] of ROWS) {
  clientTest(`vim.lsp.buf.${call} is answered`, async open => {
    const e = await openAttached(open, { server })
    await e.command(`lua vim.lsp.buf.${call}`)
    await e.expect(subject, wanted)
  })
}

clientTest('vim.lsp.foldexpr() folds', async open => {
  const server = providing('foldingRangeProvider', 'textDocument/foldingRange', [{ startLine: 0, endLine: 1 }])
  const e = await openAttached(open, { server })
  await e.command('setlocal foldmethod=expr foldexpr=v:lua.vim.lsp.foldexpr()')
  await e.expect('foldlevel(2)', 1)
})

clientTest("K shows the hover of a server together with an extension's", async open => {
  const extension = `exports.activate = () => require('coc.nvim').languages.registerHoverProvider(['demo'],
    { provideHover: () => ({ contents: { language: 'c', value: 'from the extension' } }) })`
  const e = await openAttached(open, {
    server: hover('from the server'),
    config: { 'coc-extensions/mine.js': extension },
  })
  await e.type('K')
  await e.see('from the server')
  await e.see('from the extension')
})

clientTest(
  'a rename with a version is carried over what was typed meanwhile, and no text is sent twice',
  async open => {
    const documentChanges = [{ textDocument: { uri, version: 1 }, edits: [edit('new', 1, 0, 1, 3)] }]
    const server = {
      ...providing('renameProvider', 'textDocument/rename', { documentChanges }),
      held: ['textDocument/rename'],
    }
    const e = await openAttached(open, { server })
    await e.command('lua vim.lsp.buf.rename("new")')
    await e.until(() => e.received('textDocument/rename').length)
    await e.command("call append(0, 'above')")
    await e.release('textDocument/rename')
    await e.expectLines('above', 'old', 'new')
    assert.deepEqual([e.received('textDocument/didOpen').length, e.received('textDocument/didChange').length], [1, 1])
  },
)

clientTest('formatting that meets a change of the same text is refused with ContentModified', async open => {
  const formatting = providing('documentFormattingProvider', 'textDocument/formatting', [edit('new', 0, 0, 0, 3)])
  const e = await openAttached(open, { server: { ...formatting, held: ['textDocument/formatting'] } })
  await e.command(
    'lua vim.lsp.buf_request(0, "textDocument/formatting", vim.lsp.util.make_formatting_params(), function(failure) vim.g.code = failure.code end)',
  )
  await e.until(() => e.received('textDocument/formatting').length)
  await e.command("call setline(1, 'odd')")
  await e.release('textDocument/formatting')
  await e.expect("get(g:, 'code')", -32801)
})

clientTest("a code action gets the server's diagnostics, is resolved, and runs an undeclared command", async open => {
  const action = { title: 'Fix', kind: 'quickfix', data: { own: null } }
  const command = { title: 'After', command: 'demo.after', arguments: [{ kept: null }] }
  const e = await openAttached(open, {
    server: {
      capabilities: { codeActionProvider: { resolveProvider: true } },
      diagnostics: [{ range: range(0, 0, 0, 3), message: 'wrong', data: 7 }],
      replies: {
        'textDocument/codeAction': [action, { title: 'Impossible', disabled: { reason: 'no' } }],
        'codeAction/resolve': { ...action, edit: editing(edit('new', 0, 0, 0, 3)), command },
      },
    },
  })
  await e.until(lua('#vim.diagnostic.get(0)'))
  await e.command('lua vim.lsp.buf.code_action({ apply = true })')
  await e.expectLines('new', 'old')
  await e.expect(
    () => e.received('workspace/executeCommand').map(({ params }) => params.arguments),
    [command.arguments],
  )
  assert.equal(e.lastParams('textDocument/codeAction').context.diagnostics[0].data, 7)
  assert.deepEqual(e.lastParams('codeAction/resolve').data, action.data)
})

clientTest('a file manager gets the edits of a move, and the server hears of it', async open => {
  const filters = { filters: [{ pattern: { glob: '**/*.demo' } }] }
  const e = await openAttached(open, {
    server: {
      capabilities: { workspace: { fileOperations: { willRename: filters, didRename: filters } } },
      replies: { 'workspace/willRenameFiles': editing(edit('new', 0, 0, 0, 3)) },
    },
  })
  const moves = ['demo', 'txt'].map(
    type => `{ oldUri = "file://${e.root}/b.${type}", newUri = "file://${e.root}/c.${type}" }`,
  )
  const params = `{ files = { ${moves.join()} } }`
  assert.equal(await e.eval(lua(`${CLIENT}.workspace_folders[1].name`)), e.root)
  await e.command(
    `lua vim.lsp.util.apply_workspace_edit(${CLIENT}:request_sync("workspace/willRenameFiles", ${params}, 10000).result, "utf-16")`,
  )
  await e.expectLines('new', 'old')
  await e.command(`lua ${CLIENT}:notify("workspace/didRenameFiles", ${params})`)
  await e.expect(() => e.received('workspace/didRenameFiles').map(({ params }) => params.files.length), [1])
})

clientTest(
  "errors have their codes: the server's own, and those for a wrong method and wrong parameters",
  async open => {
    const errors = { 'textDocument/hover': { code: 4242, message: 'broken' } }
    const e = await openAttached(open, { server: { ...hover(''), errors } })
    const failure = await errorOf(e, 'textDocument/hover')
    assert.equal(failure.code, 4242)
    assert.match(failure.message, /broken/)
    assert.equal((await errorOf(e, 'demo/unknown')).code, -32601)
    assert.equal((await errorOf(e, 'textDocument/hover', '{ position = 3 }')).code, -32602)
  },
)

clientTest('cancelling a request reaches the server', async open => {
  const e = await openAttached(open, { server: { ...hover('late'), held: ['textDocument/hover'] } })
  await e.command(`lua _, _G.id = ${CLIENT}:request("textDocument/hover", ${HERE}, print)`)
  await e.until(() => e.received('textDocument/hover').length)
  await e.command(`lua ${CLIENT}:cancel_request(id)`)
  await e.expect(
    () => e.received('$/cancelRequest').map(({ params }) => params.id),
    [e.received('textDocument/hover')[0].id],
  )
  await e.expect(lua(`vim.tbl_count(${CLIENT}.requests)`), 0)
})

const EVENTS = `vim.g.events = {}
  vim.api.nvim_create_autocmd({ 'LspAttach', 'LspDetach' }, { callback = function(event)
    local symbols = vim.lsp.get_client_by_id(event.data.client_id).server_capabilities.documentSymbolProvider
    vim.g.events = vim.list_extend(vim.g.events, { event.event .. (symbols and ' with symbols' or '') })
  end })`

clientTest('LspAttach fires again when a buffer gains a capability', async open => {
  const e = await openAttached(open, { server: hover(''), init: EVENTS })
  const registerOptions = { documentSelector: [{ language: 'demo' }] }
  const registrations = [{ id: '1', method: 'textDocument/documentSymbol', registerOptions }]
  await e.serverRequests('client/registerCapability', { registrations })
  await e.expect('g:events', ['LspAttach', 'LspDetach', 'LspAttach with symbols'])
})

clientTest('capabilities differ by buffer, and leave out what Cocoon draws itself', async open => {
  const extension = `exports.activate = () => require('coc.nvim').languages.registerDefinitionProvider(['text'], { provideDefinition() {} })`
  const e = await openAttached(open, {
    server: { capabilities: { hoverProvider: true, inlayHintProvider: true, completionProvider: {} } },
    config: { 'coc-extensions/mine.js': extension },
  })
  await e.command('edit b.txt')
  await e.until(ATTACHED)
  const offered = (bufnr: number) =>
    lua(
      `vim.tbl_filter(function(name) return #vim.lsp.get_clients({ bufnr = ${bufnr}, method = "textDocument/" .. name }) > 0 end,
      { "hover", "definition", "inlayHint", "completion", "didOpen" })`.replace('\n', ''),
    )
  assert.deepEqual(await e.eval(`[${offered(1)}, ${offered(0)}, maparg('K', 'n')]`), [['hover'], ['definition'], ''])
  await e.command('setlocal filetype=other')
  await e.expect(ATTACHED, 0)
})

for (const command of ['CocRestart', 'edit', 'lsp restart cocoon']) {
  clientTest(`the client answers after :${command}`, async open => {
    const e = await openAttached(open, { server: hover('still here'), init: EVENTS })
    await e.command(command)
    await e.expect('g:events', ['LspAttach', 'LspDetach', 'LspAttach'])
    await e.command('lua vim.lsp.buf.hover()')
    await e.see('still here')
  })
}

clientTest('progress arrives as LspProgress, and ends when the core does', async open => {
  const init = `vim.g.seen = {}
    vim.api.nvim_create_autocmd('LspProgress', { callback = function(event)
      local value = event.data.params.value
      vim.g.seen = vim.list_extend(vim.g.seen, { table.concat({ value.kind, value.title, value.percentage }, ' ') })
    end })`
  const e = await openAttached(open, { server: {}, init })
  await e.serverRequests('window/workDoneProgress/create', { token: 't' })
  await e.serverNotifies('$/progress', { token: 't', value: { kind: 'begin', title: 'Indexing', percentage: 40 } })
  await e.expect('g:seen', ['begin demo: Indexing', 'report demo: Indexing 40'])
  await e.command('CocRestart')
  await e.expect('g:seen[2:]', ['end demo: Indexing'])
})
