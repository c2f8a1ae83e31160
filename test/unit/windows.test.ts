// What Windows and macOS need, as far as Linux can show it.
import assert from 'node:assert/strict'
import { EventEmitter } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { programCandidates } from '../../src/base/programs'
import { canonicalPath, canonicalUri, isInside, isSamePath } from '../../src/base/uri'
import { WatchedTree } from '../../src/workspace/watcher/tree'
import { writeFiles } from '../support/session'

const { win32 } = path

const PROGRAMS = [
  [
    'a name gets each ending in each folder',
    'gopls',
    { Path: 'C:\\a;C:\\b' },
    'C:\\a\\gopls.exe C:\\a\\gopls.cmd C:\\b\\gopls.exe C:\\b\\gopls.cmd',
  ],
  ['a name with an ending gets no other', 'npm.CMD', { Path: 'C:\\a' }, 'C:\\a\\npm.CMD'],
  ['a dot in a name is no ending', 'clangd-1.2', { Path: 'C:\\a' }, 'C:\\a\\clangd-1.2.exe C:\\a\\clangd-1.2.cmd'],
  ['no entry of PATH leads into the working directory', 'rg.exe', { Path: ';.;bin;C:bin;C:\\a;' }, 'C:\\a\\rg.exe'],
  ['an entry of PATH may be quoted', 'rg.exe', { Path: '"C:\\My Tools"' }, 'C:\\My Tools\\rg.exe'],
  ["a server's PATH replaces the inherited Path", 'rg.exe', { Path: 'C:\\a', PATH: 'C:\\b' }, 'C:\\b\\rg.exe'],
  ['a path starts from the working directory', './bin/x.exe', { Path: 'C:\\a' }, 'Z:\\project\\bin\\x.exe'],
]
for (const [title, command, env, files] of PROGRAMS) {
  test(`on Windows, ${title}`, () => {
    const search = { cwd: 'Z:\\project', env: { PATHEXT: '.EXE;.JS;.CMD', ...env } }
    assert.equal(programCandidates(command, search, win32).join(' '), files)
  })
}

for (const spelling of ['z:\\work\\a', 'Z:\\work\\a', 'Z:/work/a']) {
  test(`on Windows, ${spelling} is one folder with its other spellings`, () => {
    assert.equal(canonicalPath(spelling, win32), 'z:\\work\\a')
    assert.ok(isSamePath(spelling, 'Z:\\Work\\a\\', win32))
    assert.ok(isInside(spelling, 'z:\\work\\a\\b.c', win32))
    assert.ok(!isSamePath(spelling, 'y:\\work\\a', win32) && !isInside(spelling, 'y:\\work\\a\\b.c', win32))
  })
}

test('elsewhere, case and backslashes tell paths apart', () => {
  assert.equal(canonicalPath('Z:/a\\b', path.posix), 'Z:/a\\b')
  assert.ok(!isSamePath('/Work', '/work', path.posix))
})

for (const uri of ['file:///Z:/work/a', 'file:///z:/work/a', 'file:///Z%3a/work/a']) {
  test(`${uri} has one spelling`, () => assert.equal(canonicalUri(uri), 'file:///z%3A/work/a'))
}

/** A tree on a system with recursive watches, whose events the test gives. */
function recursiveTree(t) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-')))
  writeFiles(root, { 'a/b/old.c': '', 'a/node_modules/x.c': '', 'other/y.c': '' })
  const open = new Map()
  t.mock.method(fs, 'watch', (folder, { recursive }, hear) => {
    open.set(path.relative(root, folder), { recursive, hear })
    return Object.assign(new EventEmitter(), { close: () => open.delete(path.relative(root, folder)) })
  })
  const warnings = []
  const events = []
  let reported
  const report = ({ kind, file }) => {
    events.push(`${kind} ${path.relative(root, file)}`)
    reported(events)
  }
  const tree = new WatchedTree({ skips: () => false, warn: warning => warnings.push(warning), report }, true)
  t.after(() => {
    tree.dispose()
    fs.rmSync(root, { recursive: true })
  })
  const cover = async (...folders) => {
    await tree.cover(folders.map(folder => ({ folder: path.join(root, folder), deep: true })))
    return [...open].map(([folder, { recursive }]) => [folder, recursive])
  }
  return { root, open, cover, warnings, heard: new Promise(resolve => (reported = resolve)) }
}

test('only the outermost roots have a watch, as roots come and go', async t => {
  const { cover } = recursiveTree(t)
  assert.deepEqual(await cover('a/b'), [['a/b', true]])
  assert.deepEqual(await cover('a/b', 'a'), [['a', true]])
  assert.deepEqual(await cover('a/b'), [['a/b', true]])
  assert.deepEqual(await cover(), [])
})

test('a recursive watch reports from any depth, but not from ignored folders', async t => {
  const { root, open, cover, heard } = recursiveTree(t)
  await cover('a')
  writeFiles(root, { 'a/b/new.c': '' })
  for (const name of ['node_modules/x.c', 'b/old.c', 'b/new.c']) open.get('a').hear('rename', name)
  assert.deepEqual(await heard, ['changed a/b/old.c', 'created a/b/new.c'])
})

test('an event without a name, as Windows gives after an overflow, has the folders read again', async t => {
  const { root, open, cover, heard, warnings } = recursiveTree(t)
  await cover('a')
  fs.rmSync(`${root}/a/b/old.c`)
  open.get('a').hear('change', null)
  assert.ok((await heard).includes('deleted a/b/old.c'))
  assert.match(warnings.join(), /dropped file events/)
})
