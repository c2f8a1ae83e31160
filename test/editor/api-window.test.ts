import { probing } from '../support/probe'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

editorTest(
  'window: the cursor, editors, floats and highlights',
  async open => {
    const { e, run, gives, comesTo } = await probing(open, {
      text: 'é😀 one\ntwo\n',
      vimrc: 'highlight Loud cterm=bold gui=bold',
    })
    await gives(
      `await ui.moveTo({ line: 0, character: 4 })
      return [await nvim.call('col', '.'), await workspace.getCursorPosition(), await ui.getOffset(),
        await ui.getCursorScreenPosition(), await ui.getVisibleRanges(1), await nvim.call('coc#util#cursor')]`,
      [8, { line: 0, character: 4 }, 4, { row: 0, col: 4 }, [[1, 2]], [0, 4]],
    )
    await run('await ui.selectRange(range(0, 1, 1, 2))')
    await e.expect('mode()', 'v')
    await e.type('<Esc>')
    await e.expect('mode()', 'n')
    await gives(`return [await ui.getSelectedRange('v'), await ui.getSelectedRange('V')]`, [
      range(0, 1, 1, 2),
      range(0, 0, 2, 0),
    ])

    await gives(
      `const item = (lnum, colEnd) => ({ lnum, colStart: 0, colEnd, hlGroup: 'Loud' })
      await ui.applyDiffHighlights(1, 'mine', 10, await ui.diffHighlights(1, 'mine', [item(0, 2), item(1, 2)]))
      const { remove, add } = await ui.diffHighlights(1, 'mine', [item(0, 2), item(1, 3)])
      return [remove, add.length]`,
      [[1], 1],
    )
    await e.until(() => e.cell(1, 1).isBold() && !e.cell(1, 2).isBold())

    await gives(
      `await ui.moveTo({ line: 1, character: 0 })
      kept.float = ui.createFloatFactory({ autoHide: false })
      await kept.float.show([{ filetype: 'txt', content: 'é loud', highlights: [{ lnum: 0, colStart: 3, colEnd: -1, hlGroup: 'Loud' }] }])
      return kept.float.activated()`,
      true,
    )
    await e.see('é loud')
    const column = e.screen().split('\n')[2]!.indexOf('loud')
    await e.until(() => e.cell(2, column).isBold() && e.cell(2, column + 3).isBold() && !e.cell(2, column - 1).isBold())
    await run('kept.float.close()')
    await e.seeNo('é loud')

    await run(`ui.onDidChangeActiveTextEditor(editor => kept.active = editor?.document.bufnr)
      ui.onDidChangeVisibleTextEditors(editors => kept.visible = editors)`)
    await e.type(':set shiftwidth=3 | split b.txt<CR>')
    const other = await e.until('max([bufnr("b.txt"), 0])')
    await comesTo(
      'return [kept.active, ...(kept.visible ?? []).map(one => [one.document.bufnr, one.winnr, one.options.tabSize])]',
      [other, [other, 1, 3], [1, 2, 3]],
    )

    await run(`const item = ui.createStatusBarItem(); item.text = '100% mine'; item.show()
      workspace.createOutputChannel('mine').appendLine('logged')
      ui.showOutputChannel('mine', 'tabedit', false)`)
    await e.expect('[g:coc_status, tabpagenr(), getline(1)]', ['100% mine', 2, 'logged'])
  },
  NEWEST,
)

editorTest('window: the active editor changes once for each attached buffer, and for no other', async open => {
  const { e, run, gives } = await probing(open)
  await e.command('new | setlocal buftype=nofile | wincmd p')
  await run('ui.onDidChangeActiveTextEditor(editor => kept.seen.push(editor.bufnr))')
  for (const command of ['wincmd p', 'wincmd p', 'enew', 'buffer 1']) {
    await e.type(`:${command}<CR>`)
    await run('')
  }
  await gives('return kept.seen', [await e.eval('bufnr("#")'), 1])
})

editorTest(
  'window: dialogs and terminals give what the user chose',
  async open => {
    const { e, run, gives, comesTo } = await probing(open)
    for (const [call, shown, keys, wanted] of [
      [`showQuickPick(['apple', 'pear'])`, 'pear', 'pe<CR>', 'pear'],
      [`showQuickpick(['plum', 'fig'], 'Fruit')`, 'fig', '2', 1],
      [`showMenuPicker(['lime'], 'Fruit')`, 'lime', '<Esc>', -1],
      [`showPickerDialog(['kiwi', 'date'], 'Fruit')`, 'kiwi', ' <CR>', ['kiwi']],
      [`showPrompt('Sure')`, 'Sure', 'y', true],
      [`requestInput('Name', 'a')`, 'Name', 'b<CR>', 'ab'],
      [`showWarningMessage('Ripe?', { title: 'Green' }, { title: 'Red' })`, 'Green', '2', { title: 'Red' }],
    ] as const) {
      await run(`kept.answer = 'none'; ui.${call}.then(answer => kept.answer = answer)`)
      await e.see(shown)
      await e.type(keys)
      await comesTo('return kept.answer', wanted)
    }
    // The prompt would hold up a call that waits.
    await e.eval(`CocActionAsync('runCommand', 'probe', 'kept.answer = await workspace.callAsync("input", ["Who? "])')`)
    await e.see('Who?')
    await e.type('me<CR>')
    await comesTo('return kept.answer', 'me')

    await run(`const box = await ui.createInputBox('Colour', 'r'); box.onDidFinish(value => kept.answer = value)`)
    await e.see('Colour')
    await e.type('ed<CR>')
    await comesTo('return kept.answer', 'red')
    await run(`const pick = await ui.createQuickPick({ items: [{ label: 'oak' }, { label: 'elm' }] })
      pick.onDidFinish(items => kept.answer = items[0].label)
      await pick.show()`)
    await e.see('elm')
    await e.type('el<CR>')
    await comesTo('return kept.answer', 'elm')
    await run(
      `kept.dialog = await ui.showDialog({ content: 'A dialog' }); await ui.showNotification({ content: 'A note' })`,
    )
    await e.see('A dialog')
    await e.see('A note')
    await run('kept.dialog.dispose()')
    await e.seeNo('A dialog')

    await gives(
      `return ui.withProgress({ title: 'Work' }, async progress => (progress.report({ increment: 5 }), 7))`,
      7,
    )
    await gives(
      `const { success, content } = await ui.runTerminalCommand('echo ran'); return [success, content.trim()]`,
      [true, 'ran'],
    )
    await run(
      `ui.onDidOpenTerminal(terminal => kept.opened = terminal.name)
      kept.terminal = await ui.createTerminal({ name: 'mine', shellPath: 'sh' }); kept.terminal.sendText('echo $((6 * 7))')`,
    )
    await e.see('42')
    await run('kept.terminal.dispose()')
    await comesTo('return [kept.opened, ui.terminals.length]', ['mine', 0])
    await run(`await ui.openTerminal('echo $((8 * 9))', { autoclose: false, keepfocus: true })`)
    await e.see('72')

    await run('await ui.openLocalConfig()')
    await e.expect(`expand('%:p')`, `${e.root}/.vim/coc-settings.json`)
  },
  NEWEST,
)
