// Extensions that are ES modules, and packages on 'runtimepath' that have no code for us.
import assert from 'node:assert/strict'
import { manifest } from '../support/extension'
import { probing } from '../support/probe'
import { editorTest, NEWEST, type Setup, writeFiles } from '../support/session'

/** The sandbox is the same on both editors. */
const ONE = NEWEST.slice(0, 1)

const HEAD = `import { workspace } from 'coc.nvim'
  const note = value => workspace.nvim.setVar('noted', value, true)\n`
const esmPackage = (source: string, files = {}, fields = {}): Setup => ({
  runtime: { 'package.json': manifest('coc-mine', { type: 'module', ...fields }), 'index.js': HEAD + source, ...files },
})
const noting = (value: string) => `export const activate = async () => note(${value})`

const DUAL = {
  'node_modules/dual/package.json': JSON.stringify({ exports: { import: './a.mjs', require: './a.cjs' } }),
  'node_modules/dual/a.mjs': 'export const kind = "import"',
  'node_modules/dual/a.cjs': 'exports.kind = "require"',
}

const CASES: Record<string, [Setup, unknown]> = {
  'be a single .mjs file, with its settings beside it': [
    {
      config: {
        'coc-extensions/mine.mjs': HEAD + noting(`workspace.getConfiguration('mine').size`),
        'coc-extensions/mine.json': '{"contributes":{"configuration":{"properties":{"mine.size":{"default":3}}}}}',
      },
    },
    3,
  ],
  'have a default export': [esmPackage('export default { activate: () => note(1) }'), 1],
  "import all of 'coc.nvim'": [
    esmPackage(`import coc, * as all from 'coc.nvim'
      ${noting('[coc.workspace === workspace, all.Range.create(0, 1, 2, 3).end.line]')}`),
    [true, 2],
  ],
  'import modules that import each other': [
    esmPackage(`import { a } from './a.js'; import { b } from './b.js'; ${noting('a() + b')}`, {
      'a.js': `import { b } from './b.js'; export const a = () => b`,
      'b.js': `import './a.js'; export const b = 2`,
    }),
    4,
  ],
  'import a dependency by its "exports"': [
    esmPackage(`import { kind } from 'dual'; ${noting('kind')}`, DUAL),
    'import',
  ],
  'import through its own "imports"': [
    esmPackage(`import n from '#n'; ${noting('n')}`, { 'n.js': 'export default 5' }, { imports: { '#n': './n.js' } }),
    5,
  ],
  'import CommonJS and JSON': [
    esmPackage(`import old, { n } from './old.cjs'; ${noting(`[old.n, n, (await import('./n.json')).default]`)}`, {
      'old.cjs': `exports.n = require('coc.nvim').Position.create(6, 0).line`,
      'n.json': '[7]',
    }),
    [6, 6, [7]],
  ],
  'await at the top level': [esmPackage(`const n = await workspace.nvim.eval('4 + 4'); ${noting('n')}`), 8],
  'import one module twice at once, and get one instance': [
    esmPackage(noting(`(await Promise.all([import('./a.js'), import('./b.js')])).map(module => module.default)`), {
      'a.js': `import { next } from './count.js'; export default next()`,
      'b.js': `import { next } from './count.js'; import './a.js'; export default next()`,
      'count.js': 'let n = await 0; export const next = () => ++n',
    }),
    [1, 2],
  ],
  'go on after an import that fails': [
    esmPackage(noting(`[await import('./a.js').catch(error => error.code), (await import('./b.js')).default]`), {
      'a.js': `import './b.js'; import 'missing'`,
      'b.js': `import 'node:os'; export default 9`,
    }),
    ['ERR_MODULE_NOT_FOUND', 9],
  ],
  'read import.meta': [
    esmPackage(
      noting(`[import.meta.url, import.meta.filename, import.meta.dirname, import.meta.resolve('dual')]
        .map(place => place.replace(/\\/.*\\/runtime/, ''))`),
      DUAL,
    ),
    ['file:/index.js', '/index.js', '', 'file:/node_modules/dual/a.mjs'],
  ],
  "get the sandbox's require": [
    esmPackage(
      `import { createRequire } from 'node:module'
      const require = createRequire(import.meta.url)
      ${noting(`[require('coc.nvim').workspace === workspace, require('dual').kind]`)}`,
      DUAL,
    ),
    [true, 'require'],
  ],
  'not end the core': [
    esmPackage(`import { exit } from 'node:process'; ${noting('await Promise.resolve(1).then(exit).catch(String)')}`),
    'Error: An extension cannot call process.exit()',
  ],
  'be imported by CommonJS, although its package is of type "module"': [
    esmPackage(
      noting('10'),
      { 'main.js': `exports.activate = async () => (await import('./index.js')).activate()` },
      { main: 'main.js' },
    ),
    10,
  ],
}
for (const [name, [setup, wanted]] of Object.entries(CASES)) {
  editorTest(`an ES module can ${name}`, async open => (await open(setup)).expect("get(g:, 'noted')", wanted), ONE)
}

editorTest('reloading an ES module deactivates it, and reads its imports anew', async open => {
  const source = `import n from './n.js'; ${noting('n')}
    export const deactivate = () => workspace.nvim.setVar('ended', n, true)`
  const e = await open(esmPackage(source, { 'n.js': 'export default 1' }))
  await e.expect("get(g:, 'noted')", 1)
  writeFiles(`${e.home}/runtime`, { 'n.js': 'export default 2' })
  await e.action('reloadExtension', 'coc-mine')
  await e.expect("[get(g:, 'ended'), g:noted]", [1, 2])
})

const FAULTS: Record<string, [string, RegExp]> = {
  'a syntax error': ['export const = 1', /runtime\/index\.js: Unexpected token/],
  'a missing dependency': [`import 'missing'`, /Cannot find package 'missing'/],
  'a missing export': [`import { nothing } from 'coc.nvim'`, /does not provide an export named 'nothing'/],
  'a rejection at the top level': [`await Promise.reject(new Error('too early'))`, /too early/],
  'no activate': ['export const n = 1', /exports no function "activate"/],
}
for (const [name, [source, wanted]] of Object.entries(FAULTS)) {
  editorTest(
    `an ES module with ${name} fails with the reason`,
    async open => {
      const e = await open(esmPackage(source))
      assert.match(String(await e.until("get(CocAction('extensionStats')[0], 'error', '')")), wanted)
    },
    ONE,
  )
}

for (const [name, engines] of Object.entries({ 'for VS Code': { vscode: '^1.0.0' }, 'with no engine': undefined })) {
  editorTest(
    `a snippet package ${name} on 'runtimepath' is listed, and its code never runs`,
    async open => {
      const contributes = { snippets: [{ language: 'demo', path: './demo.json' }] }
      const { gives } = await probing(open, {
        runtime: {
          'package.json': JSON.stringify({ name: 'pack', engines, activationEvents: ['*'], contributes }),
          'index.js': 'throw new Error("ran")',
        },
      })
      await gives(
        `const pack = coc.extensions.all.find(found => found.id === 'pack')
        await pack.activate()
        return pack.packageJSON.contributes`,
        contributes,
      )
    },
    ONE,
  )
}
