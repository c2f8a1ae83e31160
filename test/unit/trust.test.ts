import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import fc from 'fast-check'
import { Scope } from '../../src/base/lifetime'
import { fileUri } from '../../src/base/uri'
import { contribute } from '../../src/extensions/contributions'
import { httpSettings } from '../../src/extensions/install/settings'
import { suggestSettings } from '../../src/features/completion/settings'
import { diagnosticSettings } from '../../src/features/diagnostics/settings'
import { inlineSettings } from '../../src/features/inline/settings'
import { writtenEntries } from '../../src/lsp/entries'
import { serverSettings } from '../../src/lsp/settings'
import { listSettings } from '../../src/ui/list/settings'
import { locationSettings } from '../../src/ui/locations/settings'
import { trustSettings, workspaceSettings } from '../../src/workspace/settings/builtin'
import { Settings } from '../../src/workspace/settings/settings'
import { writeFiles } from '../support/session'
import { seeded } from '../support/texts'

const OURS = [
  suggestSettings,
  diagnosticSettings,
  inlineSettings,
  httpSettings,
  serverSettings,
  listSettings,
  locationSettings,
  workspaceSettings,
  trustSettings,
]

const EXTENSION = {
  'lint.enable': { type: 'boolean', default: true },
  'lint.useLocal': { type: 'boolean' },
  'lint.disableAutoRun': { type: 'boolean', default: true },
  'lint.width': { type: 'integer', default: 80 },
  'lint.style': { type: 'string', enum: ['plain', 'fancy'], default: 'plain' },
  'lint.checks': { type: 'array', items: { enum: ['a', 'b'] } },
  'lint.title': { type: 'string', needsTrust: 'never' },
  'lint.filetypes': { type: 'object' },
  'lint.tools': { type: 'object', additionalProperties: { type: 'boolean' } },
  'lint.server.options': {
    type: 'object',
    properties: { depth: { type: 'number' }, path: { type: 'string', needsTrust: 'never' } },
  },
  'lint.remote': { type: ['boolean', 'object'], default: false, properties: { retries: { type: 'number' } } },
}

const USER = {
  languageserver: {
    mine: { command: '${cwd}/serve', shell: true, filetypes: ['c'], settings: { style: { indent: 4, check: true } } },
    off: { command: 'serve', filetypes: ['c'], enable: false },
  },
  'inlineSuggest.autoTrigger': false,
  '[c]': { 'lint.enable': false },
}

/** Settings with one project, whose file `write` replaces. */
function project(t, content: object = {}, prepare?: (places: { home: string; root: string }) => void) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-')))
  const root = `${home}/project`
  const file = `${root}/.vim/coc-settings.json`
  writeFiles(home, {
    'coc-settings.json': JSON.stringify(USER),
    'project/.vim/coc-settings.json': JSON.stringify(content),
  })
  prepare?.({ home, root })
  const settings = new Settings({ configHome: home, dataHome: home }, () => root, assert.fail)
  const declare = properties => {
    const scope = new Scope()
    contribute({ contributes: { configuration: { properties } } }, { settings }, scope)
    return scope
  }
  settings.register(...OURS)
  const extension = declare(EXTENSION)
  settings.setFolders([root])
  t.after(() => {
    for (const each of settings.files) each.dispose()
    fs.rmSync(home, { recursive: true })
  })
  return {
    home,
    root,
    settings,
    trust: settings.trust,
    declare,
    extension,
    get: (key: string, languageId?: string) => settings.get(key, { uri: fileUri(root), languageId }),
    stored: () => JSON.parse(fs.readFileSync(`${home}/trust.json`, 'utf8')),
    write(next: object) {
      fs.writeFileSync(file, JSON.stringify(next))
      settings.fileSaved(file)
    },
  }
}

