// Has the user's own npm, pip, go or cargo install a server into a folder, which can be moved afterwards.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../../base/errors'
import { asString, type Dictionary, isDictionary } from '../../../base/json'
import { findProgram, programCandidates } from '../../../base/programs'
import { isInside } from '../../../base/uri'
import { programIn, PYTHON_FOLDER } from '../../../lsp/installed'
import type { Preset, Recipe } from '../../../lsp/presets'
import { lookUp } from '../../../workspace/settings/tree'
import { readJsonObject } from '../../manifest'
import { installDependencies } from '../dependencies'
import type { FetchContext } from '../fetch'
import type { LockedServer, LockedWheel } from './lock'

export interface Order {
  preset: Preset
  recipe: Recipe
  /** An empty folder to install into. */
  folder: string
  /** The server's version, in place of the recipe's range. */
  version?: string
  /** Take exactly this. */
  locked?: LockedServer
  /** The installed copy, if it may be kept when there is nothing newer. */
  previous?: string
}

type Installed = Omit<LockedServer, 'tool'>

function serverPackage({ packages }: Recipe): [name: string, range: string] {
  return Object.entries(packages)[0] as [string, string]
}

function hashDiffers(what: string): UserError {
  return new UserError(`The hash of ${what} differs from the one in coc-lock.json`)
}

async function npm({ preset, recipe, folder, version, locked }: Order, context: FetchContext): Promise<Installed> {
  const [main] = serverPackage(recipe)
  const versionIn = (packages: Dictionary | undefined, name: string) =>
    asString(lookUp(packages?.[`node_modules/${name}`], 'version'))
  const wanted = Object.entries(recipe.packages).map(([name, range]) => [
    name,
    versionIn(locked?.dependencies, name) ?? (name === main && version ? version : range),
  ])
  const manifest = { name: `server:${preset.name}`, json: { dependencies: Object.fromEntries(wanted) } }
  const dependencies = await installDependencies(folder, manifest, context, locked?.dependencies)
  return { version: versionIn(dependencies, main) ?? '', dependencies }
}

/** Scripts name the Python of the pip that installed them, so that of a virtual environment is the last resort. */
function findPip(): string {
  const active = process.env.VIRTUAL_ENV
  const all = ['pip3', 'pip'].flatMap(name => programCandidates(name)).filter(file => findProgram(file))
  return all.find(file => !active || !isInside(active, file)) ?? all[0] ?? 'pip'
}

function wheelsIn(report: string): Record<string, LockedWheel> {
  const { install } = readJsonObject(report)
  const wheels = (Array.isArray(install) ? install : []).map((item): [string, LockedWheel] => {
    const text = (key: string) => asString(lookUp(item, key)) ?? ''
    const integrity = text('download_info.archive_info.hash') || undefined
    const file = path.posix.basename(text('download_info.url').replace(/[?#].*/, ''))
    const name = text('metadata.name').toLowerCase()
    return [name.replace(/[_.]+/g, '-'), { version: text('metadata.version'), file, integrity }]
  })
  return Object.fromEntries(wheels.sort(([a], [b]) => (a < b ? -1 : 1)))
}

async function pip({ recipe, folder, version, locked }: Order, { tools, scratch }: FetchContext): Promise<Installed> {
  const [main] = serverPackage(recipe)
  const pinned = (locked?.dependencies ?? {}) as Record<string, LockedWheel>
  const requirements = locked
    ? Object.entries(pinned).map(([name, wheel]) => `${name}==${wheel.version}`)
    : Object.entries(recipe.packages).map(([name, range]) => name + (name === main && version ? `==${version}` : range))
  const report = path.join(scratch, 'report.json')
  // Only wheels, because a package that is built from source runs its setup.py.
  const options = ['--only-binary=:all:', '--no-input', '--disable-pip-version-check', '--quiet', '--report', report]
  await tools.run(findPip(), ['install', ...options, '--target', path.join(folder, PYTHON_FOLDER), ...requirements], {
    cwd: scratch,
    env: { PIP_USER: '0', PIP_REQUIRE_VIRTUALENV: '0' },
    remedy: 'install pip 22.2 or later',
  })
  const dependencies = wheelsIn(report)
  for (const [name, { file, integrity }] of Object.entries(dependencies)) {
    const before = pinned[name]
    if (before?.file === file && before.integrity && before.integrity !== integrity) throw hashDiffers(file)
  }
  return { version: dependencies[main]?.version ?? '', dependencies }
}

async function go(order: Order, { tools, scratch }: FetchContext): Promise<Installed> {
  const { preset, recipe, folder, version, locked } = order
  const [name, range] = serverPackage(recipe)
  const options = { cwd: scratch, env: { GOBIN: path.join(folder, 'bin') }, remedy: 'install Go' }
  await tools.run('go', ['install', `${name}@${version?.replace(/^v?/, 'v') ?? range}`], options)
  const build = await tools.run('go', ['version', '-m', programIn(folder, preset.command)?.command ?? folder], options)
  const [, installed = '', integrity] = /^\tmod\t\S+\tv(\S+)\t?(\S+)?/m.exec(build) ?? []
  if (locked?.integrity && locked.integrity !== integrity) throw hashDiffers(name)
  return { version: installed, integrity }
}

async function cargo(order: Order, { tools, scratch }: FetchContext): Promise<Installed> {
  const { recipe, folder, version, previous } = order
  const [name, range] = serverPackage(recipe)
  // With the installed copy before it, cargo compiles nothing unless there is a newer version.
  if (previous) await fs.promises.cp(previous, folder, { recursive: true })
  const wanted = ['--version', version ? `=${version}` : range, ...(recipe.args ?? [])]
  await tools.run('cargo', ['install', name, '--locked', '--quiet', '--root', folder, ...wanted], {
    cwd: scratch,
    remedy: 'install Rust',
  })
  const { installs } = readJsonObject(path.join(folder, '.crates2.json'))
  const id = Object.keys(isDictionary(installs) ? installs : {}).find(one => one.startsWith(`${name} `))
  return { version: id?.split(' ')[1] ?? '' }
}

export async function followRecipe(order: Order, context: FetchContext): Promise<LockedServer> {
  const { tool } = order.recipe
  const installed = await { npm, pip, go, cargo }[tool](order, context)
  if (!installed.version) throw new UserError(`${tool} did not say which version it installed`)
  return { tool, ...installed }
}
