import assert from 'node:assert/strict'
import fs from 'node:fs'
import { ccls, clangd, pyright, serving, SLOW_MS, typescript } from '../support/real-servers'
import { editorTest, type Session, writeFiles } from '../support/session'

const vimrc = `set shiftwidth=2 expandtab
nmap R <Plug>(coc-rename)
nmap F <Plug>(coc-fix-current)
map Q <Plug>(coc-format-selected)
xmap A <Plug>(coc-codeaction-selected)
inoremap <silent> <CR> <CR><C-r>=coc#on_enter()<CR>`

const settings = {
  'suggest.autoTrigger': 'none',
  'inlayHint.enable': false,
  'coc.preferences.formatOnType': true,
  'coc.preferences.formatOnSaveTimeout': 5000,
  'coc.preferences.willSaveHandlerTimeout': 5000,
  'editor.fileOperationTimeout': SLOW_MS,
}

const ERRORS = "get(get(b:, 'coc_diagnostic_info', {}), 'error')"

async function renames(e: Session, word: string, name: string) {
  await e.command(`call search('\\<${word}\\>', 'c')`)
  await e.type('R')
  await e.see('New name', SLOW_MS)
  await e.type(`<C-u>${name}<CR>`)
  await e.expect('expand("<cword>")', name, SLOW_MS)
}

/** Picks the entry of the menu of code actions that has a title. */
async function picks(e: Session, title: string) {
  await e.see(title, SLOW_MS)
  await e.type(new RegExp(`(\\d)\\.? +${title}`).exec(e.screen())![1]!)
}

for (const [name, project, editor] of [
  ['clangd', clangd, 'nvim'],
  ['ccls', ccls, 'vim'],
] as const) {
  editorTest(
    `changing C++ with ${name}`,
    async open => {
      const text = '#include "b.h"\nint  one( ){return old(1)+2;}\nint  two = ones();\nint three;\n'
      // clangd renames in other files only from the index that it builds for a compilation database.
      const prepare = ({ root }) => {
        const commands = [{ directory: root, file: 'a.cc', command: 'clang++ -c a.cc' }]
        writeFiles(root, { 'compile_commands.json': JSON.stringify(commands) })
      }
      const e = await open(project({ text, files: { 'b.h': 'int old(int);\n' }, vimrc, settings, prepare }))
      await e.expect(ERRORS, 1, SLOW_MS)
      await e.type('3GF')
      await e.expect('getline(3)', 'int  two = one();', SLOW_MS)
      await e.type('Q_')
      await e.expect('getline(2, 3)', ['int  one( ){return old(1)+2;}', 'int two = one();'], SLOW_MS)
      await e.command("call coc#config('coc.preferences.formatOnSave', v:true)")
      await e.action('ensureDocument')
      await e.type('mk:w<CR>')
      await e.expect(() => e.read('a.cc').split('\n')[1], 'int one() { return old(1) + 2; }', SLOW_MS)
      await e.expect(`[line("'k"), &modified, ${ERRORS}]`, [3, 0, 0], SLOW_MS)

      await e.command('call search("old")')
      await e.until("len(CocAction('references')) == 2", SLOW_MS)
      await renames(e, 'old', 'fresh')
      await e.expect("getbufline('b.h', 1)", ['int fresh(int);'])
      await e.action('runCommand', 'workspace.undo')
      await e.expect("[getbufline('b.h', 1)[0], expand('<cword>')]", ['int old(int);', 'old'])

      await e.type(name === 'clangd' ? 'Goint  four ;<CR>' : 'Govoid  four( ){ }')
      await e.expect('getline(5)', name === 'clangd' ? 'int four;' : 'void four() {}', SLOW_MS)
      if (name === 'ccls') return
      // clangd runs its refactorings as commands, which send the edit back.
      await e.type('<Esc>2G0/old<CR>vf)A')
      await picks(e, 'Extract subexpression to variable')
      await e.see(/auto placeholder = old\(1\);/, SLOW_MS)
    },
    [editor],
  )
}

