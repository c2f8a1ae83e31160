import assert from 'node:assert/strict'
import { editorTest, NEWEST, type Session, type Setup } from '../support/session'
import { quote } from '../support/terminal'

/** An extension whose command `js` runs the body of an async function, with the API in scope. */
const scripted = (setup: Setup = {}): Setup => ({
  text: 'abc\n',
  ...setup,
  config: {
    'coc-extensions/scripted.js': `const coc = require('coc.nvim')
      const { window, workspace: { nvim } } = coc, kept = {}
      exports.activate = () => void coc.commands.registerCommand('js', body => eval('(async () => {' + body + '})()'))`,
  },
})

const js = (e: Session, body: string) => e.action('runCommand', 'js', body)

/** Starts a dialog, types when it shows, and checks what it gives. */
async function answers(e: Session, call: string, shown: string | RegExp, keys: string, wanted: unknown) {
  await e.command("let g:answer = 'none'")
  await e.eval(
    `CocActionAsync('runCommand', 'js', ${quote(`return [await ${call}]`)}, {error, result -> extend(g:, {'answer': empty(error) ? result[0] : error})})`,
  )
  await e.see(shown)
  await e.burst(keys)
  await e.expect('g:answer', wanted)
  await e.expect('coc#float#has_float()', 0)
  // The next dialog may look the same.
  await e.command('redraw')
  await e.seeNo('╭')
}

editorTest('dialogs take their own keys, and leave the rest to the editor', async open => {
  const e = await open(scripted())
  await answers(e, "window.requestInput('Name', 'old')", /Name[^]*old/, '<C-a>日本<C-e><BS>😀<CR>x', '日本ol😀')
  await e.expectLines('bc')
  await answers(e, "window.requestInput('Name', 'old')", 'old', '<C-c>', null)

  const menu =
    "window.showMenuPicker([{ text: 'Off', disabled: { reason: 'no' } }, { text: 'On' }, { text: 'Up' }], { title: 'Do', shortcuts: true })"
  await answers(e, menu, '1. Off (no)', '1j<CR>', 2)
  await answers(e, menu, '2. On', 'u', 2)
  await answers(e, menu, '2. On', '<Esc>', -1)
  await answers(e, "window.showPrompt('Sure?')", 'Sure?', '<CR>y', true)
  await answers(e, "window.showPickerDialog(['a', 'b', 'c'], 'Pick')", '[ ] c', ' G <CR>', ['a', 'c'])
  await answers(e, "window.showQuickPick(['apple', 'cherry'])", 'cherry', 'ch<CR>', 'cherry')
  const question = 'Which of the source folders of this project is to be left out?'
  await answers(e, `window.showQuickPick(['a'], { placeHolder: '${question}' })`, question, '<CR>', 'a')
  await answers(e, "window.showQuickPick(['a', 'b'], { canPickMany: true })", '[ ] b', '<C-j><C-t><CR>', ['b'])
  await answers(e, "window.showWarningMessage('Well?', 'Yes', 'No')", '[2] No', '<Tab><CR>', 'No')

  await e.burst(`:let g:typed = CocAction('runCommand', 'js', 'return window.requestInput("Blocked")')<CR>ahead<CR>x`)
  await e.expect("[get(g:, 'typed'), getline(1)]", ['ahead', 'c'])
  await e.type(`:call CocAction('runCommand', 'js', 'return window.showPrompt("Stuck?")')<CR>`, 0)
  await e.see('[y] Yes')
  await e.type('<C-c>')
  // It ends the call, or on Vim may reach the dialog first.
  await e.until(() => e.screen().includes('gave up waiting') || !e.screen().includes('[y] Yes'))
  await e.type('<CR>')
  await e.seeNo('[y] Yes')
})

