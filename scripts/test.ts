// Installs the editors and the Debian packages that the tests need, then runs the given test files or all of them.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { editorNames, editorPath, root } from '../test/support/editors'
import { pluginsRoot } from '../test/support/plugins'
import { installMissing } from './install-debian'

/** Debian packages, each with a command that succeeds once it is there. */
const PACKAGES = {
  ccls: 'command -v ccls',
  clangd: 'command -v clangd',
  git: 'command -v git',
  patchelf: 'command -v patchelf',
  'python3-pynvim': '/usr/bin/python3 -c "import pynvim"',
  ripgrep: 'command -v rg',
}
/** A file of tests that takes longer than this hangs, unless it was asked to type for longer. */
const LONGEST_MS = 15 * 60_000 + 4000 * Number(process.env.MONKEY_SECONDS ?? 0)

installMissing(PACKAGES)
editorNames.forEach(editorPath)
pluginsRoot()

const given = process.argv.slice(2)
const all = fs
  .readdirSync(path.join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .filter(file => file.endsWith('.test.ts'))
  .map(file => path.join('test', file))
const files = given.some(argument => !argument.startsWith('-')) ? given : [...given, ...all]

const options = [
  ...['--import', 'tsx', '--test', `--test-timeout=${LONGEST_MS}`, '--test-reporter=spec'],
  // The tests spend much of their time waiting for an editor.
  `--test-concurrency=${os.availableParallelism() + 1}`,
]
const { status } = spawnSync(process.execPath, [...options, ...files], { cwd: root, stdio: 'inherit' })
process.exit(status ?? 1)
