import { Latest } from '../base/async'

/** Crashes this far apart do not add up. */
const CRASH_MEMORY_MS = 3 * 60 * 1000
const FIRST_BACK_OFF_MS = 100
const LONGEST_BACK_OFF_MS = 30_000

/** Starts a server again after a crash, a little later each time. */
export class Restarts {
  private readonly timer = new Latest()
  private crashes: number[] = []

  /** Notes a crash, and gives the number of recent ones. */
  count(): number {
    this.crashes = [...this.crashes.filter(time => time > Date.now() - CRASH_MEMORY_MS), Date.now()]
    return this.crashes.length
  }

  schedule(start: () => unknown): void {
    this.timer.schedule(Math.min(FIRST_BACK_OFF_MS * 2 ** (this.crashes.length - 1), LONGEST_BACK_OFF_MS), start)
  }

  /** A server that the user starts later begins with a clean record. */
  giveUp(): void {
    this.timer.cancel()
    this.crashes = []
  }
}
