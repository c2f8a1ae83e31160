// Snippets in VS Code's format, as a source of completion. Nothing is read until a buffer first asks for them.
import { lazy } from '../../base/async'
import type { Disposable } from '../../base/lifetime'
import type { Context } from '../../ui/context'
import type { Sources } from '../completion'
import type { SnippetPackage } from './discovery'
import type { SnippetLibrary } from './library'
import { snippetFileSettings } from './settings'

export type { SnippetPackage }

export interface SnippetFiles {
  /** Offers a package's snippets until the result is disposed of. Its files are read on first use. */
  addPackage(added: SnippetPackage): Disposable
}

export function activateSnippetFiles(
  context: Context,
  sources: Pick<Sources, 'add'>,
  isExtensionEnabled: (id: string) => boolean,
): SnippetFiles {
  const { commands, documents, editor, environment } = context
  const places = { runtimePaths: environment.runtimePaths, packages: new Set<SnippetPackage>() }
  let library: SnippetLibrary | undefined
  const load = lazy(async () => (library = new (await import('./library')).SnippetLibrary(context, places)))
  // coc-snippets reads the same files.
  const standsAside = () => isExtensionEnabled('coc-snippets')

  sources.add({
    name: 'snippetFiles',
    type: 'native',
    settings: snippetFileSettings,
    complete(request) {
      if (!request.options.snippetsSupport || standsAside()) return undefined
      return library ? library.complete(request) : load().then(loaded => loaded.complete(request))
    },
    refresh: () => library?.invalidate(),
  })
  editor.on('runtimePaths', paths => {
    places.runtimePaths = paths
    library?.invalidate()
  })
  documents.onDidSave(({ path }) => {
    if (path && /(?:snippets[\\/].*\.json|\.code-snippets)$/.test(path) && !standsAside()) {
      void load().then(loaded => loaded.fileSaved(path))
    } else if (path?.endsWith('.json')) void library?.fileSaved(path)
  })
  commands.register({
    id: 'snippet.edit',
    title: "Edit your snippets for the buffer's filetype",
    run: async filetype => (await import('./edit')).editSnippets(context, filetype),
  })
  return {
    addPackage(added) {
      places.packages.add(added)
      library?.invalidate()
      return { dispose: () => places.packages.delete(added) && library?.invalidate() }
    },
  }
}
