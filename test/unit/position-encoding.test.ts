// The conversion of positions at the wire, for servers that do not count in UTF-16.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { after, test } from 'node:test'
import fc from 'fast-check'
import { fileUri } from '../../src/base/uri'
import { columnConverter } from '../../src/lsp/encoding/columns'
import { ServerTexts } from '../../src/lsp/encoding/server-texts'
import { Transcoder } from '../../src/lsp/encoding/transcoder'
import { edit, range } from '../support/protocol'
import { seeded } from '../support/texts'

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
after(() => fs.rmSync(folder, { recursive: true }))

function onDisk(name: string, content: string | Buffer): string {
  fs.writeFileSync(path.join(folder, name), content)
  return fileUri(path.join(folder, name))
}

// `x` is at column 2 of both files in UTF-16. In UTF-8 it is at 4 in the open one, and at 6 in the other.
const OPEN = onDisk('open', 'not what the server has\n')
const OTHER = onDisk('other', '日本x\n')
const textDocument = { uri: OPEN }
const x = range(0, 2, 0, 3)
const xInOpen = range(0, 4, 0, 5)
const xInOther = range(0, 6, 0, 7)

function connect(text = '😀x\n', encoding: 'utf-8' | 'utf-32' = 'utf-8') {
  const transcoder = new Transcoder(encoding, new ServerTexts(() => undefined))
  const send = message => transcoder.toServer(message)
  const receive = message => transcoder.fromServer(message)
  let lastId = 0
  let version = 1
  send({ method: 'textDocument/didOpen', params: { textDocument: { uri: OPEN, version, text } } })
  return {
    change: (...contentChanges) =>
      send({
        method: 'textDocument/didChange',
        params: { textDocument: { uri: OPEN, version: ++version }, contentChanges },
      }).params.contentChanges,
    ask(method: string, params: object = { textDocument }) {
      const id = ++lastId
      return { sent: send({ id, method, params }), answer: result => receive({ id, result }).result }
    },
    hear: (method: string, params: object) => receive({ method, params }).params,
  }
}

const UNITS = { 'utf-8': (text: string) => Buffer.byteLength(text), 'utf-32': (text: string) => [...text].length }
const characters = (...more: string[]) => fc.array(fc.constantFrom('a', 'é', '日', '😀', ...more), { maxLength: 12 })

for (const encoding of ['utf-8', 'utf-32'] as const) {
  test(`every column of a line converts to ${encoding} and back, in any order`, () => {
    const property = fc.property(characters(), fc.array(fc.nat(14)), (line, counts) => {
      const encode = columnConverter(line.join(''), 'utf-16', encoding)
      const decode = columnConverter(line.join(''), encoding, 'utf-16')
      for (const count of counts) {
        const before = [...line, ...'past the end of it'].slice(0, count).join('')
        assert.equal(encode(before.length), UNITS[encoding](before))
        assert.equal(decode(UNITS[encoding](before)), before.length)
      }
    })
    fc.assert(property, seeded)
  })

  test(`changes reach a ${encoding} server, and a late answer is read in the text that it was asked for`, () => {
    const positionAfter = (text: string[], units: (text: string) => number) => {
      const lines = text.join('').split('\n')
      return { line: lines.length - 1, character: units(lines.at(-1)!) }
    }
    const places = (text: string[], units = (line: string) => line.length) =>
      [...text, ''].map((_, count) => positionAfter(text.slice(0, count), units))
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(3), characters('\n'), fc.boolean()))
    const property = fc.property(characters('\n'), changes, (first, steps) => {
      const server = connect(first.join(''), encoding)
      const { answer } = server.ask('textDocument/custom')
      let text = first
      for (const [at, count, inserted, whole] of steps) {
        const from = at % (text.length + 1)
        const to = Math.min(from + count, text.length)
        const between = positions => ({ start: positions[from], end: positions[to] })
        const next = text.toSpliced(from, to - from, ...inserted)
        const [sent] = server.change(
          whole ? { text: next.join('') } : { range: between(places(text)), text: inserted.join('') },
        )
        if (!whole) assert.deepEqual(sent.range, between(places(text, UNITS[encoding])))
        text = next
      }
      assert.deepEqual(answer(places(first, UNITS[encoding])), places(first))
    })
    fc.assert(property, seeded)
  })
}

test('a column inside a character moves to its start', () => {
  assert.equal(columnConverter('a😀b', 'utf-8', 'utf-16')(3), 1)
})

test('the largest column, which stands for the end of a line, stays within the protocol’s integers', () => {
  assert.equal(columnConverter('😀', 'utf-32', 'utf-16')(2 ** 31 - 1), 2 ** 31 - 1)
})

/** Each gives a value from the ranges of `x` in the two files. */
const ANSWERS = {
  'a range': here => ({ range: here }),
  locations: (here, there) => [
    { uri: OPEN, range: here },
    { uri: OTHER, range: there },
  ],
  'a location link': (here, there) => [
    { originSelectionRange: here, targetUri: OTHER, targetRange: there, targetSelectionRange: there },
  ],
  'changes by URI': (here, there) => ({ changes: { [OPEN]: [{ range: here }], [OTHER]: [{ range: there }] } }),
  'document changes': (_, there) => ({
    documentChanges: [{ textDocument: { uri: OTHER, version: null }, edits: [{ range: there, newText: '' }] }],
  }),
  'related information': (here, there) => ({
    items: [{ range: here, relatedInformation: [{ location: { uri: OTHER, range: there } }] }],
    relatedDocuments: { [OTHER]: { items: [{ range: there }] } },
  }),
  'incoming calls': (_, there) => [{ from: { uri: OTHER, range: there }, fromRanges: [there] }],
  'outgoing calls': (here, there) => [{ to: { uri: OTHER, range: there }, fromRanges: [here] }],
  'a folding range': ({ start, end }) => [
    { startLine: 0, startCharacter: start.character, endLine: 0, endCharacter: end.character },
  ],
  'a command that names its document': (here, there) => ({
    arguments: [OPEN, here.start, [{ uri: OTHER, range: there }]],
  }),
  'a command that names no document, which is left alone': () => ({ arguments: [xInOpen] }),
  'the server’s own data, which is left alone': () => ({ data: { uri: OPEN, range: xInOpen } }),
}

