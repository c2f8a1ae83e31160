// Installs the editors and the Debian packages that the tests need, then runs the given test files or all of them.
import { execSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { editorNames, editorPath, root } from '../test/support/editors'

/** Debian packages, by the command that each provides. */
const PACKAGES = { clangd: 'clangd', ccls: 'ccls', rg: 'ripgrep', git: 'git', patchelf: 'patchelf' }

const missing = Object.entries(PACKAGES).filter(([command]) => spawnSync('sh', ['-c', `command -v ${command}`]).status)
if (missing.length) {
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`
  execSync(`${apt} update && ${apt} install -y ${missing.map(([, name]) => name).join(' ')}`, { stdio: 'inherit' })
}
editorNames.forEach(editorPath)

const given = process.argv.slice(2)
const all = fs
  .readdirSync(path.join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .filter(file => file.endsWith('.test.ts'))
  .map(file => path.join('test', file))
// The tests spend much of their time waiting for an editor.
const options = [
  '--import',
  'tsx',
  '--test',
  '--test-force-exit',
  '--test-reporter=spec',
  `--test-concurrency=${os.availableParallelism() + 1}`,
]
const files = given.some(argument => !argument.startsWith('-')) ? given : [...given, ...all]
process.exit(spawnSync(process.execPath, [...options, ...files], { cwd: root, stdio: 'inherit' }).status ?? 1)
