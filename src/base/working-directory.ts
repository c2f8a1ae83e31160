import os from 'node:os'

/**
 * The core's working directory may have been removed, or replaced, since the editor started there. Node could then
 * resolve no path, and neither could a child that inherits it. Home, or else the root, takes its place.
 */
export function ensureWorkingDirectory(): void {
  for (const folder of [() => process.cwd(), os.homedir, () => '/']) {
    try {
      return process.chdir(folder())
    } catch {
      // The next one may be there.
    }
  }
}
