import path from 'node:path'
import { withTimeout } from '../base/async'
import { messageOf, UserError } from '../base/errors'
import { Emitter } from '../base/events'
import { asString, asStrings, isDictionary } from '../base/json'
import { Scope } from '../base/lifetime'
import type { Context } from '../ui/context'
import type { Document } from '../workspace/document'
import { whenDue } from './activation'
import { announceCommands, contribute } from './contributions'
import * as discovery from './discovery'
import { Extension, type Runner } from './extension'
import { checkEngine } from './manifest'
import { StoredObject } from './stored'
import { vscodeLanguageId } from './vscode-languages'
import { isPartOfVsCode } from './vscode-manifest'
import { TrustGate } from './vscode-trust'

/** Start-up waits this long for the extensions that are due, so that a vimrc's first calls find their commands. */
const START_UP_MS = 1000
/** A command waits this long for an activation that something else has begun. */
const COMMAND_MS = 30_000

/** Every extension that was found. It activates each when it is due, and keeps one's failure from the others. */
export class ExtensionHost {
  /** The folder `extensions` of the data home. */
  readonly home: string
  /** Why those that were found but are not here could not be read, by their place. */
  readonly unreadable = new Map<string, string>()
  readonly gate: TrustGate
  private readonly list: StoredObject
  private readonly byId = new Map<string, Extension>()
  private readonly loaded = new Emitter<Extension>()
  private readonly activated = new Emitter<Extension>()
  private readonly unloaded = new Emitter<string>()
  readonly onDidLoad = this.loaded.event
  readonly onDidActivate = this.activated.event
  readonly onDidUnload = this.unloaded.event
  private runtimePaths: readonly string[] = []
  private started = false
  private announceReady!: () => void
  /** Resolves when start-up is over. */
  readonly ready = new Promise<void>(resolve => (this.announceReady = resolve))

  constructor(
    private readonly context: Context,
    private readonly runner: Runner,
  ) {
    this.home = path.join(context.environment.dataHome, 'extensions')
    this.list = new StoredObject(path.join(this.home, 'package.json'))
    this.gate = new TrustGate(context, this, extension => {
      extension.halt().catch((error: unknown) => this.report(`The extension ${extension.id}`, error))
      this.arm(extension, true)
    })
  }

  get all(): Extension[] {
    return [...this.byId.values()]
  }

  get(id: string): Extension | undefined {
    return this.byId.get(id)
  }

  require(id: string): Extension {
    const extension = this.byId.get(id)
    if (!extension) throw new UserError(`There is no extension "${id}"`)
    return extension
  }

  /** What the list of installed extensions says of one: the spec that it came from, and whether updates skip it. */
  entryOf({ id }: Extension): { source: string; isLocked: boolean } {
    const { dependencies, locked } = this.list.read()
    return {
      source: (isDictionary(dependencies) && asString(dependencies[id])) || '',
      isLocked: asStrings(locked).includes(id),
    }
  }

  /** Reads the manifests. This comes before the first document, whose root may depend on their patterns. */
  discover(buildFolder: string): void {
    if (process.env.COC_NO_PLUGINS === '1') return
    const { editor, environment } = this.context
    const { dependencies, disabled } = this.attempt('The list of extensions', () => this.list.read()) ?? {}
    const places = [
      ...discovery.singleFiles(environment.configHome),
      ...this.newOnRuntimePath(environment.runtimePaths),
      ...discovery.installed(this.home, dependencies),
      ...discovery.bundled(buildFolder),
    ]
    for (const place of places) {
      const found = this.attempt(`The extension in ${place.root}`, () => this.read(place))
      if (found && !this.byId.has(found.manifest.name)) this.add(found, asStrings(disabled))
    }
    editor.on('runtimePaths', paths => {
      for (const place of this.newOnRuntimePath(paths)) {
        this.load(place).catch((error: unknown) => this.report(`The extension in ${place.root}`, error))
      }
    })
  }

  async start(): Promise<void> {
    this.started = true
    for (const extension of this.all) this.arm(extension)
    const activations = this.all.flatMap(extension => extension.activation ?? [])
    if (activations.length) await withTimeout(START_UP_MS, Promise.allSettled(activations))
    this.announceReady()
  }

  async stop(): Promise<void> {
    await Promise.all(this.all.map(extension => this.deactivate(extension)))
  }

  /** Reads an installed package anew, and runs it in place of the version before. */
  loadInstalled(name: string): Promise<void> {
    return this.load(discovery.installedPlace(this.home, name))
  }

  /** Loads the package in a folder, as if that were on 'runtimepath'. */
  loadFolder(root: string): Promise<void> {
    return this.load({ kind: 'local', root })
  }

  async unload(id: string): Promise<void> {
    const extension = this.byId.get(id)
    if (!extension) return
    this.byId.delete(id)
    await this.deactivate(extension)
    extension.lifetime.dispose()
    if (extension.enabled) this.unloaded.fire(id)
  }

  /** One that was active is active again afterwards, whatever its events. */
  async reload(id: string): Promise<void> {
    const extension = this.require(id).requireEnabled()
    const { activation } = extension
    await this.load(extension)
    const fresh = this.get(id)
    if (fresh && activation && !this.gate.blockingFolder(fresh)) await this.activate(fresh).catch(() => {})
  }