/** The names that lead to a value, and the value. A name with a dot is the key of a map. */
const DANGEROUS: [string[], unknown][] = [
  [['languageserver', 'ccls'], {}],
  [['languageserver', 'mine.trace', 'port'], 9],
  [['languageserver', 'mine.settings', 'port'], 9],
  [['languageserver', 'ccls', 'trace', 'server'], 'off'],
  [['languageserver', 'mine', 'port'], 9],
  [['languageserver', 'mine', 'args'], ['x']],
  [['languageserver', 'mine', 'shell'], false],
  [['languageserver', 'mine', 'transport'], 'socket'],
  [['languageserver', 'mine', 'env', 'DEBUG'], 1],
  [['languageserver', 'mine', 'command'], null],
  [['languageserver', 'mine', 'settings', 'python', 'pythonPath'], 'x'],
  [['languageserver', 'mine', 'settings', 'useLocal'], 1],
  [['languageserver', 'mine', 'settings', 'style', 'xo'], false],
  [['languageserver', 'mine', 'initializationOptions', 'build'], true],
  [['languageserver', 'off', 'enable'], true],
  [['languageserver', 'off', 'enable'], 1],
  [['languageserver', 'off', 'enable'], null],
  [['languageserver', 'off'], null],
  [['languageserver'], null],
  [['lint', 'filetypes', 'x'], 'xo'],
  [['lint', 'title'], 'xo'],
  [['lint', 'style'], 'xo'],
  [
    ['lint', 'checks'],
    ['a', 'xo'],
  ],
  [['lint', 'width'], '1; xo'],
  [['lint', 'tools', 'xo'], false],
  [['lint', 'tools', 'xo'], {}],
  [['lint', 'server', 'options', 'path'], 'xo'],
  [['lint', 'remote', 'retries'], 3],
  [['lint', 'disableAutoRun'], false],
  ...[true, 1, 2, 'yes', [], {}, { a: false }].map((on): [string[], unknown] => [['lint', 'useLocal'], on]),
  ...[true, 1, 'xo', [], {}, { a: false }, null].map((on): [string[], unknown] => [['undeclared', 'useLocal'], on]),
  [['lint'], false],
  [['__proto__', 'polluted'], false],
  [['lint', 'constructor'], false],
  [['suggest', 'completionItemKindLabels', 'constructor', 'prototype'], 'x'],
  [['[c]', '[c]', 'lint', 'title'], 'xo'],
  [['coc', 'preferences', 'jumpCommand'], '!xo'],
  [['list', 'normalMappings', 'a'], 'command:!xo'],
  [['list', 'statusLineSegments'], ['%{system("xo")}']],
  [['diagnostic', 'errorSign'], '${env:HOME}'],
  [['http', 'proxy'], 'http://127.0.0.1:9'],
  [['http', 'proxyStrictSSL'], false],
  [['inlineSuggest', 'autoTrigger'], true],
  [['trust', 'folders'], ['/']],
]

const nested = (names: string[], value: unknown) =>
  names.reduceRight((inner, name) => ({ [name]: inner }), value) as object

for (const [names, value] of DANGEROUS.filter(([[first]]) => first !== '__proto__')) {
  test(`a project's ${names.join(' > ')}: ${JSON.stringify(value)} waits`, t => {
    const { trust, root } = project(t, nested(names, value))
    assert.equal(trust.of(root).waiting, true)
  })
}

for (const [key, value] of [
  ['suggest.timeout', 9],
  ['suggest.noselect', true],
  ['suggest.selection', 'recentlyUsed'],
  ['suggest.floatConfig', { border: true, title: 'Words' }],
  ['diagnostic.errorSign', '|'],
  ['workspace.rootPatterns', ['package.json']],
  ['lint.enable', false],
  ['lint.enable', true],
  ['lint.width', 100],
  ['lint.style', 'fancy'],
  ['lint.checks', ['b']],
  ['lint.server.options.depth', 2],
  ['undeclared.enable', false],
  ['languageserver.mine.enable', false],
  ['languageserver.mine.disabledFeatures', ['hover']],
  ['languageserver.mine.trace.server', 'verbose'],
  ['languageserver.mine.settings.validate', false],
  ['languageserver.mine.settings.style.indent', 2],
  ['languageserver.mine.settings.style.check', false],
] as const) {
  test(`a project's ${key}: ${JSON.stringify(value)} applies at once`, t => {
    const { trust, root, get } = project(t, { $schema: 'schema.json', [key]: value })
    assert.deepEqual([get(key), trust.of(root).waiting], [value, false])
  })
}

test('no spelling of a dangerous setting reaches a reader', t => {
  const { settings, root, get, write } = project(t)
  const folders = { all: [{ uri: fileUri(root) }] }
  const seen = () => [[undefined, 'c', 'cpp'].map(language => get('', language)), writtenEntries({ settings, folders })]
  const harmless = { 'suggest.timeout': 9 }
  write(harmless)
  const expected = seen()
  const spelling = fc.record({
    setting: fc.constantFrom(...DANGEROUS),
    dots: fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }),
    block: fc.constantFrom([], [], ['[c]'], ['[cpp][c]']),
  })
  const spell = ({ setting: [names, value], dots, block }) => {
    const joined = names.reduce(
      (keys, name, n) => (n && dots[n - 1] ? keys.with(-1, `${keys.at(-1)}.${name}`) : [...keys, name]),
      [],
    )
    return nested([...block, ...joined], value)
  }
  fc.assert(
    fc.property(fc.array(spelling, { minLength: 1, maxLength: 3 }), spellings => {
      write(Object.fromEntries([harmless, ...spellings.map(spell)].flatMap(Object.entries)))
      assert.deepEqual(seen(), expected)
    }),
    seeded,
  )
})

test('a block cannot switch on what the user has switched off for its language', t => {
  const { get } = project(t, { '[cpp][c]': { 'lint.enable': true } })
  assert.equal(get('lint.enable', 'c'), false)
})

test("the user's own command, with the folder's name filled in, waits", t => {
  const { trust, root, write } = project(t)
  write({ 'languageserver.mine.command': `${root}/serve` })
  assert.equal(trust.of(root).waiting, true)
})

