import fs from 'node:fs'
import path from 'node:path'
import { UserError } from './errors'

/** A lock is held for a moment. One of this age was left by a core that was killed. */
const STALE_LOCK_MS = 2000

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

/** Differs once the file has been written again. */
export function stampOf(file: string): string | undefined {
  try {
    const { mtimeMs, size } = fs.statSync(file)
    return `${mtimeMs} ${size}`
  } catch {
    return undefined
  }
}

/** Replaces a file in one step, so that a reader sees the old content or the new. Links and permissions stay. */
export function writeAtomically(file: string, content: string | Uint8Array, mode = 0o666): void {
  const target = realPath(file)
  const draft = `${target}.${process.pid}.tmp`
  const old = fs.statSync(target, { throwIfNoEntry: false })
  if (old && !(old.mode & 0o222)) throw new UserError(`${file} is read-only`)
  fs.mkdirSync(path.dirname(target), { recursive: true })
  try {
    fs.rmSync(draft, { force: true })
    fs.writeFileSync(draft, content, { mode: old?.mode ?? mode, flag: 'wx' })
    if (old) fs.chmodSync(draft, old.mode)
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** Runs `change`, which reads a file and writes it back, while no other editor does the same. */
export function withFileLock<T>(file: string, change: () => T): T {
  const lock = `${realPath(file)}.lock`
  fs.mkdirSync(path.dirname(lock), { recursive: true })
  while (!tryToLock(lock)) {
    const since = fs.lstatSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now()
    if (Math.abs(Date.now() - since) > STALE_LOCK_MS) fs.rmSync(lock, { recursive: true, force: true })
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
  }
  try {
    return change()
  } finally {
    fs.rmSync(lock, { force: true })
  }
}

function tryToLock(lock: string): boolean {
  try {
    fs.writeFileSync(lock, '', { flag: 'wx' })
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false
    throw error
  }
}
