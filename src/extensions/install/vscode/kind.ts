// VS Code's extensions, as a kind of thing to install. They share a folder and its list with the other extensions.
import fs from 'node:fs'
import path from 'node:path'
import gte from 'semver/functions/gte'
import { messageOf, UserError } from '../../../base/errors'
import { asStrings, type Dictionary } from '../../../base/json'
import type { Workspace } from '../../../workspace/workspace'
import type { ExtensionHost } from '../../host'
import { type Manifest, readJsonObject } from '../../manifest'
import { isPartOfVsCode, vscodeIdOf } from '../../vscode-manifest'
import { portWarning } from '../../vscode-ports'
import type { ExtensionKind } from '../extensions'
import { installedVersion } from '../install'
import { describeChange, type InstallContext, type InstallResult, type Kind } from '../kind'
import { installSettings } from '../settings'
import { formatSource, localPath } from '../source'
import type { PackageStore } from '../store'
import { type LockedVsCodeExtension, VsCodeLock } from './lock'
import { checkPackage, copyFolder, type Unpacked, unpackVsix } from './package'
import { targetPlatform, UNIVERSAL } from './platform'
import { OpenVsx, type Release } from './registry'
import {
  formatVsCodeSource,
  isPath,
  isVsCodeId,
  isVsCodeRecord,
  isVsix,
  parseVsCodeSource,
  PREFIX,
  type VsCodeSource,
} from './source'
import { Web } from './web'

interface Request {
  source: VsCodeSource
  /** The id that the package must have, if that is known. */
  id?: string
  /** Take exactly this, and refuse anything else. */
  locked?: LockedVsCodeExtension
  /** Keep this installed version if the source has nothing newer. */
  keep?: string
}

/** Empty if the folder has no manifest that can be read. */
function manifestIn(folder: string): Dictionary {
  try {
    return readJsonObject(path.join(folder, 'package.json'))
  } catch {
    return {}
  }
}

const membersOf = (json: Dictionary) => asStrings(json.extensionPack).map(id => id.toLowerCase())

export class VsCodeKind implements Kind {
  readonly prefix = PREFIX
  readonly isHosted = true
  readonly store: PackageStore
  readonly lock: VsCodeLock

  constructor(
    private readonly workspace: Pick<Workspace, 'environment' | 'folders' | 'settings'>,
    private readonly host: Pick<ExtensionHost, 'all'>,
    private readonly extensions: Pick<ExtensionKind, 'store' | 'load' | 'unload'>,
  ) {
    this.store = extensions.store
    this.lock = new VsCodeLock(workspace.environment.configHome)
  }

  get names(): string[] {
    return Object.entries(this.store.recorded).flatMap(([id, record]) => (isVsCodeRecord(record) ? id : []))
  }

  get updatable(): string[] {
    return this.names.filter(id => {
      const source = this.sourceOf(id)
      return !('path' in source) || fs.existsSync(source.path)
    })
  }

  claims(spec: string): boolean {
    if (isVsix(spec)) return true
    if (!isPath(spec)) return this.names.includes(spec.replace(/@.*/, '').toLowerCase())
    const folder = localPath(spec, this.workspace.folders.cwd)
    // A folder that is installed as a package of snippets stays one, and its code does not begin to run.
    const isPackage = Object.values(this.store.recorded).includes(formatSource({ kind: 'folder', path: folder }))
    return !isPackage && vscodeIdOf(manifestIn(folder)) !== undefined
  }

  canonical(spec: string): string {
    return isVsix(spec) || isPath(spec) ? spec : spec.replace(/^[^@]+/, id => id.toLowerCase())
  }

  isInstalled(spec: string): boolean {
    const source = this.parse(spec)
    if (source.kind === 'registry') return this.store.has(source.id)
    return this.names.some(id => this.store.has(id) && this.store.recorded[id] === PREFIX + formatVsCodeSource(source))
  }

  install(spec: string, context: InstallContext): Promise<InstallResult> {
    const source = this.parse(spec)
    return this.run({ source, id: source.kind === 'registry' ? source.id : undefined }, context)
  }

  lockedName(spec: string): string | undefined {
    const source = this.parse(spec)
    if (source.kind !== 'registry')
      return this.lock.names.find(id => formatVsCodeSource(this.lock.get(id)!.source) === formatVsCodeSource(source))
    const locked = this.lock.get(source.id)
    return locked && (source.version ?? locked.version) === locked.version ? source.id : undefined
  }

  restore(id: string, context: InstallContext): Promise<InstallResult> {
    const locked = this.lock.get(id)
    if (!locked) throw new UserError('It has gone from coc-lock.json')
    return this.run({ id, source: locked.source, locked }, context)
  }

