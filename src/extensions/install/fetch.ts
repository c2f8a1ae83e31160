// Brings a package from any kind of source into a folder, without running any of it unless that is allowed.
import fs from 'node:fs'
import path from 'node:path'
import valid from 'semver/functions/valid'
import { UserError } from '../../base/errors'
import { asString, type Dictionary } from '../../base/json'
import { readJsonObject } from '../manifest'
import { hashFile, hashFolder, unpack } from './archive'
import { isPackageName, type PackageSource } from './source'
import type { Tools } from './tools'

export interface Fetched {
  integrity: string
  /** The commit that a git source stood at. */
  commit?: string
}

export interface FetchContext {
  tools: Tools
  /** An empty folder to work in. */
  scratch: string
  allowsScripts(name: string): boolean
}

/** Both become part of paths, in npm as well as here. */
export function checkIdentity({ name, version }: Dictionary): string {
  if (typeof name !== 'string' || !isPackageName(name)) {
    throw new UserError(`${JSON.stringify(name) ?? 'Nothing'} is not a valid name for a package`)
  }
  if (!valid(asString(version))) throw new UserError(`${name} has no valid "version" in its package.json`)
  return name
}

export async function fetchPackage(source: PackageSource, target: string, bench: FetchContext): Promise<Fetched> {
  const copy = path.join(bench.scratch, 'source')
  if ('path' in source && !fs.existsSync(source.path)) throw new UserError(`${source.path} does not exist`)
  switch (source.kind) {
    case 'registry':
      return fromTarball(await pack(`${source.name}@${source.range}`, bench), target)
    case 'download':
      return fromTarball(await download(source.url, bench), target)
    case 'tarball':
      return fromTarball(source.path, target)
    case 'folder': {
      readJsonObject(path.join(source.path, 'package.json'))
      const filter = (file: string) => !['.git', 'node_modules'].includes(path.relative(source.path, file))
      await fs.promises.cp(path.join(source.path, path.sep), copy, { recursive: true, filter })
      return fromSources(copy, target, bench)
    }
    case 'git': {
      const commit = await clone(source.url, source.ref, copy, bench)
      return { ...(await fromSources(copy, target, bench)), commit }
    }
  }
}

async function fromTarball(tarball: string, target: string): Promise<Fetched> {
  await unpack(tarball, target)
  return { integrity: await hashFile(tarball) }
}

/** Takes the files that publishing would. */
async function fromSources(copy: string, target: string, bench: FetchContext): Promise<Fetched> {
  const file = path.join(copy, 'package.json')
  const json = readJsonObject(file)
  const original = fs.readFileSync(file)
  const scripts = bench.allowsScripts(checkIdentity(json))
  if (scripts) {
    await bench.tools.npm(['install', '--include=dev', '--legacy-peer-deps', '--no-save'], copy, { scripts })
  } else {
    // Before version 11, npm runs "prepare" even when it is told to ignore scripts. The file may be a link.
    fs.rmSync(file)
    fs.writeFileSync(file, JSON.stringify({ ...json, scripts: undefined }))
  }
  await unpack(await pack(copy, bench, scripts), target)
  fs.writeFileSync(path.join(target, 'package.json'), original)
  return { integrity: await hashFolder(target) }
}

async function clone(url: string, ref: string | undefined, copy: string, { tools, scratch }: FetchContext) {
  const depth = ref ? [] : ['--depth=1']
  await tools.git(['clone', '--quiet', '--config=core.autocrlf=false', ...depth, '--', url, copy], scratch)
  if (ref) await tools.git(['checkout', '--quiet', ref, '--'], copy)
  return (await tools.git(['rev-parse', 'HEAD'], copy)).trim()
}

/** npm names the file that it saves after what the package says of itself, so that is checked first. */
async function download(url: string, bench: FetchContext): Promise<string> {
  const report = await bench.tools.npm(['pack', '--dry-run', '--json', url], project(bench))
  for (const packed of Object.values(JSON.parse(report) as Record<string, Dictionary>)) checkIdentity(packed)
  return pack(url, bench)
}

async function pack(spec: string, bench: FetchContext, scripts = false): Promise<string> {
  const folder = project(bench)
  await bench.tools.npm(['pack', '--prefer-online', `--pack-destination=${folder}`, spec], folder, { scripts })
  const tarball = fs.readdirSync(folder).find(name => name.endsWith('.tgz'))
  if (!tarball) throw new UserError('npm saved no package; check npm.binPath')
  return path.join(folder, tarball)
}

/** A folder for npm to run in. Its package.json keeps npm from looking for a project further up. */
function project({ scratch }: FetchContext): string {
  const folder = path.join(scratch, 'packed')
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(path.join(folder, 'package.json'), '{}')
  return folder
}
