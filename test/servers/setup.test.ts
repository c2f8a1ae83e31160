// Real servers, set up by name alone.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { ccls, clangd, pyright, serving, SLOW_MS, typescript } from '../support/real-servers'
import { editorTest, writeFiles } from '../support/session'

const ERRORS =
  "map(filter(CocAction('diagnosticList'), 'v:val.level == 1'), '[fnamemodify(v:val.file, \":t\"), v:val.lnum]')"

editorTest(
  'clangd finds an error, and takes it back when it is mended',
  async open => {
    const e = await open(clangd({ text: 'int f();\nint g() { return h(); }\n' }))
    await e.expect(ERRORS, [['a.cc', 2]], SLOW_MS)
    await e.type('jfh')
    await e.see(/undeclared identifier 'h'/)
    await e.type('rf')
    await e.expect('b:coc_diagnostic_info.error', 0, SLOW_MS)
  },
  ['vim'],
)

editorTest(
  'clangd works behind a path mapping',
  async open => {
    const prepare = ({ home }) => {
      const languageserver = { clangd: { pathMappings: { '.': `${home}/far` } } }
      writeFiles(home, {
        'far/only-there.h': 'int f();\n',
        'config/coc-settings.json': JSON.stringify({ languageserver }),
      })
    }
    const e = await open(clangd({ text: '#include "only-there.h"\nint g() { return f() + h(); }\n', prepare }))
    await e.expect(ERRORS, [['a.cc', 2]], SLOW_MS)
    await e.command('normal! jff')
    assert.equal((await e.action('definitions'))[0].uri, `file://${e.root}/only-there.h`)
  },
  ['nvim'],
)

editorTest(
  'ccls roots at .ccls-root, and gets its options',
  async open => {
    const initializationOptions = { cache: { directory: 'my-cache' }, clang: { extraArgs: ['-DWANTED'] } }
    const e = await open(
      ccls({
        file: 'inner/src/a.cc',
        text: '#ifndef WANTED\n#error no\n#endif\nint g() { return h(); }\n',
        files: { 'compile_commands.json': '[]', 'inner/.ccls-root': '' },
        entry: { initializationOptions },
      }),
    )
    await e.expect(ERRORS, [['a.cc', 4]], SLOW_MS)
    assert.deepEqual(await e.eval('g:WorkspaceFolders'), [`${e.root}/inner`])
    await e.until(() => fs.existsSync(`${e.root}/inner/my-cache`))
  },
  ['nvim'],
)

editorTest(
  'pyright learns of a file that is made outside the editor',
  async open => {
    const e = await open(pyright({ text: 'import later\n' }))
    await e.expect(ERRORS, [['a.py', 1]], SLOW_MS)
    writeFiles(e.root, { 'later.py': '' })
    await e.expect(ERRORS, [], SLOW_MS)
  },
  ['nvim'],
)

editorTest(
  'typescript-language-server reports errors as the text changes',
  async open => {
    const e = await open(typescript({ text: 'export const n: number = 1\n' }))
    await serving(e)
    await e.type('oexport const s: string = n<Esc>')
    await e.expect(ERRORS, [['a.ts', 2]], SLOW_MS)
  },
  ['vim'],
)
