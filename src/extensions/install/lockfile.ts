// coc-lock.json: what is installed, exactly enough to install it again anywhere. Each kind has a section.
import os from 'node:os'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { type Dictionary, entryOf, isDictionary } from '../../base/json'
import { isInside } from '../../base/uri'
import { StoredObject } from '../stored'

/** The version that brought each section. A file gets the least that it needs, so that older releases can share it. */
const SECTIONS = { extensions: 1, servers: 2, vscode: 3 }
const VERSIONS: unknown[] = Object.values(SECTIONS)

export function lockfileIn(folder: string): string {
  return path.join(folder, 'coc-lock.json')
}

export class LockSection {
  private readonly stored: StoredObject

  constructor(
    readonly folder: string,
    private readonly key: keyof typeof SECTIONS,
  ) {
    this.stored = new StoredObject(lockfileIn(folder))
  }

  get names(): string[] {
    return Object.keys(this.entries(this.stored.read()))
  }

  remove(name: string): void {
    if (this.names.includes(name)) this.write(name, undefined)
  }

  /** The fields of an entry, unchecked. */
  protected read(name: string): Dictionary | undefined {
    const entry = entryOf(this.entries(this.stored.read()), name)
    return entry === undefined || isDictionary(entry) ? entry : {}
  }

  /** Names are sorted, so that a change makes a small diff. */
  protected write(name: string, entry: Dictionary | undefined): void {
    this.stored.change(content => {
      const entries = Object.entries({ ...this.entries(content), [name]: entry }).filter(([, one]) => one !== undefined)
      // The version is to be the first key of a new file.
      content.lockfileVersion = 1
      const isKept = entries.length > 0 || this.key === 'extensions'
      content[this.key] = isKept ? Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined
      content.lockfileVersion = Math.max(...Object.entries(SECTIONS).map(([key, since]) => (content[key] ? since : 1)))
    })
  }

  /** The lock file travels to other machines, and often into a public repository. */
  protected portablePath(file: string): string {
    const bases = [
      ['.', this.folder],
      ['~', os.homedir()],
    ] as const
    const [sign, base] = bases.find(([, folder]) => isInside(folder, file)) ?? []
    return `file:${base ? [sign, ...path.relative(base, file).split(path.sep)].join('/') : file}`
  }

  protected fault(name: string, field: string): UserError {
    return new UserError(`${this.stored.file} has no valid "${field}" for ${name}`)
  }

  private entries({ lockfileVersion = 1, [this.key]: entries = {} }: Dictionary): Dictionary {
    const { file } = this.stored
    if (!VERSIONS.includes(lockfileVersion)) throw new UserError(`${file} is from a later release of Cocoon`)
    if (!isDictionary(entries)) throw new UserError(`"${this.key}" in ${file} must be an object`)
    return entries
  }
}
