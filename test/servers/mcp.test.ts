// Every tool, through the official client and against clangd.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/client/validators/ajv'
import { isBuiltinName } from '../../src/features/mcp/tool-names'
import { BUILTIN_TOOLS } from '../../src/features/mcp/tools'
import { agentTest, at, replace } from '../support/agent'
import { clangd, SLOW_MS, typescript, versionOf } from '../support/real-servers'
import { NEWEST } from '../support/session'

const ALL = BUILTIN_TOOLS.map(({ name }) => name)
const text = `struct Shape { virtual int area(); };
struct Square : Shape { int area() override { return 4; } };
int total(int n) { return n; }
int twice(Square s) { return total(s.area()); }
`
const inTotal = { uri: 'a.cc', position: at(3, 30) }
const lines = ({ locations }) => locations.map(({ range }) => range.start.line)

async function reading(agent) {
  assert.deepEqual((await agent.call('lsp/diagnostics')).diagnostics, [])
  assert.equal((await agent.call('editor/state')).symbol.name, 'Shape')
  assert.equal((await agent.call('workspace/info')).services[0].state, 'running')
  assert.equal((await agent.call('workspace/configuration', { key: 'mcp.autoStart' })).value, true)
  assert.equal((await agent.call('workspace/files', { include: '*.cc' })).count, 2)
  assert.equal((await agent.call('workspace/search', { pattern: 'TOTAL(' })).count, 2)
  assert.equal((await agent.call('document/read', { uri: 'a.cc' })).text, text)
  assert.deepEqual((await agent.call('document/read_lines', { uri: 'b.cc' })).lines, [
    { line: 0, text: 'int  b() { return 1 }' },
  ])
  assert.match((await agent.call('document/read_symbol', { name: 'Square.area' })).text, /^int area.*4; }$/)
  assert.match(await agent.failure('document/read_symbol', { name: 'area' }), /Several/)
  assert.match((await agent.call('lsp/hover', inTotal)).hovers[0].contents[0], /int total\(int n\)/)
  assert.match((await agent.call('lsp/signature_help', { position: at(3, 35) })).signatures[0].label, /total/)
  assert.deepEqual(lines(await agent.call('lsp/definition', inTotal)), [2])
  assert.deepEqual(lines(await agent.call('lsp/declaration', inTotal)), [2])
  assert.deepEqual(lines(await agent.call('lsp/type_definition', { position: at(3, 35) })), [1])
  assert.deepEqual(lines(await agent.call('lsp/implementation', { position: at(0, 28) })), [1])
  const { count, truncated, locations } = await agent.call('lsp/references', { ...inTotal, maxResults: 1 })
  assert.deepEqual([count, truncated, locations[0].text], [2, true, 'int total(int n) { return n; }'])
  assert.equal((await agent.call('lsp/document_symbols')).count, 6)
  assert.equal((await agent.call('lsp/workspace_symbols', { query: 'twice' })).symbols[0].kind, 'Function')
  const { results } = await agent.call('lsp/batch', {
    ...inTotal,
    methods: ['hover', 'references'],
    includeDeclaration: false,
  })
  assert.deepEqual([results.hover.count, lines(results.references)], [1, [3]])
  assert.match((await agent.call('lsp/call_hierarchy', inTotal)).items[1].calls[0].text, /int twice/)
  const square = { position: at(1, 8) }
  if (versionOf('clangd') >= 15) assert.equal((await agent.call('lsp/type_hierarchy', square)).items[1].name, 'Shape')
  else assert.match(await agent.failure('lsp/type_hierarchy', square), /typeHierarchy/)
  assert.ok((await agent.call('lsp/capabilities', { serviceId: 'clangd' })).services[0].capabilities.hoverProvider)
}

