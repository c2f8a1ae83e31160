// Where a VS Code extension comes from.
import { UserError } from '../../../base/errors'
import { isDirectory } from '../../../base/files'
import { localPath } from '../source'

export const PREFIX = 'vscode:'

export type VsCodeSource =
  | { kind: 'registry'; id: string; version?: string }
  | { kind: 'download'; url: string }
  | { kind: 'vsix' | 'folder'; path: string }

const ID = /^[a-z\d][\w-]*\.[a-z\d][\w.-]*$/i
const VERSION = /^\d+\.\d+\.\d+[\w.+-]*$/
const VSIX = /\.vsix(?:\?.*)?$/i

/** An id that passes is safe in a path and in a URL. */
export const isVsCodeId = (id: string) => ID.test(id)
export const isExactVersion = (version: string) => VERSION.test(version)
export const isVsix = (spec: string) => VSIX.test(spec)
export const isPath = (spec: string) => /^file:|^\.|[\\/]/.test(spec)

/** The list of installed extensions has the prefix before the source of each that is for VS Code. */
export function isVsCodeRecord(record: unknown): record is string {
  return typeof record === 'string' && record.startsWith(PREFIX)
}

/** Reads a spec without its prefix. A relative path starts from `cwd`. */
export function parseVsCodeSource(spec: string, cwd: string): VsCodeSource {
  if (/^https?:\/\//.test(spec)) return { kind: 'download', url: spec }
  if (isPath(spec) || isVsix(spec)) {
    const path = localPath(spec, cwd)
    return { kind: isDirectory(path) ? 'folder' : 'vsix', path }
  }
  const [id = '', version = 'latest'] = spec.split(/@(.*)/)
  if (!isVsCodeId(id)) throw new UserError(`"${id}" is not the id of a VS Code extension, which is publisher.name`)
  if (version === 'latest') return { kind: 'registry', id: id.toLowerCase() }
  if (!isExactVersion(version)) throw new UserError(`"${version}" is not an exact version`)
  return { kind: 'registry', id: id.toLowerCase(), version }
}

/** A spec that gives the latest from the same place. */
export function formatVsCodeSource(source: VsCodeSource): string {
  if (source.kind === 'registry') return source.id
  return source.kind === 'download' ? source.url : `file:${source.path}`
}
