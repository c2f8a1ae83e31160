export type Activity = 'source' | 'prefetch' | 'server' | 'extension' | 'drawing'

export interface Timing {
  activity: Activity
  name: string
  ms: number
}

const MAX_TIMINGS = 5000

/** How long recent pieces of work took. */
export class Profile {
  private readonly timings: Timing[] = []
  private next = 0

  get recent(): readonly Timing[] {
    return this.timings
  }

  record(activity: Activity, name: string, ms: number): void {
    this.timings[this.next++ % MAX_TIMINGS] = { activity, name, ms }
  }

  /** Gives the function to call when the work ends. */
  start(activity: Activity, name: string): () => void {
    const started = performance.now()
    return () => this.record(activity, name, performance.now() - started)
  }
}
