import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { Keywords } from '../../src/base/keywords'
import { activateSnippetFiles } from '../../src/features/snippet-files'
import { snippetCandidates } from '../../src/features/snippet-files/candidates'
import { languagesOf } from '../../src/features/snippet-files/discovery'
import { parseSnippets } from '../../src/features/snippet-files/read'

const GOOD = '"good": { "prefix": "g", "body": "é" }'

function read(file) {
  const { snippets, faults } = parseSnippets(Buffer.from(file))
  return { snippets: snippets.map(({ prefix, body }) => `${prefix}=${body}`), faults }
}

for (const [form, file, wanted] of [
  ['comments and trailing commas', `// mine\n{ ${GOOD}, }`, ['g=é']],
  ['UTF-16', Buffer.from(`\ufeff{ ${GOOD} }`, 'utf16le'), ['g=é']],
  ['nothing but a comment', '// later', []],
  ['lists', '{ "a": { "prefix": ["x", "y", "x"], "body": ["1\\r\\n2", "3"] } }', ['x=1\n2\n3', 'y=1\n2\n3']],
  ['no prefix', '{ "a": { "prefix": null, "body": "1" } }', ['a=1']],
  ['one name twice', `{ ${GOOD}, "good": { "body": "2" } }`, ['g=é', 'good=2']],
  ['a group', `{ ".source.js": { ${GOOD}, "body": { "body": "2" } } }`, ['g=é', 'body=2']],
  ['a schema', `{ "$schema": "x", ${GOOD} }`, ['g=é']],
]) {
  test(`a snippet file with ${form} is read`, () => assert.deepEqual(read(file), { snippets: wanted, faults: [] }))
}

for (const [entry, fault] of [
  ['1', 'line 2, column 6: "a" must be an object with a "prefix" and a "body"'],
  ['{ "prefix": "a" }', 'line 2, column 6: "a" has no "body"'],
  ['{ "body": [1] }', 'line 2, column 16: the "body" of "a" must be a string or a list of strings'],
  ['{ "body": "", "prefix": 1 }', 'line 2, column 30: the "prefix" of "a" must be a string or a list of strings'],
]) {
  test(`the snippet ${entry} names its place, and costs only itself`, () => {
    assert.deepEqual(read(`{\n"a": ${entry}, ${GOOD} }`), { snippets: ['g=é'], faults: [fault] })
  })
}

test('a compound filetype has the snippets of its parts, also under the names of VS Code', () => {
  assert.deepEqual(languagesOf('sh.env', 'sh.env'), ['sh.env', 'sh', 'env', 'shellscript', 'all'])
})

for (const [before, prefix, start] of [
  ['x ', 'for', 2],
  ['x #', '#include', 2],
  ['} else ', 'else if', 2],
  ['or_else ', 'else if', 8],
  ['console.', 'console.log', 0],
  ['item.', 'for', undefined],
]) {
  test(`after "${before}", the prefix "${prefix}" ${start === undefined ? 'is left out' : `starts at ${start}`}`, () => {
    const request = { line: `${before}i`, start: before.length, document: { keywords: new Keywords('@,48-57,_') } }
    const candidates = snippetCandidates([{ prefix }], request)
    assert.equal(candidates.items.map(candidates.start)[0], start)
  })
}

test('a package that other code adds is offered until it is disposed of', async t => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  t.after(() => fs.rmSync(root, { recursive: true }))
  fs.writeFileSync(path.join(root, 'shell.json'), `{ ${GOOD} }`)
  const context = {
    commands: { register() {} },
    documents: { onDidSave() {} },
    editor: { on() {} },
    environment: { runtimePaths: [], configHome: root },
    folders: { rootOf: () => root },
  }
  const sources = []
  const files = activateSnippetFiles(context, { add: source => sources.push(source) }, () => false)
  const document = { info: { filetype: 'sh' }, languageId: 'sh' }
  const request = { document, line: 'g', start: 0, options: { snippetsSupport: true } }
  const offered = async () => (await sources[0].complete(request))?.items.map(({ prefix }) => prefix)

  assert.equal(await offered(), undefined)
  const added = files.addPackage({ root, snippets: [{ language: 'shellscript', path: './shell.json' }] })
  assert.deepEqual(await offered(), ['g'])
  added.dispose()
  assert.equal(await offered(), undefined)
})