editorTest(
  'the caller can change and cancel a dialog, and the editor goes on serving it',
  async open => {
    const e = await open(
      scripted({ rows: 10, columns: 30, vimrc: 'autocmd User CocOpenFloatPrompt let g:prompt = bufnr()' }),
    )
    await js(
      e,
      `const pick = kept.pick = await window.createQuickPick()
      pick.onDidChangeValue(value => (pick.items = Array.from({ length: 40 }, (_, n) => ({ label: value + n + '語'.repeat(30) }))))
      pick.onDidFinish(items => (kept.picked = items[0].label[1]))
      pick.placeholder = 'Search'
      await pick.show()`,
    )
    await e.see('Search')
    await e.expect('g:prompt', await js(e, 'return kept.pick.inputBox.bufnr'))
    await e.type('x<Up>')
    await e.see(/├─+ 40\/40 ┤[^]*│ x39語+… *│\n *╰/)
    await e.type('<Down><Down><CR>')
    await e.expect(() => js(e, 'return kept.picked'), '1')

    await js(
      e,
      `kept.source = new coc.CancellationTokenSource()
      kept.chosen = window.showMenuPicker(['one'], 'Menu', kept.source.token)`,
    )
    await e.see('1. one')
    await e.eval("timer_start(0, {-> CocActionAsync('runCommand', 'js', 'kept.source.cancel()')})")
    await e.seeNo('1. one')
    await e.type('x')
    await e.expectLines('bc')

    const early = 'const pick = await window.createQuickPick(), shown = [pick.show(), pick.show()]; pick.dispose()'
    await js(e, `${early}; await Promise.all(shown)`)
    assert.equal(await e.eval('coc#float#has_float()'), 0)

    await js(
      e,
      "await window.showDialog({ content: 'Text', buttons: [{ index: 7, text: 'Go' }], callback: index => (kept.index = index) })",
    )
    await e.see('[1] Go')
    await e.type('1')
    await e.expect(() => js(e, 'return kept.index'), 7)

    await js(e, "void window.showPrompt('Sure?')")
    await e.see('Sure?')
    await e.command('CocRestart')
    await e.seeNo('Sure?')
    await e.type('x')
    await e.expectLines('c')
  },
  NEWEST,
)

/** The cell on screen at which some text starts. */
function cellOf(e: Session, text: string) {
  const lines = e.screen().split('\n')
  const row = lines.findIndex(line => line.includes(text))
  return e.cell(row, lines[row]!.indexOf(text))
}

editorTest(
  'dialogs and notifications look as their settings say',
  async open => {
    const dialog = {
      ...{ confirmKey: '<C-y>', rounded: false, maxHeight: 5, maxWidth: 20, pickerButtonShortcut: false },
      ...{ floatHighlight: 'Paper', floatBorderHighlight: 'Edge', shortcutHighlight: 'Key' },
    }
    const notification = {
      ...{ marginRight: 3, maxWidth: 16, maxHeight: 2, minProgressWidth: 14, timeout: 0, statusLineProgress: false },
      ...{ highlightGroup: 'Paper', winblend: 0, focusable: false },
    }
    const vimrc = `set notermguicolors
      highlight Paper ctermbg=17
      highlight Edge ctermfg=18
      highlight Key ctermfg=19
      let [g:coc_border_joinchars, g:coc_notify_info_icon, g:coc_prompt_win_width] = [['T', '>', 'L', '<'], 'i', 9]`
    const e = await open(scripted({ settings: { dialog, notification }, vimrc, columns: 50 }))
    const menu = "window.showMenuPicker(['one', 'two', 'x'.repeat(30), 'four'], { content: 'Which?' })"
    await js(e, `${menu}.then(answer => (kept.answer = answer))`)
    await e.see(/┌─{22}┐\n│ Which\? +│\n<─{22}>\n│ 1\. one +│\n│ 2\. two +│\n│ +1\/4 │\n└/)
    assert.deepEqual(
      [cellOf(e, 'two').getBgColor(), ...['┌', '<─', '2.'].map(text => cellOf(e, text).getFgColor())],
      [17, 18, 18, 19],
    )
    await e.burst('<CR>j<C-y>')
    await e.expect(() => js(e, 'return kept.answer'), 1)
    await answers(e, "window.requestInput('N', 'v')", /│ v {9}│/, '<CR>', 'v')
    await answers(e, "window.showPickerDialog(['a'], 'Pick')", /<─+>\n.*│ Submit {3}Cancel +│/, ' <C-y>', ['a'])
    await e.eval("coc#config('dialog', {'pickerButtons': v:false})")
    await answers(e, "window.showPickerDialog(['a'], 'Pick')", /\[ ] a +│\n.*└/, ' <C-y>', ['a'])

    await js(e, "await window.showNotification({ content: 'word '.repeat(20) })")
    await e.see(/^~ {27}╭ i ─+╮\n.*│ word word word {2}│\n.*│ word word word… │\n.*╯$/m)
    assert.equal(cellOf(e, 'word').getBgColor(), 17)
    if (!e.isVim) {
      const window = 'g:coc_last_float_win'
      await e.expect(`[nvim_win_get_config(${window}).focusable, getwinvar(${window}, '&winblend')]`, [false, 0])
    }
    await e.eval('coc#notify#close_all()')
    await e.eval("coc#config('notification', {'border': v:false})")
    await js(e, "void window.withProgress({ title: 'Busy' }, () => new Promise(() => {}))")
    await e.see(/^~ {31}. Busy\n~ {31}━{14}$/m)
    await e.eval('coc#notify#close_all()')
    await e.expect('coc#float#has_float()', 0)
    await e.eval("coc#config('notification', {'disabledProgressSources': ['*']})")
    await js(e, "void window.withProgress({ title: 'Busy' }, () => new Promise(() => {}))")
    await js(e, "await window.showNotification({ content: 'After' })")
    await e.see('After')
    assert.doesNotMatch(e.screen(), /Busy/)
  },
  NEWEST,
)