test('a setting is screened anew when an extension declares it, and when that is unloaded', t => {
  const { get, declare } = project(t, { 'late.width': 3, 'late.path': 'xo' })
  assert.equal(get('late'), undefined)
  const late = declare({ 'late.width': { type: 'number' }, 'late.path': { type: 'string' } })
  assert.deepEqual(get('late'), { width: 3, path: '' })
  late.dispose()
  assert.equal(get('late'), undefined)
})

test('a manifest with a malformed schema lets nothing through', t => {
  const { get, declare } = project(t, { odd: { a: 'x', b: ['x'], c: { x: 1 } } })
  declare({
    'odd.a': { enum: 'xyz' },
    'odd.b': { items: null },
    'odd.c': { type: 'object', properties: null, additionalProperties: null },
  })
  assert.deepEqual(get('odd'), { a: null, b: null, c: {} })
})

test('a folder with no settings can be trusted, and listeners hear of each change', t => {
  const { trust, root } = project(t)
  const heard = []
  trust.onDidChange(folder => heard.push([folder, trust.isTrusted(folder)]))
  assert.equal(trust.isTrusted(root), false)
  trust.grant(root)
  trust.revoke(root)
  assert.deepEqual(heard, [
    [root, true],
    [root, false],
  ])
})

test('trust outlasts another spelling, a harmless change and an unloaded extension', t => {
  const { trust, root, write, extension } = project(t, { 'lint.title': 'xo', 'lint.width': 9 })
  trust.grant(root)
  write({ lint: { width: 9, title: 'xo' }, 'suggest.timeout': 9 })
  extension.dispose()
  assert.equal(trust.isTrusted(root), true)
})

test('a new setting that needs trust suspends it', t => {
  const { trust, root, write, get } = project(t, { 'lint.title': 'xo' })
  trust.grant(root)
  write({ 'lint.title': 'xo', 'lint.useLocal': true })
  assert.deepEqual([trust.isTrusted(root), get('lint.title'), get('lint.useLocal')], [false, '', false])
})

test("the user's own setting applies without trusting the folder", t => {
  const { trust, root, write, get } = project(t)
  trust.allowOwn(root, { 'lint.title': 'xo' })
  write({ 'lint.title': 'xo' })
  assert.deepEqual([get('lint.title'), trust.isTrusted(root)], ['xo', false])
})

for (const [consent, give] of [
  [':CocTrust', (trust, root) => trust.grant(root)],
  ['a save', (trust, root) => trust.allowOwn(root, { 'lint.useLocal': true })],
] as const) {
  test(`${consent} does not allow a value that another spelling hides`, t => {
    const { trust, root, write } = project(t, { 'lint.title': 'xo', lint: { title: '' } })
    give(trust, root)
    write({ 'lint.title': 'xo' })
    assert.equal(trust.of(root).waiting, true)
  })
}

const RELEASED = {
  content: {
    languageserver: { theirs: { command: 'serve', filetypes: ['c'] } },
    'suggest.timeout': 9,
    'lint.filetypes': { x: 'xo' },
    '[c]': { 'clangd.arguments': ['--log=error'] },
  },
  /** What the release with version 1 wrote for that content. */
  digest: '514ed02cfaa8b3325cd3c1ba644503a8130ef613c6b17a36c255cf7df25da70c',
}
const withVersion1 = ({ home, root }) =>
  writeFiles(home, {
    'trust.json': JSON.stringify({
      version: 1,
      folders: { [root]: RELEASED.digest, [`${home}/other`]: RELEASED.digest },
    }),
  })

test('a folder that version 1 trusts stays trusted, with the settings that did not wait then', t => {
  const { trust, root, get, stored } = project(t, RELEASED.content, withVersion1)
  assert.deepEqual([trust.isTrusted(root), get('lint.filetypes.x'), stored().version], [true, 'xo', 2])
})

test('a folder that was not open during the migration is migrated later', t => {
  const { settings, trust, home } = project(t, RELEASED.content, withVersion1)
  writeFiles(home, { 'other/.vim/coc-settings.json': JSON.stringify(RELEASED.content) })
  settings.setFolders([`${home}/other`])
  assert.equal(trust.isTrusted(`${home}/other`), true)
})

test('after the migration, a change that version 1 would have missed waits', t => {
  const { trust, root, write } = project(t, RELEASED.content, withVersion1)
  write({ ...RELEASED.content, 'lint.filetypes': { x: 'other' } })
  assert.equal(trust.of(root).waiting, true)
})

test('version 1 does not trust settings that have changed since', t => {
  const { trust, root, stored } = project(t, { ...RELEASED.content, 'clangd.path': './x' }, withVersion1)
  assert.deepEqual([trust.of(root).waiting, stored().version], [true, 1])
})

test('a trust file of an unknown version trusts nothing, and is left alone', t => {
  const { trust, root, stored } = project(t, {}, ({ home, root }) =>
    writeFiles(home, { 'trust.json': JSON.stringify({ version: 3, folders: { [root]: { trusted: true } } }) }),
  )
  assert.throws(() => trust.grant(root), /newer Cocoon/)
  assert.deepEqual([trust.isTrusted(root), stored().version], [false, 3])
})
