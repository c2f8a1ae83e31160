import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Emitter } from '../../base/events'
import { realPath } from '../../base/files'
import { type Dictionary, isDictionary } from '../../base/json'
import type { Disposable } from '../../base/lifetime'
import { isInside, pathOf } from '../../base/uri'
import { asDeclared, faultIn, keyOf, type Schema, type Section } from './declare'
import { SettingsFile } from './file'
import { expand, lookUp, mapStrings, merge, nest } from './tree'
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
  private readonly declared = new Map<string, Schema>()
  private readonly reported = new Set<string>()
  private overrides: readonly Dictionary[] = []
  private layers: Layers
  private defaults: { tree: Dictionary; groups: Set<string> } | undefined
  private readonly resolved = new Map<string, Resolved>()
  private readonly folderByUri = new Map<string, string>()
  private readonly changed = new Emitter<SettingsChange>()
  readonly onDidChange = this.changed.event

  constructor(
    configHome: string,
    private readonly cwd: () => string,
    private readonly complain: (fault: string) => void,
  ) {
    this.userFile = this.follow(path.join(configHome, FILE_NAME))
    this.layers = this.currentLayers()
  }

  get schemas(): ReadonlyMap<string, Schema> {
    return this.declared
  }

  get files(): SettingsFile[] {
    return [this.userFile, ...this.folderFiles.values()]
  }

  /** Gives settings their defaults. A feature does this when it starts, before anything reads them. */
  register(...sections: { prefix: string; settings: Record<string, Schema> }[]): Disposable {
    const entries = sections.flatMap(section =>
      Object.entries(section.settings).map(([name, schema]) => [keyOf(section, name), schema] as const),
    )
    const redeclared = () => {
      this.defaults = undefined
      this.resolved.clear()
    }
    for (const [key, schema] of entries) this.declared.set(key, schema)
    redeclared()
    return {
      dispose: () => {
        for (const [key, schema] of entries) if (this.declared.get(key) === schema) this.declared.delete(key)
        redeclared()
      },
    }
  }

  /**
   * A section's values, typed and checked. A wrong one is reported once, and its default stands in. The result is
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

  /** A setting's value in each layer. */
  inspect(key: string, subject?: Subject): { default: unknown; user: unknown; folder: unknown } {
    const { user, overrides, folders } = this.layers
    const inLayers = (...layers: Dictionary[]) => lookUp(this.stack({}, layers, subject?.languageId), key)
    return {
      default: lookUp(this.declaredDefaults().tree, key),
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

  /** Applies a file at once, if it is one of ours. */
  fileSaved(file: string): void {
    for (const known of this.files) if (realPath(known.path) === realPath(file)) known.reload()
  }

  private follow(file: string): SettingsFile {
    return new SettingsFile(file, { changed: () => this.update(), broken: this.complain })
  }

  private currentLayers(): Layers {
    const folders = [...this.folderFiles].map(([folder, file]) => [folder, file.content] as const)
    const filled = folders.filter(([, content]) => Object.keys(content).length > 0)
    return { user: this.userFile.content, overrides: this.overrides, folders: new Map(filled) }
  }

  private update(): void {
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
    const key = `${subject?.languageId ?? ''}\0${folder}`
    let resolved = this.resolved.get(key)
    if (!resolved) {
      resolved = { tree: this.treeOf(this.layers, folder, subject?.languageId), sections: new Map() }
      this.resolved.set(key, resolved)
    }
    return resolved
  }

  private treeOf({ user, overrides, folders }: Layers, folder: string, languageId: string | undefined): Dictionary {
    return this.stack(this.declaredDefaults().tree, [user, ...overrides, folders.get(folder) ?? {}], languageId)
  }

  /** Lays each layer over the one before, and then their blocks for the language over all of them. */
  private stack(base: Dictionary, layers: readonly Dictionary[], languageId: string | undefined): Dictionary {
    const { groups } = this.declaredDefaults()
    const general = layers.map(layer =>
      Object.fromEntries(Object.entries(layer).filter(([key]) => !LANGUAGES.test(key))),
    )
    const specific = layers
      .flatMap(layer => Object.entries(layer))
      .filter(([key]) => LANGUAGES.test(key) && key.includes(`[${languageId}]`))
      .map(([, block]) => block)
      .filter(isDictionary)
    const fill = (text: string) => expandVariables(text, { cwd: this.cwd() })
    return [...general, ...specific].reduce<Dictionary>(
      (tree, layer) =>
        merge(
          tree,
          expand(mapStrings(layer, fill) as Dictionary, key => groups.has(key)),
        ),
      base,
    )
  }

  private declaredDefaults(): { tree: Dictionary; groups: Set<string> } {
    if (this.defaults) return this.defaults
    const tree: Dictionary = {}
    const groups = new Set<string>()
    for (const [key, schema] of this.declared) {
      const [first = '', ...rest] = key.split('.')
      for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) groups.add(key.slice(0, dot))
      if (schema.default === undefined) continue
      const old = tree[first]
      tree[first] = rest.length
        ? merge(isDictionary(old) ? old : {}, nest(rest.join('.'), schema.default))
        : schema.default
    }
    return (this.defaults = { tree, groups })
  }

  private checked(key: string, schema: Schema, tree: Dictionary): unknown {
    const value = asDeclared(lookUp(tree, key), schema)
    const fault = value === undefined ? undefined : faultIn(value, schema)
    if (fault && !this.reported.has(key + fault)) {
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
