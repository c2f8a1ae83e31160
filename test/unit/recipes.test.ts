// The recipes for pip, go and cargo, with stand-ins that leave what those tools leave.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test, type TestContext } from 'node:test'
import { ServerLock } from '../../src/extensions/install/servers/lock'
import { followRecipe } from '../../src/extensions/install/servers/recipes'
import { PRESETS } from '../../src/lsp/presets'
import { writeFiles } from '../support/session'

function scratchFor(t: TestContext): string {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  t.after(() => fs.rmSync(scratch, { recursive: true }))
  return scratch
}

const WHEEL = { version: '0.9.1', file: 'ruff-0.9.1-py3-none-any.whl', integrity: 'sha256=aa' }
const LEFT = {
  'report.json': JSON.stringify({
    install: [
      {
        metadata: { name: 'Ruff', version: '0.9.1' },
        download_info: { url: `file:///wheels/${WHEEL.file}`, archive_info: { hash: WHEEL.integrity } },
      },
    ],
  }),
  '.crates2.json': JSON.stringify({ installs: { 'taplo-cli 0.9.3 (registry+file:///index)': {} } }),
}

async function follow(t: TestContext, name: string, locked?) {
  const scratch = scratchFor(t)
  const commands: string[] = []
  const run = async (program: string, args: string[]) => {
    commands.push([path.basename(program), ...args].join(' '))
    writeFiles(scratch, LEFT)
    return 'gopls: go1.24\n\tpath\tgolang.org/x/tools/gopls\n\tmod\tgolang.org/x/tools/gopls\tv0.20.0\th1:aa=\n'
  }
  const preset = PRESETS.get(name)
  const order = { preset, recipe: preset.recipe, folder: scratch, locked, version: locked?.version }
  return { locked: await followRecipe(order, { tools: { run }, scratch }), command: commands[0] }
}

for (const [name, locked, ranged, exact] of [
  ['ruff', { tool: 'pip', version: '0.9.1', dependencies: { ruff: WHEEL } }, /only-binary.* ruff>=/, / ruff==0\.9\.1$/],
  ['gopls', { tool: 'go', version: '0.20.0', integrity: 'h1:aa=' }, /gopls@v0$/, /gopls@v0\.20\.0$/],
  ['taplo', { tool: 'cargo', version: '0.9.3' }, /--locked.*--version >=.* --features lsp/, /--version =0\.9\.3 /],
]) {
  test(`${locked.tool} installs ${name} from its range, and says exactly what it took`, async t => {
    const result = await follow(t, name)
    assert.match(result.command, ranged)
    assert.deepEqual(result.locked, locked)
  })

  test(`${locked.tool} restores the locked version of ${name}`, async t => {
    const lock = new ServerLock(scratchFor(t))
    lock.set(name, locked)
    assert.match((await follow(t, name, lock.get(name))).command, exact)
  })
}

for (const [name, locked] of [
  ['ruff', { version: '0.9.1', dependencies: { ruff: { ...WHEEL, integrity: 'sha256=bb' } } }],
  ['gopls', { version: '0.20.0', integrity: 'h1:bb=' }],
]) {
  test(`${name} is refused if its hash is not the locked one`, t =>
    assert.rejects(follow(t, name, locked), /differs from the one in coc-lock\.json/))
}

for (const [field, entry] of [
  ['tool', {}],
  ['version', { tool: 'go', version: 'latest' }],
  ['dependencies', { tool: 'pip', version: '1', dependencies: { '--index-url': { version: '1' } } }],
  ['dependencies', { tool: 'npm', version: '1.0.0', dependencies: { '../outside': { integrity: 'sha512-' } } }],
]) {
  test(`the locked server ${JSON.stringify(entry)} has no valid ${field}`, t => {
    const folder = scratchFor(t)
    writeFiles(folder, { 'coc-lock.json': JSON.stringify({ lockfileVersion: 2, servers: { one: entry } }) })
    assert.throws(() => new ServerLock(folder).get('one'), new RegExp(`no valid "${field}" for one`))
  })
}
