import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import os from 'node:os'
import { test } from 'node:test'
import { build } from 'esbuild'
import { root } from '../support/editors'
import { TIMEOUT_MS } from '../support/terminal'

test('the API, the sandbox and the installer are not loaded at start-up', async () => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['src/main.ts'],
    bundle: true,
    packages: 'external',
    platform: 'node',
    metafile: true,
    write: false,
  })
  const loaded = new Set(['src/main.ts'])
  for (const file of loaded) {
    for (const { path, kind } of metafile.inputs[file]?.imports ?? []) if (kind !== 'dynamic-import') loaded.add(path)
  }
  assert.deepEqual(
    [...loaded].filter(file => /^src\/api|^src\/extensions\/(install|sandbox)|^tar|^semver/.test(file)).sort(),
    [
      'src/api/index.ts',
      'src/extensions/install/index.ts',
      'src/extensions/install/preferences.ts',
      'src/extensions/install/servers/hints.ts',
      'src/extensions/install/settings.ts',
    ],
  )
})

for (const kind of ['nvim', 'vim']) {
  test(`a core whose ${kind} has gone before it was greeted ends`, async () => {
    const core = spawn(process.execPath, [`${root}/build/index.js`, kind, os.devNull], {
      timeout: TIMEOUT_MS,
      killSignal: 'SIGKILL',
    })
    for (const pipe of core.stdio) pipe.destroy()
    assert.deepEqual(await once(core, 'exit'), [0, null])
  })
}