  async toggle(id: string): Promise<void> {
    const extension = this.require(id)
    this.list.change(list => {
      const others = asStrings(list.disabled).filter(name => name !== id)
      list.dependencies ??= {}
      list.disabled = extension.enabled ? [...others, id] : others
    })
    await this.load(extension)
  }

  /** Gives the extension's exports. A failure is also shown to the user. */
  activate(extension: Extension): Promise<unknown> {
    if (extension.activation) return extension.activation
    this.gate.require(extension.requireEnabled())
    const activation = extension.activate(async (_, scope) => {
      if (extension.manifest.isInert) return { activate() {}, deactivate() {} }
      if (extension.kind === 'local' || extension.kind === 'installed') await checkEngine(extension.manifest)
      this.checkDependencies(extension, [])
      await Promise.all(this.dependenciesOf(extension).map(id => this.activate(this.require(id))))
      this.context.log.info(`Activating ${extension.id}`)
      return this.runner(extension, scope)
    })
    extension.fault = undefined
    activation.then(
      () => extension.state === 'activated' && this.activated.fire(extension),
      (error: unknown) => {
        extension.fault = messageOf(error)
        this.report(`The extension ${extension.id}`, error)
      },
    )
    return activation
  }

  async deactivate(extension: Extension): Promise<void> {
    await extension.deactivate().catch((error: unknown) => this.report(`The extension ${extension.id}`, error))
  }

  /** The ids of the extensions that must be active before one. */
  dependenciesOf({ manifest }: Extension): string[] {
    return manifest.dependencies.filter(id => manifest.api === 'coc' || !isPartOfVsCode(id) || this.get(id)?.enabled)
  }

  report(subject: string, error: unknown): void {
    if (!(error instanceof UserError)) this.context.log.error(`${subject} failed:`, error)
    this.context.messages.error(`${subject} failed: ${messageOf(error)}`)
  }

  private async load(place: discovery.Place): Promise<void> {
    const found = this.read(place)
    const rank = ({ kind }: discovery.Place) => discovery.KINDS.indexOf(kind)
    const { name } = found.manifest
    for (let rival = this.get(name); rival; rival = this.get(name)) {
      if (rank(rival) < rank(found)) return
      await this.unload(name)
    }
    const extension = this.add(found, asStrings(this.list.read().disabled))
    if (this.started) this.arm(extension)
    await withTimeout(
      START_UP_MS,
      extension.activation?.catch(() => {}),
    )
  }

  private read(place: discovery.Place): discovery.Package {
    this.unreadable.delete(place.root)
    try {
      return discovery.readPackage(place)
    } catch (error) {
      this.unreadable.set(place.root, messageOf(error))
      throw error
    }
  }

  private add(found: discovery.Package, disabled: readonly string[]): Extension {
    const extension = new Extension(found, !disabled.includes(found.manifest.name))
    this.byId.set(extension.id, extension)
    if (extension.enabled) {
      contribute(extension.manifest, this.context, extension.lifetime)
      this.loaded.fire(extension)
    }
    return extension
  }

  /** Events activate an extension once. One that fails, or that the user deactivates, stays inactive. */
  private arm(extension: Extension, isDue = false): void {
    if (!extension.enabled) return
    const waiting = extension.lifetime.add(new Scope())
    waiting.add(this.onDidActivate(activated => activated === extension && waiting.dispose()))
    const isAwaited = announceCommands(extension.manifest, this.context, waiting)
    const activate = (command?: string): unknown => {
      if (command === undefined && this.gate.blockingFolder(extension))
        return this.gate.hold(extension, waiting, activate)
      const isUnderWay = extension.activation !== undefined
      const end = () => waiting.dispose()
      const activation = this.activate(extension).then(end, end)
      if (!isUnderWay) return activation
      // The caller may be the activation itself, which must not be left waiting for its own end.
      return command !== undefined && isAwaited(command) && withTimeout(COMMAND_MS, activation)
    }
    const { api, activationEvents } = extension.manifest
    const naming = { of: (document: Document) => vscodeLanguageId(document, this.all), onDidChange: this.onDidLoad }
    whenDue(activationEvents, this.context, waiting, activate, api === 'vscode' ? naming : undefined)
    if (isDue) activate()
  }

  private checkDependencies(extension: Extension, dependants: readonly string[]): void {
    const { id, manifest } = extension
    const prefix = manifest.api === 'vscode' ? 'vscode:' : ''
    if (dependants.includes(id)) throw new UserError(`${[...dependants, id].join(' needs ')}, in a circle`)
    for (const needed of this.dependenciesOf(extension)) {
      const dependency = this.get(needed)
      if (!dependency) throw new UserError(`${id} needs the extension ${needed}; run :CocInstall ${prefix}${needed}`)
      this.checkDependencies(dependency.requireEnabled(), [...dependants, id])
    }
  }

  private newOnRuntimePath(paths: readonly string[]): discovery.Place[] {
    const added = paths.filter(folder => !this.runtimePaths.includes(folder))
    this.runtimePaths = paths
    return discovery.onRuntimePath(added, fault => this.context.log.warn(fault))
  }

  private attempt<T>(subject: string, work: () => T): T | undefined {
    try {
      return work()
    } catch (error) {
      this.report(subject, error)
      return undefined
    }
  }
}
