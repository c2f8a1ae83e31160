// Each test walks through an extension's features, because starting its server takes most of the time.
import assert from 'node:assert/strict'
import { codes } from '../support/published'
import { withPublished } from '../support/published-vscode'
import { serving, SLOW_MS } from '../support/real-servers'
import { editorTest, NEWEST, type Session } from '../support/session'

/** Puts the cursor on the last match of a pattern, in Normal mode. */
async function goTo(e: Session, pattern: string): Promise<void> {
  await e.expect('mode()', 'n')
  await e.command(`call cursor(1, 1) | call search('${pattern}', 'bw')`)
}

async function hoverAt(e: Session, pattern: string): Promise<string> {
  await goTo(e, pattern)
  return String(await e.action('getHover'))
}

editorTest(
  "VS Code's CSS extension checks, fixes, completes, explains, jumps, renames and formats",
  async open => {
    const text = ':root { --ink: red; }\na { colr: var(--ink);\n}\n'
    const e = await open(withPublished('vscode.css-language-features', { file: 'a.css', text }))
    await e.expect(() => codes(e), ['unknownProperties'], SLOW_MS)
    await goTo(e, 'colr')
    await e.action('doQuickfix')
    await e.expect('getline(2)', 'a { color: var(--ink);')
    assert.match(await hoverAt(e, 'color'), /color of an element/)
    await e.type('obackground-colo')
    await e.see('Sets the background color', SLOW_MS)
    await e.type('<C-y>')
    await e.expect('trim(getline(3))', 'background-color: ;')
    await e.type('#fff<Esc>')
    await goTo(e, '--ink')
    await e.action('jumpDefinition')
    await e.expect('line(".")', 1)
    await e.action('rename', '--pen')
    await e.action('format')
    await e.expectLines(
      ':root {',
      '  --pen: red;',
      '}',
      '',
      'a {',
      '  color: var(--pen);',
      '  background-color: #fff;',
      '}',
    )
  },
  NEWEST,
)

editorTest(
  "VS Code's JSON extension validates, completes and explains by a schema, and formats",
  async open => {
    const properties = {
      size: { type: 'number', description: 'How large it is' },
      weight: { default: 7, description: 'How heavy it is' },
    }
    const e = await open(
      withPublished('vscode.json-language-features', {
        file: 'a.json',
        text: '{"$schema": "./s.json",\n"size": "big"}\n',
        files: { 's.json': JSON.stringify({ properties }) },
        settings: { 'json.schemaDownload.enable': false },
      }),
    )
    await e.until(`string(CocAction('diagnosticList')) =~# 'Expected "number"'`, SLOW_MS)
    assert.match(await hoverAt(e, 'size'), /How large/)
    await e.type('O"wei')
    await e.see('How heavy it is', SLOW_MS)
    await e.type('<C-y>')
    await e.expect('[trim(getline(2)), mode()]', ['"weight": 7,', 's'])
    await e.type('<Esc>')
    await goTo(e, 'size')
    await e.action('format')
    await e.expectLines('{', '  "$schema": "./s.json",', '  "weight": 7,', '  "size": "big"', '}')
  },
  NEWEST,
)

editorTest(
  "VS Code's HTML extension completes, closes tags, explains, renames, formats and checks styles",
  async open => {
    const text = '<style>a { colr: red }</style>\n<div>\n</div>\n'
    const e = await open(withPublished('vscode.html-language-features', { file: 'a.html', text }))
    await e.expect(() => codes(e), ['unknownProperties'], SLOW_MS)
    assert.match(await hoverAt(e, 'div'), /div element/)
    await e.action('rename', 'main')
    await e.type('O<lt>blockq')
    await e.see('The blockquote element', SLOW_MS)
    await e.type('<C-y>>')
    await e.expect('trim(getline(3))', '<blockquote></blockquote>')
    await e.type('x<Esc>')
    await goTo(e, 'main')
    await e.action('format')
    await e.expect('getline(line("$") - 2, "$")', ['<main>', '  <blockquote>x</blockquote>', '</main>'])
  },
  NEWEST,
)