  update(id: string, force: boolean, context: InstallContext): Promise<InstallResult> {
    const keep = force ? undefined : installedVersion(this.store, id)
    return this.run({ id, source: this.sourceOf(id), keep }, context)
  }

  load(id: string): Promise<void> {
    return this.extensions.load(id)
  }

  unload(id: string, remove: () => Promise<void>): Promise<void> {
    return this.extensions.unload(id, remove)
  }

  private parse(spec: string): VsCodeSource {
    return parseVsCodeSource(spec, this.workspace.folders.cwd)
  }

  private sourceOf(id: string): VsCodeSource {
    return this.parse(String(this.store.recorded[id]).slice(PREFIX.length))
  }

  private async run({ source, id, locked, keep }: Request, context: InstallContext): Promise<InstallResult> {
    const { store, lock } = this
    const upToDate = { name: id ?? '', isNew: false, summary: `${keep} is up to date` }

    context.report('Fetching')
    const release = source.kind === 'registry' ? await this.find(source, locked, context) : undefined
    if (release && keep && gte(keep, release.version)) return upToDate
    const { folder, integrity } = await this.fetch(release ?? source, context)
    const isOtherBuild = release && locked?.platform !== undefined && release.platform !== locked.platform
    if (locked && !isOtherBuild && integrity !== locked.integrity)
      throw new UserError(`Its hash differs from the one in coc-lock.json: it is now ${integrity}`)
    const manifest = checkPackage(folder, { id, version: release?.version })
    const { name, version } = manifest
    if (keep && lock.get(name)?.integrity === integrity) return upToDate

    const before = installedVersion(store, name)
    const needs = this.needsOf(manifest, locked !== undefined)
    await store.withLock(() => {
      context.checkWanted()
      store.replace(name, context.scratch, { folder, record: PREFIX + formatVsCodeSource(source) })
      try {
        if (!locked) lock.set(name, { version, source, platform: release?.platform, integrity })
      } catch (error) {
        context.warn(`${name} is installed, but not recorded in coc-lock.json: ${messageOf(error)}`)
      }
    })
    if (context.isRequested) this.allowInOpenFolders(manifest, context)
    const notes = [
      manifest.isInert && manifest.json.browser !== undefined && 'its code is for browsers only, and does not run',
      portWarning(name, this.host.all),
    ]
    return { name, needs, isNew: true, summary: [describeChange(before, version), ...notes].filter(Boolean).join('; ') }
  }

  private find(
    { id, version }: { id: string; version?: string },
    locked: LockedVsCodeExtension | undefined,
    context: InstallContext,
  ): Promise<Release> {
    const platforms = locked?.platform === UNIVERSAL ? [UNIVERSAL] : [targetPlatform(), UNIVERSAL]
    return this.registry(context).find(id, locked?.version ?? version, platforms)
  }

  private registry({ token }: InstallContext): OpenVsx {
    const { settings } = this.workspace
    return new OpenVsx(settings.read(installSettings).vscodeRegistry, new Web(settings, token))
  }

  private async fetch(from: VsCodeSource | Release, context: InstallContext): Promise<Unpacked> {
    const { scratch, token } = context
    if ('path' in from) {
      if (!fs.existsSync(from.path)) throw new UserError(`${from.path} does not exist`)
      return from.kind === 'folder' ? copyFolder(from.path, scratch) : unpackVsix(from.path, scratch)
    }
    const file = path.join(scratch, 'download.vsix')
    if ('url' in from) await new Web(this.workspace.settings, token).download(from.url, file)
    if ('download' in from) await this.registry(context).download(from, file)
    return unpackVsix(file, scratch)
  }

  /** Call this before the old version goes: a pack does not bring back a member that the user has removed. */
  private needsOf({ name, dependencies, json }: Manifest, isRestored: boolean): string[] {
    const offered = membersOf(manifestIn(this.store.folderOf(name)))
    const members = membersOf(json).filter(id => (isRestored ? this.lock.names.includes(id) : !offered.includes(id)))
    return [...dependencies.filter(id => !isPartOfVsCode(id)), ...members].filter(isVsCodeId).map(id => PREFIX + id)
  }

  /** Whoever installs an extension while in a project means it to work there. */
  private allowInOpenFolders({ name, untrusted, isInert }: Manifest, context: InstallContext): void {
    const { folders, settings } = this.workspace
    if (isInert || untrusted !== 'undeclared') return
    try {
      for (const folder of folders.all) settings.trust.allowExtension(folder.path, name)
    } catch (error) {
      context.warn(messageOf(error))
    }
  }
}
