import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { root } from '../support/editors'
import { completing } from '../support/protocol'
import { editorTest, NEWEST, writeFiles } from '../support/session'
import { processInfo } from '../support/terminal'

async function leavesNothing(e, end) {
  const family = e.processes().map(({ pid }) => pid)
  await end()
  await e.expect(() => family.filter(processInfo), [])
}

editorTest('the core starts when asked, says so, and starts again with every buffer', async open => {
  const vimrc = `let [g:coc_start_at_startup, g:started, g:coc_node_args] = [0, 0, ['--title=cocoon-core']]
    autocmd User CocNvimInit let g:started += CocAction('ensureDocument') ? 1 : 100`
  const e = await open({ server: {}, vimrc, unready: true })
  await assert.rejects(e.action('services'), /not running; see :CocStart/)
  await e.type('i1<Esc>:CocStart<CR>')
  await e.expect('g:started', 1)
  const first = await e.eval('g:coc_process_pid')
  assert.match(processInfo(first).command, /^cocoon-core/)
  await e.type(':CocRestart<CR>')
  await e.expect('g:started', 2)
  assert.equal(processInfo(first), undefined)
  await e.command("new hidden.demo | call setline(1, 'unsaved') | hide")
  process.kill(await e.eval('g:coc_process_pid'), 'SIGKILL')
  await e.expect('g:started', 3)
  await e.expect(async () => [await e.serverText('a.demo'), await e.serverText('hidden.demo')], ['1\n', 'unsaved\n'])
})

editorTest(
  'a core that keeps crashing stays down, and takes its servers along',
  async open => {
    const e = await open({ server: { stubborn: true } })
    for (let crash = 0; crash < 4; crash++) {
      await e.until(() => e.received('initialize').length > crash)
      await e.ready()
      const pid = await e.eval('g:coc_process_pid')
      process.kill(pid, 'SIGKILL')
      await e.until(`get(g:, 'coc_process_pid') != ${pid}`)
    }
    await e.see('see :CocPrintErrors')
    await e.expect(() => e.received('initialize').filter(({ pid }) => processInfo(pid)), [])
  },
  NEWEST,
)

editorTest('quitting ends everything, even a core that is stuck', async open => {
  const e = await open({ server: { stubborn: true } })
  process.kill(await e.eval('g:coc_process_pid'), 'SIGSTOP')
  await e.type('ione two<Esc>:w<CR>')
  await e.expect(() => e.read('a.demo'), 'one two\n')
  await leavesNothing(e, () => e.burst(':qa!<CR>'))
})

editorTest('actions answer, fail clearly, and CTRL-C ends the wait for one', async open => {
  const e = await open({ server: { held: ['slow'], errors: { odd: { code: 1, message: 'with\0NUL' } } } })
  await assert.rejects(e.action('sendRequest', 'demo', 'odd'), /with.?NUL/)
  await e.eval("CocRequestAsync('demo', 'odd')")
  await e.see(/with.?NUL/)
  await assert.rejects(e.action('nonsense'), /Action "nonsense" does not exist/)
  await e.eval("CocActionAsync('ensureDocument', {error, result -> extend(g:, {'answer': [error, result]})})")
  await e.expect("get(g:, 'answer')", [null, true])
  await e.eval("CocActionAsync('toggleSource', 7)")
  await e.see('The source must be a string, not 7')
  await e.type(":silent! call CocRequest('demo', 'slow')<CR>")
  await e.until(() => e.received('slow').length)
  await e.type('<C-c>')
  await e.until(() => e.received('$/cancelRequest').length)
  await e.type('<Esc>i1')
  await e.expectLines('1')
})

/** The editor's half alone, with an ordinary vimrc's calls. It gives one message, and the keys still work. */
async function saysOnce(open, message, change = text => text) {
  const plugin = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  try {
    for (const name of ['plugin', 'autoload', 'lua'])
      fs.cpSync(`${root}/${name}`, `${plugin}/${name}`, { recursive: true })
    writeFiles(plugin, { 'plugin/coc.vim': change(fs.readFileSync(`${root}/plugin/coc.vim`, 'utf8')) })
    const vimrc = `call coc#config('suggest.noselect', 1)
      set laststatus=2 statusline=%{coc#status()}
      autocmd InsertLeave * call CocActionAsync('highlight')
      inoremap <silent><expr> <CR> coc#pum#visible() ? coc#pum#confirm() : "\\<CR>\\<C-r>=coc#on_enter()\\<CR>"`
    const e = await open({ plugin, vimrc, unready: true })
    await e.see(message)
    await e.type('ia<CR>b<Esc>')
    await e.expectLines('a', 'b')
    const said = (await e.eval("execute('messages')")).split('\n').filter(line => line && !/^Messages maint/.test(line))
    assert.equal(said.length, 1, said.join('\n'))
  } finally {
    fs.rmSync(plugin, { recursive: true })
  }
}

editorTest('an unbuilt checkout says which command to run', open => saysOnce(open, 'Not built yet: run `npm ci` in'))

// No older editor is at hand, so the versions that the plugin asks for are raised.
editorTest('an editor that is too old gets one message and no error', open =>
  saysOnce(open, /Cocoon needs (Neovim 0\.7\.2|Vim 9\.0\.1378)/, text =>
    text.replace('nvim-0.7.2', 'nvim-99.0').replace('patch-9.0.1378', 'patch-99.0.1'),
  ),
)