editorTest(
  "VS Code's TypeScript extension reports, completes, imports, explains, renames, formats, jumps and fixes",
  async open => {
    const e = await open(
      withPublished('vscode.typescript-language-features', {
        file: 'a.ts',
        text: 'export const n: number = "x"\n',
        files: {
          'b.ts': 'export function quartzite(weight: number, unit: string) {\n  return weight + unit\n}\n',
          'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
        },
        settings: {
          'typescript.disableAutomaticTypeAcquisition': true,
          'typescript.tsserver.useSyntaxServer': 'never',
        },
      }),
    )
    await e.expect(() => codes(e), ['2322'], SLOW_MS)
    await e.type('ovoid quartz')
    await e.see('unit: string', SLOW_MS)
    await e.type('<C-y>')
    await e.until(`getline(1) =~# 'import { *quartzite *} from'`)
    await e.type('(  1,"g"  )<Esc>')
    assert.match(await hoverAt(e, 'quartzite'), /quartzite\(weight: number/)
    await e.action('format')
    await e.expect('getline("$")', 'void quartzite(1, "g")')
    await goTo(e, 'quartzite')
    await e.action('jumpDefinition')
    await e.expect('[expand("%:t"), line(".")]', ['b.ts', 1])
    await e.action('rename', 'granite')
    await e.expect('getbufline("a.ts", "$")', ['void granite(1, "g")'])
    await e.command('call setline(2, "  return wieght + unit")')
    await e.until(async () => (await codes(e)).includes('2552'), SLOW_MS)
    await goTo(e, 'wieght')
    await e.action('doQuickfix')
    await e.expect('getline(2)', '  return weight + unit')
  },
  NEWEST,
)

editorTest(
  "VS Code's Emmet extension expands an abbreviation from the menu, and wraps a selection",
  async open => {
    const vimrc = 'xnoremap W <Cmd>CocCommand editor.emmet.action.wrapWithAbbreviation<CR>'
    const e = await open(withPublished('vscode.emmet', { file: 'a.html', text: 'some text\n', vimrc }))
    await e.until(`!empty(filter(CocAction('sourceStat'), 'v:val.name ==# "vscode.emmet"'))`, SLOW_MS)
    await e.type('oul>li*2')
    await e.see(/Emmet Abbreviation[^]*<li>\|<\/li>[^]*<li>\|<\/li>/)
    await e.type('<C-y>')
    await e.expectLines('some text', '<ul>', '  <li></li>', '  <li></li>', '</ul>')
    await e.type('<Esc>')
    await goTo(e, 'text')
    await e.type('veW')
    await e.see('Enter Abbreviation')
    await e.type('b<CR>')
    await e.expect('getline(1)', 'some <b>text</b>')
  },
  NEWEST,
)

editorTest(
  "Astro's extension reports, fixes, completes, explains, jumps, renames and formats",
  async open => {
    const e = await open(
      withPublished('astro-build.astro-vscode', {
        file: 'a.astro',
        text: '---\nconst quartzite =   1\n---\n<p>{quartzit}</p>\n',
        files: { 'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }' },
      }),
    )
    await serving(e)
    await e.until(async () => (await codes(e)).includes('2552'), SLOW_MS)
    await goTo(e, 'quartzit')
    await e.action('doQuickfix')
    await e.expect('getline(4)', '<p>{quartzite}</p>')
    await e.type('ggjovoid quartz')
    await e.see('const quartzite: 1', SLOW_MS)
    await e.type('<C-y><Esc>')
    assert.match(await hoverAt(e, 'quartzite'), /const quartzite: 1/)
    await e.action('jumpDefinition')
    await e.expect('line(".")', 2)
    await e.action('rename', 'granite')
    await e.action('format')
    await e.expectLines('---', 'const granite = 1;', 'void granite;', '---', '', '<p>{granite}</p>')
  },
  NEWEST,
)
