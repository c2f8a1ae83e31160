// Language servers, as a kind of thing to install. Each is built in a scratch folder, tried, and then moved into place.
import fs from 'node:fs'
import path from 'node:path'
import gt from 'semver/functions/gt'
import valid from 'semver/functions/valid'
import { messageOf, UserError } from '../../../base/errors'
import { asString } from '../../../base/json'
import { findProgram } from '../../../base/programs'
import type { Servers } from '../../../lsp'
import { INSTALLED_FOLDER, programIn } from '../../../lsp/installed'
import { type Preset, presetNamed } from '../../../lsp/presets'
import { probe } from '../../../lsp/probe'
import { describeChange, type InstallContext, type InstallResult, type Kind } from '../kind'
import { PackageStore } from '../store'
import { EXACT_VERSION, type LockedServer, ServerLock } from './lock'
import { followRecipe, type Order } from './recipes'

const SYSTEM: LockedServer = { tool: 'system', version: 'system' }

function parse(spec: string): { preset: Preset; version?: string } {
  const [name = '', version] = spec.split(/@(.*)/)
  const preset = presetNamed(name)
  if (!preset) throw new UserError(`"${name}" is not the name of a preset; see :help coc-languageserver-presets`)
  if (version !== undefined && !EXACT_VERSION.test(version)) throw new UserError(`"${version}" is not an exact version`)
  return { preset, version }
}

export class ServerKind implements Kind {
  readonly prefix = 'server:'
  readonly isHosted = false
  readonly store: PackageStore
  readonly lock: ServerLock

  constructor(private readonly servers: Pick<Servers, 'host' | 'installed'>) {
    const layout = { list: 'servers.json', packages: INSTALLED_FOLDER, version: 1 }
    this.store = new PackageStore(servers.installed.home, layout)
    this.lock = new ServerLock(servers.host.environment.configHome)
  }

  get names(): string[] {
    return Object.keys(this.store.recorded)
  }

  get updatable(): string[] {
    return this.names.filter(name => presetNamed(name)?.recipe)
  }

  canonical(spec: string): string {
    return spec.replace(/^[^@]+/, name => presetNamed(name)?.name ?? name)
  }

  isInstalled(spec: string): boolean {
    return this.store.has(parse(spec).preset.name)
  }

  install(spec: string, context: InstallContext): Promise<InstallResult> {
    return this.run(parse(spec), context)
  }

  lockedName(spec: string): string | undefined {
    const { preset, version } = parse(spec)
    const locked = this.lock.get(preset.name)
    return locked && (!version || version === locked.version) ? preset.name : undefined
  }

  restore(name: string, context: InstallContext): Promise<InstallResult> {
    const { preset } = parse(name)
    const locked = this.lock.get(name)
    if (!locked) throw new UserError('It has gone from coc-lock.json')
    if (locked.tool !== (preset.recipe ?? SYSTEM).tool)
      throw new UserError(`It is no longer installed with ${locked.tool}; run :CocInstall server:${name}`)
    return this.run({ preset, locked, version: preset.recipe && locked.version }, context)
  }

  update(name: string, force: boolean, context: InstallContext): Promise<InstallResult> {
    const previous = !force && this.store.has(name) ? this.store.folderOf(name) : undefined
    return this.run({ ...parse(name), previous }, context)
  }

  load(): void {
    this.servers.installed.announce()
  }

  async unload(_name: string, remove: () => Promise<void>): Promise<void> {
    await remove()
    this.load()
  }

  private async run(request: Omit<Order, 'recipe' | 'folder'>, context: InstallContext): Promise<InstallResult> {
    const { store, lock } = this
    const { preset, previous, locked } = request
    const { name, recipe } = preset
    const folder = path.join(context.scratch, 'package')
    fs.mkdirSync(folder)
    if (!recipe && request.version) throw new UserError(`Its version is your system's choice: ${preset.install}`)
    if (recipe) context.report(`Installing with ${recipe.tool}`)
    const installed = recipe ? await followRecipe({ ...request, recipe, folder }, context) : SYSTEM
    const before = asString(store.recorded[name])
    if (previous && before && this.isCurrent(name, before, installed))
      return { name, isNew: false, summary: `${before} is up to date` }

    context.report('Starting it')
    const command = await this.check(preset, folder, context)
    await store.withLock(() => {
      context.checkWanted()
      store.replace(name, context.scratch, { folder, record: installed.version })
      try {
        if (!locked) lock.set(name, installed)
      } catch (error) {
        context.warn(`${name} is installed, but not recorded in coc-lock.json: ${messageOf(error)}`)
      }
    })
    const summary = recipe ? describeChange(before, installed.version) : `uses ${command} (${preset.install})`
    return { name, isNew: true, summary }
  }

  private isCurrent(name: string, before: string, { version, dependencies }: LockedServer): boolean {
    if (valid(before) && valid(version) && gt(before, version)) return true
    return before === version && JSON.stringify(this.lock.get(name)?.dependencies) === JSON.stringify(dependencies)
  }

  /** Gives the path of the program, once that has answered as a server. */
  private async check(preset: Preset, folder: string, { scratch, token }: InstallContext): Promise<string> {
    const { command, recipe, install } = preset
    const onPath = recipe ? undefined : findProgram(command)
    const program = onPath ? { command: onPath } : programIn(folder, command)
    if (!program)
      throw new UserError(recipe ? `The package has no "${command}"` : `It comes from your system: ${install}`)
    const project = fs.mkdtempSync(path.join(scratch, 'project-'))
    try {
      await probe(program, preset, { folder: project, processes: this.servers.host.processes, token })
    } catch (error) {
      throw recipe ? error : new UserError(`${messageOf(error)}. To install it: ${install}`)
    }
    return program.command
  }
}
