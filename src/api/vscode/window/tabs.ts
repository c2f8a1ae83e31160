// One group of tabs: the documents that have been in a window, and are still loaded. Clients pull diagnostics for these.
import path from 'node:path'
import type * as vscode from 'vscode'
import { Emitter } from '../../../base/events'
import type { Runtime } from '../../runtime'
import type { ApiContext } from '../api-context'
import { TabInputText, ViewColumn } from '../values'
import { TextDocument } from '../workspace/text-document'
import { sharedDocuments } from '../workspace/text-documents'
import { sharedEditors } from './text-editors'

function sharedTabs(runtime: Runtime) {
  const editors = runtime.shared(sharedEditors)
  const tabs = new Map<TextDocument, vscode.Tab>()
  const changed = new Emitter<vscode.TabChangeEvent>()
  const group: vscode.TabGroup = {
    isActive: true,
    viewColumn: ViewColumn.One,
    get tabs() {
      return [...tabs.values()]
    },
    get activeTab() {
      return editors.active && tabs.get(editors.active.document)
    },
  }
  const open = (document: TextDocument): vscode.Tab => {
    const tab = {
      label: path.basename(document.fileName),
      group,
      input: new TabInputText(document.uri),
      isPinned: false,
      isPreview: false,
      get isActive() {
        return editors.active?.document === document
      },
      get isDirty() {
        return document.isDirty
      },
    }
    tabs.set(document, tab)
    return tab
  }
  let active: vscode.Tab | undefined
  const follow = () => {
    const shown = [editors.active, ...editors.visible].flatMap(editor => editor?.document ?? [])
    const opened = [...new Set(shown)].filter(document => !tabs.has(document)).map(open)
    const switched = active === group.activeTab ? [] : [active, group.activeTab].flatMap(tab => tab ?? [])
    active = group.activeTab
    const others = switched.filter(tab => !opened.includes(tab))
    if (opened.length || others.length) changed.fire({ opened, closed: [], changed: others })
  }
  follow()
  editors.visibleChanged.event(follow)
  editors.activeChanged.event(follow)
  runtime.shared(sharedDocuments).closed.event(document => {
    const tab = tabs.get(document)
    if (active === tab) active = undefined
    if (tabs.delete(document)) changed.fire({ opened: [], closed: [tab!], changed: [] })
  })
  return { group, tabs, onDidChange: changed.event }
}

export function createTabGroups({ runtime, context, owner }: ApiContext): vscode.TabGroups {
  const { group, tabs, onDidChange } = runtime.shared(sharedTabs)
  return {
    all: [group],
    activeTabGroup: group,
    onDidChangeTabs: owner.event(onDidChange),
    onDidChangeTabGroups: owner.event(onDidChange, () => ({ opened: [], closed: [], changed: [group] })),
    async close(given: vscode.Tab | vscode.TabGroup | readonly (vscode.Tab | vscode.TabGroup)[]) {
      const closing = [given].flat().flatMap(one => ('tabs' in one ? one.tabs : one))
      const buffers = [...tabs]
        .filter(([, tab]) => closing.includes(tab))
        .map(([document]) => TextDocument.coreOf(document).bufnr)
      return (await Promise.all(buffers.map(bufnr => context.editor.request('workbench.closeBuffer', bufnr)))).every(
        Boolean,
      )
    },
  }
}
