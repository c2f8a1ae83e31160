import fs from 'node:fs'
import { withFileLock, writeAtomically } from '../base/files'
import type { Dictionary } from '../base/json'
import { readJsonObject } from './manifest'

/** A JSON file that other editors write too: each change starts from what is on disk. A broken one is left alone. */
export class StoredObject {
  constructor(readonly file: string) {}

  read(): Dictionary {
    return fs.statSync(this.file, { throwIfNoEntry: false })?.size ? readJsonObject(this.file) : {}
  }

  change(change: (content: Dictionary) => void): void {
    withFileLock(this.file, () => {
      const content = this.read()
      change(content)
      writeAtomically(this.file, `${JSON.stringify(content, null, 2)}\n`)
    })
  }
}
