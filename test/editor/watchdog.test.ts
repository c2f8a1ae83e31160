// An extension that blocks the core is stopped, and nothing else is mistaken for one.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { editorTest, NEWEST } from '../support/session'
import { processInfo } from '../support/terminal'

/** The watchdog counts processor time, of which a busy machine gives little. */
const STOP_MS = 120_000
const STOPPED = 'The extension single-rogue blocked the core and was stopped'

const extensions = body => ({
  'coc-extensions/rogue.js': `const coc = require('coc.nvim'); const fs = require('fs')
    exports.activate = () => { ${body} }`,
  'coc-extensions/tame.js': `exports.activate = () => require('coc.nvim').commands.registerCommand('tame', () => 'fine')`,
})
const command = body => extensions(`coc.commands.registerCommand('spin', async () => { ${body} })`)
const spin = e => e.eval("CocActionAsync('runCommand', 'spin')")

async function expectRecovery(e) {
  await e.until(`execute('messages') =~# '${STOPPED}'`, STOP_MS)
  await e.ready()
  assert.equal(await e.action('runCommand', 'tame'), 'fine')
}

editorTest(
  'after a loop in a command, completion, servers and other extensions come back by themselves',
  async open => {
    const e = await open({ config: command('for (;;);'), server: {} })
    await e.type('iquartzite<CR>')
    await spin(e)
    await e.type('typed meanwhile<CR>')
    await expectRecovery(e)
    await e.until(() => e.received('textDocument/didOpen').length === 2)
    assert.equal(await e.serverText(), 'quartzite\ntyped meanwhile\n\n')
    await e.type('qz')
    await e.until('coc#pum#visible()')
  },
)

const BLOCKS = [
  ['as it loads', { ...extensions(''), 'coc-extensions/rogue.js': 'for (;;);' }],
  ['as it activates', extensions('for (;;);')],
  ['in a timer, while the user does nothing', extensions('setTimeout(() => { for (;;); }, 2500)')],
  ['with endless promises', extensions('const again = () => void Promise.resolve().then(again); again()')],
  ['with endless ticks', extensions('const again = () => process.nextTick(again); again()')],
  ['in a regular expression', extensions("setImmediate(() => /(a+)+$/.test('a'.repeat(99) + '!'))")],
]
for (const [index, [how, config]] of BLOCKS.entries()) {
  editorTest(
    `an extension that blocks the core ${how} is stopped`,
    async open => expectRecovery(await open({ config, unready: true })),
    [NEWEST[index % 2]],
  )
}

const COMMANDS = [
  ['long after an await', "await require('timers/promises').setTimeout(2500); for (;;) await 0"],
  ['asleep', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'],
  ['in a read that never ends', "fs.readFileSync('pipe')"],
]
for (const [index, [how, body]] of COMMANDS.entries()) {
  editorTest(
    `a command that blocks the core ${how} is stopped once the user types`,
    async open => {
      const e = await open({ config: command(body), prepare: ({ root }) => execFileSync('mkfifo', [`${root}/pipe`]) })
      await spin(e)
      await e.until(async () => (await e.type('ia<Esc>'), e.eval(`execute('messages') =~# 'single-rogue'`)), STOP_MS)
      await expectRecovery(e)
    },
    [NEWEST[index % 2]],
  )
}

editorTest(
  'a call that waits for a provider in a loop fails with its name, and :CocRestart lets the extension run again',
  async open => {
    const config = extensions(
      "coc.languages.registerHoverProvider('*', Object.freeze({ provideHover() { for (;;); } }))",
    )
    const e = await open({ config })
    await e.until("CocHasProvider('hover')")
    assert.equal(await e.eval('cocoon#rpc#watchdog#running()'), '')
    await e.eval("CocActionAsync('getHover', {error -> extend(g:, {'error': error})})")
    await expectRecovery(e)
    assert.match(await e.eval('g:error'), new RegExp(STOPPED))
    assert.equal(await e.eval("CocHasProvider('hover')"), false)
    await e.command('CocRestart')
    await e.ready()
    await e.until("CocHasProvider('hover')")
  },
  ['vim'],
)

/** Longer, by the clock and on the processor, than the watchdog lets an extension block. */
const BUSY =
  'for (const t = Date.now(), u = process.cpuUsage(); Date.now() < t + 9e3 || process.cpuUsage(u).user < 2e6; );'
const EXCUSED = [
  ['waits for its own child', "CocActionAsync('runCommand', 'spin')"],
  ['runs a long :CocJs', `timer_start(0, {-> CocJsEval("await 0; ${BUSY} require('fs').writeFileSync('done', '')")})`],
]
for (const [what, call] of EXCUSED) {
  editorTest(
    `a core that ${what} is left alone`,
    async open => {
      const e = await open({
        config: command("require('child_process').execSync('sleep 10'); fs.writeFileSync('done', '')"),
      })
      const core = await e.eval('g:coc_process_pid')
      await e.eval(call)
      await e.until(() => fs.existsSync(`${e.root}/done`) || !processInfo(core), STOP_MS)
      assert.equal(await e.eval('g:coc_process_pid'), core)
    },
    ['nvim'],
  )
}

editorTest(
  'the time for which the core is suspended does not count against an extension',
  async open => {
    const e = await open({ config: command("fs.writeFileSync('began', ''); while (!fs.existsSync('go'));") })
    const core = await e.eval('g:coc_process_pid')
    await spin(e)
    await e.until("filereadable('began')")
    process.kill(core, 'SIGSTOP')
    await e.see('The core does not answer; :CocRestart recovers. It is in the extension single-rogue.')
    await e.command("call writefile([], 'go')")
    process.kill(core, 'SIGCONT')
    await e.see('The core answers again')
    assert.equal(await e.eval('g:coc_process_pid'), core)
  },
  ['vim'],
)
