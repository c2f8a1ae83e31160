import assert from 'node:assert/strict'
import { editorTest, NEWEST } from '../support/session'

const command = (e, ...args) => e.action('runCommand', ...args)

const legend = { tokenTypes: ['variable', 'class'], tokenModifiers: ['deprecated', 'static'] }
const GROUPS = `highlight CocSemTypeVariable ctermfg=1 guifg=#000001
  highlight CocSemTypeClass ctermfg=2 guifg=#000002
  highlight CocSemTypeModClassStatic ctermfg=3 guifg=#000003
  highlight CocSemModDeprecated cterm=bold gui=bold`
const colours = (e, row: number, ...columns: number[]) => columns.map(column => e.cell(row, column).getFgColor())

editorTest('semantic tokens are drawn, and updated by deltas', async open => {
  const server = {
    capabilities: { semanticTokensProvider: { legend, full: { delta: true } } },
    replies: {
      'textDocument/semanticTokens/full': { resultId: '1', data: [0, 0, 2, 0, 0, 0, 3, 2, 1, 0, 1, 0, 2, 1, 3] },
      'textDocument/semanticTokens/full/delta': { resultId: '2', edits: [{ start: 3, deleteCount: 1, data: [1] }] },
    },
  }
  const e = await open({ text: 'aé bb\ncc\nend\n', server, settings: { 'semanticTokens.enable': true }, vimrc: GROUPS })
  await e.expect(() => [...colours(e, 0, 1, 3), ...colours(e, 1, 0)], [1, 2, 3])
  assert.ok(e.cell(1, 0).isBold())
  assert.equal(await e.eval("hlexists('CocSemTypeEnumMember')"), 1)
  await e.type('GA!<Esc>')
  await e.expect(() => colours(e, 0, 0, 3), [2, 2])
  assert.equal(e.received('textDocument/semanticTokens/full/delta')[0].params.previousResultId, '1')

  await command(e, 'semanticTokens.clearCurrent')
  await e.expect(() => colours(e, 0, 0), colours(e, 2, 0))
  await command(e, 'semanticTokens.refreshCurrent')
  await e.expect(() => colours(e, 0, 0), [1])
  await e.rescript({ errors: { 'textDocument/semanticTokens/full/delta': { code: -32603, message: 'forgotten' } } })
  await e.type('x')
  await e.until(() => e.received('textDocument/semanticTokens/full').length === 3)
  await e.command('normal! k')
  await command(e, 'semanticTokens.inspect')
  await e.see(/Type: class\n.*Modifiers: deprecated, static\n.*CocSemTypeModClassStatic, CocSemModDeprecated/)
  await command(e, 'semanticTokens.checkCurrent')
  await e.see(/variable +CocSemTypeVariable/)
})

editorTest(
  'the tokens of a range are drawn while the full result is on its way',
  async open => {
    const server = {
      capabilities: { semanticTokensProvider: { legend, full: true, range: true } },
      replies: {
        'textDocument/semanticTokens/range': { data: [0, 0, 2, 0, 0] },
        'textDocument/semanticTokens/full': { data: [0, 0, 2, 1, 0] },
      },
      held: ['textDocument/semanticTokens/full'],
    }
    const vimrc = `${GROUPS}\nlet g:coc_default_semantic_highlight_groups = 0`
    const e = await open({ text: 'aa\n', server, settings: { 'semanticTokens.filetypes': ['demo'] }, vimrc })
    await e.expect(() => colours(e, 0, 0), [1])
    await e.release('textDocument/semanticTokens/full')
    await e.expect(() => colours(e, 0, 0), [2])
    assert.equal(await e.eval("hlexists('CocSemTypeEnumMember')"), 0)
  },
  NEWEST,
)
