import assert from 'node:assert/strict'
import { test } from 'node:test'
import { combine } from '../../src/features/neovim-client/files'
import { sameServer, type Servers } from '../../src/features/neovim-client/servers'
import { type Entry, readEntry } from '../../src/lsp/entries'
import { edit } from '../support/protocol'

test('the edits that several servers give for a move are one change for each file, without repeats', () => {
  const [shared, own] = [edit('a', 0, 0, 0, 1), edit('b', 1, 0, 1, 1)]
  const combined = combine([{ changes: { 'file:///a@b': [shared] } }, { changes: { 'file:///a%40b': [shared, own] } }])
  assert.deepEqual(combined?.documentChanges, [
    { textDocument: { uri: 'file:///a@b', version: null }, edits: [shared, own] },
  ])
})

const running = (id: string, command: string) => ({ id, state: 'running', selector: [], describe: () => ({ command }) })
const servers = {
  all: [running('languageserver.ts', '/bin/tsls --stdio'), running('languageserver.own', 'node own.js')],
}

for (const [name, program, id] of [
  ['ts', '', 'languageserver.ts'],
  ['ts_ls', 'tsls', 'languageserver.ts'],
  ['copilot', 'node', undefined],
  ['other', '', undefined],
]) {
  test(`Neovim's client ${name}, which runs "${program}", is the same as ${id ?? 'none'} of ours`, () => {
    assert.equal(sameServer(servers as unknown as Servers, name, program), id)
  })
}

test("a server that setup() took from Neovim keeps the rules of its preset, under nvim-lspconfig's name too", () => {
  const written = { command: 'typescript-language-server', filetypes: ['typescript'], fromNeovim: true }
  assert.equal((readEntry('ts_ls', written) as Entry).preset?.name, 'typescript-language-server')
})
