import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Emitter } from '../../base/events'
import { realPath } from '../../base/files'
import { asStrings, type Dictionary, isDictionary } from '../../base/json'
import type { Disposable } from '../../base/lifetime'
import { isInside, pathOf } from '../../base/uri'
import { asDeclared, faultIn, keyOf, type Schema, type Section } from './declare'
import { Declarations } from './declarations'
import { SettingsFile } from './file'
import { type Screened, screen } from './risks'
import { expand, lookUp, mapStrings, merge } from './tree'
import { TrustFile } from './trust'
import { expandPath, expandVariables } from './variables'

export const FILE_NAME = 'coc-settings.json'

/** What a setting is wanted for. A document will do. */
export interface Subject {
  uri?: string
  languageId?: string
}

export interface SettingsChange {
  /** Whether a setting, or any under it, changed for the subject; without one, for anyone. */
  affects(key: string, subject?: Subject): boolean
}

/** The layers as written, from the weakest up. The defaults lie under all of them. */
interface Layers {
  user: Dictionary
  overrides: readonly Dictionary[]
  folders: ReadonlyMap<string, Dictionary>
}

/** All settings for one folder and language, and the sections that have been read from them. */
interface Resolved {
  tree: Dictionary
  sections: Map<object, unknown>
}

const LANGUAGES = /^(?:\[[^[\]]+\])+$/

/** Defaults, the user's file, overrides from Vim script, the folder's file, and the language blocks of each. */
export class Settings {
  readonly userFile: SettingsFile
  private readonly folderFiles = new Map<string, SettingsFile>()
  readonly declarations = new Declarations()
  private readonly trustFile: TrustFile
  private readonly reported = new Set<string>()
  private overrides: readonly Dictionary[] = []
  private layers: Layers
  /** By folder, and then by language. */
  private readonly resolved = new Map<string, Map<string | undefined, Resolved>>()
  private readonly folderByUri = new Map<string, string>()
  private readonly changed = new Emitter<SettingsChange>()
  readonly onDidChange = this.changed.event
  private readonly loaded = new Emitter<void>()
  /** A file was read anew, or a folder's came or went, whether or not a value changed. */
  readonly onDidLoad = this.loaded.event

  constructor(
    { configHome, dataHome }: { configHome: string; dataHome: string },
    private readonly cwd: () => string,
    private readonly complain: (fault: string) => void,
  ) {
    this.trustFile = new TrustFile(path.join(dataHome, 'trust.json'))
    this.userFile = this.follow(path.join(configHome, FILE_NAME))
    this.layers = this.currentLayers()
  }

  get schemas(): ReadonlyMap<string, Schema> {
    return this.declarations.schemas
  }

  /** False while any folder's settings wait for the user's consent. */
  get trusted(): boolean {
    return [...this.folderFiles.keys()].every(folder => this.screened(folder).allowed)
  }

  get files(): SettingsFile[] {
    return [this.userFile, ...this.folderFiles.values()]
  }