for (const [name, make] of Object.entries(ANSWERS)) {
  test(`positions go both ways in ${name}`, () => {
    const { sent, answer } = connect().ask('textDocument/custom', { textDocument, value: make(x, x) })
    assert.deepEqual(sent.params.value, make(xInOpen, xInOther))
    assert.deepEqual(answer(make(xInOpen, xInOther)), make(x, x))
  })
}

test('the calls that an item makes lie in the item’s document', () => {
  const { answer } = connect().ask('callHierarchy/outgoingCalls', { item: { uri: OTHER, range: x } })
  assert.deepEqual(answer([{ fromRanges: [xInOther] }]), [{ fromRanges: [x] }])
})

test('diagnostics are read in the version that they name', () => {
  const server = connect()
  server.change({ range: range(0, 0, 0, 2), text: 'plain' })
  const { diagnostics } = server.hear('textDocument/publishDiagnostics', {
    uri: OPEN,
    version: 1,
    diagnostics: [{ range: xInOpen }],
  })
  assert.deepEqual(diagnostics, [{ range: x }])
})

test('each of several changes is converted in what the one before has left', () => {
  const sent = connect().change({ range: range(0, 0), text: '日' }, { range: range(0, 3, 0, 4), text: '' })
  assert.deepEqual(sent[1].range, range(0, 7, 0, 8))
})

test('a workspace edit may rename a file, and edit it twice', () => {
  const moved = { uri: `${OTHER}2`, version: null }
  const edits = (first, second) => ({
    documentChanges: [
      { kind: 'rename', oldUri: OTHER, newUri: moved.uri },
      { textDocument: moved, edits: [edit('\né', 0, first)] },
      { textDocument: moved, edits: [edit('!', 1, second)] },
    ],
  })
  assert.deepEqual(connect().hear('workspace/applyEdit', { edit: edits(6, 3) }).edit, edits(2, 2))
})

test('an item is resolved in the document that offered it, also after another was asked about', () => {
  const server = connect()
  const [lens] = server.ask('textDocument/codeLens').answer([{ range: xInOpen }])
  server.ask('textDocument/codeLens', { textDocument: { uri: OTHER } }).answer([])
  const { sent, answer } = server.ask('codeLens/resolve', { ...lens })
  assert.deepEqual([sent.params, answer({ range: xInOpen })], [{ range: xInOpen }, { range: x }])
})

test('a completion item is resolved in the document of the last menu', () => {
  const server = connect()
  const { items } = server.ask('textDocument/completion').answer({ items: [{ label: 'x' }] })
  const resolved = server.ask('completionItem/resolve', items[0]).answer({ additionalTextEdits: [{ range: xInOpen }] })
  assert.deepEqual(resolved, { additionalTextEdits: [{ range: x }] })
})

for (const [name, content, column] of [
  ['a byte order mark', '\ufefféx', 1],
  ['Latin-1', Buffer.from('ééx', 'latin1'), 2],
] as const) {
  test(`columns are counted as the editor does in a file with ${name}`, () => {
    const uri = onDisk(name, content)
    assert.equal(
      connect().hear('window/showDocument', { uri, selection: range(0, 2) }).selection.start.character,
      column,
    )
  })
}

test('positions in a file that cannot be read stay as they are', () => {
  const locations = [`${OTHER}.gone`, fileUri(folder), 'lib:/core'].map(uri => ({ uri, range: xInOpen }))
  assert.deepEqual(connect().ask('textDocument/references').answer(locations), locations)
})

const TOKENS = 'textDocument/semanticTokens/full'

test('semantic tokens and their deltas are converted', () => {
  const server = connect('😀 é日 x\né y\n')
  const full = server.ask(TOKENS).answer({ resultId: '1', data: [0, 5, 5, 1, 0, 0, 6, 1, 2, 0] })
  assert.deepEqual(full, { resultId: '1', data: [0, 3, 2, 1, 0, 0, 3, 1, 2, 0] })
  const { answer } = server.ask(`${TOKENS}/delta`, { textDocument, previousResultId: '1' })
  assert.deepEqual(answer({ resultId: '2', edits: [{ start: 5, deleteCount: 2, data: [1, 3] }] }), {
    resultId: '2',
    data: [0, 3, 2, 1, 0, 1, 2, 1, 2, 0],
  })
})

test('all semantic tokens are asked for if a delta would build on tokens that are no longer held', () => {
  const server = connect()
  server.ask(TOKENS).answer({ resultId: '2', data: [] })
  const { sent } = server.ask(`${TOKENS}/delta`, { textDocument, previousResultId: '1' })
  assert.deepEqual([sent.method, sent.params], [TOKENS, { textDocument }])
})
