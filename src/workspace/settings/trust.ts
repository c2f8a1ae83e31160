import fs from 'node:fs'
import { createHash } from 'node:crypto'
import { UserError } from '../../base/errors'
import { exclusively, realPath, writeAtomically } from '../../base/files'
import { type Dictionary, isDictionary } from '../../base/json'
import type { Screened } from './risks'

const FORMAT = 1

const digestOf = (held: Screened['held']) => createHash('sha256').update(JSON.stringify(held)).digest('hex')

/**
 * `trust.json`: for each folder, a digest of the settings that the user has allowed. It is read anew each time, as
 * other editors share it.
 */
export class TrustFile {
  constructor(readonly path: string) {}

  allows(folder: string, held: Screened['held']): boolean {
    return this.read()?.[realPath(folder)] === digestOf(held)
  }

  /** Without `held`, forgets the folder. */
  set(folder: string, held?: Screened['held']): void {
    exclusively(this.path, () => {
      const folders = this.read()
      if (!folders) throw new UserError(`${this.path} is damaged, or from a newer Cocoon; mend or remove it`)
      const content = { version: FORMAT, folders: { ...folders, [realPath(folder)]: held && digestOf(held) } }
      writeAtomically(this.path, `${JSON.stringify(content, null, 2)}\n`, 0o600)
    })
  }

  /** `undefined` for a file that is not ours to understand, which trusts nothing. */
  private read(): Dictionary | undefined {
    if (!fs.existsSync(this.path)) return {}
    try {
      const content: unknown = JSON.parse(fs.readFileSync(this.path, 'utf8'))
      return isDictionary(content) && content.version === FORMAT && isDictionary(content.folders)
        ? content.folders
        : undefined
    } catch {
      return undefined
    }
  }
}
