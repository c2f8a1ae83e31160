// coc-lock.json: what is installed, exactly enough to install it again anywhere.
import os from 'node:os'
import path from 'node:path'
import valid from 'semver/functions/valid'
import { UserError } from '../../base/errors'
import { asString, type Dictionary, entryOf, isDictionary } from '../../base/json'
import { isInside } from '../../base/uri'
import { StoredObject } from '../stored'
import { formatSource, isPackageName, type PackageSource, parseSource, withoutCredentials } from './source'

const FORMAT = 1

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

export class Lockfile {
  private readonly stored: StoredObject

  constructor(private readonly folder: string) {
    this.stored = new StoredObject(path.join(folder, 'coc-lock.json'))
  }

  get file(): string {
    return this.stored.file
  }

  get names(): string[] {
    return Object.keys(this.entries(this.stored.read()))
  }

  get(name: string): Locked | undefined {
    const entry = entryOf(this.entries(this.stored.read()), name)
    if (entry === undefined) return undefined
    const { version, source = name, commit, integrity, dependencies = {} } = isDictionary(entry) ? entry : {}
    const fault = (field: string) => new UserError(`${this.file} has no valid "${field}" for ${name}`)
    if (!isPackageName(name)) throw fault('name')
    if (typeof version !== 'string' || !valid(version)) throw fault('version')
    if (typeof integrity !== 'string') throw fault('integrity')
    if (typeof source !== 'string') throw fault('source')
    if (!isDictionary(dependencies) || !Object.entries(dependencies).every(isLockedPackage)) throw fault('dependencies')
    const parsed = parseSource(source, this.folder)
    if (parsed.kind === 'git' && !/^[\da-f]{40,64}$/.test(String(commit))) throw fault('commit')
    return { name, version, source: parsed, commit: asString(commit), integrity, dependencies }
  }

  /** Records an extension, or without `locked` forgets it. Names are sorted, so that a change makes a small diff. */
  set(name: string, locked?: Locked): void {
    if (!locked && !this.names.includes(name)) return
    this.stored.change(content => {
      const entries = Object.entries({ ...this.entries(content), [name]: locked && this.entryFor(locked) })
      content.lockfileVersion = FORMAT
      content.extensions = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))
    })
  }

  private entryFor({ version, source, commit, integrity, dependencies }: Locked): Dictionary {
    return {
      version,
      source: source.kind === 'registry' ? undefined : this.portable(source),
      commit,
      integrity,
      dependencies: Object.keys(dependencies).length ? dependencies : undefined,
    }
  }

  /** The file travels to other machines, and often into a public repository. */
  private portable(source: PackageSource): string {
    if (!('path' in source)) return withoutCredentials(formatSource(source))
    const bases = [
      ['.', this.folder],
      ['~', os.homedir()],
    ] as const
    const [sign, base] = bases.find(([, folder]) => isInside(folder, source.path)) ?? []
    return `file:${base ? [sign, ...path.relative(base, source.path).split(path.sep)].join('/') : source.path}`
  }

  private entries({ lockfileVersion = FORMAT, extensions = {} }: Dictionary): Dictionary {
    if (lockfileVersion !== FORMAT) throw new UserError(`${this.file} is from a later release of Cocoon`)
    if (!isDictionary(extensions)) throw new UserError(`"extensions" in ${this.file} must be an object`)
    return extensions
  }
}

/** Each package lies inside node_modules, and has a hash unless it came in another or has a commit. */
function isLockedPackage([place, entry]: [string, unknown]): boolean {
  if (!place.startsWith('node_modules/') || place.split(/[\\/]/).includes('..') || !isDictionary(entry)) return false
  return !entry.link && Boolean(entry.integrity ?? entry.inBundle ?? entry.resolved)
}
