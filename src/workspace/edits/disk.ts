// Moving files so that a failure at any point leaves one whole copy.
import { lstatSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import { ancestors, isInside } from '../../base/uri'

const WHOLE = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true }

/** A link that leads nowhere exists too. */
export function exists(file: string): boolean {
  return identityOf(file) !== undefined
}

/** Equal for two spellings of one name, on a file system that ignores case. */
export function identityOf(file: string): string | undefined {
  try {
    const { dev, ino } = lstatSync(file, { bigint: true })
    return `${dev}:${ino}:${file.toLowerCase()}`
  } catch {
    return undefined
  }
}

export async function move(from: string, to: string): Promise<void> {
  try {
    return await fs.rename(from, to)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error
  }
  const discardCopy = () => fs.rm(to, { recursive: true, force: true })
  await fs.cp(from, to, WHOLE).catch(async (error: unknown) => {
    await discardCopy()
    throw error
  })
  await fs.rm(from, { recursive: true }).catch(async (error: unknown) => {
    await fs.cp(to, from, { ...WHOLE, force: false })
    await discardCopy()
    throw error
  })
}

/** Removes the empty folders above a file, up to and including `outermost`. */
export async function prune(file: string, outermost: string | undefined): Promise<void> {
  for (const folder of ancestors(path.dirname(file))) {
    if (outermost && isInside(outermost, folder)) await fs.rmdir(folder).catch(() => {})
  }
}

/** Where deleted and overwritten files wait in case the edit is taken back. Only the user can read it. */
export class Stash {
  private folder: string | undefined
  private count = 0

  constructor(private readonly parent: string) {}

  /** A path that is free. */
  placeFor(file: string): string {
    if (!this.folder) {
      mkdirSync(this.parent, { recursive: true })
      this.folder = mkdtempSync(path.join(this.parent, 'edit-'))
    }
    return path.join(this.folder, `${++this.count}-${path.basename(file).slice(-50)}`)
  }

  dispose(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true })
  }
}
