// Extensions from npm, laid out in the data folder as a user of coc.nvim has them.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { root } from './editors'
import { type Session, type Setup, writeFiles } from './session'

const PACKAGES = path.join(root, 'test/published/packages')
export const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'cocoon-tests')

/** The folder of a package, with its dependencies inside. All are installed on first use, as they are locked. */
export function packageFolder(name: string, packages = PACKAGES): string {
  const folder = cached(fs.readFileSync(path.join(packages, 'package-lock.json')), draft => {
    fs.cpSync(packages, draft, { recursive: true })
    const flags = ['--prefix', draft, '--no-audit', '--no-fund', '--loglevel=error']
    execFileSync('npm', ['ci', ...flags], { cwd: draft, stdio: ['ignore', 'ignore', 2] })
  })
  return path.join(folder, 'node_modules', name)
}

/** A folder that is filled once for each key. */
export function cached(key: string | Buffer, fill: (draft: string) => void): string {
  const folder = path.join(CACHE, createHash('sha256').update(key).digest('hex').slice(0, 16))
  if (fs.existsSync(folder)) return folder
  const draft = `${folder}.${process.pid}`
  fs.mkdirSync(draft, { recursive: true })
  fill(draft)
  try {
    fs.renameSync(draft, folder)
  } catch (error) {
    // Another test file may have been quicker.
    if (!fs.existsSync(folder)) throw error
    fs.rmSync(draft, { recursive: true })
  }
  return folder
}

export function link(target: string, place: string): void {
  fs.mkdirSync(path.dirname(place), { recursive: true })
  fs.symlinkSync(target, place)
}

/** A setup in which an extension is installed. */
export function installed(name: string, setup: Setup = {}): Setup {
  return {
    ...setup,
    prepare(places) {
      const folder = path.join(places.home, 'data/extensions')
      link(packageFolder(name), path.join(folder, 'node_modules', name))
      writeFiles(folder, { 'package.json': JSON.stringify({ dependencies: { [name]: '*' } }) })
      return setup.prepare?.(places)
    },
  }
}

/** The codes of the present diagnostics, sorted. */
export async function codes(e: Session): Promise<string[]> {
  return ((await e.action('diagnosticList')) as { code: unknown }[]).map(({ code }) => String(code)).sort()
}
