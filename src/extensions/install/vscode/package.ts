// Brings a VS Code extension from a .vsix or a folder into a scratch folder, and checks it. None of it is run.
import fs from 'node:fs'
import path from 'node:path'
import valid from 'semver/functions/valid'
import { UserError } from '../../../base/errors'
import { realPath } from '../../../base/files'
import { isInside } from '../../../base/uri'
import { unzip } from '../../../base/zip'
import { type Manifest, readJsonObject } from '../../manifest'
import { parseVsCodeManifest, VSCODE_API_VERSION, vscodeIdOf } from '../../vscode-manifest'
import { hashFile, hashFolder, MAX_GIGABYTES } from '../archive'
import { fitsEngine, targetPlatform, UNIVERSAL } from './platform'
import { isVsCodeId } from './source'

const LIMITS = { gigabytes: MAX_GIGABYTES, entries: 100_000 }

export interface Unpacked {
  folder: string
  integrity: string
}

export async function unpackVsix(file: string, scratch: string): Promise<Unpacked> {
  const archive = path.join(scratch, 'archive')
  const folder = path.join(archive, 'extension')
  await unzip(file, archive, LIMITS)
  if (!fs.existsSync(path.join(folder, 'package.json'))) throw new UserError('It has no extension/package.json')
  const about = await fs.promises.readFile(path.join(archive, 'extension.vsixmanifest'), 'utf8').catch(() => '')
  const platform = /<Identity\s[^>]*\bTargetPlatform="([^"]+)"/.exec(about)?.[1] ?? UNIVERSAL
  if (platform !== UNIVERSAL && platform !== targetPlatform())
    throw new UserError(`It is built for ${platform}, and this is ${targetPlatform()}`)
  return { folder, integrity: await hashFile(file) }
}

/** Takes `node_modules` too. Links are kept, as pnpm and workspaces lay packages out with them. */
export async function copyFolder(given: string, scratch: string): Promise<Unpacked> {
  const source = realPath(given)
  const folder = path.join(scratch, 'package')
  const links: string[] = []
  const filter = async (file: string) => {
    const stats = await fs.promises.lstat(file)
    if (stats.isSymbolicLink() && fs.existsSync(file)) links.push(file)
    return (stats.isFile() || stats.isDirectory()) && path.basename(file) !== '.git'
  }
  await fs.promises.cp(source, folder, { recursive: true, filter })
  const integrity = await hashFolder(folder)
  for (const link of links) {
    const target = realPath(link)
    const written = isInside(source, target) ? path.relative(path.dirname(link), target) || '.' : target
    await fs.promises.symlink(written, path.join(folder, path.relative(source, link)))
  }
  return { folder, integrity }
}

/** `id` and `version` are what the package must say of itself, where those are known. */
export function checkPackage(folder: string, expected: { id?: string; version?: string }): Manifest {
  const json = readJsonObject(path.join(folder, 'package.json'))
  const id = vscodeIdOf(json)
  if (!id) throw new UserError('It is not a VS Code extension: that has "publisher", "name" and "engines.vscode"')
  if (!isVsCodeId(id)) throw new UserError(`${JSON.stringify(id)} is not a valid id for an extension`)
  const manifest = parseVsCodeManifest(id, json, folder)
  const { version, main, isInert } = manifest
  if (!valid(version)) throw new UserError(`${id} has no valid "version" in its package.json`)
  if (id !== (expected.id ?? id)) throw new UserError(`The package calls itself ${id}, not ${expected.id}`)
  if (version !== (expected.version ?? version))
    throw new UserError(`The package is version ${version}, not ${expected.version}`)
  const engine: unknown = Object(json.engines).vscode
  if (!fitsEngine(engine)) throw new UserError(`${id} needs VS Code's API ${engine}, and this is ${VSCODE_API_VERSION}`)
  if (!isInert && !['', '.js', '.cjs', '.mjs'].some(ending => fs.existsSync(path.join(folder, main + ending))))
    throw new UserError(`${id} lacks ${main}; build it first`)
  return manifest
}