editorTest('notifications and progress take no keys', async open => {
  const settings = { 'coc.preferences.enableMessageDialog': true, 'notification.statusLineProgress': false }
  const e = await open(scripted({ settings }))
  await js(
    e,
    `window.showErrorMessage('Broken 100%')
    window.showInformationMessage('Update?', 'Now', 'Later').then(answer => (kept.answer = answer))
    window.withProgress({ title: 'Indexing', cancellable: true }, (progress, token) => {
      progress.report({ message: 'files', increment: 40 })
      return new Promise(resolve => token.onCancellationRequested(() => resolve('cancelled')))
    }).then(outcome => (kept.work = outcome))`,
  )
  for (const text of ['Broken 100%', 'Update?', 'files 40%']) await e.see(text)
  await e.type('x')
  await e.expectLines('bc')
  await e.eval('coc#notify#copy()')
  assert.match(String(await e.eval('@"')), /Broken 100%/)
  await e.eval('coc#notify#show_sources()')
  await e.see(/\(.*scripted.*\)/)

  await e.eval('coc#notify#do_action()')
  await e.see('2. Later')
  await e.type('2')
  await e.see('1. Cancel')
  await e.type('1')
  await e.expect(() => js(e, 'return [kept.answer, kept.work]'), ['Later', 'cancelled'])
  await e.eval('coc#notify#close_all()')
  await e.expect('coc#float#has_float()', 0)
  await e.expect("map(CocAction('notificationHistory'), 'v:val.kind')", ['error', 'info'])

  await e.eval("coc#config('notification', {'timeout': 300, 'statusLineProgress': v:true})")
  await js(
    e,
    `window.showNotification({ content: 'Passing' })
    window.withProgress({ title: 'Busy' }, () => new Promise(resolve => (kept.end = resolve)))`,
  )
  await e.see('Passing')
  await e.seeNo('Passing')
  await e.until("get(g:, 'coc_status') =~# '^. Busy$'")
  await js(e, 'kept.end()')
  await e.expect('g:coc_status', '')
})

editorTest(
  'a question waits until the user has stopped typing text',
  async open => {
    const e = await open(
      scripted({ settings: { 'coc.preferences.messageDialogKind': 'menu', 'coc.preferences.promptInput': false } }),
    )
    await e.type('A')
    await e.expect('mode()', 'i')
    await js(e, "window.showInformationMessage('Reload?', 'Yes').then(answer => (kept.answer = answer))")
    await e.see('Leave Insert mode')
    await e.type('1<Esc>')
    await e.see('1. Yes')
    await e.type('1')
    await e.expect(() => js(e, 'return kept.answer'), 'Yes')
    await e.expectLines('abc1')
    await answers(e, "window.requestInput('Name', 'old')", /^Name: old/m, 'er<CR>', 'older')
  },
  NEWEST,
)

