// The real code that the ranking benchmark replays.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { unzipSync } from 'fflate'
import { extract } from 'tar'
import { Keywords } from '../../src/base/keywords'
import { root } from '../../test/support/editors'
import { CACHE } from '../../test/support/published'

export type Language = 'JavaScript' | 'Python' | 'C'

/**
 * Folders of npm packages. One with a version is fetched, and any other is in `node_modules`. No project is on both
 * sides. Choose weights by `tuning` alone: figures for `heldOut` mean nothing once they have guided a choice.
 */
export const FOLDERS: Record<'tuning' | 'heldOut', Record<Language, string[]>> = {
  tuning: {
    JavaScript: ['eslint/lib/linter', 'semver/classes', 'picomatch/lib', 'dependency-cruiser/src/report'],
    Python: ['node-gyp@10.2.0/gyp/pylib/gyp'],
    C: ['hiredis@0.5.0/deps/hiredis', 'argon2@0.41.1/argon2/src'],
  },
  heldOut: {
    JavaScript: [
      'vscode-languageclient/lib/common',
      'ajv/lib/compile',
      'neovim/lib/api',
      '@typescript-eslint/scope-manager/dist/referencer',
      'vscode-json-languageservice/lib/esm/services',
    ],
    Python: [
      'pyodide@0.26.4/python_stdlib/asyncio',
      'pyodide@0.26.4/python_stdlib/email',
      'node-gyp@10.2.0/gyp/pylib/packaging',
    ],
    C: ['tree-sitter@0.21.1/vendor/tree-sitter/lib/src', 'node-lmdb@0.10.1/dependencies/lmdb/libraries/liblmdb'],
  },
}

const SLASH_COMMENTS = /\/\*[^]*?\*\/|^\s*\/\/.*$/gm
const SYNTAX: Record<Language, { file: RegExp; comments: RegExp }> = {
  JavaScript: { file: /\.m?js$/, comments: SLASH_COMMENTS },
  Python: { file: /\.py$/, comments: /"""[^]*?"""|(?:^\s*| {2})#.*$/gm },
  C: { file: /\.c$/, comments: SLASH_COMMENTS },
}
const MIN_WANTED_LENGTH = 5

/** One identifier, as its author was about to type it. */
export interface Moment {
  wanted: string
  /** Every identifier of the folder, as a server would offer them. */
  offered: string[]
  file: string
  /** The file up to the cursor. Neither the identifier nor anything after it is there. */
  lines: string[]
}

export const keywords = new Keywords('@,48-57,_,$')
export const identifiersIn = (text: string) => keywords.words(text).filter(word => /^\D./.test(word))

/** Pyodide has Python's standard library in an archive. */
function unzipAll(folder: string): void {
  for (const archive of fs.readdirSync(folder).filter(name => name.endsWith('.zip'))) {
    for (const [name, content] of Object.entries(unzipSync(fs.readFileSync(path.join(folder, archive))))) {
      if (name.endsWith('/')) continue
      const file = path.join(folder, path.basename(archive, '.zip'), name)
      fs.mkdirSync(path.dirname(file), { recursive: true })
      fs.writeFileSync(file, content)
    }
  }
}

/** Fetches the folder's package on first use. None of its scripts run. */
export function locate(folder: string): string {
  const release = /^[^@/]+@[^/]+/.exec(folder)?.[0]
  if (!release) return path.join(root, 'node_modules', folder)
  const corpus = path.join(CACHE, 'corpus')
  if (!fs.existsSync(path.join(corpus, release))) {
    fs.mkdirSync(corpus, { recursive: true })
    const draft = fs.mkdtempSync(path.join(corpus, 'draft-'))
    const archive = execFileSync('npm', ['pack', release, '--loglevel=error'], { cwd: draft, encoding: 'utf8' })
    extract({ file: path.join(draft, archive.trim()), cwd: draft, strip: 1, sync: true })
    unzipAll(draft)
    fs.renameSync(draft, path.join(corpus, release))
  }
  return path.join(corpus, folder)
}

/** Evenly spaced identifiers of a folder, in the order of its text. */
export function moments(language: Language, folder: string, count: number): Moment[] {
  const base = locate(folder)
  const syntax = SYNTAX[language]
  const files = fs
    .readdirSync(base, { recursive: true, encoding: 'utf8' })
    .filter(name => syntax.file.test(name))
    .sort()
    .map(name => path.join(base, name))
    .map(file => ({ file, text: fs.readFileSync(file, 'utf8').replace(syntax.comments, '') }))
  const offered = [...new Set(files.flatMap(({ text }) => identifiersIn(text)))].sort()
  const identifier = new RegExp(`(?<![\\w$])[A-Za-z][\\w$]{${MIN_WANTED_LENGTH - 1},}`, 'g')
  const places = files.flatMap(({ file, text }) => Array.from(text.matchAll(identifier), match => ({ file, match })))
  return Array.from({ length: count }, (_, n) => {
    const { file, match } = places[Math.floor((n * places.length) / count)]!
    return { wanted: match[0], offered, file, lines: match.input.slice(0, match.index).split(/\r?\n/) }
  })
}
