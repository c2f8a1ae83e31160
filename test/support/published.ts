// Extensions from npm, laid out in the data folder as a user of coc.nvim has them.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { type Session, type Setup, writeFiles } from './session'

const VERSIONS = {
  'coc-eslint': '1.4.5',
  'coc-snippets': '3.4.10',
  'coc-tsserver': '2.4.1',
  'coc-vimlsp': '0.13.1',
  eslint: '7.32.0',
}
const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'cocoon-tests')

type Name = keyof typeof VERSIONS

/** The folder of a package, with its dependencies inside. It is installed on first use. */
export function packageFolder(name: Name): string {
  const spec = `${name}@${VERSIONS[name]}`
  const folder = path.join(CACHE, spec)
  if (!fs.existsSync(folder)) {
    const draft = `${folder}.${process.pid}`
    writeFiles(draft, { 'package.json': '{}' })
    const flags = ['--ignore-scripts', '--install-strategy=shallow', '--legacy-peer-deps', '--no-audit', '--no-fund']
    execFileSync('npm', ['install', ...flags, '--loglevel=error', spec], { cwd: draft, stdio: ['ignore', 'ignore', 2] })
    // Another test file may have been quicker.
    if (fs.existsSync(folder)) fs.rmSync(draft, { recursive: true })
    else fs.renameSync(draft, folder)
  }
  return path.join(folder, 'node_modules', name)
}

export function link(target: string, place: string): void {
  fs.mkdirSync(path.dirname(place), { recursive: true })
  fs.symlinkSync(target, place)
}

/** A setup in which an extension is installed. */
export function installed(name: Name, setup: Setup = {}): Setup {
  return {
    ...setup,
    prepare(places) {
      const folder = path.join(places.home, 'data/extensions')
      link(packageFolder(name), path.join(folder, 'node_modules', name))
      writeFiles(folder, { 'package.json': JSON.stringify({ dependencies: { [name]: `>=${VERSIONS[name]}` } }) })
      return setup.prepare?.(places)
    },
  }
}

/** The codes of the present diagnostics, sorted. */
export async function codes(e: Session): Promise<string[]> {
  return ((await e.action('diagnosticList')) as { code: unknown }[]).map(({ code }) => String(code)).sort()
}
