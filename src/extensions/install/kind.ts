// What the installer needs of each kind of thing that it installs.
import type { Awaitable } from '../../base/async'
import type { CancellationToken } from '../../base/events'
import type { FetchContext } from './fetch'
import type { LockSection } from './lockfile'
import type { PackageStore } from './store'

export interface InstallContext extends FetchContext {
  token: CancellationToken
  /** The user has just named this, or what needs it. Updates, restores and g:coc_global_extensions do not count. */
  isRequested: boolean
  report(step: string): void
  /** Throws if the user has given up. */
  checkWanted(): void
  warn(text: string): void
}

export interface InstallResult {
  name: string
  /** Whether the installed files changed. */
  isNew: boolean
  /** What happened, for the user. */
  summary: string
  /** What it needs beside it, as the user would write that after `:CocInstall`. */
  needs?: string[]
}

/** Names and specs are without the prefix. A spec is a name with a version, or wherever else the thing comes from. */
export interface Kind {
  /** What the user writes before a name, such as `server:`. Extensions have none. */
  readonly prefix: string
  readonly store: PackageStore
  readonly lock: Pick<LockSection, 'names' | 'remove'>
  /** Its own among those in the store, which two kinds may share. */
  readonly names: string[]
  /** The extension host lists these, by names without the prefix. */
  readonly isHosted: boolean
  /** The installed ones that can be updated, whether or not the user holds them back. */
  readonly updatable: string[]
  /** Whether a spec without the prefix is of this kind all the same. */
  claims?(spec: string): boolean
  /** The usual spelling of a spec that has several. */
  canonical?(spec: string): string
  isInstalled(spec: string): boolean
  install(spec: string, context: InstallContext): Promise<InstallResult>
  /** The name under which the lock file has a version that fits. */
  lockedName(spec: string): string | undefined
  /** Installs exactly what the lock file records. */
  restore(name: string, context: InstallContext): Promise<InstallResult>
  /** With `force`, one that is up to date is installed anew. */
  update(name: string, force: boolean, context: InstallContext): Promise<InstallResult>
  /** Puts what has been installed to use. */
  load(name: string): Awaitable<void>
  /** Runs `remove`, which deletes the files, and takes the thing out of use. */
  unload(name: string, remove: () => Promise<void>): Promise<void>
  /** Where the user has it from, if that is not the installer. */
  foreignPlace?(name: string): string | undefined
}

export function describeChange(before: string | undefined, version: string): string {
  return before && before !== version ? `${before} → ${version}` : `${version} installed`
}
