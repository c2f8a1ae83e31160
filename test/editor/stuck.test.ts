// Extensions that wait for ever or leave processes behind, and calls that fail where they must not stop the user.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { editorTest, NEWEST } from '../support/session'
import { processInfo } from '../support/terminal'

const extension = body => ({
  'coc-extensions/rogue.js': `const { commands } = require('coc.nvim'); exports.activate = () => { ${body} }`,
})
const FILL_THE_PIPE =
  "new big.demo | call setline(1, repeat([repeat('x', 99)], 5000)) | call cocoon#sync#buffers#flush() | hide"
const WATCHDOGS = "len(filter(timer_info(), {_, timer -> string(timer.callback) =~# '_count'}))"

editorTest('with an extension that waits for its child, the user is told, types, saves, and restarts', async open => {
  const e = await open({
    config: extension("commands.registerCommand('spin', () => require('child_process').execSync('sleep 600'))"),
    server: {},
    settings: { 'coc.preferences.formatOnSave': true },
  })
  await e.type('iquartzite<Esc>')
  await e.expect(WATCHDOGS, 0)
  await e.type(':CocCommand spin<CR>')
  await e.until(`histget(':') ==# 'CocCommand spin'`)
  await e.command(FILL_THE_PIPE)
  await e.type('oone<Esc>:w<CR>')
  await e.expect(() => e.read('a.demo'), 'quartzite\none\n')
  await e.see('The core does not answer; :CocRestart recovers. It is in the extension single-rogue.')
  await e.expect(WATCHDOGS, 0)

  await e.command("autocmd BufWritePre * silent! call CocAction('format')")
  await e.type('otwo<Esc>:w<CR>')
  await e.expect(() => e.read('a.demo'), 'quartzite\none\ntwo\n')
  await assert.rejects(e.action('services'), /see :CocRestart/)

  const stuck = await e.eval('g:coc_process_pid')
  await e.type(':CocRestart<CR>')
  await e.expect(() => processInfo(stuck), undefined)
  await e.until(() => e.received('initialize').length === 2)
  await e.ready()
  await e.type('oqz')
  await e.until('coc#pum#visible()')
  await e.type('<Esc>:CocCommand spin<CR>:qa!<CR>')
  await e.exited
})

editorTest(
  'a core that was only slow is taken back, and one that dies with events unread is replaced',
  async open => {
    const e = await open()
    const core = await e.eval('g:coc_process_pid')
    process.kill(core, 'SIGSTOP')
    await e.type('ia<Esc>')
    await e.see('The core does not answer')
    process.kill(core, 'SIGCONT')
    await e.see('The core answers again')
    assert.equal(await e.action('ensureDocument'), true)

    process.kill(core, 'SIGSTOP')
    await e.command(FILL_THE_PIPE)
    process.kill(core, 'SIGKILL')
    await e.until(`get(g:, 'coc_process_pid', ${core}) != ${core}`)
    await e.expect("CocAction('ensureDocument')", true)
    await e.expect('mode()', 'n')
    assert.doesNotMatch(String(await e.command('messages')), /E631|Killed/)
    await e.expect(() => e.processes().filter(({ command }) => command.includes('cocoon-pipe-holder')).length, 1)
  },
  ['vim', 'vim-old'],
)

editorTest(
  'an action that fails before a write does not stop the write',
  async open => {
    const e = await open({ vimrc: "autocmd BufWritePre * call CocAction('nonsense')" })
    await e.type('ikept<Esc>:w<CR>')
    await e.see('Action "nonsense" does not exist')
    await e.type('<CR>')
    await e.expect(() => e.read('a.demo'), 'kept\n')
  },
  NEWEST,
)

editorTest(
  "an extension's children and theirs end with the core, however it ends",
  async open => {
    const config = extension("require('child_process').spawn('sh', ['-c', 'trap \"\" TERM HUP; sleep 61 & wait'])")
    const e = await open({ config })
    const endings = [
      async () => process.kill(await e.eval('g:coc_process_pid'), 'SIGKILL'),
      () => e.type(':CocRestart<CR>'),
      () => e.type(':qa!<CR>'),
    ]
    for (const end of endings) {
      const { pid, parent } = await e.until(() => e.processes().find(({ command }) => command.startsWith('sleep 61')))
      await e.ready()
      await end()
      await e.expect(() => [pid, parent].filter(processInfo), [])
    }
  },
  NEWEST,
)

editorTest(
  "logs and a server's pipe are private, and the log outlasts a crash",
  async open => {
    const listen = `const pipe = process.argv.find(word => word.startsWith('--pipe=')).slice(7)
      console.error('folder mode ' + (require('fs').statSync(require('path').dirname(pipe)).mode & 0o777).toString(8))`
    const e = await open({
      files: { 'pipe.js': listen },
      settings: { languageserver: { piped: { module: 'pipe.js', transport: 'pipe', filetypes: ['demo'] } } },
      env: { COC_VIM_CHANNEL_ENABLE: '1' },
      prepare: ({ home }) => fs.writeFileSync(`${home}/log`, 'earlier\n', { mode: 0o644 }),
    })
    await e.until(() => e.log().includes('folder mode 700'))
    assert.match(e.log(), /^earlier\n/)
    for (const name of ['log', 'log.channel']) assert.equal(fs.statSync(`${e.home}/${name}`).mode & 0o077, 0, name)
  },
  ['vim'],
)
