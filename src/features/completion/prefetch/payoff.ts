/** How many early requests in a row may fail to pay. `x = 1 + y` takes six to reach its second word. */
const FULL_CREDIT = 8
/** How many a source gets when it is tried again. */
const TRIAL_CREDIT = 4
/** What it costs besides, if an early request is still running when the real one leaves. */
const LATE_PENALTY = 3
const MAX_WORDS_SKIPPED = 200

/** Whether asking one source early is worth its while. */
export class Payoff {
  private credit = FULL_CREDIT
  /** Words since it last paid for which the source had rows, but not early. Prose in a comment adds none. */
  private misses = 0
  private skipped = 0

  get isWorthAsking(): boolean {
    return this.credit > 0
  }

  asked(): void {
    this.credit--
  }

  late(): void {
    this.credit -= LATE_PENALTY
  }

  paid(): void {
    this.credit = FULL_CREDIT
    this.misses = 0
  }

  missed(): void {
    this.misses++
  }

  /** The source had rows for a word, and was not asked early. The more it has missed, the later it is tried again. */
  notAsked(): void {
    if (this.isWorthAsking || ++this.skipped < Math.min(this.misses ** 2, MAX_WORDS_SKIPPED)) return
    this.credit = TRIAL_CREDIT
    this.skipped = 0
  }
}
