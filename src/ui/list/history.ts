import fs from 'node:fs'
import path from 'node:path'
import { withFileLock, writeAtomically } from '../../base/files'
import { asStrings, type Dictionary, isDictionary } from '../../base/json'
import type { Workspace } from '../../workspace/workspace'

const VERSION = 1
const MAX_INPUTS = 200

/** What was typed into a list before. The file is read anew each time, as other editors write it too. */
export class History {
  private readonly file: string
  /** While the user steps through it: the earlier inputs that start as theirs did, and then their own. */
  private walk: { inputs: string[]; index: number } | undefined

  constructor(
    private readonly workspace: Pick<Workspace, 'environment' | 'log'>,
    private readonly name: string,
  ) {
    this.file = path.join(workspace.environment.dataHome, 'list-history.json')
  }

  step(input: string, by: 1 | -1): string {
    if (this.walk?.inputs[this.walk.index] !== input) {
      const earlier = asStrings(this.read()?.[this.name]).filter(old => old !== input && old.startsWith(input))
      this.walk = { inputs: [...earlier, input], index: earlier.length }
    }
    const { inputs, index } = this.walk
    this.walk.index = Math.max(Math.min(index + by, inputs.length - 1), 0)
    return inputs[this.walk.index]!
  }

  add(input: string): void {
    this.walk = undefined
    if (!input) return
    try {
      withFileLock(this.file, () => {
        const inputs = this.read()
        if (!inputs) return
        const mine = [...asStrings(inputs[this.name]).filter(old => old !== input), input].slice(-MAX_INPUTS)
        const stored = { version: VERSION, inputs: { ...inputs, [this.name]: mine } }
        writeAtomically(this.file, JSON.stringify(stored), 0o600)
      })
    } catch (error) {
      this.workspace.log.error('Cannot save the history of lists:', error)
    }
  }

  /** The inputs, by list. Nothing for the file of a later release, which is left as it is. */
  private read(): Dictionary | undefined {
    try {
      const stored: unknown = JSON.parse(fs.readFileSync(this.file, 'utf8'))
      const { version, inputs } = isDictionary(stored) ? stored : {}
      if (typeof version === 'number' && version > VERSION) return undefined
      return isDictionary(inputs) ? inputs : {}
    } catch {
      // There is none yet, or it is damaged and starts afresh.
      return {}
    }
  }
}
