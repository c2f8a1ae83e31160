import assert from 'node:assert/strict'
import { edit, editing, range } from '../support/protocol'
import { editorTest, NEWEST, type Open, type Setup, writeFiles } from '../support/session'

const ASK = 'textDocument/codeAction'
const RESOLVE = 'codeAction/resolve'
const EXECUTE = 'workspace/executeCommand'
const problem = line => ({ range: range(line, 0, line, 1), message: `on ${line}`, data: line })
const capabilities = { codeActionProvider: { resolveProvider: true }, executeCommandProvider: { commands: ['go'] } }
const ACTIONS = [
  { title: 'Inline', kind: 'refactor.inline', disabled: { reason: 'too long' } },
  { title: 'Command', command: 'go', arguments: [7] },
  { title: 'Extract', kind: 'refactor.extract', data: 'ticket' },
  { title: 'Fix', kind: 'quickfix', isPreferred: true, edit: editing(edit('F', 0, 0)) },
  { title: 'Sort', kind: 'source.organizeImports', edit: editing(edit('S', 0, 0)) },
]

async function offering(open: Open, setup: Setup = {}) {
  const e = await open({
    text: 'a\nb\n',
    vimrc: 'map ga <Plug>(coc-codeaction-selected)\nmap gr <Plug>(coc-codeaction-refactor)',
    server: {
      diagnostics: [problem(0), problem(1)],
      capabilities,
      replies: { [ASK]: ACTIONS, [RESOLVE]: { title: 'Extract', edit: editing(edit('E', 0, 0)) } },
    },
    ...setup,
  })
  await e.until("get(b:, 'coc_diagnostic_info', {}) != {}")
  return e
}

editorTest(
  'code actions are listed with the preferred first, and filtered by title or kind',
  async open => {
    const e = await offering(open)
    const titles = async (name, ...args) => (await e.action(name, ...args)).map(({ title }) => title)
    assert.deepEqual(await titles('codeActions'), ['Fix', 'Command', 'Extract', 'Sort'])
    assert.deepEqual(await titles('codeActions', '', 'Sort'), ['Sort'])
    assert.deepEqual(await titles('codeActions', '', ['refactor']), ['Extract'])
    assert.deepEqual(await titles('quickfixes'), ['Fix'])
  },
  ['nvim'],
)

editorTest(
  'the mode "line" lists the actions of the line of the cursor, and an unknown mode is an error',
  async open => {
    const e = await offering(open)
    await e.command('2')
    await e.action('codeActions', 'line')
    assert.deepEqual(e.lastParams(ASK).context.diagnostics, [problem(1)])
    await assert.rejects(e.action('codeAction', 'sideways'), /The mode must be/)
  },
  ['vim'],
)

editorTest(
  'a quick fix is asked for with the diagnostics of its line, and applied',
  async open => {
    const e = await offering(open)
    await e.action('doQuickfix')
    assert.deepEqual(e.lastParams(ASK).context, { diagnostics: [problem(0)], only: ['quickfix'], triggerKind: 1 })
    await e.action('codeActionRange', 1, 2, 'quickfix')
    await e.expectLines('FFa', 'b')
  },
  NEWEST,
)

editorTest(
  'organizeImport and fixAll say whether anything offered to',
  async open => {
    const e = await offering(open)
    assert.deepEqual([await e.action('organizeImport'), await e.action('fixAll')], [true, false])
    await e.expectLines('Sa', 'b')
  },
  ['vim'],
)

editorTest(
  'an action that went through Vim script is resolved by its server',
  async open => {
    const e = await offering(open)
    await e.eval("CocAction('doCodeAction', CocAction('codeActions', 'cursor', ['refactor'])[0])")
    assert.equal(e.lastParams(RESOLVE).data, 'ticket')
    await e.expectLines('Ea', 'b')
  },
  NEWEST,
)

editorTest(
  'an action is chosen from a menu, for a motion or among refactorings',
  async open => {
    const e = await offering(open)
    await e.type('gaj')
    await e.see('Extract')
    await e.type('2')
    await e.expect(() => e.received(EXECUTE)[0]?.params, { command: 'go', arguments: [7] })
    await e.type('gr')
    await e.see('Inline')
    await e.type('<CR>')
    await e.expectLines('Ea', 'b')
  },
  NEWEST,
)

editorTest(
  'without floatActions, an action is chosen by its number',
  async open => {
    const settings = { 'coc.preferences.floatActions': false, 'coc.preferences.autoApplySingleQuickfix': false }
    const e = await offering(open, { settings })
    await e.type(":call CocActionAsync('codeAction', 'cursor', ['quickfix'])<CR>")
    await e.see('Type number')
    await e.type('1<CR>')
    await e.expectLines('Fa', 'b')
  },
  NEWEST,
)

for (const [given, ownEdit, wanted] of [
  ['an edit', editing(edit('F', 0, 0)), 'Fa'],
  ['an empty edit', { changes: {} }, 'Ea'],
] as const) {
  editorTest(
    `an action that has ${given} is resolved for its command`,
    async open => {
      const e = await offering(open)
      const resolved = { title: 'Fix', edit: editing(edit('E', 0, 0)), command: { title: 'Go', command: 'go' } }
      await e.rescript({ replies: { [ASK]: [{ title: 'Fix', kind: 'quickfix', edit: ownEdit }], [RESOLVE]: resolved } })
      await e.action('doQuickfix')
      assert.equal(e.lastParams(EXECUTE).command, 'go')
      await e.expectLines(wanted, 'b')
    },
    ['nvim'],
  )
}

editorTest(
  'a command that nobody has declared goes to the server that offered it',
  async open => {
    const e = await offering(open)
    const undeclared = { title: 'Other', command: { title: 'Other', command: 'other' }, edit: {} }
    await e.rescript({ replies: {} })
    await e.action('doCodeAction', { ...undeclared, providerId: 'languageserver.demo' })
    assert.deepEqual(e.lastParams(EXECUTE), { command: 'other' })
  },
  ['vim'],
)

editorTest(
  'of two servers that declare a command, the one that offered it gets it',
  async open => {
    const names = ['first', 'second']
    const e = await open({
      prepare: ({ home, serverEntry }) => {
        const entry = name =>
          serverEntry(name, { capabilities, replies: { [ASK]: [{ title: name, command: 'go', arguments: [name] }] } })
        const languageserver = Object.fromEntries(names.map(name => [name, entry(name)]))
        writeFiles(home, { 'config/coc-settings.json': JSON.stringify({ languageserver }) })
      },
    })
    await e.until(() => names.every(name => e.received('textDocument/didOpen', name).length))
    for (const name of names) await e.action('codeAction', '', name)
    const executed = names.map(name => e.received(EXECUTE, name).map(({ params }) => params.arguments))
    assert.deepEqual(executed, [[['first']], [['second']]])
  },
  ['nvim'],
)

editorTest(
  'an action that has its edit is still resolved for its command',
  async open => {
    const action = { title: 'Fix', kind: 'quickfix', edit: editing(edit('F', 0, 0)) }
    const replies = { [ASK]: [action], [RESOLVE]: { ...action, command: { title: '', command: 'go' } } }
    const e = await open({ text: 'a\n', server: { capabilities, replies } })
    await e.action('doQuickfix')
    await e.expectLines('Fa')
    await e.expect(() => e.received(EXECUTE).length, 1)
  },
  ['nvim'],
)
