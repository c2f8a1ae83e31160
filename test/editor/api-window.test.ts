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

    await run(`ui.onDidChangeActiveTextEditor(editor => kept.active = editor?.document.bufnr)`)
    await e.type(':split b.txt<CR>')
    await comesTo('return [kept.active, ui.visibleTextEditors.map(editor => editor.document.bufnr)]', [
      await e.eval('bufnr("b.txt")'),
      [await e.eval('bufnr("b.txt")'), 1],
    ])

    await run(`const item = ui.createStatusBarItem(); item.text = '100% mine'; item.show()
      workspace.createOutputChannel('mine').appendLine('logged')
      ui.showOutputChannel('mine', 'tabedit', false)`)
    await e.expect('[g:coc_status, tabpagenr(), getline(1)]', ['100% mine', 2, 'logged'])
  },
  NEWEST,
)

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
      `kept.terminal = await ui.createTerminal({ name: 'mine', shellPath: 'sh' }); kept.terminal.sendText('echo $((6 * 7))')`,
    )
    await e.see('42')
    await run('kept.terminal.dispose()')
    await comesTo('return ui.terminals.length', 0)
  },
  NEWEST,
)

editorTest('the Vim functions that extensions call', async open => {
  const e = await open({ text: 'é one\n', files: { 'b c.txt': 'other\n' }, vimrc: 'autocmd User Mine let g:fired = 1' })
  await e.command(
    `call coc#util#do_autocmd('Mine') | call coc#util#do_autocmd('None') | call coc#util#timer('setreg', ['a', 'late'])`,
  )
  await e.expect(`[g:fired, @a, coc#rpc#ready(), coc#api#call('get_current_line', [])]`, [
    1,
    'late',
    1,
    [null, 'é one'],
  ])

  await e.eval(`execute(['augroup mine_a', 'autocmd User Gone echo', 'augroup END', "call coc#clearGroups('mine_')"])`)
  await e.expect(`[exists('#User#Gone'), exists('#User#Mine')]`, [0, 1])

  await e.command(`call coc#highlight#match_ranges(0, 0, [${JSON.stringify(range(0, 2, 0, 5))}], 'Search', 9)`)
  await e.expect('getmatches()[0].pos1', [1, 4, 3])
  await e.expect(`[coc#highlight#clear_match_group(0, '^Sea'), getmatches()][1]`, [])

  await e.command(`call coc#ui#preview_info(['shown'], 'diff')`)
  await e.expect(`[winnr(), getwinvar(1, '&previewwindow'), getwinvar(1, '&filetype')]`, [2, 1, 'diff'])
  await e.command(`call coc#window#close(win_getid(1)) | call coc#util#open_file('edit', 'b c.txt')`)
  await e.expect('[winnr("$"), getline(1)]', [1, 'other'])

  await e.command(
    `call coc#util#open_terminal({'cmd': 'exit 3', 'keepfocus': 1, 'Callback': {status -> extend(g:, {'ended': status})}})`,
  )
  await e.expect(`get(g:, 'ended')`, 3)
})
