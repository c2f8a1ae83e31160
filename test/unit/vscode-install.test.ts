// Installing VS Code's extensions, with no editor: from files, and from a registry on loopback.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { unzip } from '../../src/base/zip'
import { ExtensionKind } from '../../src/extensions/install/extensions'
import { Installer } from '../../src/extensions/install/installer'
import { VsCodeKind } from '../../src/extensions/install/vscode/kind'
import { targetPlatform } from '../../src/extensions/install/vscode/platform'
import { isMarketplace } from '../../src/extensions/install/vscode/web'
import { portWarning } from '../../src/extensions/vscode-ports'
import { extensionFiles, OpenVsx, vsix } from '../support/open-vsx'
import { writeFiles } from '../support/session'

for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name]

const HERE = targetPlatform()
const QUIET = { view: 'none' }

async function machine(t, registry?: OpenVsx) {
  registry ??= await OpenVsx.start()
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-')))
  t.after(() => fs.rmSync(home, { recursive: true }))
  const values = { vscodeRegistry: registry.url, proxy: '', proxyStrictSSL: true }
  const ignore = () => {}
  const context = {
    environment: { configHome: home },
    folders: { cwd: home, all: [] },
    settings: { read: () => values },
    editor: { on: ignore },
    lifetime: { defer: ignore },
    messages: { info: ignore, warn: ignore },
    log: { error: ignore },
  }
  const host = { home: `${home}/extensions`, all: [], get: ignore, loadInstalled: ignore }
  const extensions = new ExtensionKind(context, host)
  const installer = new Installer(context, [extensions, new VsCodeKind(context, host, extensions)])
  const read = (file: string) => fs.readFileSync(path.join(home, file), 'utf8')
  const installed = `${host.home}/node_modules`
  return {
    ...{ home, registry, installer, read },
    add: (...specs: string[]) => installer.add(specs, QUIET),
    lock: () => JSON.parse(read('coc-lock.json')),
    versions: () =>
      (fs.existsSync(installed) ? fs.readdirSync(installed) : []).map(
        id => `${id}@${JSON.parse(read(`extensions/node_modules/${id}/package.json`)).version}`,
      ),
  }
}

const later = { engines: { vscode: '^9.0.0' } }
for (const [title, spec, published, wanted] of [
  ['the latest', 'Test.Mine', [['1.0.0'], ['1.10.0'], ['1.2.0']], ['1.10.0', 'universal']],
  ['the version asked for', 'test.mine@1.0.0', [['1.0.0'], ['2.0.0']], ['1.0.0', 'universal']],
  ["this platform's build", 'test.mine', [['1.0.0'], ['1.0.0', { targetPlatform: HERE }]], ['1.0.0', HERE]],
  ["no other platform's build", 'test.mine', [['1.0.0'], ['2.0.0', { targetPlatform: 'web' }]], ['1.0.0', 'universal']],
  ['a newer universal build', 'test.mine', [['1.0.0', { targetPlatform: HERE }], ['2.0.0']], ['2.0.0', 'universal']],
  ['a release before a pre-release', 'test.mine', [['1.0.0'], ['1.1.0', { preRelease: true }]], ['1.0.0', 'universal']],
  ['a pre-release if that is all', 'test.mine', [['1.1.0', { preRelease: true }]], ['1.1.0', 'universal']],
  ['the latest that needs no later API', 'test.mine', [['1.0.0'], ['2.0.0', {}, later]], ['1.0.0', 'universal']],
]) {
  test(`the registry gives ${title}`, async t => {
    const m = await machine(t)
    for (const [version, publication, fields] of published) m.registry.publish({ version, ...fields }, publication)
    await m.add(`vscode:${spec}`)
    const { version, platform } = m.lock().vscode['test.mine']
    assert.deepEqual([version, platform], wanted)
    assert.deepEqual(m.versions(), [`test.mine@${version}`])
  })
}

