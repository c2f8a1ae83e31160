import fs from 'node:fs'
import path from 'node:path'

/** The file that a path leads to through links. A path that does not exist yet resolves as far as it can. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file)
  } catch {
    const parent = path.dirname(file)
    return parent === file ? file : path.join(realPath(parent), path.basename(file))
  }
}

export function isDirectory(file: string): boolean {
  try {
    return fs.statSync(file).isDirectory()
  } catch {
    return false
  }
}

/** Replaces a file in one step, so that a reader sees the old content or the new. Links and permissions stay. */
export function writeAtomically(file: string, content: string | Uint8Array, mode = 0o666): void {
  const target = realPath(file)
  const draft = `${target}.${process.pid}.tmp`
  fs.mkdirSync(path.dirname(target), { recursive: true })
  try {
    fs.writeFileSync(draft, content, { mode: fs.statSync(target, { throwIfNoEntry: false })?.mode ?? mode })
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}
