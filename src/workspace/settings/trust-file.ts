import fs from 'node:fs'
import { UserError } from '../../base/errors'
import { realPath, withFileLock, writeAtomically } from '../../base/files'
import { asString, asStrings, type Dictionary, entryOf, isDictionary } from '../../base/json'

const VERSION = 2

/** What the user has allowed in one folder. */
export interface Consent {
  /** Whether they ran `:CocTrust`. Saving a setting of their own does not trust the folder. */
  trusted: boolean
  /** A digest of each setting that may apply. */
  settings: string[]
  /** The VS Code extensions that the user installed while the folder was open, which may run in it. */
  extensions?: string[]
}

/** `trust.json`. It is read anew each time, as other editors share it. */
export class TrustFile {
  constructor(readonly path: string) {}

  /** A string is the digest that version 1 has for a folder that has not been opened since. */
  get(folder: string): Consent | string | undefined {
    const entry = entryOf(this.read(), realPath(folder))
    if (!isDictionary(entry)) return asString(entry)
    const extensions = entry.extensions === undefined ? undefined : asStrings(entry.extensions)
    return { trusted: entry.trusted === true, settings: asStrings(entry.settings), extensions }
  }

  /** With `undefined`, forgets the folder. */
  set(folder: string, consent: Consent | undefined): void {
    withFileLock(this.path, () => {
      const folders = this.read()
      if (!folders) throw new UserError(`${this.path} is damaged, or from a newer Cocoon; fix or remove it`)
      const content = { version: VERSION, folders: { ...folders, [realPath(folder)]: consent } }
      writeAtomically(this.path, `${JSON.stringify(content, null, 2)}\n`, 0o600)
    })
  }

  /** `undefined` for a file that is not ours to understand, which trusts nothing. */
  private read(): Dictionary | undefined {
    if (!fs.existsSync(this.path)) return {}
    try {
      const content: unknown = JSON.parse(fs.readFileSync(this.path, 'utf8'))
      if (!isDictionary(content) || (content.version !== 1 && content.version !== VERSION)) return undefined
      return isDictionary(content.folders) ? content.folders : undefined
    } catch {
      return undefined
    }
  }
}
