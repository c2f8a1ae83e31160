import path from 'node:path'
import { runProgram } from '../../../base/programs'
import type { Document } from '../../../workspace/document'

/** A cloned project's configuration must not get to name a program. */
const ARGUMENTS = ['-c', 'core.fsmonitor=', 'check-ignore', '--stdin', '-z']

/** Which documents Git ignores. It is asked in the background, about one folder at a time. */
export class GitIgnored {
  private readonly known = new WeakMap<Document, boolean>()
  private readonly waiting = new Map<string, Document[]>()

  /** Until Git answers, the file counts as ignored. */
  has(document: Document): boolean {
    if (!document.path || this.known.has(document)) return this.known.get(document) ?? false
    this.known.set(document, true)
    if (this.waiting.size === 0) setImmediate(() => void this.askAll())
    const folder = path.dirname(document.path)
    if (!this.waiting.get(folder)?.push(document)) this.waiting.set(folder, [document])
    return true
  }

  private async askAll(): Promise<void> {
    for (const [folder, documents] of this.waiting) {
      while (documents.length > 0) {
        const asked = documents.splice(0)
        const ignored = await ignoredIn(
          folder,
          asked.map(document => document.path!),
        )
        for (const document of asked) this.known.set(document, ignored.has(document.path!))
      }
      this.waiting.delete(folder)
    }
  }
}

/** Without Git, or outside a repository, that is none of them. */
async function ignoredIn(cwd: string, files: string[]): Promise<Set<string>> {
  const output = await runProgram('git', ARGUMENTS, { cwd, timeout: 5000, input: files.join('\0') }).catch(() => '')
  return new Set(output.split('\0'))
}
