// Which folders a glob needs to have watched.
import path from 'node:path'
import { isDirectory } from '../../base/files'
import { alternativesOf, splitGlob } from '../../base/glob'
import { ancestors, canonicalPath, isInside } from '../../base/uri'

export interface Root {
  /** It need not exist yet. */
  folder: string
  /** Whether the folders inside it are watched too. */
  deep: boolean
}

/**
 * The folder in which each alternative of `pattern` starts, from each of `bases`, and the folders on the way to it.
 * Those tell when it is made or replaced, as the output of a build is. Being roots, they are watched even if ignored.
 */
export function rootsOf(pattern: string, bases: readonly string[], workspaceFolders: readonly string[]): Root[] {
  return alternativesOf(pattern).flatMap(alternative => {
    const { prefix, rest } = splitGlob(alternative)
    const starts = path.isAbsolute(prefix) ? [path.resolve(prefix)] : bases.map(base => path.resolve(base, prefix))
    return starts
      .map(start => canonicalPath(start))
      .flatMap(start => [
        { folder: start, deep: /\*\*|\//.test(rest) },
        ...wayTo(start, workspaceFolders).map(folder => ({ folder, deep: false })),
      ])
  })
}

/** The folders above `start`, up to its workspace folder. Outside the workspace, up to the first that exists. */
function wayTo(start: string, workspaceFolders: readonly string[]): string[] {
  const way = ancestors(start)
  const isInWorkspace = (inner: string) => workspaceFolders.some(folder => isInside(folder, inner))
  return isInWorkspace(start) ? way.slice(1).filter(isInWorkspace) : way.slice(1, way.findIndex(isDirectory) + 1)
}
