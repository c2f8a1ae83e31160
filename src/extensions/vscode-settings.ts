// Settings as VS Code's extensions see them: the core's, with `contributes.configurationDefaults` under them and each
// folder's .vscode/settings.json under its coc-settings.json. Neither has an effect on anything else.
import path from 'node:path'
import { type Dictionary, isDictionary } from '../base/json'
import type { Context } from '../ui/context'
import { audit } from '../workspace/settings/audit'
import { Declarations } from '../workspace/settings/declarations'
import { SettingsFile } from '../workspace/settings/file'
import { LayeredSettings } from '../workspace/settings/layers'
import type { Leaf } from '../workspace/settings/screen'
import { languagesOf, merge } from '../workspace/settings/tree'
import { declaredSettings } from './contributions'
import type { ExtensionHost } from './host'

const FILE = path.join('.vscode', 'settings.json')

export class VsCodeSettings extends LayeredSettings {
  private readonly files = new Map<string, SettingsFile>()
  /** What waits in each folder, of the settings that these extensions declare. */
  private readonly held = new Map<string, Leaf[]>()
  private readonly shown = new Set<string>()

  constructor(
    private readonly context: Pick<Context, 'documents' | 'folders' | 'lifetime' | 'messages' | 'settings'>,
    private readonly host: Pick<ExtensionHost, 'all' | 'onDidLoad' | 'onDidUnload'>,
  ) {
    const { documents, lifetime, settings } = context
    super(settings.declarations, settings.cwd)
    const update = () => this.update()
    settings.onDidUpdate(update)
    host.onDidLoad(update)
    host.onDidUnload(update)
    documents.onDidSave(({ path: saved }) => saved?.endsWith(FILE) && this.files.forEach(file => file.reload()))
    settings.trust.addWaiter(folder =>
      (this.held.get(folder) ?? []).map(([key, value]) => `${FILE}, ${key}: ${JSON.stringify(value)}`),
    )
    lifetime.defer(() => this.files.forEach(file => file.dispose()))
    update()
  }

  private get manifests() {
    return this.host.all.flatMap(({ enabled, manifest }) => (enabled && manifest.api === 'vscode' ? manifest : []))
  }

  /** Most of a project's file is about VS Code's own window, so only these settings are worth a message. */
  private get declaredKeys(): string[] {
    return this.manifests.flatMap(manifest => declaredSettings(manifest).map(([key]) => key))
  }

  private update(): void {
    this.followFolders()
    const { setupDefaults, user, overrides, folders: own } = this.context.settings.applied
    const folders = new Map(own)
    for (const [folder, file] of this.files) {
      this.reportMistakes(file)
      const allowed = this.allowed(folder, file.content)
      if (Object.keys(allowed).length) folders.set(folder, this.over(allowed, own.get(folder) ?? {}))
    }
    const contributed = this.manifests.map(({ contributes }) => contributes.configurationDefaults).filter(isDictionary)
    const defaults = [...contributed, setupDefaults].reduce((under, layer) => this.over(under, layer), {})
    // The declarations may have changed, which the layers do not show.
    this.resolved.clear()
    this.applyLayers({ setupDefaults: defaults, user, overrides, folders }, false)
  }

  /** The two may spell one setting differently. */
  private over(under: Dictionary, layer: Dictionary): Dictionary {
    const expandAll = (written: Dictionary) => {
      const entries = Object.entries(written)
      const blocks = entries.flatMap(([key, block]) =>
        languagesOf(key).length && isDictionary(block) ? [[key, this.expand(block)] as const] : [],
      )
      const general = Object.fromEntries(entries.filter(([key]) => languagesOf(key).length === 0))
      return { ...this.expand(general), ...Object.fromEntries(blocks) }
    }
    return merge(expandAll(under), expandAll(layer))
  }

  private followFolders(): void {
    const { folders, messages } = this.context
    const paths = folders.all.map(folder => folder.path)
    for (const [folder, file] of this.files) {
      if (paths.includes(folder)) continue
      file.dispose()
      this.files.delete(folder)
      this.held.delete(folder)
    }
    const listener = { changed: () => this.update(), broken: (fault: string) => messages.error(fault) }
    for (const folder of paths) {
      if (!this.files.has(folder)) this.files.set(folder, new SettingsFile(path.join(folder, FILE), listener))
    }
  }

  private allowed(folder: string, content: Dictionary): Dictionary {
    const { settings } = this.context
    this.held.delete(folder)
    if (settings.trust.isTrusted(folder) || Object.keys(content).length === 0) return content
    const { harmless, held } = settings.trust.screen(content)
    const sections = new Set(this.declaredKeys.map(sectionOf))
    const wanted = held.filter(([key]) => sections.has(sectionOf(key.replace(/^\[.*?\] /, ''))))
    this.held.set(folder, wanted)
    if (wanted.length)
      this.warnOnce(`Settings in ${path.basename(folder)}/${FILE} wait for :CocTrust. ":CocTrust show" lists them.`)
    return harmless
  }

  private reportMistakes(file: SettingsFile): void {
    if (!file.text || file.fault) return
    const declarations = new Declarations()
    const entries = this.declaredKeys.map(key => [key, this.declarations.schemas.get(key) ?? {}] as const)
    declarations.add([{ prefix: '', settings: Object.fromEntries(entries) }])
    for (const { place, message } of audit(file.text, declarations)) this.warnOnce(file.about(`${place}: ${message}`))
  }

  private warnOnce(message: string): void {
    if (!this.shown.has(message)) this.context.messages.warn(message)
    this.shown.add(message)
  }
}

const sectionOf = (key: string) => key.split('.', 1)[0]
