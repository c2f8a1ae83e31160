import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isShellGlob, matchesShellGlob } from '../base/shell-glob'
import { ancestors, isInside, isSamePath } from '../base/uri'

export interface RootSearch {
  /** Tried first, if the file is under it. */
  preferred?: string
  /** Take the nearest folder that fits, rather than the outermost. */
  nearest?: boolean
  /** Paths or globs of folders that are never a root. */
  ignored?: readonly string[]
}

function holds(folder: string, pattern: string): boolean {
  if (!isShellGlob(pattern)) return fs.existsSync(path.join(folder, pattern))
  try {
    return fs.readdirSync(folder).some(name => matchesShellGlob(pattern, name))
  } catch {
    return false
  }
}

export function isIgnored(folder: string, ignored: readonly string[] = []): boolean {
  return ignored.some(pattern => isSamePath(pattern, folder) || matchesShellGlob(pattern, folder))
}

/** The folder above `file` that holds one of `patterns`. The home folder is too large ever to be one. */
export function findRoot(file: string, patterns: readonly string[], search: RootSearch = {}): string | undefined {
  const { preferred, nearest, ignored } = search
  const candidates = nearest ? ancestors(path.dirname(file)) : ancestors(path.dirname(file)).reverse()
  if (preferred && isInside(preferred, file)) candidates.unshift(preferred)
  return candidates.find(
    folder =>
      !isSamePath(folder, os.homedir()) &&
      patterns.some(pattern => holds(folder, pattern)) &&
      !isIgnored(folder, ignored),
  )
}
