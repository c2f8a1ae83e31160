// Cocoon as users get it, outside the checkout. Everything is built from a copy, so build/ here stays as it is.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { lazy } from '../../src/base/async'
import { editorNames, editorPath, root } from '../support/editors'
import { clangd, serving, SLOW_MS } from '../support/real-servers'
import { Registry } from '../support/registry'
import { editorTest, NEWEST, Session, writeFiles } from '../support/session'
import { Terminal } from '../support/terminal'

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon release ')))
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))

// What `npm test` tells its scripts about this package must not reach another npm.
const OURS = /^(GIT_|NODE_TEST|npm_(package|lifecycle|command|config_(local_prefix|include)))/
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)))
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', timeout: 600_000 })
const npm = (cwd: string, ...args: string[]) => run(cwd, 'npm', ...args, '--prefer-offline', '--no-audit', '--no-fund')

const repository = lazy(() => {
  // npm cannot read a git URL with a space in it.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
  for (const name of fs.readdirSync(root).filter(name => !['.git', '.cache', 'build', 'node_modules'].includes(name)))
    fs.cpSync(path.join(root, name), path.join(folder, name), { recursive: true })
  run(folder, 'git', 'init')
  run(folder, 'git', 'add', '.')
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'].flatMap(one => ['-c', one])
  run(folder, 'git', ...settings, 'commit', '--no-verify', '-m', 'Snapshot')
  return folder
})

const clone = lazy(() => {
  run(scratch, 'git', 'clone', repository(), 'clone')
  npm(`${scratch}/clone`, 'ci')
  return `${scratch}/clone`
})

/** Only unpacked: no package is installed beside it or above it. */
const tarball = lazy(() => {
  const name = npm(clone(), 'pack', '--pack-destination', scratch).trim().split('\n').at(-1)!
  run(scratch, 'tar', 'xzf', name)
  return `${scratch}/package`
})

const fromGit = lazy(() => {
  writeFiles(`${scratch}/user`, { 'package.json': '{}' })
  npm(`${scratch}/user`, 'install', `git+file://${repository()}`)
  return `${scratch}/user/node_modules/cocoon.nvim`
})

/** An editor with nothing in its home. npm keeps the machine's registry and cache. */
async function inEmptyHome(editor, home: string, file: string): Promise<Session> {
  const [npm_config_userconfig, npm_config_cache] = ['userconfig', 'cache'].map(key =>
    run(scratch, 'npm', 'config', 'get', key).trim(),
  )
  const xdg = { XDG_CONFIG_HOME: `${home}/.config`, XDG_DATA_HOME: `${home}/.local/share` }
  const npmEnv = { npm_config_userconfig, npm_config_cache, npm_config_prefer_offline: 'true' }
  const unset = Object.fromEntries(Object.keys(process.env).flatMap(name => (OURS.test(name) ? [[name, '']] : [])))
  const launch = { command: editorPath(editor), args: [file], cwd: home, home }
  const own = { ...unset, ...xdg, ...npmEnv, HOME: home, NVIM_NOTTYFAST: '1' }
  return Object.assign(new Session({ ...launch, env: own }, await Terminal.listen()), { editor, home })
}

