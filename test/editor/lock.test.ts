// What the core does while an <expr> mapping waits for it, as coc-pairs' mappings do.
import { probing } from '../support/probe'
import { editorTest } from '../support/session'

const setup = {
  text: 'one\ntwo\n',
  settings: { 'suggest.autoTrigger': 'none' },
  vimrc: `inoremap <expr> ( [CocAction('runCommand', 'probe', 'await kept.locked()'), '('][1]`,
}

/** Has `code` start inside the mapping, which stands for one that is slow. */
const inMapping = code => `kept.locked = async () => {
  kept.result = (async () => { ${code} })()
  await new Promise(resolve => setTimeout(resolve, 100))
}`
const MARK = "[{ range: range(0, 0, 0, 0), newText: 'marked ' }]"

editorTest('an edit is made afterwards, around what the mapping typed', async open => {
  const { e, run, gives } = await probing(open, setup)
  await run(inMapping(`return workspace.getDocument(buffer.id).applyEdits(${MARK})`))
  await e.type('A(')
  await e.expectLines('marked one(', 'two')
  await run(inMapping(`return workspace.applyEdit({ changes: { [workspace.getDocument(buffer.id).uri]: ${MARK} } })`))
  await e.type('(')
  await e.expectLines('marked marked one((', 'two')
  await gives('return kept.result', true)
})

editorTest('an edit that the mapping itself waits for fails, and the key is typed', async open => {
  const { e, run, comesTo } = await probing(open, setup)
  await run(
    `kept.locked = async () => kept.seen.push(await failure(workspace.getDocument(buffer.id).applyEdits(${MARK})))`,
  )
  await e.type('A(')
  await comesTo('return kept.seen.map(message => /E565|E523/.test(message))', [true])
  await e.expectLines('one(', 'two')
})

editorTest('floats, output and trees are drawn afterwards', async open => {
  const { e, run } = await probing(open, setup)
  await run(`kept.output = ui.createOutputChannel('mine')
    kept.changed = new coc.Emitter()
    kept.nodes = ['oak']
    const treeDataProvider = {
      onDidChangeTreeData: kept.changed.event,
      getChildren: node => (node ? [] : kept.nodes),
      getTreeItem: node => new coc.TreeItem(node),
    }
    await ui.createTreeView('trees', { treeDataProvider }).show()
    await nvim.call('win_gotoid', [window.id])
    kept.output.show(true)`)
  await e.see('oak')
  await e.until("bufwinid('output:///mine') > 0")
  await e.type('A')
  for (const [code, shown] of [
    ["kept.nodes = ['oak', 'elm'], kept.changed.fire()", 'elm'],
    ["kept.output.appendLine('first'), kept.output.appendLine('second')", /first[^]*second/],
    ["kept.output.clear(), kept.output.append('fresh')", /^(?![^]*first)[^]*fresh/],
    ["ui.createFloatFactory({ autoHide: false }).show([{ filetype: 'txt', content: 'floating' }])", 'floating'],
    ["ui.showNotification({ content: 'noticed' })", 'noticed'],
    ["ui.showMenuPicker(['picked'])", 'picked'],
  ]) {
    await run(inMapping(code))
    await e.type('(')
    await e.see(shown)
  }
})

editorTest("a snippet's mirrors catch up afterwards", async open => {
  const { e, run } = await probing(open, { ...setup, text: '' })
  await e.type('i')
  await run(`${inMapping('')}\nawait snippetManager.insertSnippet('$1 = $1;')`)
  await e.eval("execute('inoremap <C-a> a<Cmd>call cocoon#completion#typing#changed()<CR>')")
  await e.burst('<C-a>(')
  await e.expectLines('a( = a(;')
})
