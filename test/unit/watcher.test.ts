import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { setTimeout as sleep } from 'node:timers/promises'
import { Event } from '../../src/base/events'
import { fileUri } from '../../src/base/uri'
import { Settings } from '../../src/workspace/settings/settings'
import { Watcher } from '../../src/workspace/watcher'
import { writeFiles } from '../support/session'

async function project(t, files = {}, { home = false } = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-')))
  writeFiles(root, files)
  if (home) t.mock.method(os, 'homedir', () => root)
  const settings = new Settings(
    { configHome: `${root}/no-config`, dataHome: `${root}/no-data` },
    () => root,
    assert.fail,
  )
  const folders = { all: [{ path: root }], cwd: root, onDidChange: Event.None }
  const warnings = []
  const watcher = new Watcher({ settings, folders, log: console }, warning => warnings.push(warning))
  t.after(() => {
    watcher.dispose()
    fs.rmSync(root, { recursive: true })
  })
  const events = []
  const name = uri => path.relative(root, uri.fsPath)
  const watch = async (glob, ...ignored) => {
    const made = watcher.create(glob, ...ignored)
    for (const kind of ['Create', 'Change', 'Delete']) made[`onDid${kind}`](uri => events.push(`${kind} ${name(uri)}`))
    made.onDidRename(({ oldUri, newUri }) => events.push(`Rename ${name(oldUri)} ${name(newUri)}`))
    await watcher.ready
  }
  /** The events of `change`. A last file, whose event comes after theirs, tells when they have all come. */
  let marks = 0
  const marker = watcher.create('*.mark')
  const after = async change => {
    change()
    const marked = new Promise(resolve => marker.onDidCreate(resolve))
    fs.writeFileSync(`${root}/${marks++}.mark`, '')
    await Promise.race([marked, sleep(10_000, undefined, { signal: t.signal })])
    return events.splice(0).sort()
  }
  return { root, settings, watcher, warnings, events, watch, after }
}

test('files that are made, changed, replaced, renamed and removed are reported', async t => {
  const { root, watch, after } = await project(t, { 'a.ts': '', 'dir/b.ts': '', 'dir/b.txt': '' })
  for (const old of ['a.ts', 'dir']) fs.utimesSync(`${root}/${old}`, 1, 1)
  await watch('**/*.ts')
  const move = (from, to) => fs.renameSync(`${root}/${from}`, `${root}/${to}`)
  assert.deepEqual(await after(() => move('a.ts', 'c.ts')), ['Create c.ts', 'Delete a.ts', 'Rename a.ts c.ts'])
  assert.deepEqual(await after(() => move('dir', 'lib')), [
    'Create lib/b.ts',
    'Delete dir/b.ts',
    'Rename dir/b.ts lib/b.ts',
  ])
  assert.deepEqual(await after(() => writeFiles(root, { 'lib/b.ts': 'x', 'x/y/z.ts': '' })), [
    'Change lib/b.ts',
    'Create x/y/z.ts',
  ])
  assert.deepEqual(await after(() => (writeFiles(root, { draft: 'x' }), move('draft', 'c.ts'))), ['Change c.ts'])
  assert.deepEqual(await after(() => fs.rmSync(`${root}/x`, { recursive: true })), ['Delete x/y/z.ts'])
})

test("a folder's files change when it is replaced, but not when its time or mode does", async t => {
  const { root, watch, after } = await project(t, { 'dir/b.ts': '' })
  await watch('**/*.ts')
  assert.deepEqual(await after(() => (fs.utimesSync(`${root}/dir`, 1, 1), fs.chmodSync(`${root}/dir`, 0o700))), [])
  const replace = () => (fs.rmSync(`${root}/dir`, { recursive: true }), writeFiles(root, { 'dir/b.ts': 'x' }))
  assert.deepEqual(await after(replace), ['Change dir/b.ts'])
  assert.deepEqual(await after(() => writeFiles(root, { 'dir/c.ts': '' })), ['Create dir/c.ts'])
})