const second = { version: '2.0.0' }
for (const [title, spec, publication, cause] of [
  ['a wrong hash', 'test.mine', { sha256: '0'.repeat(64) }, /differs from the registry's SHA-256/],
  ['no hash', 'test.mine', { sha256: null }, /gives no SHA-256/],
  ['another id', 'test.mine', { file: vsix({ ...second, name: 'other' }) }, /calls itself test.other/],
  ['another version', 'test.mine', { file: vsix() }, /is version 1.0.0, not 2.0.0/],
  ['no build for this platform', 'test.mine@2.0.0', { targetPlatform: 'web' }, /has no build of it for/],
  ['no such version', 'test.mine@3.0.0', {}, /has no version 3.0.0/],
  ['no such extension', 'test.other', {}, /has no extension test.other/],
  ['a range of versions', 'test.mine@^2', {}, /not an exact version/],
  ['no publisher', 'mine', {}, /which is publisher.name/],
]) {
  test(`an install with ${title} is refused, and the old version stays`, async t => {
    const m = await machine(t)
    m.registry.publish()
    await m.add('vscode:test.mine')
    const lock = m.lock()
    m.registry.publish(second, publication)
    await assert.rejects(m.add(`vscode:${spec}`), cause)
    assert.deepEqual([m.versions(), m.lock()], [['test.mine@1.0.0'], lock])
    assert.deepEqual(fs.readdirSync(`${m.home}/extensions/.staging`), [])
  })
}

for (const [hostname, isRefused] of [
  ['marketplace.visualstudio.com', true],
  ['publisher.gallerycdn.vsassets.io', true],
  ['open-vsx.org', false],
]) {
  test(`${hostname} is ${isRefused ? '' : 'not '}of Microsoft's Marketplace`, () =>
    assert.equal(isMarketplace(hostname), isRefused))
}

/** The size of the first entry is misstated in the archive's directory. */
function claiming(bytes: number): Buffer {
  const file = vsix()
  file.writeUInt32LE(bytes, file.indexOf('PK\x01\x02') + 24)
  return file
}

const forWeb = { 'extension.vsixmanifest': '<Identity Id="mine" TargetPlatform="web"/>' }
for (const [title, file, cause] of [
  ['leads out of its folder', vsix({}, '', { '../../../../up': '' }), /invalid relative path/],
  ['unpacks past the limit', claiming(3 * 1024 ** 3), /more than 2 GB/],
  ['is larger than it says', claiming(1), /too many bytes/],
  ['is no zip file', Buffer.from('<html>'), /cannot be unpacked/],
  ['has an id that is a path', vsix({ publisher: '../..' }), /not a valid id/],
  ['is for coc.nvim', vsix({ engines: { coc: '*' } }), /not a VS Code extension/],
  ['is for another platform', vsix({}, '', forWeb), /built for web/],
  ['needs a later API', vsix(later), /needs VS Code's API \^9/],
  ['lacks its code', vsix({ main: 'out/main' }), /lacks out\/main/],
]) {
  test(`a .vsix that ${title} is refused`, async t => {
    const m = await machine(t)
    writeFiles(m.home, { 'a.vsix': file })
    await assert.rejects(m.add('a.vsix'), cause)
    assert.deepEqual(fs.readdirSync(m.home, { recursive: true }).sort(), [
      'a.vsix',
      'extensions',
      'extensions/.staging',
    ])
  })
}

test('an archive with too many files writes nothing', async t => {
  const { home } = await machine(t)
  writeFiles(home, { 'a.vsix': vsix() })
  await assert.rejects(unzip(`${home}/a.vsix`, `${home}/out`, { gigabytes: 1, entries: 1 }), /more than 1 files/)
  assert.deepEqual(fs.readdirSync(home), ['a.vsix'])
})

test('a folder is copied with its node_modules and their links, and updated from there', async t => {
  const m = await machine(t)
  writeFiles(`${m.home}/source`, { ...extensionFiles(), 'node_modules/.pnpm/a/index.js': 'a' })
  fs.symlinkSync('.pnpm/a', `${m.home}/source/node_modules/a`)
  await m.add('./source')
  assert.equal(m.lock().vscode['test.mine'].source, 'file:./source')
  writeFiles(`${m.home}/source`, extensionFiles(second))
  await m.installer.update(QUIET)
  fs.rmSync(`${m.home}/source`, { recursive: true })
  assert.deepEqual(
    [m.versions(), m.read('extensions/node_modules/test.mine/node_modules/a/index.js')],
    [['test.mine@2.0.0'], 'a'],
  )
})

test('a folder that is installed as a package of snippets is not installed again to run', async t => {
  const m = await machine(t)
  writeFiles(`${m.home}/source`, extensionFiles())
  writeFiles(`${m.home}/extensions/node_modules/mine`, extensionFiles())
  writeFiles(m.home, { 'extensions/package.json': JSON.stringify({ dependencies: { mine: `file:${m.home}/source` } }) })
  assert.equal(await m.installer.addMissing(['./source'], QUIET), false)
})

test("a pack brings its members and their dependencies, but not VS Code's own", async t => {
  const m = await machine(t)
  m.registry.publish({ name: 'pack', main: undefined, extensionPack: ['Test.Mine'] })
  m.registry.publish({ extensionDependencies: ['test.base', 'vscode.yaml'] })
  m.registry.publish({ name: 'base' })
  await m.add('vscode:test.pack')
  assert.deepEqual(m.versions(), ['test.base@1.0.0', 'test.mine@1.0.0', 'test.pack@1.0.0'])
})

test("a pack's update brings a new member, and not one that was removed", async t => {
  const m = await machine(t)
  for (const name of ['a', 'b']) m.registry.publish({ name })
  m.registry.publish({ extensionPack: ['test.a'] })
  await m.add('vscode:test.mine')
  await m.installer.remove(['test.a'])
  m.registry.publish({ ...second, extensionPack: ['test.a', 'test.b'] })
  await m.installer.update(QUIET)
  assert.deepEqual(m.versions(), ['test.b@1.0.0', 'test.mine@2.0.0'])
})

test('a dependency that is given as a file is not asked of the registry', async t => {
  const m = await machine(t)
  writeFiles(m.home, { 'a.vsix': vsix({ extensionDependencies: ['test.d'] }) })
  for (const name of 'bcd') writeFiles(m.home, { [`${name}.vsix`]: vsix({ name }) })
  await m.add('a.vsix', 'b.vsix', 'c.vsix', 'd.vsix')
  assert.deepEqual([m.versions().length, m.registry.requests], [4, []])
})

test('an update downloads nothing that is up to date, and skips what is locked', async t => {
  const m = await machine(t)
  for (const name of ['a', 'b']) m.registry.publish({ name })
  await m.add('vscode:test.a', 'vscode:test.b')
  await m.installer.toggleLock('test.b')
  m.registry.publish({ name: 'b', ...second })
  m.registry.requests.length = 0
  await m.installer.update(QUIET)
  assert.deepEqual(m.registry.requests.sort(), [`/api/test/a/${HERE}`, '/api/test/a/universal'].sort())
})

/** A second machine with the lock file of a first, which has installed `test.mine` 1.0.0. */
async function secondMachine(t, publication = {}, change = {}) {
  const first = await machine(t)
  first.registry.publish({}, publication)
  await first.add('vscode:test.mine')
  first.registry.publish(second)
  const lock = first.lock()
  Object.assign(lock.vscode['test.mine'], change)
  const m = await machine(t, first.registry)
  writeFiles(m.home, { 'coc-lock.json': JSON.stringify(lock) })
  return m
}

test('the lock file restores its version', async t => {
  const m = await secondMachine(t)
  await m.installer.restore(QUIET)
  assert.deepEqual(m.versions(), ['test.mine@1.0.0'])
})

test('what is missing at start-up comes at its locked version', async t => {
  const m = await secondMachine(t)
  await m.installer.addMissing(['vscode:test.mine'], QUIET)
  assert.deepEqual(m.versions(), ['test.mine@1.0.0'])
})

test('a restore refuses a version whose file has changed', async t => {
  const m = await secondMachine(t)
  m.registry.publish({}, { body: 'changed' })
  await assert.rejects(m.installer.restore(QUIET), /differs from the one in coc-lock.json/)
})

test("a lock file from another platform restores this platform's build", async t => {
  const m = await secondMachine(t, { targetPlatform: HERE }, { platform: 'web', integrity: 'sha512-other' })
  await m.installer.restore(QUIET)
  assert.deepEqual(m.versions(), ['test.mine@1.0.0'])
})

test('a lock file of version 1 is version 3 only while it has a VS Code extension', async t => {
  const m = await machine(t)
  const released = { lockfileVersion: 1, extensions: { 'coc-a': { version: '1.0.0', integrity: 'sha512-a' } } }
  writeFiles(m.home, { 'coc-lock.json': JSON.stringify(released), 'a.vsix': vsix() })
  await m.add('./a.vsix')
  assert.deepEqual([m.lock().lockfileVersion, m.lock().extensions], [3, released.extensions])
  await m.installer.remove(['vscode:Test.Mine'])
  assert.deepEqual([m.lock(), m.versions()], [released, []])
})

for (const [machine, name] of [
  [['linux', 'x64', false], 'linux-x64'],
  [['linux', 'arm', false], 'linux-armhf'],
  [['linux', 'arm64', true], 'alpine-arm64'],
]) {
  test(`a machine is ${name}`, () => assert.equal(targetPlatform(...machine), name))
}

for (const [id, other, isPort] of [
  ['dbaeumer.vscode-eslint', 'coc-eslint', true],
  ['esbenp.prettier-vscode', 'coc-prettier', true],
  ['vscode.typescript-language-features', 'coc-tsserver', true],
  ['astro-build.astro-vscode', '@yaegassy/coc-astro', true],
  ['vscode.css-language-features', 'coc-cssmodules', false],
]) {
  test(`${other} is ${isPort ? 'a' : 'no'} port of ${id}`, () =>
    assert.equal(portWarning(id, [{ id: other, enabled: true }]) !== undefined, isPort))
}