editorTest(
  "a Vim that is 'compatible' is told what to set",
  async open => {
    const e = await open({ vimrc: 'set compatible', unready: true })
    await e.see("Cocoon needs 'nocompatible'")
    assert.doesNotMatch(await e.eval("execute('messages')"), /E\d+/)
  },
  ['vim', 'vim-old'],
)

editorTest(
  'what keeps the core from starting is said plainly',
  async open => {
    const nodeless = await open({ unready: true, vimrc: "let g:coc_node_path = '~/no-node'" })
    await nodeless.see('no-node" is not executable')
    await nodeless.type(':CocInfo<CR>')
    await nodeless.see('ERROR The core cannot start')
    const failing = await open({ unready: true, vimrc: "let g:coc_node_args = ['--no-such-flag']" })
    await failing.see('see :CocPrintErrors')
    await failing.type(':CocPrintErrors<CR>')
    await failing.expect("getline(1) =~# 'bad option: --no-such-flag'", 1)
  },
  NEWEST,
)

editorTest('the health report names each fault, and the profile each source', async open => {
  const prepare = ({ home, serverEntry }) => {
    const languageserver = {
      demo: serverEntry('demo', completing([{ label: 'word' }])),
      lost: { command: 'no-such-server', filetypes: ['demo'] },
    }
    writeFiles(home, { 'config/coc-settings.json': JSON.stringify({ languageserver, 'suggest.noselct': true }) })
  }
  const e = await open({ prepare, vimrc: 'inoremap <C-y> mine' })
  await e.until("CocHasProvider('completion')")
  await e.type('ix.')
  await e.see('word')
  await e.type('<Esc>:CocCommand workspace.profile<CR>')
  await e.see(/languageserver\.demo +\d+ +\d+\.\d/)
  for (const command of e.isVim ? ['CocInfo'] : ['CocInfo', 'checkhealth coc']) {
    await e.type(`:${command}<CR>`)
    for (const text of [
      'languageserver.demo: running',
      'no-such-server" not found',
      'did you mean suggest.noselect',
      '<C-y> is mapped to mine',
    ]) {
      await e.until(`stridx(join(getline(1, '$')), '${text}') >= 0`)
    }
    await e.command('bwipeout!')
  }
  await e.type(':CocOpenLog<CR>')
  await e.until("getline(1, '$') != [''] && expand('%:t') ==# 'log'")
  assert.equal(fs.statSync(`${e.home}/log`).mode & 0o077, 0)
})

editorTest(
  ':CocDisable keeps the menu away, and :CocEnable catches up',
  async open => {
    const e = await open({ text: 'quartzite\n', server: {} })
    await e.type(':CocDisable<CR>oqz')
    await e.expectLines('quartzite', 'qz')
    await e.expect("[CocAction('ensureDocument'), coc#pum#visible(), g:coc_enabled]", [true, 0, 0])
    await e.type('<Esc>:CocEnable<CR>')
    await e.expect(() => e.serverText(), 'quartzite\nqz\n')
    await e.type('oqz')
    await e.until('coc#pum#visible() && g:coc_enabled')
    await e.expect('coc#float#get_float_win_list()', [await e.eval('g:coc_last_float_win')])
    await e.eval('coc#pum#close()')
    await e.expect('[coc#float#get_float_win_list(), getline(".")]', [[], 'qz'])
  },
  NEWEST,
)

editorTest('a vimrc can stop and start the core, and kill it on leaving', async open => {
  const vimrc = `autocmd VimLeavePre * call coc#rpc#kill()
    autocmd VimLeave * call writefile([v:errmsg, get(g:, 'coc_process_pid', 'none')], 'left')`
  const e = await open({ text: 'kept\n', server: {}, vimrc })
  const started = () => e.received('textDocument/didOpen').length
  await e.command('call coc#rpc#stop()')
  await e.expect("coc#client#is_running('coc')", 0)
  await e.expect(() => e.processes().filter(({ command }) => command.includes('server.mjs')), [])
  await e.command('call coc#rpc#start_server()')
  await e.expect(started, 2)
  await e.command('call coc#rpc#restart()')
  await e.expect(started, 3)
  await e.expect("coc#client#is_running('coc')", 1)
  await e.command("let v:errmsg = ''")
  await e.type(':quit<CR>')
  await e.exited
  assert.equal(e.read('left'), '\nnone\n')
})

editorTest(
  'a message asks for no key, whatever its length, the mode and the height of the command line',
  async open => {
    const config = {
      'coc-extensions/say.js': `const { commands, window, workspace } = require('coc.nvim')
      exports.activate = () => commands.registerCommand('say', length => {
        window.showErrorMessage(\`said\${length} \`.padEnd(length, '.'))
        return workspace.nvim.eval('1')
      })`,
    }
    const vimrc =
      "noremap <C-b> <Cmd>call CocAction('runCommand', 'say', g:length)<CR>\nimap <C-b> <Cmd>call CocAction('runCommand', 'say', g:length)<CR>"
    const e = await open({ config, vimrc })
    let length = 0
    for (const height of [1, 2, 3]) {
      for (const [keys, mode] of [
        ['', 'n'],
        ['i', 'i'],
        ['v', 'v'],
      ]) {
        for (const size of [20, 110, 400]) {
          await e.eval(`execute('set cmdheight=${height} showmode | let g:length = ${size + ++length}')`)
          await e.type(`${keys}<C-b>`)
          await e.until(`execute('messages') =~# 'said${size + length} '`)
          await e.expect('mode()', mode)
          assert.doesNotMatch(e.screen(), /Press ENTER/)
          await e.type('<Esc>')
          await e.expect('mode()', 'n')
        }
      }
    }
  },
)
