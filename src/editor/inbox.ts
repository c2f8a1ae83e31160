/**
 * Hands over the editor's messages one at a time. The promises that one message sets going run before the next is
 * seen, so that what they send to servers goes out in the order in which it happened.
 */
export class Inbox {
  private readonly waiting: (() => void)[] = []
  private busy = false

  deliver(message: () => void): void {
    this.waiting.push(message)
    if (!this.busy) this.next()
  }

  private readonly next = (): void => {
    const message = this.waiting.shift()
    this.busy = message !== undefined
    if (!message) return
    try {
      message()
    } finally {
      setImmediate(this.next)
    }
  }
}
