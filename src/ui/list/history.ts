import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../../base/files'
import { asStrings, type Dictionary, isDictionary } from '../../base/json'
import type { Workspace } from '../../workspace/workspace'

const VERSION = 1
const MOST_INPUTS = 200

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
      const earlier = asStrings(this.read().inputs[this.name]).filter(old => old !== input && old.startsWith(input))
      this.walk = { inputs: [...earlier, input], index: earlier.length }
    }
    const { inputs, index } = this.walk
    this.walk.index = Math.max(Math.min(index + by, inputs.length - 1), 0)
    return inputs[this.walk.index]!
  }

  add(input: string): void {
    this.walk = undefined
    if (!input) return
    const { version, inputs } = this.read()
    if (version !== VERSION) return
    const mine = [...asStrings(inputs[this.name]).filter(old => old !== input), input].slice(-MOST_INPUTS)
    try {
      writeAtomically(this.file, JSON.stringify({ version, inputs: { ...inputs, [this.name]: mine } }), 0o600)
    } catch (error) {
      this.workspace.log.error('Cannot save the history of lists:', error)
    }
  }

  private read(): { version: unknown; inputs: Dictionary } {
    try {
      const stored: unknown = JSON.parse(fs.readFileSync(this.file, 'utf8'))
      if (isDictionary(stored) && isDictionary(stored.inputs)) return { version: stored.version, inputs: stored.inputs }
    } catch {
      // There is none yet, or it is damaged and starts afresh.
    }
    return { version: VERSION, inputs: {} }
  }
}
