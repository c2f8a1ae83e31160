import assert from 'node:assert/strict'
import { execFile, execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { promisify } from 'node:util'
import { editorPath } from '../support/editors'
import { packageOf, Registry, tarball, using } from '../support/registry'
import { editorTest, NEWEST, type Session, writeFiles } from '../support/session'

const manifest = (name: string, version: string, more = {}) => ({ name, version, engines: { coc: '^0.0.46' }, ...more })
/** An extension that puts the value of an expression in a global variable. */
const setting = (variable: string, value: string) =>
  `exports.activate = () => require('coc.nvim').workspace.nvim.setVar('${variable}', ${value})`

const readJson = (e: Session, file: string) => JSON.parse(fs.readFileSync(`${e.home}/${file}`, 'utf8'))
const list = (e: Session) => readJson(e, 'data/extensions/package.json')
const lock = (e: Session) => readJson(e, 'config/coc-lock.json')
/** Runs an action to its end, however long npm takes, and gives its error or the empty string. */
async function outcome(e: Session, action: string, ...args: unknown[]): Promise<string> {
  const call = JSON.stringify([action, ...args]).slice(1, -1)
  await e.command(
    `unlet! g:ended | call CocActionAsync(${call}, {error -> extend(g:, {'ended': error is v:null ? '' : error})})`,
  )
  await e.until("exists('g:ended')", 60_000)
  return String(await e.eval('g:ended'))
}
const install = (e: Session, ...specs: string[]) => outcome(e, 'installExtensions', '-sync', ...specs)

editorTest(
  'an extension is installed, updated and removed without a restart',
  async open => {
    const registry = await Registry.start()
    registry.publish({ name: 'helper', version: '1.0.0' }, 'module.exports = "helped"')
    for (const version of ['1.0.0', '2.0.0']) {
      const needs = { dependencies: { helper: '^1.0.0', 'coc.nvim': '*' }, extensionDependencies: ['@scope/coc-base'] }
      registry.publish(manifest('coc-a', version, needs), setting('a', `'${version} ' + require('helper')`))
    }
    registry.publish(manifest('@scope/coc-base', '1.0.0'), setting('base', '1'))
    const e = await using(registry, open)

    await e.type(':CocInstall coc-a@^1 coc-none<CR>')
    await e.see('finished, 1 failed', 60_000)
    await e.see(/✓ coc-a +1\.0\.0 installed[^]*✗ coc-none +No such package[^]*✓ @scope\/coc-base/)
    await e.expect("[get(g:, 'a'), get(g:, 'base'), bufname()]", ['1.0.0 helped', 1, 'a.demo'])
    assert.deepEqual(list(e).dependencies, { 'coc-a': '>=1.0.0', '@scope/coc-base': '>=1.0.0' })
    assert.match(lock(e).extensions['coc-a'].dependencies['node_modules/helper'].integrity, /^sha512-/)
    assert.doesNotMatch(JSON.stringify(lock(e)), /127\.0\.0\.1/)

    await e.command('CocUninstall -sync @scope/coc-base')
    assert.deepEqual([Object.keys(list(e).dependencies), Object.keys(lock(e).extensions)], [['coc-a'], ['coc-a']])
    assert.deepEqual(await e.action('loadedExtensions'), ['coc-a'])
    await assert.rejects(e.action('uninstallExtension', '../..'), /not installed/)

    await e.action('toggleExtensionLock', 'coc-a')
    await e.command('CocUpdateSync')
    assert.equal(lock(e).extensions['coc-a'].version, '1.0.0')
    await e.action('toggleExtensionLock', 'coc-a')
    await e.type(':CocUpdate<CR>')
    await e.see('1.0.0 → 2.0.0', 60_000)
    await e.expect('g:a', '2.0.0 helped', 60_000)
  },
  NEWEST,
)

editorTest(
  'coc-lock.json gives the same packages elsewhere, or none',
  async open => {
    const registry = await Registry.start()
    const publish = (version: string, code = setting('a', `'${version} ' + require('helper')`)) =>
      registry.publish(manifest('coc-a', version, { dependencies: { helper: '^1.0.0' } }), code)
    registry.publish({ name: 'helper', version: '1.0.0' }, 'module.exports = "old"')
    publish('1.0.0')
    const first = await using(registry, open)
    assert.equal(await install(first, 'coc-a'), '')
    registry.publish({ name: 'helper', version: '1.1.0' }, 'module.exports = "new"')
    publish('1.1.0')

    const config = { 'coc-lock.json': JSON.stringify(lock(first)) }
    const e = await using(registry, open, { config, vimrc: "let g:coc_global_extensions = ['coc-a']" })
    await e.expect("get(g:, 'a')", '1.0.0 old', 60_000)

    const fresh = await using(registry, open, { config })
    registry.publish({ name: 'helper', version: '1.0.0' }, 'module.exports = "tampered"')
    assert.match(await outcome(fresh, 'restoreExtensions', 1), /differs from its recorded hash/)
    registry.publish({ name: 'helper', version: '1.0.0' }, 'module.exports = "old"')
    await fresh.type(':CocRestore<CR>')
    await fresh.expect("get(g:, 'a')", '1.0.0 old', 60_000)
    publish('1.0.0', setting('a', '"tampered"'))
    assert.match(await outcome(fresh, 'restoreExtensions', 1), /hash differs/)
    assert.deepEqual([await fresh.eval('g:a'), lock(fresh)], ['1.0.0 old', lock(first)])

    assert.equal(lock(first).lockfileVersion, 1)
    writeFiles(`${fresh.home}/config`, { 'coc-lock.json': JSON.stringify({ ...lock(first), lockfileVersion: 99 }) })
    assert.match(await outcome(fresh, 'restoreExtensions', 1), /from a later release/)
  },
  ['nvim'],
)

editorTest(
  'repositories, folders and downloads install, and run no script unless allowed',
  async open => {
    const registry = await Registry.start()
    const e = await using(registry, open)
    const scripts = Object.fromEntries(
      ['prepare', 'prepack', 'postinstall'].map(name => [name, `touch ${e.root}/${name}`]),
    )
    const write = (name: string, value: string) =>
      writeFiles(`${e.root}/${name}`, {
        'package.json': JSON.stringify(manifest(`coc-${name}`, '1.0.0', { scripts })),
        'index.js': setting(name, value),
      })
    const git = (command: string) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@localhost', ...command.split(' ')], {
        cwd: `${e.root}/git`,
        encoding: 'utf8',
      })
    write('folder', '1')
    write('git', '1')
    for (const command of ['init -qb main', 'add .', 'commit -qm one', 'tag one']) git(command)
    write('git', '2')
    git('commit -qam two')
    const download = registry.publish(manifest('coc-web', '1.0.0', { scripts }), setting('web', '1'))

    await e.type(`:CocInstall ./folder git+file://${e.root}/git#one ${download}<CR>`)
    await e.expect("[get(g:, 'folder'), get(g:, 'git'), get(g:, 'web')]", [1, 1, 1], 60_000)
    await e.see('its scripts did not run')
    const ran = () => Object.keys(scripts).filter(name => fs.existsSync(`${e.root}/${name}`))
    assert.deepEqual(ran(), [])
    assert.equal(lock(e).extensions['coc-git'].commit, git('rev-parse one').trim())
    assert.equal(lock(e).extensions['coc-folder'].source, 'file:~/project/folder')

    git('tag -f one')
    write('folder', '2')
    assert.match(await outcome(e, 'restoreExtensions', 1), /^coc-folder: Its hash differs[^;]*$/)
    assert.deepEqual(await e.eval('[g:folder, g:git]'), [1, 1])

    writeFiles(e.root, {
      npm: '#!/bin/sh\ncase "$*" in *"config list"*) echo "; npm version = 10.8.2";; *) exec npm "$@";; esac',
    })
    fs.chmodSync(`${e.root}/npm`, 0o755)
    await e.command(`call coc#config('npm.binPath', '${e.root}/npm')`)
    registry.publish(manifest('coc-needy', '1.0.0', { dependencies: { 'coc-git': `git+file://${e.root}/git` } }), '')
    assert.match(await install(e, 'coc-needy'), /would run the scripts of its dependency coc-git/)
    assert.deepEqual(ran(), [])

    await e.command("call coc#config('extensions.allowScripts', ['coc-git'])")
    assert.equal(await install(e, `git+file://${e.root}/git`), '')
    assert.deepEqual([await e.eval('g:git'), ran()], [2, Object.keys(scripts)])
  },
  ['vim'],
)

