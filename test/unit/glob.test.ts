import assert from 'node:assert/strict'
import path from 'node:path'
import { test } from 'node:test'
import fc from 'fast-check'
import { alternativesOf, compileGlob, splitGlob } from '../../src/base/glob'

/** A glob, the paths that fit it, and those that do not. */
const GLOBS = [
  ['*.ts', ['a.ts', '.ts', '.hidden.ts'], ['dir/a.ts', 'a.tsx', 'a_ts']],
  ['?.c', ['a.c', '😀.c'], ['.c', 'ab.c', '/.c']],
  ['**', ['a', '/a/.b/c', 'line\nbreak'], ['']],
  ['**/*.ts', ['a.ts', '/x/.y/a.ts'], ['a.ts/b']],
  ['src/**', ['src', 'src/a/b'], ['srcs', 'lib/src/a']],
  ['a/**/**/b', ['a/b', 'a/x/y/b'], ['ab', 'a/xb']],
  ['**.ts', ['a.ts'], ['dir/a.ts']],
  ['**/*.{ts,js}', ['a.ts', 'x/a.js'], ['a.{ts,js}', 'a.']],
  ['{**/*.go,go.{mod,sum}}', ['x/a.go', 'go.sum'], ['x/go.mod']],
  ['*.{ts}', ['a.ts'], ['a.{ts}']],
  ['a{,.min}.js', ['a.js', 'a.min.js'], ['amin.js']],
  ['{1..3}', ['1..3'], ['2']],
  ['example.[0-9]', ['example.0'], ['example.a', 'example.[0-9]']],
  ['example.[!0-9]', ['example.a', 'example.!'], ['example.0', 'example./']],
  ['[]a-]', [']', 'a', '-'], ['b']],
  ['[[]id[]].ts', ['[id].ts'], ['i.ts']],
  ['{[,}],b}', [',', '}', 'b'], ['[']],
  ['[z-a]', [], ['m']],
  ['app/(auth)/*.tsx', ['app/(auth)/page.tsx'], ['app/auth/page.tsx']],
  ['!old/*', ['!old/a'], ['new/a']],
  ['+(a|b).c', ['+(a|b).c'], ['a.c']],
  ['c++/$x^"y"', ['c++/$x^"y"'], ['cc/$x^y']],
  ['a{b,c[d', ['a{b,c[d'], ['ab']],
  ['./src/*', ['src/a'], ['a']],
]
for (const [glob, fitting, others] of GLOBS) {
  test(`the glob ${glob}`, () => assert.deepEqual([...fitting, ...others].filter(compileGlob(glob)), fitting))
}

test('case counts unless it is to be ignored', () => {
  assert.deepEqual([compileGlob('*.TS')('a.ts'), compileGlob('*.TS', { ignoreCase: true })('a.ts')], [false, true])
})

for (const glob of ['Z:\\work\\**\\*.rs', 'z:/work/**/*.rs', '{Y:/a,Z:/work}/**', '**/src/*.rs']) {
  test(`on Windows, ${glob} takes either slash and either case of a drive`, () => {
    const files = ['z:\\work\\src\\a.rs', 'Z:/work/src/a.rs']
    assert.deepEqual(files.filter(compileGlob(glob, { paths: path.win32 })), files)
  })
}

test('each alternative starts in the folders that it names outright', () => {
  const starts = alternativesOf('{out/gen/**/*.h,[ab]/c/d,.git/HEAD,/*}').map(one => splitGlob(one).prefix)
  assert.deepEqual(starts, ['out/gen/', '', '.git/', '/'])
})

test('braces that multiply without end are cut short', () => {
  assert.equal(alternativesOf('{a,b}'.repeat(60)).length, 10_000)
})

test('any text is a glob', () => {
  const text = fc.string({ unit: fc.constantFrom(...'*?[]{}!^-,/\\().a😀\n'), maxLength: 14 })
  fc.assert(
    fc.property(text, text, (glob, file) => typeof compileGlob(glob)(file) === 'boolean'),
    { seed: 1, numRuns: 2000 },
  )
})
