// vscode-languageclient sends file events once none has come for a while, so one busy log would hold them all back.

const BATCH_MS = 100

/** Takes the place of the library's private `_fileEventDelayer`. A batch leaves a fixed time after its first event. */
export class FileEventThrottle {
  private timer: NodeJS.Timeout | undefined

  /** `send` sends every event that waits, so the first of a batch does the work of them all. */
  async trigger(send: () => Promise<void>): Promise<void> {
    if (this.timer) return
    await new Promise(resolve => (this.timer = setTimeout(resolve, BATCH_MS)))
    this.timer = undefined
    await send()
  }

  cancel(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }
}
