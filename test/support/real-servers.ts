// Small projects for the real servers that the tests run. Each gives a `Setup` for `open()`.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { root } from './editors'
import type { Session, Setup } from './session'

/** A real server needs this long to load a project on a busy machine. */
export const SLOW_MS = 60_000

export const npmCommand = (name: string) => path.join(root, 'node_modules/.bin', name)

function project(name: string, entry: object, defaults: Setup) {
  return ({ entry: fields, files, settings, ...setup }: Setup = {}): Setup => ({
    ...defaults,
    ...setup,
    files: { ...defaults.files, ...files },
    settings: { languageserver: { [name]: { ...entry, ...fields } }, ...settings },
  })
}

export const clangd = project('clangd', {}, { file: 'a.cc', files: { 'compile_flags.txt': '-xc++\n-std=c++17\n' } })

/** It indexes only what is opened: when it indexes a file twice at once, it may lose the variables of a type. */
export const ccls = project(
  'ccls',
  { initializationOptions: { index: { initialBlacklist: ['.'] } } },
  { file: 'a.cc', files: { '.ccls': 'clang\n%cpp -std=c++17\n' } },
)

export const pyright = project(
  'pyright',
  { command: npmCommand('pyright-langserver') },
  { file: 'a.py', files: { 'pyrightconfig.json': '{}' } },
)

export const typescript = project(
  'typescript-language-server',
  {
    command: npmCommand('typescript-language-server'),
    initializationOptions: {
      disableAutomaticTypingAcquisition: true,
      tsserver: { path: path.join(root, 'node_modules/typescript/lib/tsserver.js'), useSyntaxServer: 'never' },
    },
  },
  {
    file: 'a.ts',
    files: { 'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] } }' },
  },
)

/** Waits until the server runs, and offers a feature for the current buffer. */
export async function serving(e: Session, feature = 'hover'): Promise<void> {
  await e.until(`CocHasProvider('${feature}')`, SLOW_MS)
}

/** Debian's older releases of these lack some features: the major version of clangd, or the date of ccls. */
export function versionOf(command: 'clangd' | 'ccls'): number {
  return Number(/version (?:0\.)?(\d+)/.exec(execFileSync(command, ['--version'], { encoding: 'utf8' }))?.[1])
}

/** The fields of a server's entry that run it behind `tap.mjs`, which writes to `log`. */
export function tapped(log: string, command: string[]) {
  return { command: process.execPath, args: [path.join(root, 'test/support/tap.mjs'), log, ...command] }
}

/** How many completion requests the server behind a tap has got, or has answered. */
export function tapCount(log: string, what: 'asked' | 'answered'): number {
  return fs.existsSync(log) ? fs.readFileSync(log, 'utf8').split(what).length - 1 : 0
}