editorTest(
  'changing Python with pyright',
  async open => {
    const files = {
      'b.py': 'def old(): pass\n',
      'env/lib/site-packages/untyped/__init__.py': 'def f(): pass\n',
      'pyrightconfig.json': '{ "venvPath": ".", "venv": "env", "include": ["*.py"], "reportMissingTypeStubs": true }',
    }
    const e = await open(pyright({ text: 'import untyped\nfrom b import old\nold()\n', files, vimrc, settings }))
    await serving(e, 'rename')
    // It refuses to rename in a file until it has listed that as the project's.
    await e.until("!empty(CocAction('getWorkspaceSymbols', 'old'))", SLOW_MS)
    // Its only code action is a command, which writes a stub for a library.
    await e.expect(ERRORS, 1, SLOW_MS)
    await e.type('F')
    await e.until(() => fs.existsSync(`${e.root}/typings/untyped/__init__.pyi`), SLOW_MS)

    await e.command('normal! G')
    await renames(e, 'old', 'fresh')
    await e.expect("getbufline('b.py', 1)", ['def fresh(): pass'])
    await e.command('wall')
    assert.deepEqual([e.read('b.py'), await e.eval('getline(2)')], ['def fresh(): pass\n', 'from b import fresh'])

    await e.type(":call CocActionAsync('refactor')<CR>")
    await e.expect("[&filetype, search('def fresh', 'nw') > 0]", ['crf', 1], SLOW_MS)
    await e.type(':%s/fresh/last/g | write<CR>')
    await e.expect(
      () => [e.read('a.py'), e.read('b.py')],
      ['import untyped\nfrom b import last\nlast()\n', 'def last(): pass\n'],
    )
  },
  ['nvim'],
)

editorTest(
  'changing TypeScript with typescript-language-server',
  async open => {
    const text = "import { unused, old } from './b'\nexport const  sum = old( 1 )+twice(2)\n"
    const files = {
      'b.ts': 'export const unused = 0\nexport const old = (n: number) => n\n',
      'c.ts': 'export const twice = (n: number) => n * 2\n',
    }
    const e = await open(typescript({ text, files, vimrc, settings }))
    await e.expect(ERRORS, 1, SLOW_MS)
    await e.type('jF')
    await e.until('search("import { twice } from", "n")', SLOW_MS)
    assert.equal(await e.action('format'), true)
    await e.expect('getline("$")', 'export const sum = old(1) + twice(2)')
    assert.equal(await e.action('organizeImport'), true)
    await e.expect('getline(1)', "import { old, unused } from './b'", SLOW_MS)

    await e.type('G0/twice<CR>vf)A')
    await picks(e, 'Extract to constant in enclosing scope')
    await e.see('New name', SLOW_MS)
    await e.type('<C-u>four<CR>')
    await e.see('const four = twice(2)', SLOW_MS)

    await e.command('edit b.ts')
    await serving(e, 'rename')
    await renames(e, 'old', 'fresh')
    await e.action('runCommand', 'workspace.renameCurrentFile', 'lib/d.ts')
    await e.command('wall')
    assert.match(e.read('a.ts'), /^import { fresh, unused } from '\.\/lib\/d'\n[^]* = fresh\(1\) \+ four/)
    assert.match(e.read('lib/d.ts'), /const fresh =/)
  },
  ['vim'],
)

editorTest(
  'typescript-language-server formats a range, fixes all, and links tags',
  async open => {
    const text = 'export function f() {\n  return <b></b>\n  f()\n}\nlet  x=1\n'
    const tsconfig = JSON.stringify({
      compilerOptions: { jsx: 'preserve', lib: ['es5'], types: [], allowUnreachableCode: false },
    })
    const linked = { ...settings, 'coc.preferences.enableLinkedEditing': true }
    const e = await open(
      typescript({ file: 'a.tsx', text, files: { 'tsconfig.json': tsconfig }, vimrc, settings: linked }),
    )
    await e.expect(ERRORS, 1, SLOW_MS)
    assert.equal(await e.action('fixAll'), true)
    await e.type('GQ_')
    await e.expectLines('export function f() {', '  return <b></b>', '}', 'let x = 1')
    await e.command('highlight CocLinkedEditing cterm=bold gui=bold')
    await e.type('2G0fb')
    await e.until(() => e.cell(1, e.screen().split('\n')[1]!.indexOf('b>')).isBold(), SLOW_MS)
    await e.type('aig<Esc>')
    await e.expect('getline(2)', '  return <big></big>', SLOW_MS)
  },
  ['nvim'],
)
