// Finds extensions. It runs at every start, so it reads manifests and nothing else.
import fs from 'node:fs'
import path from 'node:path'
import { messageOf } from '../base/errors'
import { isDictionary } from '../base/json'
import { engineOf, isSnippetPackage, type Manifest, parseManifest, readJsonObject } from './manifest'
import { parseVsCodeManifest, vscodeIdOf } from './vscode-manifest'

/** Of two extensions with one name, the one whose kind comes first here is used. */
export const KINDS = ['single', 'local', 'installed', 'bundled'] as const
export type Kind = (typeof KINDS)[number]

/** Where an extension lies. */
export interface Place {
  kind: Kind
  /** Its folder, or the file of a single-file extension. */
  root: string
}

export interface Package extends Place {
  manifest: Manifest
  /** The file to run. */
  entry: string
}

function namesIn(folder: string): string[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder).sort() : []
}

export function manifestFile({ kind, root }: Place): string {
  return kind === 'single' ? root.replace(/\.m?js$/, '.json') : path.join(root, 'package.json')
}

export function readPackage({ kind, root }: Place): Package {
  if (kind !== 'single') {
    const json = readJsonObject(manifestFile({ kind, root }))
    // A VS Code extension runs only if it was installed under its id. Elsewhere it is there for its snippets.
    const id = kind === 'installed' && vscodeIdOf(json)
    const manifest =
      id === path.basename(root).toLowerCase() ? parseVsCodeManifest(id, json, root) : parseManifest(json)
    return { kind, root, manifest, entry: path.resolve(root, manifest.main) }
  }
  const companion = manifestFile({ kind, root })
  const { activationEvents, contributes } = fs.existsSync(companion) ? readJsonObject(companion) : {}
  const name = `single-${path.parse(root).name}`
  const manifest = parseManifest({ name, main: root, engines: { coc: '*' }, activationEvents, contributes })
  return { kind, root, manifest, entry: root }
}

export function singleFiles(configHome: string): Place[] {
  const folder = path.join(configHome, 'coc-extensions')
  return namesIn(folder)
    .filter(name => /\.m?js$/.test(name))
    .map(name => ({ kind: 'single', root: path.join(folder, name) }))
}

/** Most plugins with a package.json are not extensions, and one that cannot be read is none of our business. */
export function onRuntimePath(paths: readonly string[], note: (fault: string) => void): Place[] {
  const isExtension = (folder: string) => {
    const file = path.join(folder, 'package.json')
    try {
      const json = fs.existsSync(file) ? readJsonObject(file) : {}
      return engineOf(json) !== undefined || isSnippetPackage(json)
    } catch (error) {
      note(messageOf(error))
      return false
    }
  }
  return paths.filter(isExtension).map(root => ({ kind: 'local', root: path.resolve(root) }))
}

export function installedPlace(extensionsHome: string, name: string): Place {
  return { kind: 'installed', root: path.join(extensionsHome, 'node_modules', name) }
}

export function installed(extensionsHome: string, dependencies: unknown): Place[] {
  return Object.keys(isDictionary(dependencies) ? dependencies : {})
    .map(name => installedPlace(extensionsHome, name))
    .filter(({ root }) => fs.existsSync(root))
}

export function bundled(buildFolder: string): Place[] {
  const folder = path.join(buildFolder, 'extensions')
  return namesIn(folder).map(name => ({ kind: 'bundled', root: path.join(folder, name) }))
}
