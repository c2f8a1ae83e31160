import path from 'node:path'
import { URI } from 'vscode-uri'
import { compileGlob } from '../base/glob'
import { isInside } from '../base/uri'

export interface RelativePattern {
  baseUri: string | URI | { uri: string }
  pattern: string
}

export type GlobPattern = string | RelativePattern

export interface DocumentFilter {
  language?: string
  scheme?: string
  pattern?: GlobPattern
  /** @internal Gives a document's language, for a filter that does not know languages by Vim's names. */
  languageOf?(document: { uri: string; languageId: string }): string
}

/** A string is a language id, or `*` for any. */
export type DocumentSelector = readonly (string | DocumentFilter)[]

/** How well a selector fits a document: 0 for not at all, 5 through a wildcard, 10 by name. */
export function score(selector: DocumentSelector, document: { uri: string; languageId: string }): number {
  let best = 0
  for (const filter of selector) {
    best = Math.max(best, scoreFilter(typeof filter === 'string' ? { language: filter } : filter, document))
  }
  return best
}

function scoreFilter(
  { language, scheme, pattern, languageOf }: DocumentFilter,
  document: { uri: string; languageId: string },
): number {
  const { uri, languageId } = document
  if (scheme && scheme !== '*' && !uri.startsWith(`${scheme}:`)) return 0
  // Vim's compound filetypes, such as `html.jinja`, fit each of their parts.
  const isOf = (name: string) =>
    languageOf ? name === languageOf(document) : name === languageId || languageId.split('.').includes(name)
  if (language && language !== '*' && !isOf(language)) return 0
  if (pattern && !matchesGlob(pattern, URI.parse(uri).fsPath)) return 0
  if (language) return language === '*' && !pattern ? 5 : 10
  return pattern ? 10 : scheme ? 5 : 0
}

/** Whether a setting's list of filetypes has a document's, by either of its names, or `*`. */
export function isListed(
  filetypes: readonly string[],
  document: { languageId: string; info: { filetype: string } },
): boolean {
  return ['*', document.languageId, document.info.filetype].some(name => filetypes.includes(name))
}

const matchers = new Map<string, (file: string) => boolean>()

/** Whether a path fits a glob of a server or an extension. */
export function matchesGlob(glob: GlobPattern, file: string): boolean {
  if (typeof glob !== 'string') {
    const base = baseFolder(glob)
    return isInside(base, file) && matchesGlob(glob.pattern, path.relative(base, file))
  }
  let matcher = matchers.get(glob)
  if (!matcher) matchers.set(glob, (matcher = compileGlob(glob)))
  return matcher(file)
}

export function baseFolder({ baseUri }: RelativePattern): string {
  if (typeof baseUri === 'string') return URI.parse(baseUri).fsPath
  return 'uri' in baseUri ? URI.parse(baseUri.uri).fsPath : baseUri.fsPath
}
