// Finds snippet files, and says which languages each is for. None of them is read here.
import fs from 'node:fs/promises'
import path from 'node:path'
import { asStrings, entryOf, isDictionary } from '../../base/json'
import type { Document } from '../../workspace/document'
import { VSCODE_LANGUAGE_IDS } from '../../workspace/vscode-language-ids'
import { readManifest } from './read'

export interface SnippetPackage {
  root: string
  /** `contributes.snippets` of its package.json, unchecked. */
  snippets: unknown
  /** One more name for a document's language, such as the id of a contributed language. */
  languageOf?: (document: Document) => string
}

export interface SnippetFile {
  path: string
  /** Without any, each snippet's own `scope` decides. */
  languages: string[]
}

/** The name under which friendly-snippets and LuaSnip keep snippets for every language. */
const EVERY_LANGUAGE = 'all'

/** Every name that snippets for a buffer may be filed under: Vim's, a server's and VS Code's. */
export function languagesOf(filetype: string, languageId: string): string[] {
  const own = [filetype, languageId, ...filetype.split('.')]
  const inVsCode = own.flatMap(name => entryOf(VSCODE_LANGUAGE_IDS, name) ?? [])
  return [...new Set([...own, ...inVsCode, EVERY_LANGUAGE])].filter(Boolean)
}

export const userFolder = (configHome: string) => path.join(configHome, 'snippets')

export function filesOfPackage({ root, snippets }: SnippetPackage): SnippetFile[] {
  return [snippets]
    .flat()
    .flatMap(entry =>
      isDictionary(entry) && typeof entry.path === 'string'
        ? { path: path.resolve(root, entry.path.replaceAll('\\', '/')), languages: asStrings([entry.language].flat()) }
        : [],
    )
}

/** The files that a folder's package.json lists, if it has one. */
export async function filesOfFolder(root: string): Promise<SnippetFile[]> {
  const manifest = await readManifest(path.join(root, 'package.json'))
  const contributes = isDictionary(manifest) && manifest.contributes
  return isDictionary(contributes) ? filesOfPackage({ root, snippets: contributes.snippets }) : []
}

async function filesIn(folder: string, ending: RegExp): Promise<string[]> {
  const names = await fs.readdir(folder).catch(() => [])
  return names
    .filter(name => ending.test(name))
    .sort()
    .map(name => path.join(folder, name))
}

/** A .json file is named after its language, unless a package.json beside it says otherwise. */
export async function userFiles(configHome: string): Promise<SnippetFile[]> {
  const folder = userFolder(configHome)
  const listed = await filesOfFolder(folder)
  const others = (await filesIn(folder, /\.(?:json|code-snippets)$/))
    .filter(file => path.basename(file) !== 'package.json' && !listed.some(known => known.path === file))
    .map(file => ({ path: file, languages: file.endsWith('.json') ? [path.basename(file, '.json')] : [] }))
  return [...listed, ...others]
}

export async function projectFiles(root: string): Promise<SnippetFile[]> {
  const files = await filesIn(path.join(root, '.vscode'), /\.code-snippets$/)
  return files.map(file => ({ path: file, languages: [] }))
}
