// Cocoon as users get it, outside the checkout. Everything is built from a copy, so build/ here stays as it is.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { lazy } from '../../src/base/async'
import { root } from '../support/editors'
import { clangd, serving, SLOW_MS } from '../support/real-servers'
import { editorTest, NEWEST, writeFiles } from '../support/session'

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

for (const [way, installed] of Object.entries({ 'a clone': clone, 'the tarball': tarball, 'a git URL': fromGit })) {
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
