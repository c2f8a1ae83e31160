// `:CocInstall server:…` through the real npm, with a registry on loopback whose package is the scripted server.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { root } from '../support/editors'
import { SLOW_MS } from '../support/real-servers'
import { packageOf, Registry, using } from '../support/registry'
import { editorTest, type Session, type Setup, writeFiles } from '../support/session'

const NAME = 'vim-language-server'
const WORKING = `process.argv[2] = process.env.HOME + '/demo.json'; import(${JSON.stringify(`${root}/test/support/server.mjs`)})`
const VIM_FILE: Setup = { file: 'a.vim', prepare: ({ serverEntry }) => serverEntry('demo', {}) }

function publish(registry: Registry, version: string, code = WORKING): void {
  registry.publish({ name: NAME, version, bin: { [NAME]: 'index.js' } }, `#!/usr/bin/env node\n${code}`)
}

const lock = (e: Session) => JSON.parse(fs.readFileSync(`${e.home}/config/coc-lock.json`, 'utf8'))
const opened = (e: Session, times: number) => e.expect(() => e.received('textDocument/didOpen').length, times, SLOW_MS)

editorTest(
  'a server is installed, listed, updated within its range and removed, with no settings and no restart',
  async open => {
    const registry = await Registry.start()
    publish(registry, '2.0.0')
    publish(registry, '3.0.0')
    const e = await using(registry, open, VIM_FILE)
    await e.type(':CocInstall server:vimls<CR>')
    await e.see(/✓ server:vim-language-server +2\.0\.0 installed/, SLOW_MS)
    await opened(e, 1)
    assert.deepEqual(await e.eval("getcompletion('CocUninstall ser', 'cmdline')"), [`server:${NAME}`])
    await e.type(':CocList extensions<CR>')
    await e.see(/\+ server:vim-language-server +2\.0\.0/)
    await e.type('<Esc>')

    publish(registry, '2.1.0', 'console.error("out of order"); process.exit(3)')
    await e.type(':CocUpdate<CR>')
    await e.see('does not start: exit code 3: out of order', SLOW_MS)
    assert.equal(lock(e).servers[NAME].version, '2.0.0')
    publish(registry, '2.2.0')
    await e.type(':CocUpdate<CR>')
    await e.see('2.0.0 → 2.2.0', SLOW_MS)
    await opened(e, 2)

    await e.command(`CocUninstall -sync server:${NAME}`)
    assert.deepEqual(await e.action('services'), [])
    assert.deepEqual(fs.readdirSync(`${e.home}/data/servers/installed`), [])
    assert.deepEqual(lock(e), { lockfileVersion: 1 })
  },
  ['nvim'],
)

editorTest(
  'a lock file of version 1 restores, and keeps its extensions when a server makes it version 2',
  async open => {
    const registry = await Registry.start()
    const manifest = { name: 'coc-a', version: '1.0.0', engines: { coc: '^0.0.46' } }
    const tarball = packageOf(manifest, 'exports.activate = () => {}')
    registry.publish(manifest, tarball)
    publish(registry, '2.0.0')
    const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`
    const released = { lockfileVersion: 1, extensions: { 'coc-a': { version: '1.0.0', integrity } } }
    const e = await using(registry, open, { ...VIM_FILE, config: { 'coc-lock.json': JSON.stringify(released) } })
    await e.type(':CocRestore<CR>')
    await e.expect(() => e.action('loadedExtensions'), ['coc-a'], SLOW_MS)
    assert.deepEqual(lock(e), released)

    await e.type(`:CocInstall server:${NAME}<CR>`)
    await opened(e, 1)
    const { servers, ...rest } = lock(e)
    assert.deepEqual(rest, { ...released, lockfileVersion: 2 })
    assert.match(servers[NAME].dependencies[`node_modules/${NAME}`].integrity, /^sha512-/)

    await e.command(`CocUninstall -sync server:${NAME}`)
    publish(registry, '2.1.0')
    writeFiles(`${e.home}/config`, { 'coc-lock.json': JSON.stringify({ lockfileVersion: 2, servers }) })
    await e.type(':CocRestore<CR>')
    await opened(e, 2)
    await e.see(/✓ server:vim-language-server +2\.0\.0 installed/)
  },
  ['vim'],
)

for (const [spec, message] of [
  ['zls', 'It comes from your system: brew install zls'],
  ['../other', 'is not the name of a preset'],
  ['pyright@--force', 'is not an exact version'],
]) {
  editorTest(
    `server:${spec} is refused with "${message}"`,
    async open => {
      const e = await open()
      await assert.rejects(e.action('installExtensions', '-sync', `server:${spec}`), { message: new RegExp(message) })
    },
    ['nvim'],
  )
}

editorTest(
  'a file with no server has its hint in :CocInfo, and under setup() as a message, once for all editors',
  async open => {
    const e = await open({ file: 'a.py' })
    await e.command('CocInfo')
    await e.until("search('No server for python; to get one, :CocInstall server:pyright', 'nw')")

    const prepare = ({ home }) => writeFiles(home, { 'data/servers/hints.json': '{"version":1,"shown":["python"]}' })
    const other = await open({ file: 'a.py', vimrc: 'let g:cocoon_setup = 1', prepare })
    await other.command('edit a.go')
    await other.see('No server for go; to get one, :CocInstall server:gopls')
    for (const one of [e, other]) assert.doesNotMatch(await one.eval("execute('messages')"), /for python/)
    assert.deepEqual(JSON.parse(other.read('../data/servers/hints.json')).shown, ['python', 'go'])
  },
  ['vim'],
)
