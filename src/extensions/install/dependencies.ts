// Gives a package the packages that it needs, in a node_modules of its own.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { type Dictionary, isDictionary } from '../../base/json'
import { type Manifest, readJsonObject } from '../manifest'
import type { FetchContext } from './fetch'

const OPTIONS = [
  '--legacy-peer-deps',
  '--install-links',
  '--package-lock',
  '--lockfile-version=3',
  '--omit-lockfile-registry-resolved',
]

/** A `resolved` that is neither a registry's nor a tarball. */
const UNBUILT = /^git|^file:(?!.*\.(tgz|tar|tar\.gz)$)/

/**
 * Gives what was installed, as the `packages` of a package-lock.json. With `locked`, it installs exactly those.
 * npm works in a folder apart, where neither the package's .npmrc nor its development tools count.
 */
export async function installDependencies(
  folder: string,
  { name, json }: Pick<Manifest, 'name' | 'json'>,
  bench: FetchContext,
  locked?: Dictionary,
): Promise<Dictionary> {
  const modules = path.join(folder, 'node_modules')
  // coc.nvim is the host's to provide, and a bundled dependency came with the package.
  const missing = (listed: unknown) =>
    Object.entries(isDictionary(listed) ? listed : {}).filter(
      ([needed]) => needed !== 'coc.nvim' && !fs.existsSync(path.join(modules, needed)),
    )
  const [required, optional] = [missing(json.dependencies), missing(json.optionalDependencies)]
  if (!required.length && !optional.length) return {}

  const project = path.join(bench.scratch, 'dependencies')
  const needs = { dependencies: Object.fromEntries(required), optionalDependencies: Object.fromEntries(optional) }
  const write = (file: string, content: object) => fs.writeFileSync(path.join(project, file), JSON.stringify(content))
  fs.mkdirSync(path.join(project, 'node_modules'), { recursive: true })
  write('package.json', needs)
  if (locked) write('package-lock.json', { lockfileVersion: 3, packages: { ...locked, '': needs } })
  const scripts = bench.allowsScripts(name)
  if (!scripts && (await bench.tools.npmConfig()).major < 11) {
    if (!locked) await bench.tools.npm(['install', '--package-lock-only', ...OPTIONS], project)
    refuseUnbuilt(name, packagesIn(project))
  }
  await bench.tools.npm([locked ? 'ci' : 'install', ...OPTIONS], project, { scripts })
  merge(path.join(project, 'node_modules'), modules)
  return packagesIn(project)
}

/** Before version 11, npm runs "prepare" in a repository or a folder even when it is told to ignore scripts. */
function refuseUnbuilt(name: string, packages: Dictionary): void {
  const [place] =
    Object.entries(packages).find(([, entry]) => isDictionary(entry) && UNBUILT.test(String(entry.resolved))) ?? []
  if (!place) return
  throw new UserError(
    `This npm would run the scripts of its dependency ${place.replace(/.*node_modules\//, '')}. ` +
      `Use npm 11 or later, or add ${name} to extensions.allowScripts`,
  )
}

function packagesIn(project: string): Dictionary {
  const { packages } = readJsonObject(path.join(project, 'package-lock.json'))
  return Object.fromEntries(Object.entries(isDictionary(packages) ? packages : {}).filter(([place]) => place))
}

/** Moves the packages of one node_modules into another, which keeps those that it has. */
function merge(from: string, to: string): void {
  if (!fs.existsSync(to)) return fs.renameSync(from, to)
  for (const name of fs.readdirSync(from)) {
    if (name.startsWith('@') || !fs.existsSync(path.join(to, name))) merge(path.join(from, name), path.join(to, name))
  }
}

/** Runs what npm would run after unpacking a package. `npm run` obeys even while other scripts are off. */
export async function runInstallScripts(folder: string, { json }: Manifest, { tools }: FetchContext): Promise<void> {
  for (const script of installScripts(json)) await tools.npm(['run', script], folder)
}

export function installScripts({ scripts }: Dictionary): string[] {
  return ['preinstall', 'install', 'postinstall'].filter(script => isDictionary(scripts) && scripts[script])
}

export function isPackageLock(packages: unknown): packages is Dictionary {
  return isDictionary(packages) && Object.entries(packages).every(isLockedPackage)
}

/** Each package lies inside node_modules, and has a hash unless it came in another or has a commit. */
function isLockedPackage([place, entry]: [string, unknown]): boolean {
  if (!place.startsWith('node_modules/') || place.split(/[\\/]/).includes('..') || !isDictionary(entry)) return false
  return !entry.link && Boolean(entry.integrity ?? entry.inBundle ?? entry.resolved)
}
