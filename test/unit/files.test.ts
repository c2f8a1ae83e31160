import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { promisify } from 'node:util'
import { withFileLock, writeAtomically } from '../../src/base/files'
import { Log } from '../../src/base/log'
import { root } from '../support/editors'

function scratch(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  t.after(() => fs.rmSync(folder, { recursive: true }))
  return folder
}

test('editors that change one file at once lose nothing', async t => {
  const folder = scratch(t)
  const script = `const { TrustFile } = require('./src/workspace/settings/trust-file.ts')
    for (let n = 0; n < 150; n++) new TrustFile('${folder}/trust.json').set('/' + process.pid + '/' + n, { trusted: true, settings: [] })`
  const editor = () => promisify(execFile)(process.execPath, ['--import', 'tsx', '-e', script], { cwd: root })
  await Promise.all([editor(), editor(), editor()])
  assert.equal(Object.keys(JSON.parse(fs.readFileSync(`${folder}/trust.json`, 'utf8')).folders).length, 450)
  assert.deepEqual(fs.readdirSync(folder), ['trust.json'])
})

test('a lock that a killed core left is taken over', t => {
  const file = `${scratch(t)}/file`
  fs.writeFileSync(`${file}.lock`, '')
  fs.utimesSync(`${file}.lock`, 1, 1)
  withFileLock(file, () => writeAtomically(file, 'new'))
  assert.deepEqual(fs.readdirSync(path.dirname(file)), ['file'])
})

test('permissions stay, and a write that fails leaves the old file alone', t => {
  const file = `${scratch(t)}/file`
  fs.writeFileSync(file, '')
  fs.chmodSync(file, 0o666)
  writeAtomically(file, 'old')
  assert.equal(fs.statSync(file).mode & 0o777, 0o666)
  const full = t.mock.method(fs, 'writeFileSync', draft => {
    fs.closeSync(fs.openSync(draft, 'w'))
    throw new Error('ENOSPC')
  })
  assert.throws(() => writeAtomically(file, 'new'), /ENOSPC/)
  full.mock.restore()
  fs.chmodSync(file, 0o444)
  assert.throws(() => writeAtomically(file, 'new'), /is read-only/)
  assert.deepEqual([fs.readFileSync(file, 'utf8'), fs.readdirSync(path.dirname(file))], ['old', ['file']])
})

test('the log does not grow without end', t => {
  const log = new Log(`${scratch(t)}/log`)
  for (let megabyte = 0; megabyte < 25; megabyte++) log.info('x'.repeat(1024 * 1024))
  assert.equal(Math.floor(fs.statSync(log.file).size / 1024 / 1024), 5)
})
