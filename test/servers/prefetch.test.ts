// Asking early gives what asking late gives, with real servers. A tap holds their real answers back.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { clangd, npmCommand, pyright, serving, SLOW_MS, tapCount, tapped, typescript } from '../support/real-servers'
import { editorTest, writeFiles } from '../support/session'

const MENU = 'cocoon#completion#menu#held()'
const ROWS = `map(copy(get(${MENU}, 'rows', [])), 'v:val.text')`

const CASES = [
  {
    name: 'typescript-language-server',
    editor: 'nvim',
    project: typescript,
    command: [npmCommand('typescript-language-server'), '--stdio'],
    text: 'export const quantity = 1\nlet x\n\n',
    files: { 'b.ts': 'export const quartzite = 2\n', 'c.ts': 'export const quarry = 3\n' },
    wanted: 'quartzite',
    result: /import \{ quartzite \} from ".\/b"[^]*x = quartzite$/,
  },
  {
    name: 'pyright',
    editor: 'vim',
    project: pyright,
    command: [npmCommand('pyright-langserver'), '--stdio'],
    text: 'quantity = 1\nquota = 2\n\n',
    wanted: 'quantity',
    result: /x = quantity$/,
  },
  {
    name: 'clangd',
    editor: 'nvim',
    project: clangd,
    command: ['clangd'],
    text: 'int quantify(int n);\nint quota;\nint main() {\nint x;\n\n}\n',
    wanted: 'quantify',
    result: /x = quantify\(int n\)/,
  },
]

for (const { name, editor, project, command, text, files, wanted, result } of CASES) {
  editorTest(
    `asking ${name} early gives the rows and the edit of asking late`,
    async open => {
      const settings = { 'coc.source.around.enable': false, 'coc.source.buffer.enable': false }
      // The server runs in the project's folder.
      const e = await open(project({ text, files, settings, entry: tapped('../tap', command) }))
      const log = `${e.home}/tap`
      const lines = text.split('\n').slice(0, -1)
      const buffer = async () => (await e.eval('getline(1, "$")')).join('\n')
      const release = () => fs.rmSync(`${log}.hold`)
      const answered = () => e.until(() => tapCount(log, 'answered') === tapCount(log, 'asked'), SLOW_MS)
      async function roundTrip() {
        await e.command("let g:done = [] | call CocActionAsync('documentSymbols', {-> add(g:done, 1)})")
        await e.until('len(g:done)', SLOW_MS)
      }
      await serving(e)
      await roundTrip()

      /** Types `x = q`. If it asks early, the real answer is held back, so the rows that show are early ones. */
      async function typeWord(early) {
        await e.type('<Esc>')
        await e.command(`call coc#config('suggest.prefetch', v:${early})`)
        await e.command(`%delete _ | call setline(1, ${JSON.stringify(lines)}) | ${lines.indexOf('') + 1}`)
        await e.command("call setline('.', 'x =')")
        await e.type('A')
        await e.expect('mode()', 'i')
        await e.action('sourceStat')
        await sleep(10)
        await answered()
        const asked = tapCount(log, 'asked')
        await e.type(' ')
        if (early) {
          await e.until(() => tapCount(log, 'asked') > asked)
          await answered()
          // The server answers in order, so Cocoon has the early answer once it has this one.
          await roundTrip()
          writeFiles(e.home, { 'tap.hold': '' })
        }
        await e.type('q')
        await e.until(async () => (await e.eval(ROWS)).some(row => row.includes(wanted)), SLOW_MS)
      }

      async function accept() {
        const index = (await e.eval(ROWS)).findIndex(row => row.includes(wanted))
        await e.command(`inoremap <expr> <C-t> coc#pum#select(${index}, 0, 1)`)
        await e.type('<C-t>')
        await e.until(`getline('.') =~# '${wanted}'`)
      }

      await typeWord(false)
      const lateRows = await e.eval(ROWS)
      await typeWord(true)
      const earlyMenu = await e.eval(`${MENU}.id`)
      release()
      await e.until(`get(${MENU}, 'id') > ${earlyMenu}`, SLOW_MS)
      assert.deepEqual(await e.eval(ROWS), lateRows)

      await typeWord(false)
      await accept()
      await e.until(async () => result.test(await buffer()), SLOW_MS)
      const lateText = await buffer()
      await typeWord(true)
      await accept()
      release()
      await e.expect(buffer, lateText, SLOW_MS)
    },
    [editor],
  )
}
