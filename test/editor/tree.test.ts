import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const type = (name, line) => ({
  name,
  kind: 5,
  uri: '$ROOT/a.demo',
  range: range(line, 0, line, 9),
  selectionRange: range(line, 6, line, 7),
})

editorTest(
  'a hierarchy of types turns round, dismisses a node, and says why it failed',
  async open => {
    const replies = {
      'textDocument/prepareTypeHierarchy': [type('B', 1)],
      'typeHierarchy/subtypes': [type('C', 2), null],
      'typeHierarchy/supertypes': [type('A', 0)],
    }
    const e = await open({
      text: 'class A\nclass B\nclass C\n',
      vimrc: 'set updatetime=50',
      settings: {
        'typeHierarchy.splitCommand': 'topleft 20vsplit',
        'suggest.completionItemKindLabels': { class: '©' },
      },
      server: { capabilities: { typeHierarchyProvider: true }, replies },
    })
    await e.action('showSubTypes')
    await e.expectLines('SUB TYPES', '- © B', '  + © C')
    assert.deepEqual(await e.eval('[w:cocViewId, winnr(), winwidth(0)]'), ['TYPES', 1, 20])
    await e.type('0')
    await e.see(/^ a\.demo /m)
    await e.type('G<Tab>')
    await e.see('Show Super Types')
    await e.type('2')
    await e.expect("[getline(1, '$'), line('.')]", [['SUPER TYPES', '- © C', '  + © A'], 2])
    await e.type('G<CR>')
    await e.expect("[winnr(), line('.'), col('.')]", [2, 1, 7])

    await e.type('<C-w>h<Tab>')
    await e.see('Dismiss')
    await e.type('4')
    await e.expectLines('SUPER TYPES', '  © C')
    await e.type('<C-o>')
    await e.expect('winnr()', 2)
    await e.action('showSubTypes')
    assert.equal(await e.eval("winnr('$')"), 2)

    await e.type('<Esc>')
    await e.expect("winnr('$')", 1)
    await e.rescript({ errors: { 'textDocument/prepareTypeHierarchy': { code: -32603, message: 'no index' } } })
    await assert.rejects(e.action('showSuperTypes'), /demo: no index/)
  },
  NEWEST,
)

const EXTENSION = `const { commands, window, workspace, Emitter, TreeItem } = require('coc.nvim')
exports.activate = () => {
  const changed = new Emitter()
  const data = { '': ['a', 'b'], a: ['a1', 'a2'], a2: ['a2x'] }
  const log = []
  let failures = 1
  const view = window.createTreeView('mine', {
    canSelectMany: true,
    bufhidden: 'hide',
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren(name = '') {
        if (failures-- > 0) throw new Error('not yet')
        return data[name]
      },
      getParent: name => name.slice(0, -1) || undefined,
      getTreeItem: name => new TreeItem(name, data[name] ? 1 : 0),
      resolveTreeItem: item => ({ ...item, command: { title: '', command: 'mine.note' } }),
    },
  })
  view.onDidExpandElement(({ element }) => log.push('+' + element))
  view.onDidCollapseElement(({ element }) => log.push('-' + element))
  view.onDidChangeVisibility(({ visible }) => log.push(visible ? 'shown' : 'hidden'))
  commands.registerCommand('mine.note', (element, selection) => log.push(element + ' of ' + selection))
  commands.registerCommand('mine.log', () => log)
  commands.registerCommand('mine.show', command => view.show(command))
  commands.registerCommand('mine.reveal', name => view.reveal(name, { focus: true }))
  commands.registerCommand('mine.grow', () => {
    data.a.unshift('a0')
    Object.assign(view, { title: 'Mine', description: 'grown', message: 'Look' })
    changed.fire('a')
  })
}`

editorTest("an extension's tree retries, reveals, selects, refreshes and takes clicks", async open => {
  const e = await open({
    config: { 'coc-extensions/mine.js': EXTENSION },
    vimrc: 'set mouse=a' + '\nif !has("nvim") | set ttymouse=sgr | endif',
  })
  const run = (name, ...args) => e.action('runCommand', `mine.${name}`, ...args)
  await assert.rejects(run('show', 'nonsense'), /E492/)
  assert.equal(await run('show'), true)
  await e.see('not yet')
  await e.expectLines('mine', '+ a', '  b')

  await e.type('<C-o>')
  await e.expect('winnr()', 1)
  await run('reveal', 'a2x')
  await e.expect("[&filetype, getline('.')]", ['coctree', '      a2x'])
  await run('grow')
  await e.expectLines('Look', 'Mine grown', '- a', '    a0', '    a1', '  - a2', '      a2x', '  b')
  await e.expect("getline('.')", '      a2x')
  await e.type('j <CR>')
  await e.expect(() => run('log'), ['shown', '+a', '+a2', 'b of a2x,b'])

  await e.burst('\x1b[<0;71;3M\x1b[<0;71;3m')
  await e.expectLines('Look', 'Mine grown', '+ a', '  b')

  await e.command("let g:tree = bufnr() | close | execute 'sbuffer' g:tree")
  await e.type('3Gt')
  await e.expect("[w:cocViewId, line('$')]", ['mine', 8])
  await e.expect(async () => ((await run('log')) as string[]).slice(4), ['-a', 'hidden', 'shown', '+a'])
})

const SLOW_EXTENSION = `const { commands, window, Emitter, TreeItem } = require('coc.nvim')
exports.activate = () => {
  const changed = new Emitter()
  const loaded = new Promise(resolve => commands.registerCommand('slow.load', () => resolve(['a', 'b', 'c'])))
  const view = window.createTreeView('slow', {
    startOnFirstNode: true,
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren: () => loaded,
      getTreeItem: name => new TreeItem(name),
    },
  })
  commands.registerCommand('slow.show', () => view.show())
  commands.registerCommand('slow.grow', async () => {
    const names = await loaded
    names.push('d')
    changed.fire()
  })
}`

editorTest('a tree that starts on its first node takes the cursor there once', async open => {
  const e = await open({ config: { 'coc-extensions/slow.js': SLOW_EXTENSION } })
  await e.action('runCommand', 'slow.show')
  await e.see('loading…')
  await e.action('runCommand', 'slow.load')
  await e.expectLines('slow', '  a', '  b', '  c')
  assert.equal(await e.eval("getline('.')"), '  a')
  await e.type('G')
  await e.expect("getline('.')", '  c')
  await e.action('runCommand', 'slow.grow')
  await e.expectLines('slow', '  a', '  b', '  c', '  d')
  assert.equal(await e.eval("getline('.')"), '  c')
})
