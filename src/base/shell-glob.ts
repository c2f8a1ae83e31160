// The globs in users' settings. Beyond the protocol's, they have the shell's `@(a|b)`, `{1..3}`, `!` and escapes.
import path from 'node:path'
import picomatch from 'picomatch'

const matchers = new Map<string, picomatch.Matcher>()

/** Dot files count. */
export function matchesShellGlob(glob: string, file: string): boolean {
  let matcher = matchers.get(glob)
  if (!matcher) {
    const windows = path.sep === '\\'
    matcher = picomatch(glob || '\0', { dot: true, windows, nocase: windows })
    matchers.set(glob, matcher)
  }
  return matcher(file)
}

export function isShellGlob(text: string): boolean {
  return picomatch.scan(text).isGlob
}
