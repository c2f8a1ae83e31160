import fs from 'node:fs'

/** Longer than any package's name, so that each record covers the one before. */
const RECORD = 256

/**
 * Keeps the name of the extension whose callback is running in a file. A core in a loop can say nothing, so that is
 * where the editor and the watchdog look. What a callback does after its first `await` goes under no name.
 */
export class RunningExtension {
  private descriptor: number | undefined
  private current = ''

  constructor(private readonly file: string) {}

  run<T>(id: string, work: () => T): T {
    const outer = this.current
    this.record(id)
    try {
      return work()
    } finally {
      this.record(outer)
    }
  }

  private record(id: string): void {
    if (id === this.current) return
    this.current = id
    try {
      fs.writeSync((this.descriptor ??= fs.openSync(this.file, 'w', 0o600)), id.padEnd(RECORD), 0)
    } catch {
      // A full disk costs the name, not the callback.
    }
  }
}