for (const editor of NEWEST.filter(name => editorNames.includes(name))) {
  test(`the README leads from an empty home and a plain clone to a real server's menu (${editor})`, async t => {
    const readme = fs.readFileSync(`${root}/README.md`, 'utf8')
    const quoted = (pattern: RegExp) => pattern.exec(readme)![1]!
    const home = fs.mkdtempSync(path.join(scratch, 'home '))
    run(home, 'git', 'clone', repository(), quoted(/clone of this\s+repository to be `~\/(.+?)`/))
    const line = quoted(editor === 'vim' ? /\| Vim's `pack\/` \| `(.+)`/ : /\| Neovim's `pack\/` \| `(.+)`/)
    run(home, 'env', `HOME=${home}`, 'sh', '-c', line)

    const e = await inEmptyHome(editor, home, quoted(/Open a Python file, such as `(.+?)`/))
    t.after(() => e.close())
    await e.see('Building: ', SLOW_MS)
    await e.type(`${quoted(/```vim\n(:CocInstall .*)/)}<CR>`)
    await e.see(/✓ server:pyright .* installed/, 5 * SLOW_MS)
    await serving(e, 'completion')
    await e.type(`i${quoted(/type `(.+?)`, and/)}`)
    // On a busy machine, the server's first look at a module can outlast suggest.timeout.
    await e.command("call CocActionAsync('getHover', {-> execute('let g:answered = 1')})")
    await e.until("exists('g:answered')", 2 * SLOW_MS)
    await e.type(`<CR>${quoted(/on the next line `(.+?)`/)}`)
    await e.see(/\w+ +. \[LS\]/, SLOW_MS)

    const plugin = await e.eval('cocoon#rpc#core#root()')
    assert.ok(parseInt(run(plugin, 'du', '-sm', '.cache')) < 60)
    assert.equal(run(plugin, 'git', 'status', '--porcelain'), '')
  })
}

function plainClone(): string {
  const folder = fs.mkdtempSync(path.join(scratch, 'clone '))
  run(scratch, 'git', 'clone', repository(), folder)
  return folder
}

/** A clone whose node_modules is a link to the one that `npm ci` filled. */
function developersClone(): string {
  const folder = plainClone()
  fs.symlinkSync(`${clone()}/node_modules`, `${folder}/node_modules`)
  return folder
}

editorTest(
  "two editors build a developer's clone at once from its own packages, and again when its source has changed",
  async open => {
    const plugin = developersClone()
    const setup = { plugin, vimrc: 'unlet g:cocoon_auto_build', unready: true }
    const [e, other] = await Promise.all([open(setup), open(setup)])
    for (const one of [e, other]) await one.until('g:coc_service_initialized', SLOW_MS)
    assert.deepEqual(fs.readdirSync(`${plugin}/.cache/self-build`), [])
    assert.ok(
      fs.lstatSync(`${plugin}/node_modules`).isSymbolicLink() && fs.existsSync(`${clone()}/node_modules/eslint`),
    )
    assert.equal(await e.eval('cocoon#rpc#build#is_stale()'), 0)

    fs.appendFileSync(`${plugin}/src/main.ts`, "setImmediate(() => console.log('The new build runs'))\n")
    fs.utimesSync(`${plugin}/build/inputs.txt`, 1, 1)
    await e.command('messages clear | CocRestart')
    await e.until("execute('messages') =~# 'Built' && g:coc_service_initialized", SLOW_MS)
    await e.expect(() => e.log().includes('The new build runs'), true)
  },
  ['vim'],
)

editorTest(
  'with no connection, an unbuilt clone says what to do',
  async open => {
    const plugin = plainClone()
    const registry = Object.assign(await Registry.start(), { trouble: 'cut' })
    const env = { ...registry.env, npm_config_cache: `${plugin}/.cache/npm` }
    const e = await open({ plugin, env, vimrc: 'unlet g:cocoon_auto_build', unready: true })
    await e.see('Go online, then run :CocRestart', SLOW_MS)
  },
  ['nvim'],
)

editorTest(
  'g:cocoon_auto_build turns the build off',
  async open => {
    const plugin = plainClone()
    const e = await open({ plugin, vimrc: 'let g:cocoon_auto_build = 0', unready: true })
    await e.see('Not built yet: run `npm ci`')
    assert.equal(fs.existsSync(`${plugin}/.cache`), false)
  },
  ['nvim'],
)

for (const [way, installed] of Object.entries({ 'the tarball': tarball, 'a git URL': fromGit })) {
  editorTest(
    `installed from ${way}, it completes from a real server`,
    async open => {
      const text = 'struct Circle { int radius; };\nint f(Circle circle) {\n}\n'
      const e = await open(clangd({ text, plugin: installed() }))
      assert.ok((await e.eval('coc#util#job_command()')).includes(`${installed()}/build/index.js`))
      await serving(e, 'completion')
      await e.action('documentSymbols')
      await e.type('jocircle.')
      await e.see(/radius +. \[LS\]/, SLOW_MS)
      assert.equal(await e.eval("CocJsEval('6 * 7')"), 42)
    },
    NEWEST,
  )
}

test('the tarball holds the manual, the typings and the licences, and no source or cache', () => {
  const files = fs.readdirSync(tarball(), { recursive: true, encoding: 'utf8' })
  for (const file of ['LICENSE', 'doc/coc-config.txt', 'typings/index.d.ts']) assert.ok(files.includes(file), file)
  assert.deepEqual(
    files.filter(file => /^(src|test|node_modules)\b|\.cache|__pycache__/.test(file)),
    [],
  )
  const notices = fs.readFileSync(`${tarball()}/build/LICENCES.txt`, 'utf8').split(/^={78}\n/m)
  const { dependencies } = JSON.parse(fs.readFileSync(`${root}/package.json`, 'utf8'))
  for (const name of [...Object.keys(dependencies), 'vscode-jsonrpc', '@msgpack/msgpack'])
    assert.match(notices.find(notice => notice.startsWith(`${name} `)) ?? '', /\n\n./, name)
  assert.match(
    notices.find(notice => notice.startsWith('semver ')),
    /Permission to use, copy, modify/,
  )
})

test('installing changes no file of a clone, and the lock file names no registry', () => {
  assert.equal(run(clone(), 'git', 'status', '--porcelain'), '')
  assert.doesNotMatch(fs.readFileSync(`${root}/package-lock.json`, 'utf8'), /"resolved"/)
})
