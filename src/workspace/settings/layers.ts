// Lays settings over one another, for each folder and language.
import { isDeepStrictEqual } from 'node:util'
import { Emitter } from '../../base/events'
import { type Dictionary, isDictionary } from '../../base/json'
import { isInside, pathOf } from '../../base/uri'
import type { Declarations } from './declarations'
import { expand, languagesOf, lookUp, mapStrings, merge } from './tree'
import { expandVariables } from './variables'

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
export interface Layers {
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

export class LayeredSettings {
  protected layers: Layers = { setupDefaults: {}, user: {}, overrides: [], folders: new Map() }
  /** By folder, and then by language. */
  protected readonly resolved = new Map<string, Map<string | undefined, Resolved>>()
  private readonly folderByUri = new Map<string, string>()
  private readonly changed = new Emitter<SettingsChange>()
  readonly onDidChange = this.changed.event

  constructor(
    readonly declarations: Declarations,
    readonly cwd: () => string,
  ) {}

  /** Any value, unchecked, by its dotted key. The empty key gives all of them. */
  get(key: string, subject?: Subject): unknown {
    return lookUp(this.resolve(subject).tree, key)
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

  protected applyLayers(after: Layers, followsTrust: boolean): void {
    const before = this.layers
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

  protected folderOf(subject: Subject | undefined): string {
    if (!subject?.uri || this.layers.folders.size === 0) return ''
    let folder = this.folderByUri.get(subject.uri)
    if (folder === undefined)
      this.folderByUri.set(subject.uri, (folder = innermost([...this.layers.folders.keys()], subject.uri)))
    return folder
  }

  protected resolve(subject: Subject | undefined): Resolved {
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

  protected treeOf(layers: Layers, folder: string, languageId?: string, cwd?: string): Dictionary {
    const ordered = [layers.setupDefaults, layers.user, ...layers.overrides, layers.folders.get(folder) ?? {}]
    return this.stack(this.declarations.defaults, ordered, languageId, cwd)
  }

  /** Lays each layer over the one before, and then their blocks for the language over all of them. */
  protected stack(base: Dictionary, layers: readonly Dictionary[], languageId?: string, cwd = this.cwd()): Dictionary {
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

  protected expand(layer: Dictionary): Dictionary {
    return expand(layer, key => this.declarations.isGroup(key))
  }
}

function innermost(folders: readonly string[], uri: string | undefined): string {
  const file = uri && pathOf(uri)
  return folders.filter(folder => folder && file && isInside(folder, file)).sort((a, b) => b.length - a.length)[0] ?? ''
}

function languagesIn({ setupDefaults, user, overrides, folders }: Layers): string[] {
  return [setupDefaults, user, ...overrides, ...folders.values()]
    .flatMap(layer => Object.keys(layer))
    .flatMap(languagesOf)
}
