import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../base/errors'
import { type Dictionary, isDictionary } from '../base/json'
import type { Disposable } from '../base/lifetime'
import type { Document } from '../workspace/document'
import { isIgnored } from '../workspace/roots'
import { score } from '../workspace/selector'
import { asDeclared, faultIn, type Schema } from '../workspace/settings/declare'
import type { Subject } from '../workspace/settings/settings'
import { lookUp } from '../workspace/settings/tree'
import { expandPath } from '../workspace/settings/variables'
import type { LanguageClient, ServiceState } from './client'
import type { Host } from './host'
import type { Service, Services } from './services'
import { type ServerEntry, serverFields, serverSettings } from './settings'

/** One entry under `languageserver`. Its client is made, and the library loaded, when it first starts. */
class ConfiguredServer implements Service {
  readonly id: string
  readonly selector: { language: string; scheme: string }[]
  client: LanguageClient | undefined
  private preparing: Promise<void> | undefined
  private unusable = false

  constructor(
    private readonly host: Host,
    private readonly services: Services,
    private readonly name: string,
    readonly entry: ServerEntry,
  ) {
    this.id = `languageserver.${name}`
    const schemes = ['file', 'untitled', ...entry.additionalSchemes]
    this.selector = entry.filetypes.flatMap(language => schemes.map(scheme => ({ language, scheme })))
  }

  get state(): ServiceState {
    if (this.client && this.client.phase !== 'init') return this.client.phase
    return this.unusable ? 'startFailed' : this.preparing ? 'starting' : 'init'
  }

  async start(document = this.host.windows.document): Promise<void> {
    const folder = this.rootFor(document)
    if (folder === undefined) return
    await (this.preparing ??= this.prepare(folder, document))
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

  /** `undefined` where the server is not to start. */
  private rootFor(document: Document | undefined): string | undefined {
    const { folders } = this.host
    const { rootPatterns, requireRootPattern, ignoredRootPaths } = this.entry
    const marked = document && folders.findRoot(document, rootPatterns)
    if (!marked && requireRootPattern && rootPatterns.length) return undefined
    const root = marked ?? folders.rootOf(document)
    return isIgnored(
      root,
      ignoredRootPaths.map(path => expandPath(path, { cwd: folders.cwd })),
    )
      ? undefined
      : root
  }

  private async prepare(folder: string, document: Document | undefined): Promise<void> {
    const { host, name, entry, selector } = this
    const starter = { uri: document?.uri }
    try {
      const { configuredClient } = await import('./configured-client')
      this.client = configuredClient(host, {
        name,
        entry,
        selector,
        places: { cwd: host.folders.cwd, folder, file: document?.path },
        settingsFor: subject => host.settings.get(`${this.id}.settings`, subject ?? starter) ?? {},
      })
      this.services.announceClient(this)
    } catch (error) {
      this.unusable = true
      host.messages.error(`${name} failed to start: ${messageOf(error)}`)
    }
  }
}

/** Keeps a service for each entry under `languageserver`. One that changes is started anew. */
export class ConfiguredServers {
  private readonly byName = new Map<string, { server: ConfiguredServer; registration: Disposable }>()
  private readonly reported = new Set<string>()

  constructor(
    private readonly host: Host,
    private readonly services: Services,
  ) {
    host.settings.register(serverSettings)
    host.settings.onDidChange(change => change.affects('languageserver') && this.update())
    host.folders.addPatterns(document =>
      [...this.byName.values()].flatMap(({ server }) =>
        score(server.selector, document) ? server.entry.rootPatterns : [],
      ),
    )
    this.update()
  }

  private update(): void {
    const entries = this.entries()
    for (const [name, { server, registration }] of this.byName) {
      if (isDeepStrictEqual(launchPart(server.entry), launchPart(entries.get(name)))) continue
      this.byName.delete(name)
      registration.dispose()
      void server.dispose()
    }
    for (const [name, entry] of entries) {
      if (this.byName.has(name)) continue
      const server = new ConfiguredServer(this.host, this.services, name, entry)
      this.byName.set(name, { server, registration: this.services.register(server) })
    }
  }

  /** The user's entries and those of every folder. The first folder that changes one decides. */
  private entries(): Map<string, ServerEntry> {
    const { settings, folders } = this.host
    const writtenFor = (subject?: Subject) => {
      const all = settings.get('languageserver', subject)
      return isDictionary(all) ? all : {}
    }
    const user = writtenFor()
    const local = folders.all
      .flatMap(folder => Object.entries(writtenFor(folder)))
      .filter(([name, written]) => !isDeepStrictEqual(written, user[name]))
    const entries = new Map<string, ServerEntry>()
    for (const [name, written] of new Map([...Object.entries(user), ...local.reverse()])) {
      const entry = this.checked(name, written)
      if (entry?.enable) entries.set(name, entry)
    }
    return entries
  }

  private checked(name: string, written: unknown): ServerEntry | undefined {
    const entry: Dictionary = {}
    let fault = isDictionary(written) ? undefined : ' must be an object'
    for (const [field, schema] of Object.entries<Schema>(serverFields.settings)) {
      const value = asDeclared(lookUp(written, field), schema) ?? undefined
      const wrong = value === undefined ? undefined : faultIn(value, schema)
      if (wrong) fault ??= `.${field} ${wrong}`
      entry[field] = value ?? schema.default
    }
    if (entry.enable && isDeepStrictEqual(entry.filetypes, [])) fault ??= ' has no "filetypes"'
    if (!fault) return entry as ServerEntry
    if (!this.reported.has(name + fault)) this.host.messages.error(`The setting languageserver.${name}${fault}`)
    this.reported.add(name + fault)
    return undefined
  }
}

/** An entry without the fields that a running server can follow. */
function launchPart(entry: ServerEntry | undefined): unknown {
  return entry && { ...entry, settings: undefined, 'trace.server': undefined }
}
