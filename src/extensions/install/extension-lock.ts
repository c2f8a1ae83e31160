// The extensions in coc-lock.json.
import valid from 'semver/functions/valid'
import { asString, type Dictionary } from '../../base/json'
import { isPackageLock } from './dependencies'
import { LockSection } from './lockfile'
import { formatSource, isPackageName, type PackageSource, parseSource, withoutCredentials } from './source'

export interface Locked {
  name: string
  version: string
  /** Where it came from, as the user asked for it. */
  source: PackageSource
  commit?: string
  integrity: string
  /** The `packages` of a package-lock.json. */
  dependencies: Dictionary
}

/** The source that gives this very package again. */
export function exactSource({ source, version, commit }: Locked): PackageSource {
  if (source.kind === 'registry') return { ...source, range: version }
  return source.kind === 'git' ? { ...source, ref: commit } : source
}

export class ExtensionLock extends LockSection {
  constructor(folder: string) {
    super(folder, 'extensions')
  }

  get(name: string): Locked | undefined {
    const entry = this.read(name)
    if (!entry) return undefined
    const { version, source = name, commit, integrity, dependencies = {} } = entry
    const fault = (field: string) => this.fault(name, field)
    if (!isPackageName(name)) throw fault('name')
    if (typeof version !== 'string' || !valid(version)) throw fault('version')
    if (typeof integrity !== 'string') throw fault('integrity')
    if (typeof source !== 'string') throw fault('source')
    if (!isPackageLock(dependencies)) throw fault('dependencies')
    const parsed = parseSource(source, this.folder)
    if (parsed.kind === 'git' && !/^[\da-f]{40,64}$/.test(String(commit))) throw fault('commit')
    return { name, version, source: parsed, commit: asString(commit), integrity, dependencies }
  }

  set({ name, version, source, commit, integrity, dependencies }: Locked): void {
    this.write(name, {
      version,
      source: source.kind === 'registry' ? undefined : this.portable(source),
      commit,
      integrity,
      dependencies: Object.keys(dependencies).length ? dependencies : undefined,
    })
  }

  private portable(source: PackageSource): string {
    return 'path' in source ? this.portablePath(source.path) : withoutCredentials(formatSource(source))
  }
}
