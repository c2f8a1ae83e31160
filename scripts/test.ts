// Installs the editors and the Debian packages that the tests need, then runs the given test files or all of them.
import { execSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { editorNames, editorPath, root } from '../test/support/editors'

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

/** Real editors and servers race on a loaded machine. This many of their tests get a second run, and are named. */
const MOST_REPEATED = 5

const missing = Object.entries(PACKAGES).filter(([, probe]) => spawnSync('sh', ['-c', probe]).status)
if (missing.length) {
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`
  const names = missing.map(([name]) => name).join(' ')
  execSync(`${apt} update && ${apt} install -y ${names}`, { stdio: 'inherit' })
}
editorNames.forEach(editorPath)

const given = process.argv.slice(2)
const all = fs
  .readdirSync(path.join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .filter(file => file.endsWith('.test.ts'))
  .map(file => path.join('test', file))
const files = given.some(argument => !argument.startsWith('-')) ? given : [...given, ...all]

function run(...more: string[]) {
  const record = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-')), 'outcomes')
  const options = [
    ...['--import', 'tsx', '--test', `--test-timeout=${LONGEST_MS}`],
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=./scripts/outcomes.mjs', `--test-reporter-destination=${record}`],
    // The tests spend much of their time waiting for an editor.
    `--test-concurrency=${os.availableParallelism() + 1}`,
  ]
  const { status } = spawnSync(process.execPath, [...options, ...more, ...files], { cwd: root, stdio: 'inherit' })
  const lines = fs.existsSync(record) ? fs.readFileSync(record, 'utf8').split('\n').filter(Boolean) : []
  fs.rmSync(path.dirname(record), { recursive: true })
  const named = (wanted: boolean): string[] =>
    lines.map(line => JSON.parse(line)).flatMap(([name, passed]) => (passed === wanted ? name : []))
  return { status: status ?? 1, passed: named(true), failed: named(false) }
}

const { status, failed } = run()
const isInEditor = (name: string) => / \(n?vim(-old)?\)$/.test(name)
if (!failed.length || failed.length > MOST_REPEATED || !failed.every(isInEditor)) process.exit(status)

const again = run(...failed.map(name => `--test-name-pattern=^${name.replace(/[^\w ]/g, '\\$&')}$`))
if (again.status || !failed.every(name => again.passed.includes(name))) process.exit(1)
console.warn(['UNSTEADY: these failed, and passed when run again. Each is a race to mend:', ...failed].join('\n  '))
