import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../base/errors'
import type { Dictionary } from '../base/json'
import type { Disposable } from '../base/lifetime'
import { findProgram } from '../base/programs'
import { isInside, pathOf } from '../base/uri'
import type { Document } from '../workspace/document'
import { isIgnored } from '../workspace/roots'
import { score } from '../workspace/selector'
import type { SettingsChange, Subject } from '../workspace/settings/settings'
import { merge } from '../workspace/settings/tree'
import { expandPath } from '../workspace/settings/variables'
import type { LanguageClient } from './client'
import { type LaunchPlan, LaunchPlanner } from './configured-launch'
import { type Entry, readEntry, settingsOf, withInstalled, writtenEntries } from './entries'
import { firstServed, type Host } from './host'
import type { InstalledServers } from './installed'
import { ProjectTools } from './project-tools'
import type { Service, Services } from './services'
import { serverSettings } from './settings'
import type { ServiceState } from './supervisor'

/** One entry under `languageserver`. Its client is made, and the library loaded, when it first starts. */
class ConfiguredServer implements Service {
  readonly id: string
  readonly selector: { language: string; scheme: string }[]
  client: LanguageClient | undefined
  private preparing: Promise<void> | undefined
  private root: string | undefined
  private starter: { uri?: string } | undefined
  /** `undefined` until it is called for, and while it waits for trust. */
  private plan: LaunchPlan | undefined
  private unusable = false

  /** `predecessor` is the end of the server that it replaces, which may hold its port or its cache. */
  constructor(
    private readonly host: Host,
    private readonly services: Services,
    private readonly planner: LaunchPlanner,
    private readonly name: string,
    readonly entry: Entry,
    private readonly predecessor?: Promise<void>,
  ) {
    this.id = `languageserver.${name}`
    const schemes = ['file', 'untitled', ...entry.additionalSchemes]
    const languages = new Set(entry.filetypes.flatMap(filetype => [filetype, host.documents.languageIdOf(filetype)]))
    this.selector = [...languages].flatMap(language => schemes.map(scheme => ({ language, scheme })))
  }

  get state(): ServiceState {
    if (this.client && this.client.phase !== 'init') return this.client.phase
    return this.unusable ? 'startFailed' : this.preparing ? 'starting' : 'init'
  }

  /** Whether it would be launched otherwise now, or could be launched at last. */
  get isOutdated(): boolean {
    if (!this.starter) return false
    return !this.plan || !isDeepStrictEqual(this.plan, this.planner.plan(this.entry, this.starter.uri))
  }

  async start(document = firstServed(this.host, this.selector)): Promise<void> {
    if (!this.preparing) {
      this.root = this.rootFor(document)
      if (this.root === undefined) return
      this.starter = { uri: document?.uri }
      this.plan = this.planner.plan(this.entry, document?.uri)
      if (!this.plan) return
      this.preparing = this.prepare(this.plan, this.root, document)
    }
    await this.preparing
    await this.client?.start()
  }

  async stop(timeout?: number): Promise<void> {
    await this.preparing
    await this.client?.stop(timeout)
  }

  async dispose(): Promise<void> {
    await this.preparing
    await this.client?.dispose()
  }

  describe() {
    const { command, module, args, port, host, shell, env, preset } = this.entry
    const found = (this.starter ? this.plan : this.planner.installedProgram(this.entry))?.command
    const program = found ?? (command && expandPath(command, { cwd: this.host.folders.cwd, folder: this.root }))
    if (this.starter && !this.plan)
      return { root: this.root, problem: 'its folder is not trusted', advice: 'Run :CocTrust.' }
    const isMissing = program && !shell && !env.PATH && this.state === 'init' && !findProgram(program)
    return {
      command: (command ?? module) ? [found ?? command ?? module, ...args].join(' ') : `${host}:${port}`,
      root: this.root,
      problem: isMissing ? `command "${program}" not found` : undefined,
      advice:
        program && program === preset?.command && !findProgram(program)
          ? `To install it: ${preset.install}`
          : undefined,
    }
  }

  rootPatternsFor(document: Document): readonly string[] {
    const { rootPatterns, preset } = this.entry
    const decisive = rootPatterns.filter(pattern => pattern === preset?.decisivePattern)
    return decisive.length && this.host.folders.findRoot(document, decisive) ? decisive : rootPatterns
  }

  /** The client tells of a change in the server's own settings, but a server may also have asked for other sections. */
  followTrust(change: SettingsChange): void {
    if (!change.affects(`${this.id}.settings`)) this.sendSettings()
  }

  sendSettings(): void {
    if (this.state !== 'running') return
    const params = { settings: merge(this.projectSettingsFor(), this.settingsFor()) }
    // A server that has just ended will read its settings when it starts again.
    this.client?.sendNotification('workspace/didChangeConfiguration', params).catch(() => {})
  }

