import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { PassThrough, Writable } from 'node:stream'
import { test } from 'node:test'
import fc from 'fast-check'
import { readEntry, settingsOf, withInstalled } from '../../src/lsp/entries'
import { FrameReader, FrameWriter } from '../../src/lsp/framing'
import { pathMapper } from '../../src/lsp/path-mappings'
import { isFromStranger } from '../../src/lsp/peer'
import { presetNamed, PRESETS, presetsFor } from '../../src/lsp/presets'
import { stderrTail } from '../../src/lsp/process'
import { root } from '../support/editors'

test('the library still keeps its converters in the two fields that we replace', () => {
  const source = fs.readFileSync(`${root}/node_modules/vscode-languageclient/lib/common/client.js`, 'utf8')
  assert.match(source, /get code2ProtocolConverter\(\) {\s*return this\._c2p;/)
  assert.match(source, /get protocol2CodeConverter\(\) {\s*return this\._p2c;/)
  assert.equal(source.match(/\.createConverter\(/g)?.length, 2)
})

test('every preset is a sound entry', () => {
  assert.ok(PRESETS.size >= 20)
  for (const [name, preset] of PRESETS) {
    assert.equal(readEntry('other', preset).command, preset.command, name)
    assert.ok(preset.install, name)
  }
})

test('a preset fills in an entry, unless that is complete and runs something else', () => {
  const launch = written => {
    const { command, args, port, filetypes } = readEntry('pyright', written)
    return [command ?? port, ...args, ...filetypes]
  }
  assert.deepEqual(launch({}), ['pyright-langserver', '--stdio', 'python'])
  assert.deepEqual(launch({ command: 'wrapper' }), ['wrapper', '--stdio', 'python'])
  assert.deepEqual(launch({ command: '/bin/pyright-langserver', filetypes: ['py'] }), [
    '/bin/pyright-langserver',
    '--stdio',
    'py',
  ])
  assert.deepEqual(launch({ command: 'other', filetypes: ['py'] }), ['other', 'py'])
  assert.deepEqual(launch({ port: 9000 }), [9000, 'python'])
  assert.deepEqual(launch({ disabledFeatures: ['unknown'] }), launch({}))
})

test("the tail of a server's error output is its exception, not its stack", () => {
  const { stderr } = spawnSync(process.execPath, ['-e', 'throw new TypeError("no luck")'], { encoding: 'utf8' })
  assert.equal(stderrTail(stderr), 'TypeError: no luck')
  assert.equal(stderrTail('one\r\ntwo\n\nthree\nfour\n'), 'two three four')
})

test("a connection is a stranger's unless it is open, and the user's or root's", () => {
  const row = (from, to, state, owner) => ` 0: 0100007F:${from} 0100007F:${to} ${state} 0:0 00:0 0 ${owner} 0 1\n`
  const listening = row('1000', '0000', '0A', 500)
  const verdict = table => isFromStranger({ localPort: 0x1000, remotePort: 0x2000 }, table, 500)
  for (const owner of [500, 0]) assert.equal(verdict(listening + row('2000', '1000', '01', owner)), false)
  for (const other of [row('2000', '1000', '01', 501), row('2000', '1000', '05', 0), ''])
    assert.equal(verdict(listening + other), true, other)
  assert.equal(verdict(''), false)
})

test('a path mapping takes the innermost folder, and only whole names', () => {
  const { toServer, fromServer } = pathMapper({ '/my/app/': '/src', '/my/app/c++': '/lib' })
  const local = ['file:///my/app', 'file:///my/app/a', 'file:///my/app/c%2B%2B/b', 'file:///my/apple', 'untitled:1']
  const remote = ['file:///src', 'file:///src/a', 'file:///lib/b', 'file:///my/apple', 'untitled:1']
  assert.deepEqual([toServer(local), fromServer(remote)], [remote, local])
  assert.deepEqual(fromServer({ globPattern: '/src/**/*.{c,h}' }), { globPattern: '/my/app/**/*.{c,h}' })
})

test('messages are read whole, however they are cut and whatever stands between them', () => {
  const part = fc.record({ noise: fc.string({ maxLength: 3000, size: 'max' }), text: fc.string({ unit: 'grapheme' }) })
  fc.assert(
    fc.property(fc.array(part), fc.integer({ min: 1, max: 5000 }), (parts, step) => {
      const frame = json => `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`
      const bytes = Buffer.from(parts.map(({ noise, text }) => noise + frame(JSON.stringify({ text }))).join(''))
      const input = new PassThrough()
      const read = []
      new FrameReader(input, () => {}, assert.fail).listen(message => read.push(message.text))
      for (let at = 0; at < bytes.length; at += step) input.emit('data', bytes.subarray(at, at + step))
      assert.deepEqual(
        read,
        parts.map(({ text }) => text),
      )
    }),
    { seed: 1, numRuns: 60 },
  )
})

test('a change waits for the request that follows it, and leaves alone if none does', async t => {
  t.mock.timers.enable({ apis: ['setTimeout'] })
  const output = new PassThrough()
  const writer = new FrameWriter(output)
  const sent = async (...methods) => {
    for (const method of methods) await writer.write({ method })
    await new Promise(resolve => process.nextTick(resolve))
    return String(output.read()).match(/didChange|completion/g)
  }
  assert.equal(await sent('textDocument/didChange'), null)
  assert.deepEqual(await sent('textDocument/completion'), ['didChange', 'completion'])
  assert.equal(await sent('textDocument/didChange'), null)
  t.mock.timers.tick(10)
  assert.deepEqual(await sent(), ['didChange'])
})

test('a server that reads nothing is cut off at 128 MB', async () => {
  const output = new Writable({ write() {} })
  const writer = new FrameWriter(output)
  let megabytes = 0
  for (; !output.destroyed && megabytes < 200; megabytes += 10) {
    await writer.write({ method: 'x'.repeat(10 * 1024 * 1024) })
    await new Promise(resolve => process.nextTick(resolve))
  }
  assert.equal(megabytes, 140)
})

for (const [name, section, wanted] of [
  ['html-language-server', 'css', {}],
  ['intelephense', 'intelephense', { telemetry: { enabled: false } }],
  ['yaml-language-server', 'redhat', { telemetry: { enabled: false } }],
] as const) {
  test(`the preset ${name} keeps its section ${section} beside the user's settings`, () => {
    assert.deepEqual(settingsOf(readEntry(name, {}), { mine: 1 })[section], wanted)
  })
}

test('the recipe for typescript-language-server names a TypeScript that has tsserver', () => {
  assert.equal(PRESETS.get('typescript-language-server').recipe.packages.typescript, '5 - 6')
})

test('no alias hides a preset, or another alias', () => {
  for (const preset of PRESETS.values()) assert.equal(presetNamed(preset.alias ?? preset.name), preset)
})

for (const [name, written, preset] of [
  ['ts_ls', {}, 'typescript-language-server'],
  ['denols', { command: 'deno', filetypes: ['typescript'] }, undefined],
  ['eslint', { command: '/opt/vscode-eslint-language-server' }, 'eslint'],
  ['eslint', { command: 'vscode-eslint-language-server', filetypes: ['javascript'] }, undefined],
]) {
  test(`the entry ${name}: ${JSON.stringify(written)} has the preset ${preset}`, () => {
    assert.equal(readEntry(name, written).preset?.name, preset)
  })
}

for (const [written, names] of [
  [{ clangd: {} }, ['clangd', 'vim-language-server']],
  [{ vimls: { enable: false } }, ['vimls']],
  [{ mine: { command: 'vim-language-server' } }, ['mine']],
]) {
  test(`an installed server and the entries ${JSON.stringify(written)} make ${names}`, () => {
    const entries = withInstalled(new Map(Object.entries(written)), [presetNamed('vimls')])
    assert.deepEqual([...entries.keys()], names)
  })
}

test('no filetype has two presets to suggest', () => {
  for (const filetype of [...PRESETS.values()].flatMap(({ filetypes }) => filetypes))
    assert.ok(presetsFor(filetype).filter(({ isAlternative }) => !isAlternative).length <= 1, filetype)
})
