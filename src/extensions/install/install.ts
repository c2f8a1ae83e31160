// Installs one extension. Everything happens in a scratch folder, until one rename makes it the installed version.
import fs from 'node:fs'
import path from 'node:path'
import gt from 'semver/functions/gt'
import valid from 'semver/functions/valid'
import { messageOf, UserError } from '../../base/errors'
import { isDictionary } from '../../base/json'
import { checkEngine, type Manifest, readJsonObject, readManifest } from '../manifest'
import { installDependencies, installScripts, runInstallScripts } from './dependencies'
import { exactSource, type ExtensionLock, type Locked } from './extension-lock'
import { checkIdentity, fetchPackage } from './fetch'
import { describeChange, type InstallContext, type InstallResult } from './kind'
import { formatSource, isPackageName, type PackageSource } from './source'
import type { PackageStore } from './store'

/** What to install. */
export interface InstallRequest {
  source: PackageSource
  /** The name that the package must have, if that is known. */
  name?: string
  /** Take exactly this, and refuse anything else. */
  locked?: Locked
  /** Keep the installed version if the source has nothing newer. */
  onlyIfNewer?: boolean
}

interface ExtensionContext extends InstallContext {
  store: PackageStore
  lockfile: ExtensionLock
}

export async function install(request: InstallRequest, context: ExtensionContext): Promise<InstallResult> {
  const { source, locked } = request
  const { store, lockfile, scratch } = context
  const folder = path.join(scratch, 'package')

  context.report('Fetching')
  const fetched = await fetchPackage(locked ? exactSource(locked) : source, folder, context)
  if (locked && fetched.integrity !== locked.integrity) {
    throw new UserError(`Its hash differs from the one in coc-lock.json: it is now ${fetched.integrity}`)
  }
  const manifest = await checkPackage(folder, request.name)
  const { name, version } = manifest
  const needs = manifest.dependencies.filter(isPackageName)
  const before = installedVersion(store, name)
  if (request.onlyIfNewer && before) {
    const isAhead = source.kind === 'registry' && gt(before, version)
    const isSame = before === version && lockfile.get(name)?.integrity === fetched.integrity
    if (isAhead || isSame) return { name, needs, isNew: false, summary: `${before} is up to date` }
  }

  context.report('Installing its dependencies')
  const dependencies = await installDependencies(folder, manifest, context, locked?.dependencies)
  if (context.allowsScripts(name)) await runInstallScripts(folder, manifest, context)
  checkEntry(folder, manifest)

  await store.withLock(() => {
    context.checkWanted()
    const record = source.kind === 'registry' ? `>=${version}` : formatSource(source)
    store.replace(name, scratch, { folder, record })
    try {
      if (!locked) lockfile.set({ name, version, source, ...fetched, dependencies })
    } catch (error) {
      context.warn(`${name} is installed, but not recorded in coc-lock.json: ${messageOf(error)}`)
    }
  })

  const hasScripts =
    installScripts(manifest.json).length > 0 ||
    Object.values(dependencies).some(entry => isDictionary(entry) && entry.hasInstallScript)
  const note =
    hasScripts && !context.allowsScripts(name) ? '; its scripts did not run (see extensions.allowScripts)' : ''
  return { name, needs, isNew: true, summary: describeChange(before, version) + note }
}

async function checkPackage(folder: string, expected: string | undefined): Promise<Manifest> {
  const manifest = readManifest(folder)
  const name = checkIdentity(manifest.json)
  if (expected && name !== expected) throw new UserError(`The package calls itself ${name}, not ${expected}`)
  await checkEngine(manifest)
  return manifest
}

/** A package that only contributes, such as a collection of snippets, needs no code. */
function checkEntry(folder: string, { name, main, json }: Manifest): void {
  const exists = ['', '.js'].some(suffix => fs.existsSync(path.join(folder, main + suffix)))
  const needsCode = isDictionary(json.engines) && json.engines.coc && (json.main || !json.contributes)
  if (needsCode && !exists) {
    throw new UserError(`${name} lacks ${main}. If it must be built first, add it to extensions.allowScripts`)
  }
}

export function installedVersion(store: PackageStore, name: string): string | undefined {
  try {
    return valid(String(readJsonObject(path.join(store.folderOf(name), 'package.json')).version)) ?? undefined
  } catch {
    return undefined
  }
}
