import type * as vscode from 'vscode'
import { Scope } from '../../base/lifetime'
import type { Extension } from '../../extensions/extension'
import type { ExtensionHost } from '../../extensions/host'
import type { Unchecked } from '../types'
import type { ApiContext } from './api-context'
import { ExtensionKind, Uri } from './values'

export function viewExtension(host: ExtensionHost, extension: Extension): vscode.Extension<Unchecked> {
  const { json } = extension.manifest
  const id = `${json.publisher}.${json.name}`
  return {
    id,
    extensionPath: extension.root,
    extensionUri: Uri.file(extension.root),
    extensionKind: ExtensionKind.UI,
    packageJSON: { id, ...json },
    get isActive() {
      return extension.state === 'activated'
    },
    get exports() {
      return extension.exports
    },
    activate: () => host.activate(extension),
  }
}

/** Extensions for coc.nvim are left out: their exports deal in other values. */
export function createExtensions({ runtime: { host }, owner }: ApiContext) {
  const isVisible = ({ enabled, manifest }: Extension) => enabled && manifest.api === 'vscode'
  const all = () => host.all.filter(isVisible).map(extension => viewExtension(host, extension))
  return {
    get all() {
      return all()
    },
    /** A proposed member, which VS Code's own extensions read. */
    get allAcrossExtensionHosts() {
      return all()
    },
    getExtension(id: string) {
      const extension = host.get(id.toLowerCase())
      return extension && isVisible(extension) ? viewExtension(host, extension) : undefined
    },
    onDidChange: owner.event<void>(listener => {
      const scope = new Scope()
      scope.add(host.onDidLoad(() => listener()))
      scope.add(host.onDidUnload(() => listener()))
      return scope
    }),
  } satisfies typeof vscode.extensions & { allAcrossExtensionHosts: unknown }
}
