import { URI } from 'vscode-uri'
import { describe, isPackage } from '../extensions/actions'
import type { Extension as Hosted } from '../extensions/extension'
import type { Owner } from './owner'
import type { Runtime } from './runtime'
import type { Unchecked } from './types'

export type ExtensionState = 'disabled' | 'loaded' | 'activated' | 'unknown'

export enum ExtensionType {
  Global,
  Local,
  SingleFile,
  Internal,
}

export interface ExtensionJson {
  name: string
  main?: string
  version?: string
  engines: Record<string, string>
  [key: string]: Unchecked
}

export interface ExtensionInfo {
  id: string
  version: string
  description: string
  root: string
  state: ExtensionState
  /** It is on 'runtimepath'. */
  isLocal: boolean
  /** It was installed from somewhere other than the registry, which `uri` names. */
  exotic: boolean
  uri?: string
  packageJSON: Readonly<ExtensionJson>
}

export interface Extension<T> {
  readonly id: string
  readonly extensionPath: string
  readonly extensionUri: URI
  readonly isActive: boolean
  readonly packageJSON: Unchecked
  /** What its `activate` gave, once it is active. */
  readonly exports: T
  activate(): Promise<T>
}

export function createExtensions({ host, installer }: Runtime, owner: Owner) {
  const view = (extension: Hosted): Extension<Unchecked> => ({
    id: extension.id,
    extensionPath: extension.root,
    extensionUri: URI.file(extension.root),
    packageJSON: extension.manifest.json,
    get isActive() {
      return extension.state === 'activated'
    },
    get exports() {
      return extension.exports
    },
    activate: () => host.activate(extension),
  })

  return {
    onDidLoadExtension: owner.event(host.onDidLoad, view),
    onDidActiveExtension: owner.event(host.onDidActivate, view),
    /** Gives the extension's id. */
    onDidUnloadExtension: owner.event<string>(host.onDidUnload),

    /** The user's enabled extensions, active or not. */
    get all(): readonly Extension<Unchecked>[] {
      return host.all.filter(({ enabled, kind }) => enabled && kind !== 'bundled').map(view)
    },

    getExtensionById<T = Unchecked>(id: string): Extension<T> | undefined {
      const extension = host.get(id)
      return extension?.enabled ? view(extension) : undefined
    },

    getExtensionState: (id: string): ExtensionState => host.get(id)?.state ?? 'unknown',

    isActivated: (id: string): boolean => host.get(id)?.state === 'activated',

    /** Does what `:CocInstall` does. */
    installExtensions: (names: string[]): Promise<void> => installer.install(names),

    manager: {
      /** Does what `:CocUninstall` does. */
      uninstallExtensions: (names: string[]): Promise<void> => installer.uninstall(names),
    },

    /** The extensions that are installed or on 'runtimepath'. */
    getExtensionStates: async (): Promise<ExtensionInfo[]> =>
      host.all.filter(isPackage).map(extension => {
        const uri = /^(?:git|https?:|file:).*/.exec(host.entryOf(extension).source)?.[0]
        return {
          ...describe(extension),
          uri,
          exotic: Boolean(uri),
          packageJSON: extension.manifest.json as ExtensionJson,
        }
      }),
  }
}
