// The examples of docs/extensions.md, taken from the page and used as it says.
import assert from 'node:assert/strict'
import { exec } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { promisify } from 'node:util'
import { errorsIn, programOf } from '../support/conformance'
import { root } from '../support/editors'
import { SLOW_MS } from '../support/real-servers'
import { Registry } from '../support/registry'
import { editorTest, NEWEST } from '../support/session'

const page = fs.readFileSync(path.join(root, 'docs/extensions.md'), 'utf8')
const blocks = [...page.matchAll(/^\*\*(In )?`(.+)`\*\*\n\n```\w+\n([^]*?)^```$/gm)]
const [build, pack] = blocks.flatMap(([, isCommand, , text]) => (isCommand ? text : []))
const filesIn = (folder: string) =>
  Object.fromEntries(blocks.flatMap(([, , name, text]) => (name.startsWith(`${folder}/`) ? [[name, text]] : [])))

test('every example of the guide is tested, and those in TypeScript compile', () => {
  assert.equal(
    page.match(/^```\w/gm)?.length,
    Object.keys({ ...filesIn('coc-extensions'), ...filesIn('coc-todo') }).length + 2,
  )
  const file = path.join(root, 'coc-todo.ts')
  assert.deepEqual(errorsIn(programOf({ [file]: filesIn('coc-todo')['coc-todo/src/index.ts'] }), file), [])
})

editorTest(
  'the guide leads from one file to a published package',
  async open => {
    const registry = await Registry.start()
    const e = await open({
      text: 'quiet\n',
      config: filesIn('coc-extensions'),
      files: { ...filesIn('coc-todo'), 'a.c': 'int a = b;\n', 'notes.txt': 'one\n# TODO: two\n' },
      env: registry.env,
      vimrc: "let [$npm_config_cache, $npm_config_userconfig] = [g:coc_data_home . '/npm', g:coc_data_home . '/npmrc']",
    })
    await e.type(':CocCommand shout.line<CR>')
    await e.expectLines('QUIET')

    await e.type(':edit a.md<CR>')
    await e.until("index(map(CocAction('sourceStat'), 'v:val.name'), 'team') >= 0")
    await e.type('i@')
    await e.see(/everyone .*\[TEAM\]/)
    await e.type('<C-y><Esc>:edit a.c<CR>')
    const messages = "map(CocAction('diagnosticList'), 'v:val.message')"
    await e.until(`match(${messages}, 'undeclared.* \\[undeclared_var_use\\]') >= 0`, SLOW_MS)

    const folder = `${e.root}/coc-todo`
    fs.symlinkSync(path.join(root, 'node_modules'), `${folder}/node_modules`)
    const env = { ...process.env, ...registry.env, npm_config_update_notifier: 'false' }
    const run = (command: string) => promisify(exec)(command, { cwd: folder, env })
    await run(build)
    assert.equal(await e.action('runCommand', 'tally.get'), 0)
    await e.type(`:edit notes.txt<CR>:set runtimepath^=${folder}<CR>`)
    await e.until(`index(${messages}, 'TODO: two') >= 0`)
    await e.type(':CocList todos<CR>')
    await e.see('> TODO: two')
    await e.type('<CR>')
    await e.expect("[bufname(), line('.'), col('.')]", ['notes.txt', 2, 3])
    await e.type(':CocCommand todo.count<CR>')
    await e.see('1 to do, 0 last time')

    await run(pack)
    const manifest = JSON.parse(e.read('coc-todo/package.json'))
    registry.publish(manifest, fs.readFileSync(`${folder}/coc-todo-1.0.0.tgz`))
    await e.command(`set runtimepath-=${folder} | CocRestart`)
    await e.ready()
    await e.type('oTODO: three<Esc>:CocInstall coc-todo<CR>')
    await e.expect(() => e.action('runCommand', 'tally.get'), 2, SLOW_MS)
    await e.type(':CocCommand todo.count<CR>')
    await e.see('2 to do, 1 last time')
  },
  NEWEST,
)
