// Runs scripts in this extension's own global scope, which is where their variables last.
import fs from 'node:fs'
import { CHECKPOINT, rewrite } from './rewrite'

/** How often a loop looks for CTRL-C. */
const LOOK_EVERY_MS = 50

/**
 * One call from the editor. A busy loop keeps messages from arriving, so the editor says that the user has given up
 * by making a file.
 */
export class Run {
  private ended = false
  private stopped = false
  private lookedAt = Date.now()

  constructor(private readonly stopFile: string) {}

  end(): void {
    this.ended = true
    fs.rmSync(this.stopFile, { force: true })
  }

  throwIfStopped(): void {
    if (this.ended) return
    if (!this.stopped && Date.now() - this.lookedAt > LOOK_EVERY_MS) {
      this.lookedAt = Date.now()
      this.stopped = fs.existsSync(this.stopFile)
    }
    if (this.stopped) throw new Error('Interrupted')
  }
}

type Compiled = (...args: unknown[]) => Promise<unknown>

/** `checkpoint` runs before each round of each loop. `origin` names the script in stack traces. */
export function compile(script: string, origin: string, parameters: string[], checkpoint: () => void): Compiled {
  const { body, names } = rewrite(script)
  const declarations = names.length ? `var ${names.join()};` : ''
  const source = `${declarations}(${CHECKPOINT} => async (${parameters.join()}) => {${body}\n})`
  const evaluate = globalThis.eval as (source: string) => (checkpoint: () => void) => Compiled
  return evaluate(`${source}\n//# sourceURL=${encodeURI(origin)}`)(checkpoint)
}

/** What was thrown, on one line, with the line of `origin` that it came from. */
export function describe(error: unknown, origin: string | undefined): string {
  const stack = String((error as Partial<Error> | null | undefined)?.stack)
  const line = origin && /^\d+/.exec(stack.split(`${encodeURI(origin)}:`)[1] ?? '')?.[0]
  return String(error).replace(/\s*\n\s*/g, ' ') + (line ? ` (${origin}, line ${line})` : '')
}
