import type { SnippetFiles } from '../features/snippet-files'
import type { Document } from '../workspace/document'
import type { ExtensionHost } from './host'
import { vscodeLanguageId } from './vscode-languages'

/** Offers `contributes.snippets` of installed extensions. Packages on 'runtimepath' are found without the host. */
export function offerSnippets(host: Pick<ExtensionHost, 'all' | 'onDidLoad'>, snippetFiles: SnippetFiles): void {
  const languageOf = (document: Document) => vscodeLanguageId(document, host.all)
  host.onDidLoad(({ kind, root, manifest, lifetime }) => {
    const { snippets } = manifest.contributes
    if (kind === 'installed' && snippets) lifetime.add(snippetFiles.addPackage({ root, snippets, languageOf }))
  })
}
