import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import fc from 'fast-check'
import { UserError } from '../../src/base/errors'
import { serverSettings } from '../../src/lsp/settings'
import { audit } from '../../src/workspace/settings/audit'
import { workspaceSettings } from '../../src/workspace/settings/builtin'
import { Declarations } from '../../src/workspace/settings/declarations'
import { SettingsFile } from '../../src/workspace/settings/file'
import { parseSettings } from '../../src/workspace/settings/parse'
import { rewrite } from '../../src/workspace/settings/rewrite'
import { seeded } from '../support/texts'

function scratch(t) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  t.after(() => fs.rmSync(folder, { recursive: true }))
  return folder
}

const TEXT = '// mine\r\n{\r\n\t"a": { "b": "é" }, /* ok */\r\n}\r\n'
const utf16 = text => Buffer.from(text, 'utf16le')

test('settings read the same however they were saved', () => {
  for (const bytes of [
    Buffer.from(TEXT),
    Buffer.from(`\ufeff${TEXT}`),
    utf16(`\ufeff${TEXT}`),
    utf16(TEXT),
    utf16(`\ufeff${TEXT}`).swap16(),
    Buffer.from(TEXT.replaceAll('\r\n', '\r')),
  ]) {
    assert.deepEqual(parseSettings(bytes), { a: { b: 'é' } })
  }
  for (const empty of ['', ' \n', '// nothing\n']) assert.deepEqual(parseSettings(Buffer.from(empty)), {})
  assert.deepEqual(parseSettings(Buffer.from('// café\n{}', 'latin1')), {})
})

test('what cannot be read is refused with its place and cause', () => {
  assert.throws(() => parseSettings(Buffer.from(TEXT, 'latin1')), /line 3, column 14: this text is not UTF-8/)
  assert.throws(() => parseSettings(Buffer.from('\n[]')), /line 2, column 1: settings must be an object/)
  assert.throws(() => parseSettings(Buffer.from('{ "a": 1\n"b": 2 }')), /line 2, column 1: comma expected/)
  for (const [text, cause] of [
    ["{ 'a': 1 }", /column 3: text must be in straight double quotes/],
    ['{ "a": “b” }', /column 8: text must be in straight double quotes/],
    ['{\u00a0"a": 1 }', /column 2: there is an invisible character/],
    ['{ "a": NaN }', /column 8: JSON has only numbers/],
    ['{ "a": "C:\\Tools" }', /column 8: a backslash in text must be doubled/],
    ['```json\n{}\n```', /column 1: this is a Markdown fence/],
    ['{\n# mine\n}', /line 2, column 1: a comment starts with/],
    ['{\n<<<<<<< HEAD\n}', /line 2, column 1: .* merge conflict/],
    [`{ "${'a.'.repeat(5000)}": 1 }`, /column 3: this is nested too deeply/],
  ])
    assert.throws(() => parseSettings(Buffer.from(text)), cause)
  assert.throws(() => parseSettings(Buffer.from('['.repeat(100_000))), /nested too deeply/)
  fc.assert(
    fc.property(
      fc.oneof(
        fc.uint8Array(),
        fc.string({ unit: fc.constantFrom(...'{}[]",:/*\\\n1a') }).map(text => Buffer.from(text)),
      ),
      bytes => {
        try {
          assert.equal(typeof parseSettings(bytes), 'object')
        } catch (error) {
          assert.ok(error instanceof UserError && /^line \d+, column \d+: /.test(error.message), error)
        }
      },
    ),
    seeded,
  )
})

test('writing a setting keeps comments, layout, encoding and links', t => {
  const folder = scratch(t)
  fs.writeFileSync(`${folder}/real.json`, utf16(`\ufeff${TEXT}`))
  fs.symlinkSync('real.json', `${folder}/link.json`)
  const file = new SettingsFile(`${folder}/link.json`, { changed() {}, broken() {} })
  t.after(() => file.dispose())
  file.write('a.b', 'ü')
  assert.equal(fs.readFileSync(`${folder}/real.json`, 'utf16le'), `\ufeff${TEXT.replace('é', 'ü')}`)
  file.write('c.d', 1)
  assert.deepEqual(file.content, { a: { b: 'ü' }, 'c.d': 1 })
  assert.match(file.text, /^\/\/ mine\r\n{\r\n\t"c.d": 1,\r\n\t"a": { "b": "ü" }, \/\* ok/)
  assert.ok(fs.lstatSync(`${folder}/link.json`).isSymbolicLink())
  fs.writeFileSync(`${folder}/real.json`, '{ broken')
  assert.throws(() => file.write('a.b', 2), /was not saved/)
})

test('a setting is added to any layout, and removed with its line', () => {
  const edited = (text, value) => Buffer.from(rewrite(Buffer.from(text, 'latin1'), 'a.b', value)).toString('latin1')
  assert.equal(edited('', 1), '{\n  "a.b": 1\n}\n')
  assert.equal(edited('// mine', 1), '// mine\n{\n  "a.b": 1\n}\n')
  assert.equal(edited('{}', 1), '{\n  "a.b": 1\n}')
  assert.equal(edited('{ "c": 2 } // café', 'é'), '{ "a.b": "\\u00e9", "c": 2 } // café')
  assert.equal(edited('{\n  "c": 2, // mine\n  "a.b": 1\n}', undefined), '{\n  "c": 2 // mine\n}')
})

test('misspelt names, groups and wrong values are found', () => {
  const declarations = new Declarations()
  declarations.add([workspaceSettings, serverSettings])
  const found = text => audit(text, declarations).map(({ message }) => message)
  assert.deepEqual(
    found('{ "workspcae": {}, "languageserver": { "a": { "comand": "" } }, "workspace": 1, "other": 1 }'),
    [
      'there is no setting workspcae; did you mean workspace?',
      'languageserver.a has no field "comand"; did you mean "command"?',
      'workspace is a group of settings, and must be an object in { }',
    ],
  )
  assert.deepEqual(found('{ "languageserver": { "a": { "disabledFeatures": ["hover", "diagnostic"] } } }'), [
    'languageserver.a.disabledFeatures has no choice "diagnostic"; did you mean "diagnostics"?',
  ])
})