editorTest(
  "dependencies come from repositories and tarballs' URLs, and run their scripts only when allowed",
  async open => {
    const [registry, elsewhere] = await Promise.all([Registry.start(), Registry.start()])
    const e = await using(registry, open)
    const library = (name: string) => ({
      name,
      version: '1.0.0',
      scripts: { postinstall: `touch ${e.root}/ran-${name}` },
    })
    const ran = () => fs.readdirSync(e.root).filter(name => name.startsWith('ran-'))
    writeFiles(`${e.root}/git`, { 'package.json': JSON.stringify(library('git')), 'index.js': 'module.exports = 1' })
    for (const command of ['init -qb main', 'add .', '-c user.name=test -c user.email=test@localhost commit -qm one']) {
      execFileSync('git', command.split(' '), { cwd: `${e.root}/git` })
    }
    registry.publish(library('plain'), 'module.exports = 10')
    const dependencies = { plain: '1.0.0', web: elsewhere.publish(library('web'), 'module.exports = 100') }
    const download = elsewhere.publish(
      manifest('coc-web', '1.0.0', { dependencies }),
      setting('sum', "require('plain') + require('web')"),
    )
    assert.equal(await install(e, download), '')
    await e.expect("get(g:, 'sum')", 110)
    assert.deepEqual(ran(), [])

    await e.command("call coc#config('extensions.allowScripts', ['coc-all'])")
    const all = { dependencies: { ...dependencies, git: `git+file://${e.root}/git` } }
    registry.publish(manifest('coc-all', '1.0.0', all), setting('sum', "require('git')"))
    assert.equal(await install(e, 'coc-all'), '')
    await e.expect('g:sum', 1)
    assert.deepEqual(ran(), ['ran-git', 'ran-plain', 'ran-web'])
  },
  ['nvim'],
)

