// The notifications that a client can ask for with `coc/subscribe`.
import type { Dictionary } from '../../base/json'
import type { Scope } from '../../base/lifetime'
import type { Folder } from '../../workspace/folders'
import type { ToolHost } from './tool'

type Notify = (event: string, describe: () => Dictionary | undefined) => void

export const asFolder = ({ name, uri }: Folder) => ({ name, uri })

export function followEvents({ context, access, servers }: ToolHost, scope: Scope, notify: Notify): void {
  const { diagnostics, documents, folders, windows } = context
  const about = (event: string, uri: string, describe: () => Dictionary) =>
    notify(event, () => (access.allows(uri) ? { uri, ...describe() } : undefined))
  for (const listener of [
    diagnostics.onDidChange(uri =>
      about('coc/diagnostics_changed', uri, () => ({
        bufnr: documents.get(uri)?.bufnr,
        version: documents.get(uri)?.version,
        diagnostics: access.withoutDenied(diagnostics.of(uri)),
      })),
    ),
    documents.onDidChange(({ document: { uri, version }, changes }) =>
      about('coc/document_changed', uri, () => ({ version, changes })),
    ),
    documents.onDidSave(({ uri, version, languageId }) =>
      about('coc/document_saved', uri, () => ({ version, languageId })),
    ),
    folders.onDidChange(({ added, removed }) =>
      notify('coc/workspace_folders_changed', () => ({ added: added.map(asFolder), removed: removed.map(asFolder) })),
    ),
    windows.onDidEnterBuffer(({ bufnr }) => {
      const document = documents.get(bufnr)
      if (document) about('coc/editor_state_changed', document.uri, () => ({ bufnr, languageId: document.languageId }))
    }),
    servers.onDidChangeState(state => notify('coc/service_state_changed', () => ({ ...state }))),
  ]) {
    scope.add(listener)
  }
}
