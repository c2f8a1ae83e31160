// Diagnostics whose ranges reach beyond a line or the file.
import { range } from '../support/protocol'
import { editorTest } from '../support/session'

const MAX = 2 ** 31 - 1
const problem = (at: object, message = 'unclosed') => ({ range: at, message, severity: 1 })
const SIGNS = "map(sign_getplaced('%', {'group': 'CocDiagnostic'})[0].signs, 'v:val.lnum')"
const vimrc = 'set signcolumn=no\n highlight CocErrorHighlight cterm=underline gui=underline'

for (const [kind, at, line, column] of [
  ['just past the last line', range(2, 0), 2, 3],
  ['far past the last line', range(90, 4, 91, 0), 2, 3],
  ['past the end of its line', range(0, 40, 0, 50), 1, 3],
  ['on a line break', range(0, 3, 1, 0), 1, 3],
  ['that ends past its line', range(1, 1, 1, MAX), 2, 2],
  ['that ends past the file', range(1, 1, MAX, MAX), 2, 2],
] as const) {
  editorTest(`a diagnostic ${kind} is shown on the nearest text`, async open => {
    const e = await open({ text: 'one\ntwo\n', vimrc, server: { diagnostics: [problem(at)] } })
    await e.expect(SIGNS, [line])
    await e.expect("get(b:, 'coc_diagnostic_info', {'lnums': [0]}).lnums[0]", line)
    await e.until(() => e.cell(line - 1, column - 1).isUnderline())
    await e.action('diagnosticNext')
    await e.expect("getpos('.')[1:2]", [line, column])
    await e.see('unclosed')
    await e.command('CocDiagnostics')
    await e.expect("map(getloclist(0), '[v:val.lnum, v:val.end_lnum <= 3]')", [[line, 1]])
  })
}

editorTest('the message of a diagnostic past the last line shows anywhere on that line', async open => {
  const e = await open({ text: 'one\ntwo\n', server: { diagnostics: [problem(range(2, 0))] } })
  await e.expect(SIGNS, [2])
  await e.type('G')
  await e.see('unclosed')
})

editorTest('a diagnostic far past the last line is drawn among many', async open => {
  const diagnostics = [...Array.from({ length: 150 }, () => problem(range(0, 0, 0, 1))), problem(range(900, 0))]
  const e = await open({ text: 'one\ntwo\n', server: { diagnostics } })
  await e.expect(SIGNS, [1, 2])
})

editorTest(
  'Neovim is given a diagnostic past the last line on that line',
  async open => {
    const settings = { 'diagnostic.displayByVimDiagnostic': true }
    const e = await open({ text: 'one\ntwo\n', settings, server: { diagnostics: [problem(range(9, 4, 9, 8))] } })
    await e.expect(`map(luaeval('vim.diagnostic.get(0)'), '[v:val.lnum, v:val.col]')`, [[1, 3]])
  },
  ['nvim', 'nvim-old'],
)