async function changing(agent, e) {
  const b = { uri: `file://${e.root}/b.cc` }
  const [{ title }] = (await agent.call('lsp/code_actions', { ...b, kind: 'quickfix' })).actions
  await agent.call('lsp/apply_code_action', { ...b, title })
  assert.equal(e.read('b.cc'), 'int  b() { return 1; }\n')
  assert.equal(await e.eval("buflisted('b.cc')"), 0)
  await agent.call('document/format', b)
  assert.equal(await e.eval("buflisted('b.cc')"), 1)
  await agent.call('document/write', b)
  assert.equal(e.read('b.cc'), 'int b() { return 1; }\n')
  await agent.call('workspace/apply_edit', { edit: { changes: { [b.uri]: [replace(0, 4, 5, 'c')] } } })
  const request = { serviceId: 'clangd', method: 'textDocument/documentSymbol', params: { textDocument: b } }
  assert.equal((await agent.call('lsp/request', request)).result[0].name, 'c')
  const fix = (uri: string) => ({
    serviceId: 'clangd',
    command: 'clangd.applyFix',
    arguments: [{ changes: { [uri]: [replace(0, 4, 5, 'd')] } }],
  })
  await agent.call('lsp/execute_command', fix(b.uri))
  assert.deepEqual(await e.eval("getbufline('b.cc', 1)"), ['int d() { return 1; }'])

  await agent.call('lsp/rename', { ...inTotal, newName: 'sum' })
  await agent.call('document/replace_symbol', { name: 'sum', uri: 'a.cc', newText: 'int sum(int n) { return 0; }' })
  assert.match(e.read('a.cc'), /int sum\(int n\) { return 0; }\n.*return sum\(/)
  await agent.call('document/apply_edits', { edits: [replace(2, 24, 25, 'nowhere')], target: 'buffer' })
  const { current, diagnostics } = await agent.call('lsp/diagnostics')
  assert.ok(current)
  assert.match(diagnostics[0].message, /undeclared identifier/)

  await agent.call('workspace/create_file', { filepath: 'new/c.txt' })
  await agent.call('workspace/rename_file', { oldPath: 'new/c.txt', newPath: 'd.txt' })
  assert.equal(e.read('d.txt'), '')
  await agent.call('workspace/delete_file', { filepath: 'd.txt' })
  assert.ok(!fs.existsSync(`${e.root}/d.txt`))
  await agent.call('document/open', { files: ['b.cc#1,5'] })
  await e.expect("[expand('%:t'), col('.')]", ['b.cc', 5])
}

agentTest(
  'every tool has valid schemas, and works',
  async stage => {
    const setup = clangd({
      text,
      files: { 'b.cc': 'int  b() { return 1 }\n' },
      settings: { 'mcp.readTimeout': SLOW_MS },
      vimrc: 'filetype plugin indent on',
    })
    const { e, agent } = await stage.start(ALL, setup)
    const { tools } = await agent.listTools()
    for (const { name, inputSchema, outputSchema } of tools) {
      assert.ok(isBuiltinName(name), name)
      for (const schema of [inputSchema, outputSchema])
        assert.equal(new AjvJsonSchemaValidator().getValidator(schema)([]).valid, false)
      assert.doesNotMatch(JSON.stringify([inputSchema, outputSchema]), /\$ref/)
    }
    await reading(agent)
    await changing(agent, e)
    assert.deepEqual([...agent.called].sort(), tools.map(({ name }) => name).sort())
  },
  NEWEST,
)

agentTest(
  'typescript-language-server, which is silent about a file that stays correct, gives current diagnostics',
  async stage => {
    const { e, agent } = await stage.start(
      ['lsp/diagnostics', 'document/apply_edits'],
      typescript({ text: 'export const a: number = 1\n' }),
    )
    const check = async () => {
      const { current, count } = await agent.call('lsp/diagnostics')
      return [current, count]
    }
    // Loading the project may outlast one call.
    await e.until(async () => (await check())[0], SLOW_MS)
    await agent.call('document/apply_edits', { edits: [replace(0, 25, 26, '2')] })
    assert.deepEqual(await check(), [true, 0])
    await agent.call('document/apply_edits', { edits: [replace(0, 25, 26, '"two"')] })
    assert.deepEqual(await check(), [true, 1])
  },
)
