import assert from 'node:assert/strict'
import { codes, installed, link, packageFolder } from '../support/published'
import { serving, SLOW_MS } from '../support/real-servers'
import { editorTest } from '../support/session'

editorTest('coc-tsserver reports, completes, imports, navigates and changes', async open => {
  const e = await open(
    installed('coc-tsserver', {
      file: 'a.ts',
      text: 'export const n: number = "x"\n',
      files: {
        'b.ts': 'export function quartzite(weight: number, unit: string) {\n  return weight + unit\n}\n',
        'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
      },
      settings: { 'tsserver.disableAutomaticTypeAcquisition': true, 'tsserver.useSyntaxServer': 'never' },
      vimrc: 'set expandtab shiftwidth=2',
    }),
  )
  await e.expect(() => codes(e), ['2322'], SLOW_MS)
  // A space triggers its completion, which then has nothing to offer.
  await e.type('ovoid quartz')
  await e.see(/quartzite.*\[TSC\]/, SLOW_MS)
  await e.see('unit: string')
  await e.type('<C-y>')
  await e.until(`getline(1) =~# 'import { *quartzite *} from' && mode() ==# 's'`)
  await e.burst('1<C-j>"g"<Esc>')
  await e.expect('getline("$")', 'void quartzite(1, "g")')

  await e.expect('mode()', 'n')
  await e.command('normal! G0w')
  assert.match(String(await e.action('getHover')), /quartzite\(weight: number/)
  await e.action('rename', 'granite')
  await e.expect('getline("$")', 'void granite(1, "g")')
  await e.command(`call setline('$', 'void granite(  1,"g"  )')`)
  await e.action('format')
  await e.expect('getline("$")', 'void granite(1, "g")')
  await e.command('normal! G0w')
  await e.action('jumpDefinition')
  await e.expect('[expand("%:t"), line(".")]', ['b.ts', 1])
  await e.command('CocOutline')
  await e.see(/OUTLINE[^]*quartzite/i)
  await e.command('wincmd p | call setline(2, "  return wieght + unit") | call cursor(2, 10)')
  await e.until(async () => (await codes(e)).includes('2552'))
  await e.action('doQuickfix')
  await e.expect('getline(2)', '  return weight + unit')

  await e.action('runCommand', 'tsserver.restart')
  await e.command('call setline(2, "  return missing")')
  await e.until(async () => (await codes(e)).includes('2304'), SLOW_MS)
})

editorTest(
  'coc-tsserver is asked early after a space, for which as a trigger it has nothing',
  async open => {
    const e = await open(
      installed('coc-tsserver', {
        file: 'a.ts',
        text: 'export const quantity: number = "x"\nvoid\n',
        files: { 'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }' },
        settings: { 'tsserver.disableAutomaticTypeAcquisition': true, 'tsserver.useSyntaxServer': 'never' },
      }),
    )
    await e.until(async () => (await codes(e)).includes('2322'), SLOW_MS)
    // On a busy machine, a word may come before the early answer.
    await e.until(async () => {
      await e.command("call setline(2, 'void') | 2")
      await e.type('A ', 400)
      await e.type('q')
      await e.see(/quantity.*\[TSC\]/, SLOW_MS)
      await e.type('<Esc>:CocCommand workspace.profile<CR>')
      await e.see('Early requests')
      const paid = await e.eval("search('tsc-typescript: paid', 'nw')")
      await e.command('close')
      return paid
    }, SLOW_MS)
  },
  ['nvim'],
)

editorTest('coc-eslint asks before it runs the library, reports and fixes', async open => {
  const e = await open(
    installed('coc-eslint', {
      file: 'a.js',
      text: 'var a = 1\ndebugger;\n',
      files: { '.eslintrc.json': '{ "root": true, "rules": { "semi": 2, "no-debugger": 1 } }', 'package.json': '{}' },
      settings: { 'eslint.autoFixOnSave': true },
      prepare: ({ root }) => link(packageFolder('eslint'), `${root}/node_modules/eslint`),
    }),
  )
  await e.see('has not been approved', SLOW_MS)
  await e.type(':CocCommand eslint.showOutputChannel<CR>')
  await e.see('Allow Everywhere')
  await e.type('2')
  await e.expect(() => codes(e), ['no-debugger', 'semi'])
  await e.action('runCommand', 'eslint.executeAutofix')
  await e.expectLines('var a = 1;', 'debugger;')
  await e.expect(() => codes(e), ['no-debugger'])
  await e.command('call cursor(2, 1)')
  assert.match(JSON.stringify(await e.action('codeActions', 'line')), /Disable no-debugger for this line/)
  await e.type('ccvar b = 2<Esc>')
  await e.expect(() => codes(e), ['semi'])
  await e.type(':write<CR>')
  await e.expect(() => e.read('a.js'), 'var a = 1;\nvar b = 2;\n')
})

editorTest('coc-vimlsp completes, explains and jumps', async open => {
  const text = 'function! s:greet() abort\nendfunction\ncall s:greet()\n'
  const e = await open(installed('coc-vimlsp', { file: 'a.vim', text }))
  await serving(e)
  await e.type('Gocall getbufl')
  await e.see('getbufline', SLOW_MS)
  await e.type('<C-e><Esc>')
  await e.expect('mode()', 'n')
  await e.command(`call setline(4, 'call getbufline(1, 1)') | call cursor(4, 7)`)
  await e.until(async () => /getbufline\(/.test(String(await e.action('getHover'))))
  await e.command('call cursor(3, 9)')
  // The server parses in the background.
  await e.until(() => e.action('jumpDefinition'))
  await e.expect('line(".")', 1)
})