  /** Gives settings their defaults. A feature does this when it starts, before anything reads them. */
  register(...sections: { prefix: string; settings: Record<string, Schema> }[]): Disposable {
    const remove = this.declarations.add(sections)
    this.resolved.clear()
    return {
      dispose: () => {
        remove()
        this.resolved.clear()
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
    const { user, overrides, folders } = this.layers
    const inLayers = (...layers: Dictionary[]) => lookUp(this.stack({}, layers, subject?.languageId), key)
    return {
      default: lookUp(this.declarations.defaults, key),
      user: inLayers(user, ...overrides),
      folder: inLayers(folders.get(this.folderOf(subject)) ?? {}),
    }
  }

  /** Changes a setting until the core ends, as `coc#config()` does. */
  override(key: string, value: unknown): void {
    this.overrides = [...this.overrides, { [key]: value }]
    this.update()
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
      if (!this.folderFiles.has(folder)) this.folderFiles.set(folder, this.follow(folderSettingsPath(folder)))
    }
    this.update()
  }

  /** Which of a folder's settings could run something, and whether the user allows that. */
  screened(folder: string): Screened & { allowed: boolean } {
    const content = this.folderFiles.get(folder)?.content ?? {}
    if (Object.keys(content).length === 0) return { harmless: content, held: [], allowed: true }
    const own = this.stack({}, [this.userFile.content, ...this.overrides])
    const screened = screen(content, {
      folder,
      hasServer: name => lookUp(own, `languageserver.${name}`) !== undefined,
      isChoice: (key, value) => this.schemas.get(key)?.enum?.includes(value) ?? false,
    })
    const granted = asStrings(lookUp(own, 'trust.folders'))
      .map(given => expandPath(given, { cwd: this.cwd() }))
      .some(given => path.isAbsolute(given) && isInside(realPath(given), realPath(folder)))
    return {
      ...screened,
      allowed: screened.held.length === 0 || granted || this.trustFile.allows(folder, screened.held),
    }
  }

  /** Allows a folder's settings as they are now, or takes that back. */
  setTrust(folder: string, trusted: boolean): void {
    this.trustFile.set(folder, trusted ? this.screened(folder).held : undefined)
    this.update()
  }

  /** Applies a file at once, if it is one of ours. */
  fileSaved(file: string): void {
    for (const known of this.files) if (realPath(known.path) === realPath(file)) known.reload()
  }

  private follow(file: string): SettingsFile {
    return new SettingsFile(file, { changed: () => this.update(), broken: this.complain })
  }

  private currentLayers(): Layers {
    const folders = [...this.folderFiles].map(([folder, { content }]) => {
      const { harmless, allowed } = this.screened(folder)
      return [folder, allowed ? content : harmless] as const
    })
    const filled = folders.filter(([, content]) => Object.keys(content).length > 0)
    return { user: this.userFile.content, overrides: this.overrides, folders: new Map(filled) }
  }

  private update(): void {
    queueMicrotask(() => this.loaded.fire())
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

  private treeOf({ user, overrides, folders }: Layers, folder: string, languageId?: string, cwd?: string): Dictionary {
    return this.stack(this.declarations.defaults, [user, ...overrides, folders.get(folder) ?? {}], languageId, cwd)
  }

  /** Lays each layer over the one before, and then their blocks for the language over all of them. */
  private stack(base: Dictionary, layers: readonly Dictionary[], languageId?: string, cwd = this.cwd()): Dictionary {
    const general = layers.map(layer =>
      Object.fromEntries(Object.entries(layer).filter(([key]) => !LANGUAGES.test(key))),
    )
    const specific = layers
      .flatMap(layer => Object.entries(layer))
      .filter(([key]) => LANGUAGES.test(key) && key.includes(`[${languageId}]`))
      .map(([, block]) => block)
      .filter(isDictionary)
    const fill = (text: string) => expandVariables(text, { cwd })
    return [...general, ...specific].reduce<Dictionary>(
      (tree, layer) =>
        merge(
          tree,
          expand(mapStrings(layer, fill) as Dictionary, key => this.declarations.isGroup(key)),
        ),
      base,
    )
  }

  private checked(key: string, schema: Schema, tree: Dictionary): unknown {
    const value = asDeclared(lookUp(tree, key), schema)
    const fault = value === undefined ? undefined : faultIn(value, schema)
    // A wrong value in a file is reported with its place, by whoever audits the files.
    if (fault && !this.reported.has(key + fault) && lookUp(this.stack({}, this.overrides), key) !== undefined) {
      this.reported.add(key + fault)
      this.complain(`The setting ${key} ${fault}`)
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
  const keys = [user, ...overrides, ...folders.values()].flatMap(layer => Object.keys(layer))
  return keys.filter(key => LANGUAGES.test(key)).flatMap(key => key.slice(1, -1).split(']['))
}
