import path from 'node:path'
import { realPath } from '../../base/files'
import { isInside, pathOf } from '../../base/uri'

/** A path as a user in `cwd` would write it. */
export function shortPath(cwd: string, file: string): string {
  return path.isAbsolute(file) && isInside(cwd, file) ? path.relative(cwd, file) : file
}

/** One name for a file, however its URI is escaped or linked. */
export function realName(uri: string): string {
  const file = pathOf(uri)
  return file ? realPath(file) : uri
}
