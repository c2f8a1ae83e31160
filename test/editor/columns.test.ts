// Editors count some virtual text as columns of its line. Keys must do what they do without it.
import { range } from '../support/protocol'
import { type EditorName } from '../support/editors'
import { editorTest, NEWEST, type Setup } from '../support/session'

const LINES = ['let a = f(1, 2);', 'let b = g(3, 4);']

const hinted: Setup = {
  server: {
    capabilities: { inlayHintProvider: true },
    replies: { 'textDocument/inlayHint': [{ position: { line: 0, character: 5 }, label: ': virtual' }] },
  },
}
const lensed: Setup = {
  server: {
    capabilities: { codeLensProvider: {} },
    replies: { 'textDocument/codeLens': [{ range: range(0, 0, 0, 1), command: { title: 'virtual', command: 'x' } }] },
  },
  settings: { 'codeLens.enable': true },
}

const ALL: EditorName[] = ['nvim', 'vim', 'vim-old']

/** What is done, the options, the keys, the lines that they make, and the editors that allow it. */
const CASES: [string, string, string, string[], EditorName[]][] = [
  ['a block insert', '', 'f1<C-v>jI-<Esc>', ['let a = f(-1, 2);', 'let b = g(-3, 4);'], ALL],
  ['a block insert from below', '', 'jf3<C-v>kA-<Esc>', ['let a = f(1-, 2);', 'let b = g(3-, 4);'], ALL],
  ['deleting a block', '', 'f1<C-v>jlld', ['let a = f(2);', 'let b = g(4);'], ALL],
  ["'textwidth'", 'textwidth=20', 'A xy z<Esc>', ['let a = f(1, 2); xy', 'z', LINES[1]!], ALL],
  ['gq', 'textwidth=16', 'gqq', LINES, ALL],
  ['gq in Visual mode', 'textwidth=16', 'Vjgq', LINES, NEWEST],
  ['a repeated block edit', '', 'f1<C-v>jd0f2.', ['let a = f(, );', 'let b = g(, );'], NEWEST],
  ['putting a block', '', '<C-v>jyf1P', ['let a = f(l1, 2);', 'let b = g(l3, 4);'], NEWEST],
  ['a tab stop', 'expandtab', 'f1i<Tab><Esc>', ['let a = f(      1, 2);', LINES[1]!], NEWEST],
  ['CTRL-Y', '', 'jf3i<C-y><Esc>', [LINES[0]!, 'let b = g(13, 4);'], NEWEST],
  ["'cindent'", 'cindent cino=(0', 'f2i<CR><Esc>', ['let a = f(1, ', '\t  2);', LINES[1]!], NEWEST],
  ['j', '', 'f1jx', [LINES[0]!, 'let b = g(, 4);'], NEWEST],
  ['k', '', 'jf3kx', ['let a = f(, 2);', LINES[1]!], NEWEST],
  ['gg', 'nostartofline', 'jf3ggx', ['let a = f(, 2);', LINES[1]!], NEWEST],
  ['dd', 'nostartofline', 'yyPjf1ddx', [LINES[0]!, 'let b = g(, 4);'], NEWEST],
  ['|', '', '11|x', ['let a = f(, 2);', LINES[1]!], NEWEST],
]

for (const [what, options, keys, lines, editors] of CASES) {
  for (const [decoration, setup] of Object.entries({ 'an inlay hint': hinted, 'a code lens': lensed })) {
    editorTest(
      `${decoration} does not move ${what}, and is shown again`,
      async open => {
        const e = await open({ ...setup, text: `${LINES.join('\n')}\n`, vimrc: `set nojoinspaces ${options}` })
        await e.see('virtual')
        await e.type(`${keys}mz`)
        await e.expect(`[getline(1, '$'), line("'z") > 0]`, [lines, 1])
        await e.see('virtual')
      },
      // Neovim does not count the lines above a line.
      editors.filter(editor => setup === hinted || editor !== 'nvim'),
    )
  }
}

editorTest(
  'an inlay hint stays on screen while its line is typed in',
  async open => {
    const e = await open({ ...hinted, text: `${LINES.join('\n')}\n`, vimrc: 'set textwidth=60' })
    await e.see('virtual')
    await e.type('A+1')
    await e.see('let a: virtual = f(1, 2);+1')
  },
  ALL,
)
