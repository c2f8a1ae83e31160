// Extensions, as a kind of thing to install.
import fs from 'node:fs'
import satisfies from 'semver/functions/satisfies'
import { UserError } from '../../base/errors'
import type { Workspace } from '../../workspace/workspace'
import type { ExtensionHost } from '../host'
import { ExtensionLock } from './extension-lock'
import { install, type InstallRequest } from './install'
import type { InstallContext, InstallResult, Kind } from './kind'
import { formatSource, parseSource, recordedSource } from './source'
import { PackageStore } from './store'
import { isVsCodeRecord } from './vscode/source'

export class ExtensionKind implements Kind {
  readonly prefix = ''
  readonly isHosted = true
  readonly store: PackageStore
  readonly lock: ExtensionLock

  constructor(
    private readonly workspace: Pick<Workspace, 'environment' | 'folders'>,
    private readonly host: Pick<ExtensionHost, 'home' | 'get' | 'loadInstalled' | 'unload'>,
  ) {
    this.store = new PackageStore(host.home)
    this.lock = new ExtensionLock(workspace.environment.configHome)
  }

  get names(): string[] {
    return Object.entries(this.store.recorded).flatMap(([name, record]) => (isVsCodeRecord(record) ? [] : name))
  }

  get updatable(): string[] {
    return this.names.filter(name => {
      const source = this.sourceOf(name)
      return !('path' in source) || fs.existsSync(source.path)
    })
  }

  isInstalled(spec: string): boolean {
    const { name, source } = this.requestFor(spec)
    if (name) return this.has(name)
    const addresses = Object.entries(this.store.recorded).flatMap(([other, from]) => (this.has(other) ? [from] : []))
    return addresses.includes(formatSource(source)) || addresses.includes(spec)
  }

  install(spec: string, context: InstallContext): Promise<InstallResult> {
    return this.run(this.requestFor(spec), context)
  }

  lockedName(spec: string): string | undefined {
    const { source } = this.requestFor(spec)
    return this.lock.names
      .flatMap(name => this.lock.get(name) ?? [])
      .find(({ name, version, source: from }) =>
        source.kind === 'registry'
          ? name === source.name && (source.range === 'latest' || satisfies(version, source.range))
          : formatSource(from) === formatSource(source),
      )?.name
  }

  restore(name: string, context: InstallContext): Promise<InstallResult> {
    const locked = this.lock.get(name)
    if (!locked) throw new UserError('It has gone from coc-lock.json')
    return this.run({ name, source: locked.source, locked }, context)
  }

  update(name: string, force: boolean, context: InstallContext): Promise<InstallResult> {
    return this.run({ name, source: this.sourceOf(name), onlyIfNewer: !force }, context)
  }

  load(name: string): Promise<void> {
    return this.host.loadInstalled(name)
  }

  async unload(name: string, remove: () => Promise<void>): Promise<void> {
    if (this.host.get(name)?.kind === 'installed') await this.host.unload(name)
    await remove()
  }

  foreignPlace(name: string): string | undefined {
    return this.host.get(name)?.root
  }

  private run(request: InstallRequest, context: InstallContext): Promise<InstallResult> {
    return install(request, { ...context, store: this.store, lockfile: this.lock })
  }

  private has(name: string): boolean {
    return this.store.has(name) || this.host.get(name) !== undefined
  }

  private sourceOf(name: string) {
    return recordedSource(name, this.store.recorded[name], this.store.home)
  }

  private requestFor(spec: string): InstallRequest {
    const source = parseSource(spec, this.workspace.folders.cwd)
    return { source, name: source.kind === 'registry' ? source.name : undefined }
  }
}