  private settingsFor(subject: Subject | undefined = this.starter): Dictionary {
    return settingsOf(this.entry, this.host.settings.get(`${this.id}.settings`, subject))
  }

  /** A server asks about a whole folder, in which the file that started it may have a nearer `.venv`. */
  private projectSettingsFor(scope?: string): Dictionary {
    const starter = this.starter?.uri
    const [folder, file] = [scope, starter].map(uri => uri && pathOf(uri))
    const uri = !scope || (folder && file && isInside(folder, file)) ? starter : scope
    return this.planner.projectSettings(this.entry, this.settingsFor({ uri }), uri)
  }

  /** `undefined` where the server is not to start. */
  private rootFor(document: Document | undefined): string | undefined {
    const { folders } = this.host
    const { rootPatterns, requireRootPattern, ignoredRootPaths } = this.entry
    const marked = document && folders.findRoot(document, this.rootPatternsFor(document))
    if (!marked && requireRootPattern && rootPatterns.length) return undefined
    const root = marked ?? folders.rootOf(document)
    const ignored = ignoredRootPaths.map(path => expandPath(path, { cwd: folders.cwd }))
    return isIgnored(root, ignored) ? undefined : root
  }

  private async prepare(plan: LaunchPlan, folder: string, document: Document | undefined): Promise<void> {
    const { host, name, entry, selector } = this
    try {
      const [{ configuredClient }] = await Promise.all([import('./configured-client'), this.predecessor])
      this.client = configuredClient(host, {
        name,
        entry,
        plan,
        selector,
        places: { cwd: host.folders.cwd, folder, file: document?.path },
        settingsFor: subject => this.settingsFor(subject),
        projectSettingsFor: uri => this.projectSettingsFor(uri),
      })
      this.services.announceClient(this)
    } catch (error) {
      this.unusable = true
      host.messages.error(`${name} failed to start: ${messageOf(error)}`)
    }
  }
}

/** Keeps a service for each entry under `languageserver`, and each installed server. One that changes is started anew. */
export class ConfiguredServers {
  private readonly byName = new Map<string, { server: ConfiguredServer; registration: Disposable }>()
  private readonly planner: LaunchPlanner
  private reported = new Set<string>()

  constructor(
    private readonly host: Host,
    private readonly services: Services,
    private readonly installed: InstalledServers,
  ) {
    this.planner = new LaunchPlanner(host, installed, new ProjectTools(host))
    installed.onDidChange(() => this.update())
    host.settings.trust.onDidChange(() => {
      this.update()
      // Trust decides whether these are told of a project's Python.
      for (const { server } of this.byName.values())
        if (server.entry.filetypes.includes('python')) server.sendSettings()
    })
    // A server that serves trusted folders alone has to learn of a new one.
    host.folders.onDidChange(() => {
      if ([...this.byName.values()].some(({ server }) => server.entry.preset?.runsProjectCode))
        queueMicrotask(() => this.update())
    })
    host.settings.register(serverSettings)
    host.settings.onDidChange(change => {
      if (change.affects('languageserver')) this.update()
      if (change.followsTrust) for (const { server } of this.byName.values()) server.followTrust(change)
    })
    host.folders.addPatterns(document =>
      [...this.byName.values()].flatMap(({ server }) =>
        score(server.selector, document) ? server.rootPatternsFor(document) : [],
      ),
    )
    this.update()
  }

  private update(): void {
    const entries = this.entries()
    const endings = new Map<string, Promise<void>>()
    for (const [name, { server, registration }] of this.byName) {
      if (isDeepStrictEqual(launchPart(server.entry), launchPart(entries.get(name))) && !server.isOutdated) continue
      this.byName.delete(name)
      registration.dispose()
      endings.set(name, server.dispose())
    }
    for (const [name, entry] of entries) {
      if (this.byName.has(name)) continue
      const server = new ConfiguredServer(this.host, this.services, this.planner, name, entry, endings.get(name))
      this.byName.set(name, { server, registration: this.services.register(server) })
    }
  }

  /** Those that are enabled and valid. A fault is reported once, until it has been fixed. */
  private entries(): Map<string, Entry> {
    const entries = new Map<string, Entry>()
    const faults = new Set<string>()
    for (const [name, written] of withInstalled(writtenEntries(this.host), this.installed.presets)) {
      const entry = readEntry(name, written)
      if (typeof entry === 'string') faults.add(`The setting languageserver.${name}${entry}`)
      else if (entry.enable) entries.set(name, entry)
    }
    for (const fault of faults) if (!this.reported.has(fault)) this.host.messages.error(fault)
    this.reported = faults
    return entries
  }
}

/** An entry without the fields that a running server can follow. */
function launchPart(entry: Entry | undefined): unknown {
  return entry && { ...entry, settings: undefined, 'trace.server': undefined }
}
