import path from 'node:path'
import { Emitter } from '../../base/events'
import { realPath } from '../../base/files'
import type { Dictionary } from '../../base/json'
import type { Disposable } from '../../base/lifetime'
import { Declarations } from './declarations'
import { asDeclared, faultIn, keyOf, type Schema, type Section } from './declare'
import { SettingsFile } from './file'
import { LayeredSettings, type Layers, type Subject } from './layers'
import { lookUp, merge } from './tree'
import { Trust } from './trust'
import { TrustFile } from './trust-file'

export type { SettingsChange, Subject } from './layers'

export const FILE_NAME = 'coc-settings.json'

/** Defaults, the user's file, overrides from Vim script, the folder's file, and the language blocks of each. */
export class Settings extends LayeredSettings {
  readonly userFile: SettingsFile
  private readonly folderFiles = new Map<string, SettingsFile>()
  readonly trust: Trust
  private readonly reported = new Set<string>()
  private setupDefaults: Dictionary = {}
  private overrides: readonly Dictionary[] = []
  private readonly loaded = new Emitter<void>()
  /** A file was read or screened anew, or a folder's came or went, whether or not a value changed. */
  readonly onDidLoad = this.loaded.event
  private readonly updated = new Emitter<void>()
  /** For what is derived from the layers, the declarations or trust. It comes before the listeners to trust are called. */
  readonly onDidUpdate = this.updated.event

  constructor(
    { configHome, dataHome }: { configHome: string; dataHome: string },
    cwd: () => string,
    private readonly showError: (fault: string) => void,
  ) {
    super(new Declarations(), cwd)
    this.trust = new Trust(new TrustFile(path.join(dataHome, 'trust.json')), {
      declarations: this.declarations,
      // A project that repeats the user's value with the folder's name filled in would get that past the quoting.
      baselineFor: languageId => this.stack(this.declarations.defaults, this.ownLayers(), languageId, '${cwd}'),
      contentOf: folder => this.folderFiles.get(folder)?.content ?? {},
      cwd,
      consentChanged: () => this.update('consent'),
    })
    this.userFile = this.follow(path.join(configHome, FILE_NAME), 'user')
    this.layers = this.currentLayers()
  }

  get schemas(): ReadonlyMap<string, Schema> {
    return this.declarations.schemas
  }

  /** The layers in use, with only what may apply of each folder's. */
  get applied(): Layers {
    return this.layers
  }

  get files(): SettingsFile[] {
    return [this.userFile, ...this.folderFiles.values()]
  }

  /** Gives settings their defaults. A feature does this when it starts, before anything reads them. */
  register(...sections: { prefix: string; settings: Record<string, Schema> }[]): Disposable {
    const remove = this.declarations.add(sections)
    this.redeclared()
    return {
      dispose: () => {
        remove()
        this.redeclared()
      },
    }
  }

  /**
   * A section's values, typed and checked. The default stands in for a wrong one. The result is
   * the same object until something changes, so reading at every key is cheap.
   */
  read<T>(section: Section<T>, subject?: Subject): Readonly<T> {
    const { tree, sections } = this.resolve(subject)
    let values = sections.get(section)
    if (!values) {
      values = Object.fromEntries(
        Object.entries<Schema>(section.settings).map(([name, schema]) => [
          name,
          this.checked(keyOf(section, name), schema, tree),
        ]),
      )
      sections.set(section, values)
    }
    return values as T
  }

  /** Like `get`, with `${cwd}` left as it is written: a folder's name has to be quoted before a shell sees it. */
  getWithoutCwd(key: string, subject?: Subject): unknown {
    return lookUp(this.treeOf(this.layers, this.folderOf(subject), subject?.languageId, '${cwd}'), key)
  }

  /** Whether the user or a folder gives a setting, if only with its default value. */
  isSet(key: string, subject?: Subject): boolean {
    const { user, folder } = this.inspect(key, subject)
    return (folder ?? user) !== undefined
  }

  /** Changes a setting until the core ends, as `coc#config()` does. */
  override(key: string, value: unknown): void {
    this.overrides = [...this.overrides, { [key]: value }]
    this.update('user')
  }

  /** Replaces the defaults that `require('cocoon').setup()` lays under all of the user's settings. */
  setSetupDefaults(values: Dictionary): void {
    this.setupDefaults = values
    this.update('user')
  }

  /** The numbers from Vim script that are out of range. Those in files are found by the audit, with their place. */
  clampedOverrides(): string[] {
    const faults: string[] = []
    const tree = this.overrides.reduce((under, layer) => merge(under, this.expand(layer)), {})
    this.declarations.clamp(tree, (key, fault) => faults.push(`The setting ${key} ${fault}`))
    return faults
  }

  folderFile(folder: string): SettingsFile | undefined {
    return this.folderFiles.get(folder)
  }

  setFolders(folders: readonly string[]): void {
    for (const [folder, file] of this.folderFiles) {
      if (folders.includes(folder)) continue
      file.dispose()
      this.folderFiles.delete(folder)
    }
    for (const folder of folders) {
      if (!this.folderFiles.has(folder)) this.folderFiles.set(folder, this.follow(folderSettingsPath(folder), 'folder'))
    }
    this.update('folder')
  }

  /** Applies a file at once, if it is one of ours. */
  fileSaved(file: string): void {
    for (const known of this.files) if (realPath(known.path) === realPath(file)) known.reload()
  }

  private follow(file: string, owner: 'user' | 'folder'): SettingsFile {
    return new SettingsFile(file, { changed: () => this.update(owner), broken: this.showError })
  }

  private ownLayers(): Dictionary[] {
    return [this.setupDefaults, this.userFile.content, ...this.overrides]
  }

  private currentLayers(): Layers {
    const folders = [...this.folderFiles].map(([folder, { content }]) => {
      const { harmless, held, waiting } = this.trust.of(folder)
      return [folder, held.length > 0 && !waiting ? content : harmless] as const
    })
    const filled = folders.filter(([, content]) => Object.keys(content).length > 0)
    const { setupDefaults, overrides } = this
    return { setupDefaults, user: this.userFile.content, overrides, folders: new Map(filled) }
  }

  /** What is harmless in a project's settings depends on how they are declared. */
  private redeclared(): void {
    this.resolved.clear()
    if ([...this.folderFiles.values()].some(({ content }) => Object.keys(content).length > 0))
      this.update('declarations')
    else this.updated.fire()
  }

  private update(cause: 'user' | 'folder' | 'consent' | 'declarations'): void {
    queueMicrotask(() => this.loaded.fire())
    // The user's own settings change trust through trust.folders.
    this.trust.review([...this.folderFiles.keys()], changed => {
      this.applyLayers(this.currentLayers(), cause === 'consent' || (cause === 'user' && changed.length > 0))
      this.updated.fire()
    })
  }

  private checked(key: string, schema: Schema, tree: Dictionary): unknown {
    const value = asDeclared(lookUp(tree, key), schema)
    const fault = value === undefined ? undefined : faultIn(value, schema)
    // A wrong value in a file is reported with its place, by whoever audits the files.
    if (fault && !this.reported.has(key + fault) && lookUp(this.stack({}, this.overrides), key) !== undefined) {
      this.reported.add(key + fault)
      this.showError(`The setting ${key} ${fault}`)
    }
    return fault || value === undefined ? schema.default : value
  }
}

export function folderSettingsPath(folder: string): string {
  return path.join(folder, '.vim', FILE_NAME)
}
