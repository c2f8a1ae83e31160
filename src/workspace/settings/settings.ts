import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Emitter } from '../../base/events'
import { realPath } from '../../base/files'
import { type Dictionary, isDictionary } from '../../base/json'
import type { Disposable } from '../../base/lifetime'
import { isInside, pathOf } from '../../base/uri'
import { Declarations } from './declarations'
import { asDeclared, faultIn, keyOf, type Schema, type Section } from './declare'
import { SettingsFile } from './file'
import { expand, languagesOf, lookUp, mapStrings, merge } from './tree'
import { Trust } from './trust'
import { TrustFile } from './trust-file'
import { expandVariables } from './variables'

export const FILE_NAME = 'coc-settings.json'

/** What a setting is wanted for. A document will do. */
export interface Subject {
  uri?: string
  languageId?: string
}

export interface SettingsChange {
  /** Whether a setting, or any under it, changed for the subject; without one, for anyone. */
  affects(key: string, subject?: Subject): boolean
  /** Whether the cause is that trust was given or taken back. */
  followsTrust: boolean
}

/** The layers as written, from the weakest up. The declared defaults lie under all of them. */
interface Layers {
  setupDefaults: Dictionary
  user: Dictionary
  overrides: readonly Dictionary[]
  folders: ReadonlyMap<string, Dictionary>
}

/** All settings for one folder and language, and the sections that have been read from them. */
interface Resolved {
  tree: Dictionary
  sections: Map<object, unknown>
}

/** Defaults, the user's file, overrides from Vim script, the folder's file, and the language blocks of each. */
export class Settings {
  readonly userFile: SettingsFile
  private readonly folderFiles = new Map<string, SettingsFile>()
  readonly declarations = new Declarations()
  readonly trust: Trust
  private readonly reported = new Set<string>()
  private setupDefaults: Dictionary = {}
  private overrides: readonly Dictionary[] = []
  private layers: Layers
  /** By folder, and then by language. */
  private readonly resolved = new Map<string, Map<string | undefined, Resolved>>()
  private readonly folderByUri = new Map<string, string>()
  private readonly changed = new Emitter<SettingsChange>()
  readonly onDidChange = this.changed.event
  private readonly loaded = new Emitter<void>()
  /** A file was read or screened anew, or a folder's came or went, whether or not a value changed. */
  readonly onDidLoad = this.loaded.event

  constructor(
    { configHome, dataHome }: { configHome: string; dataHome: string },
    private readonly cwd: () => string,
    private readonly showError: (fault: string) => void,
  ) {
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

  /** Any value, unchecked, by its dotted key. The empty key gives all of them. */
  get(key: string, subject?: Subject): unknown {
    return lookUp(this.resolve(subject).tree, key)
  }

  /** Like `get`, with `${cwd}` left as it is written: a folder's name has to be quoted before a shell sees it. */
  getWithoutCwd(key: string, subject?: Subject): unknown {
    return lookUp(this.treeOf(this.layers, this.folderOf(subject), subject?.languageId, '${cwd}'), key)
  }

  /** A setting's value in each layer. */
  inspect(key: string, subject?: Subject): { default: unknown; user: unknown; folder: unknown } {
    const { setupDefaults, user, overrides, folders } = this.layers
    const inLayers = (...layers: Dictionary[]) => lookUp(this.stack({}, layers, subject?.languageId), key)
    return {
      default: inLayers(setupDefaults) ?? lookUp(this.declarations.defaults, key),
      user: inLayers(user, ...overrides),
      folder: inLayers(folders.get(this.folderOf(subject)) ?? {}),
    }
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
  }

  private update(cause: 'user' | 'folder' | 'consent' | 'declarations'): void {
    queueMicrotask(() => this.loaded.fire())
    // The user's own settings change trust through trust.folders.
    this.trust.review([...this.folderFiles.keys()], changed =>
      this.applyLayers(cause === 'consent' || (cause === 'user' && changed.length > 0)),
    )
  }

  private applyLayers(followsTrust: boolean): void {
    const before = this.layers
    const after = this.currentLayers()
    if (isDeepStrictEqual(before, after)) return
    this.layers = after
    this.resolved.clear()
    this.folderByUri.clear()
    const differs = (key: string, folder: string, languageId?: string) => {
      const valueIn = (layers: Layers) => lookUp(this.treeOf(layers, folder, languageId), key)
      return !isDeepStrictEqual(valueIn(before), valueIn(after))
    }
    const folders = ['', ...before.folders.keys(), ...after.folders.keys()]
    const languages = [undefined, ...new Set([before, after].flatMap(languagesIn))]
    this.changed.fire({
      followsTrust,
      affects: (key, subject) =>
        subject
          ? differs(key, innermost(folders, subject.uri), subject.languageId)
          : folders.some(folder => languages.some(languageId => differs(key, folder, languageId))),
    })
  }

  private folderOf(subject: Subject | undefined): string {
    if (!subject?.uri || this.layers.folders.size === 0) return ''
    let folder = this.folderByUri.get(subject.uri)
    if (folder === undefined)
      this.folderByUri.set(subject.uri, (folder = innermost([...this.layers.folders.keys()], subject.uri)))
    return folder
  }

  private resolve(subject: Subject | undefined): Resolved {
    const folder = this.folderOf(subject)
    const languageId = subject?.languageId
    let inFolder = this.resolved.get(folder)
    if (!inFolder) this.resolved.set(folder, (inFolder = new Map()))
    let resolved = inFolder.get(languageId)
    if (!resolved) {
      resolved = { tree: this.treeOf(this.layers, folder, languageId), sections: new Map() }
      inFolder.set(languageId, resolved)
    }
    return resolved
  }

  private treeOf(layers: Layers, folder: string, languageId?: string, cwd?: string): Dictionary {
    const ordered = [layers.setupDefaults, layers.user, ...layers.overrides, layers.folders.get(folder) ?? {}]
    return this.stack(this.declarations.defaults, ordered, languageId, cwd)
  }

  /** Lays each layer over the one before, and then their blocks for the language over all of them. */
  private stack(base: Dictionary, layers: readonly Dictionary[], languageId?: string, cwd = this.cwd()): Dictionary {
    const general = layers.map(layer =>
      Object.fromEntries(Object.entries(layer).filter(([key]) => languagesOf(key).length === 0)),
    )
    const specific = layers
      .flatMap(layer => Object.entries(layer))
      .filter(([key]) => languageId !== undefined && languagesOf(key).includes(languageId))
      .map(([, block]) => block)
      .filter(isDictionary)
    const fill = (text: string) => expandVariables(text, { cwd })
    return [...general, ...specific].reduce<Dictionary>(
      (tree, layer) => merge(tree, this.declarations.clamp(this.expand(mapStrings(layer, fill) as Dictionary))),
      base,
    )
  }

  private expand(layer: Dictionary): Dictionary {
    return expand(layer, key => this.declarations.isGroup(key))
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

function innermost(folders: readonly string[], uri: string | undefined): string {
  const file = uri && pathOf(uri)
  return folders.filter(folder => folder && file && isInside(folder, file)).sort((a, b) => b.length - a.length)[0] ?? ''
}

function languagesIn({ user, overrides, folders }: Layers): string[] {
  return [user, ...overrides, ...folders.values()].flatMap(layer => Object.keys(layer)).flatMap(languagesOf)
}
