import path from 'node:path'
import { realPath } from '../../base/files'
import { alternativesOf, compileGlob, splitGlob } from '../../base/glob'
import { ancestors, expandHome, isInside } from '../../base/uri'

/**
 * A test of whether a file, or a folder above it, fits one of the globs. A relative glob starts at each of `roots`.
 * The folders that a glob names outright count both as they are written and as where their links lead.
 */
export function compilePathGlobs(
  globs: readonly string[],
  roots: readonly string[],
  ignoreCase = false,
): (file: string) => boolean {
  const tests = globs
    .flatMap(glob => alternativesOf(expandHome(glob).replace(/(?<=.)\/$/, '')))
    .flatMap(glob => {
      if (glob.startsWith('**')) return compileGlob(glob, { ignoreCase })
      const { prefix, rest } = splitGlob(glob)
      const fits = compileGlob(rest, { ignoreCase })
      const fold = (text: string) => (ignoreCase ? text.toLowerCase() : text)
      const bases = path.isAbsolute(glob) ? [path.resolve(prefix)] : roots.map(root => path.resolve(root, prefix))
      return bases.flatMap(base => {
        const target = realPath(path.join(base, rest))
        const under = (folder: string) => (file: string) =>
          isInside(fold(folder), fold(file)) && fits(path.relative(fold(folder), fold(file)))
        return [under(base), under(realPath(base)), (file: string) => file === target]
      })
    })
  return file => tests.length > 0 && ancestors(file).some(place => tests.some(fits => fits(place)))
}
