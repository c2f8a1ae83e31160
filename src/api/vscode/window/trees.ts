// Tree views. There is no side bar, so each opens with the command `{view id}.focus`, as it also does in VS Code.
import path from 'node:path'
import type * as vscode from 'vscode'
import { Event } from '../../../base/events'
import { asString, isDictionary } from '../../../base/json'
import { Scope } from '../../../base/lifetime'
import type { TreeDataProvider, TreeItem } from '../../../ui/tree/types'
import { TreeView } from '../../../ui/tree/view'
import type { ApiContext } from '../api-context'
import * as to from '../convert/to-protocol'

function toTreeItem({
  id,
  label,
  description,
  resourceUri,
  tooltip,
  command,
  collapsibleState,
}: vscode.TreeItem): TreeItem {
  const file = resourceUri?.fsPath ?? ''
  return {
    id,
    label: label ?? path.basename(file),
    description: description === true ? path.dirname(file) : description || undefined,
    tooltip: to.documentation(tooltip),
    command: command && to.command(command),
    collapsibleState,
  }
}

function toDataProvider<T>(provider: vscode.TreeDataProvider<T>): TreeDataProvider<T> {
  const originals = new WeakMap<TreeItem, vscode.TreeItem>()
  return {
    onDidChangeTreeData:
      provider.onDidChangeTreeData &&
      (listener => provider.onDidChangeTreeData!(changed => listener(Array.isArray(changed) ? undefined : changed))),
    getChildren: element => provider.getChildren(element),
    getParent: provider.getParent,
    async getTreeItem(element) {
      const original = await provider.getTreeItem(element)
      const item = toTreeItem(original)
      originals.set(item, original)
      return item
    },
    async resolveTreeItem(item, element, token) {
      const original = originals.get(item)
      return original && toTreeItem((await provider.resolveTreeItem?.(original, element, token)) ?? original)
    },
  }
}

function createTreeView<T>(
  { context, owner, extension }: ApiContext,
  id: string,
  options: vscode.TreeViewOptions<T>,
): vscode.TreeView<T> {
  const scope = new Scope()
  const treeDataProvider = toDataProvider(owner.supervised(options.treeDataProvider))
  const view = new TreeView(context, id, { treeDataProvider, canSelectMany: options.canSelectMany })
  const contributed = Object.values(Object(extension.manifest.contributes.views)).flat().filter(isDictionary)
  view.title = asString(contributed.find(entry => entry.id === id)?.name) ?? id
  scope.defer(view.dispose.bind(view))
  scope.add(context.commands.register({ id: `${id}.focus`, title: `Show ${view.title}`, run: () => view.show() }))
  const revealElement = view.reveal.bind(view)
  // Extensions reveal no element to open the view.
  const reveal: typeof revealElement = async (element, how) => {
    if (element != null) await revealElement(element, how)
    else if (!view.visible) await view.show(undefined, { focus: how?.focus ?? false })
  }
  return Object.assign(view, { reveal, onDidChangeCheckboxState: Event.None, dispose: owner.own(scope).dispose })
}

export function treeMembers(api: ApiContext) {
  return {
    createTreeView: (id, options) => createTreeView(api, id, options),
    registerTreeDataProvider: (id, treeDataProvider) => createTreeView(api, id, { treeDataProvider }),
  } satisfies Partial<typeof vscode.window>
}