editorTest('terminals run commands and shells', async open => {
  const e = await open(
    scripted({
      vimrc: 'set shell=sh | let g:coc_terminal_height = 5 | autocmd User CocTerminalOpen let g:height = winheight(0)',
    }),
  )
  const run = async (command: string) => {
    await js(
      e,
      `kept.result = null; window.runTerminalCommand('${command}').then(({ success, content }) => (kept.result = [success, content]))`,
    )
    return e.until(() => js(e, 'return kept.result'))
  }
  assert.deepEqual(await run('echo done'), [true, 'done'])
  await e.expect("[winnr('$'), g:height]", [1, 5])

  await js(
    e,
    `kept.terminal = await window.createTerminal({ name: 'mine', env: { WORD: 'hello' } })
    kept.ended = new Promise(resolve => window.onDidCloseTerminal(({ exitStatus }) => resolve(exitStatus.code)))
    kept.terminal.sendText('echo $WORD world')`,
  )
  await e.see('hello world')
  await js(e, 'kept.terminal.hide()')
  await e.expect("winnr('$')", 1)
  assert.equal(await js(e, "await kept.terminal.show(true); kept.terminal.sendText('exit 3'); return kept.ended"), 3)
  await js(e, 'kept.terminal.dispose()')
  await assert.rejects(js(e, "await window.createTerminal({ shellPath: 'no-such-shell' })"), /not executable/)
  await e.expect("winnr('$')", 1)
  assert.equal(await js(e, "return (await window.runTerminalCommand('seq 2')).content"), '1\n2')
  assert.deepEqual(await run('echo oops; exit 1'), [false, 'oops'])
  await e.expect("winnr('$')", 2)
})

editorTest(
  'the list of an extension streams, colours, previews and reloads',
  async open => {
    const e = await open(scripted())
    await js(
      e,
      `const list = new (class extends coc.BasicList {
        name = 'many'; defaultAction = 'take'; interactive = true
        options = [{ name: '-n, -number', hasValue: true, description: 'How many' }]
        async loadItems({ args, input, options, window }) {
          kept.origin = [await window.number, await nvim.call('bufname')]
          if (options.interactive) return [{ label: '\\x1b[31mred\\x1b[0m ' + input }]
          return this.createCommandTask({ cmd: 'seq', args: [this.parseArguments(args).number], onLine: line => ({ label: 'n' + line }) })
        }
      })(nvim)
      list.addAction('take', item => (kept.taken = item.label))
      list.addAction('away', () => nvim.command('1wincmd w'), { persist: true })
      list.addAction('preview', (item, context) => list.preview({ lines: ['about ' + item.label] }, context))
      coc.listManager.registerList(list)`,
    )
    await e.type(':CocList many -n 500000<CR>')
    await e.see('(500000/500000)')
    await e.type('<C-o>G')
    await e.see(/> n500000\n.* 500000\/500000/)
    assert.ok(Number(await e.eval("line('$')")) < 400)
    await e.burst('i499999<CR>')
    await e.expect(() => js(e, 'return [kept.taken, kept.origin]'), ['n499999', [1, 'a.demo']])

    await e.type(':CocList -I -A many<CR>ab')
    await e.see(/about red ab[^]*> red ab/)
    const row = e
      .screen()
      .split('\n')
      .findIndex(line => line.startsWith('> red'))
    assert.equal(e.cell(row, 2).getFgColor(), 1)
    await e.burst('<Tab>ax')
    await e.expectLines('bc')
    await e.seeNo('INTERACTIVE')
    await e.type(':CocList many -n x<CR>')
    await e.see(/\[cocoon] \S*seq: invalid/)
    await e.expect("winnr('$')", 1)
  },
  NEWEST,
)
