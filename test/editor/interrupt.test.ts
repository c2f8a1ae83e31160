// CTRL-C is no key like the others: it breaks off whatever the editor is doing. INTERRUPT_ROUNDS=1000 tries for longer.
import { editorTest } from '../support/session'

const ROUNDS = Number(process.env.INTERRUPT_ROUNDS ?? 20)

const extension = `const { commands, window } = require('coc.nvim')
  exports.activate = () => void commands.registerCommand('ask', async round => [round, await window.requestInput('Round ' + round + '?')])`

editorTest('one CTRL-C closes an input box, however soon after it has appeared', async open => {
  const e = await open({ config: { 'coc-extensions/ask.js': extension } })
  for (let round = 0; round < ROUNDS; round++) {
    await e.eval(
      `CocActionAsync('runCommand', 'ask', ${round}, {error, result -> extend(g:, {'answer': empty(error) ? result : error})})`,
    )
    await e.see(`Round ${round}?`)
    e.process.write(round % 2 ? '\x03' : 'a')
    if (round % 2 === 0) await e.burst('<C-c>')
    await e.seeNo(`Round ${round}?`)
    await e.expect("get(g:, 'answer')", [round, null])
  }
})

editorTest('one CTRL-C closes a list, however soon after it has appeared', async open => {
  const listing = `exports.activate = () => void require('coc.nvim').listManager.registerList({
    name: 'one', actions: [], loadItems: async () => [{ label: 'only item' }] })`
  const e = await open({ config: { 'coc-extensions/one.js': listing } })
  for (let round = 0; round < ROUNDS; round++) {
    await e.burst(':CocList one<CR>')
    await e.see('only item')
    e.process.write('\x03')
    await e.seeNo('only item')
    await e.expect("winnr('$')", 1)
  }
})