test('ignored folders are skipped, unless a pattern starts inside one', async t => {
  const folders = ['node_modules/a', '.git', 'build', 'sub/out', 'private', 'out', 'vendor']
  const files = Object.fromEntries(folders.map(folder => [`${folder}/f.c`, 'x']))
  const { root, settings, watch, after } = await project(t, {
    ...files,
    '.gitignore': 'build/\nvendor',
    'sub/.gitignore': '/out',
  })
  settings.override('fileSystemWatch.ignoredFolders', ['**/private'])
  await watch('**/*.c')
  assert.deepEqual(await after(() => writeFiles(root, files)), ['Change out/f.c'])
  await watch({ baseUri: fileUri(`${root}/vendor`), pattern: '*.h' })
  await watch(`${root}/build/**/*.h`, true)
  assert.deepEqual(await after(() => writeFiles(root, { 'vendor/v.h': '', 'build/b.h': '' })), ['Create vendor/v.h'])
  assert.deepEqual(await after(() => fs.rmSync(`${root}/build/b.h`)), ['Delete build/b.h'])
})

const STARTS = [
  ['an ignored folder', 'out/**/*.json', 'out/deep/a.json'],
  ['a folder inside an ignored one', 'out/gen/*.json', 'out/gen/a.json'],
  ['one of several ignored folders', '{src,out}/**/*.json', 'out/a.json'],
  ['node_modules', 'node_modules/pkg/package.json', 'node_modules/pkg/package.json'],
  ['.git', '.git/HEAD', '.git/HEAD'],
  ['an ignored folder, by its full path', '$ROOT/out/**/*.json', 'out/deep/a.json'],
]
for (const [where, pattern, file] of STARTS) {
  test(`a pattern that starts in ${where} is heard, also when that is made later or anew`, async t => {
    const { root, watch, after } = await project(t, { '.gitignore': 'out/\n' })
    await watch(pattern.replace('$ROOT', root))
    for (let round = 0; round < 2; round++) {
      assert.deepEqual(await after(() => writeFiles(root, { [file]: '' })), [`Create ${file}`])
      assert.deepEqual(await after(() => writeFiles(root, { [file]: 'x' })), [`Change ${file}`])
      const remove = () => fs.rmSync(`${root}/${file.split('/')[0]}`, { recursive: true })
      assert.deepEqual(await after(remove), [`Delete ${file}`])
    }
  })
}

test('what is ignored stays so below the folder in which a pattern starts', async t => {
  const files = { 'src/a.c': 'x', 'src/gen/b.c': 'x', 'src/node_modules/c.c': 'x' }
  const { root, watch, after } = await project(t, { ...files, '.gitignore': 'gen/' })
  await watch('src/**/*.c')
  assert.deepEqual(await after(() => writeFiles(root, files)), ['Change src/a.c'])
})

test(
  'when the system drops events, the user is told and the changes are found all the same',
  { timeout: 60_000 },
  async t => {
    const { root, watch, warnings, events } = await project(t, { 'in/changed.c': '', 'in/deleted.c': '' })
    await watch('**/*.c')
    // The queue is not read while this runs. Linux merges an event only with an equal one just before it.
    const logs = ['one', 'two'].map(name => fs.openSync(`${root}/${name}.log`, 'w'))
    const limit = Number(fs.readFileSync('/proc/sys/fs/inotify/max_queued_events', 'utf8'))
    for (let count = 0; count <= limit; count++) fs.writeSync(logs[count % 2], 'x', 0)
    for (const log of logs) fs.closeSync(log)
    writeFiles(root, { 'in/changed.c': 'x', 'new/created.c': '' })
    fs.rmSync(`${root}/in/deleted.c`)
    while (events.length < 3) await sleep(10, undefined, { signal: t.signal })
    assert.deepEqual(events.sort(), ['Change in/changed.c', 'Create new/created.c', 'Delete in/deleted.c'])
    assert.equal(warnings.length, 1)
    assert.match(warnings[0], /dropped file events/)
  },
)

test('the home folder is never crawled, and nothing is watched when that is turned off', async t => {
  const { root, settings, watcher, watch, after } = await project(t, { 'inner/a.c': '' }, { home: true })
  await watch('**/*.c')
  assert.deepEqual(await after(() => writeFiles(root, { 'inner/a.c': 'x', 'top.c': '' })), ['Create top.c'])
  const started = t.mock.method(fs, 'watch')
  settings.override('fileSystemWatch.enable', false)
  await watcher.ready
  assert.equal(started.mock.callCount(), 0)
})

test('the user is told once when the system allows no more watches', async t => {
  const { watch, warnings, watcher } = await project(t, { 'a/x': '', 'b/x': '' })
  t.mock.method(fs, 'watch', () => {
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' })
  })
  await watch('**')
  await watcher.ready
  assert.equal(warnings.length, 1)
  assert.match(warnings[0], /max_user_watches/)
})
