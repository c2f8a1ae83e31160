// The events of `activationEvents`.
import fs from 'node:fs'
import path from 'node:path'
import type { Disposable, Scope } from '../base/lifetime'
import type { Document } from '../workspace/document'
import type { Folder } from '../workspace/folders'
import { matchesGlob, score } from '../workspace/selector'
import type { Workspace } from '../workspace/workspace'

/** A search for `workspaceContains` gives up on a folder after this long. */
const SEARCH_MS = 3000

async function contains(folder: Folder, patterns: string[]): Promise<boolean> {
  if (patterns.some(pattern => fs.existsSync(path.join(folder.path, pattern)))) return true
  const globs = patterns.filter(pattern => /[*?[{]/.test(pattern))
  if (globs.length === 0) return false
  const { walk } = await import('./walk')
  const deadline = Date.now() + SEARCH_MS
  const deep = globs.some(glob => glob.includes('/') || glob.includes('**'))
  const enters = (inner: string) =>
    deep && Date.now() < deadline && !/^(\.git|node_modules)$/.test(path.basename(inner))
  for await (const file of walk(folder.path, enters)) {
    if (globs.some(glob => matchesGlob(glob, path.relative(folder.path, file)))) return true
  }
  return false
}

/** How an extension names the languages of documents, where that is not as the core does. */
export interface LanguageNaming {
  of(document: Document): string
  onDidChange(listener: () => void): Disposable
}

/** Calls `activate` for each of `events` that holds now, or happens before `scope` ends. */
export function whenDue(
  events: readonly string[],
  workspace: Workspace,
  scope: Scope,
  activate: (command?: string) => unknown,
  naming?: LanguageNaming,
): void {
  const { documents, folders, commands, settings } = workspace
  const named = (kind: string) =>
    events.filter(event => event.startsWith(`${kind}:`)).map(event => event.slice(kind.length + 1))

  const ids = named('onCommand')
  if (ids.length) scope.add(commands.prepare(id => ids.includes(id) && activate(id)))
  if (events.includes('*')) return void activate()

  const selector = [
    ...named('onLanguage'),
    ...named('onFileSystem').map(scheme => ({ scheme })),
    ...named('onFile').map(pattern => ({ pattern })),
  ]
  const checkDocument = (document: Document) =>
    score(selector, { uri: document.uri, languageId: naming?.of(document) ?? document.languageId }) && activate()
  scope.add(documents.onDidOpen(checkDocument))
  if (naming) scope.add(naming.onDidChange(() => documents.all.forEach(checkDocument)))
  documents.all.forEach(checkDocument)

  const checkSettings = () => named('onSetting').some(key => settings.get(key)) && activate()
  scope.add(settings.onDidChange(checkSettings))
  checkSettings()

  const patterns = named('workspaceContains')
  if (patterns.length === 0) return
  const checkFolder = async (folder: Folder) => (await contains(folder, patterns)) && !scope.disposed && activate()
  scope.add(folders.onDidChange(({ added }) => added.forEach(checkFolder)))
  folders.all.forEach(checkFolder)
}