editorTest(
  'a failed install names its cause, and leaves the version before',
  async open => {
    const registry = await Registry.start()
    const good = JSON.stringify(manifest('coc-a', '2.0.0'))
    const files = {
      'one.tgz': packageOf(manifest('coc-a', '1.0.0'), setting('a', '1')),
      'two.tgz': packageOf(manifest('coc-a', '2.0.0'), setting('a', '2')),
      'future.tgz': packageOf(manifest('coc-a', '2.0.0', { engines: { coc: '^9.0.0' } }), ''),
      'unbuilt.tgz': packageOf(manifest('coc-a', '2.0.0', { main: 'lib/index.js' }), ''),
      'plain.tgz': packageOf({ name: 'coc-a', version: '2.0.0' }, ''),
      'name.tgz': packageOf(manifest('../escaped', '2.0.0'), ''),
      'up.tgz': tarball({ 'package/package.json': good, 'package/../../../escaped': '' }),
      'link.tgz': tarball({
        'package/package.json': JSON.stringify(manifest('coc-link', '1.0.0')),
        'package/index.js': setting('link', '1'),
        'package/out': { type: 'SymbolicLink', linkpath: '../../..' },
        'package/out/escaped': '',
      }),
      'junk.tgz': 'not an archive',
    }
    const e = await using(registry, open, { files })
    const home = `${e.home}/data/extensions`
    await e.command('CocInstall -sync one.tgz link.tgz')
    const before = [list(e), lock(e)]

    await e.command("CocInstall -sync future.tgz | let g:said = v:errmsg | let v:errmsg = ''")
    assert.match(String(await e.eval('g:said')), /needs coc \^9\.0\.0/)
    assert.match(await install(e, 'unbuilt.tgz'), /lacks lib\/index\.js/)
    assert.match(await install(e, 'plain.tgz'), /not an extension/)
    assert.match(await install(e, 'name.tgz'), /not a valid name/)
    assert.match(await install(e, 'up.tgz'), /outside its folder/)
    assert.match(await install(e, 'junk.tgz'), /cannot be unpacked/)
    assert.match(await install(e, './nothing'), /does not exist/)
    assert.match(await install(e, '--force'), /not a package's name/)

    registry.trouble = 'cut'
    assert.match(await install(e, 'coc-a'), /No connection/)
    registry.trouble = 'silent'
    registry.requests.length = 0
    await e.type(':CocInstall coc-a<CR>')
    await e.until(() => registry.requests.length, 60_000)
    await e.type('<C-w>j<C-c>')
    await e.see(/coc-a +Interrupted/)
    await e.until(() => registry.requests[0].socket.destroyed)

    writeFiles(e.root, { npm: '#!/bin/sh\necho "npm error code ENOSPC" >&2; exit 1' })
    fs.chmodSync(`${e.root}/npm`, 0o755)
    await e.command(`call coc#config('npm.binPath', '${e.root}/npm')`)
    assert.match(await install(e, 'coc-a'), /disk is full/)
    await e.command(`call coc#config('npm.binPath', '${e.root}/none')`)
    assert.match(await install(e, 'coc-a'), /set npm\.binPath/)

    // The last step fails, when the new version is in its place already.
    fs.chmodSync(`${home}/package.json`, 0o444)
    assert.match(await install(e, 'two.tgz'), /package\.json is read-only/)
    fs.chmodSync(`${home}/package.json`, 0o644)

    fs.writeFileSync(`${home}/.turn`, String(process.pid))
    assert.match(await install(e, 'two.tgz'), /Another editor/)

    assert.deepEqual([list(e), lock(e), fs.readdirSync(`${home}/.staging`)], [...before, []])
    assert.ok(!fs.existsSync(`${home}/escaped`))
    await e.command("let g:a = 0 | call CocAction('reloadExtension', 'coc-a')")
    await e.expect('g:a', 1)

    // What a core leaves that is killed between its two renames.
    const dead = spawnSync('true').pid
    fs.writeFileSync(`${home}/.turn`, String(dead))
    writeFiles(`${home}/.staging/${dead}-x`, { name: 'coc-a' })
    fs.renameSync(`${home}/node_modules/coc-a`, `${home}/.staging/${dead}-x/previous`)
    await e.command('let g:a = 0 | CocRestart')
    await e.expect('g:a', 1)
  },
  ['nvim'],
)

editorTest(
  'editors that install at once, from scripts, lose nothing of one another',
  async open => {
    const names = ['coc-a', 'coc-b', 'coc-c']
    const tarballs = names.map(name => [`${name}.tgz`, packageOf(manifest(name, '1.0.0'), setting(name.at(-1)!, '1'))])
    const e = await open({ files: Object.fromEntries(tarballs) })
    const script = (name: string) => {
      const batch = e.isVim ? ['--not-a-term'] : ['--headless']
      const args = [
        ...batch,
        '-u',
        `${e.home}/vimrc`,
        '-i',
        'NONE',
        '-c',
        `CocInstall -sync coc-a.tgz ${name}.tgz | qall`,
      ]
      return promisify(execFile)(editorPath(e.editor), args, { cwd: e.root, timeout: 60_000 })
    }
    await Promise.all(names.slice(1).map(script))
    assert.deepEqual([Object.keys(list(e).dependencies).sort(), Object.keys(lock(e).extensions)], [names, names])
    await e.command('CocRestart')
    await e.expect("[get(g:, 'a'), get(g:, 'b'), get(g:, 'c')]", [1, 1, 1])
  },
  NEWEST,
)

editorTest(
  "a data folder of coc.nvim's is updated when due, through the proxy",
  async open => {
    const [registry, proxy] = [await Registry.start(), await Registry.start()]
    proxy.publish(manifest('coc-a', '2.0.0'), setting('a', '2'))
    const theirs = { dependencies: { 'coc-a': '>=1.0.0', 'coc-held': '>=1.0.0' }, locked: ['coc-held'], exclude: [1] }
    const e = await using(registry, open, {
      settings: {
        'coc.preferences.extensionUpdateCheck': 'weekly',
        'http.proxy': proxy.url,
        'http.proxyAuthorization': `Basic ${btoa('me:p@ss')}`,
      },
      files: { '.vim/coc-settings.json': '{ "extensions.recommendations": ["coc-a", "coc-b"] }' },
      prepare: ({ home }) =>
        writeFiles(`${home}/data/extensions`, {
          'package.json': JSON.stringify(theirs),
          'node_modules/coc-a/package.json': JSON.stringify(manifest('coc-a', '1.0.0')),
          'node_modules/coc-a/index.js': setting('a', '1'),
        }),
    })
    await e.expect("get(g:, 'a')", 2, 60_000)
    const { lastUpdate, ...rest } = list(e)
    assert.ok(Date.now() - lastUpdate < 600_000)
    assert.deepEqual(rest, { ...theirs, dependencies: { ...theirs.dependencies, 'coc-a': '>=2.0.0' } })
    assert.deepEqual([registry.requests.length, await e.eval("winnr('$')")], [0, 1])
    assert.equal(proxy.requests[0].headers['proxy-authorization'], `Basic ${btoa('me:p@ss')}`)
    assert.match(e.log(), /recommends :CocInstall coc-b$/m)

    await e.action('runCommand', 'extensions.toggleAutoUpdate')
    assert.equal(readJson(e, 'config/coc-settings.json')['extensions.updateCheck'], 'never')
  },
  ['vim'],
)
