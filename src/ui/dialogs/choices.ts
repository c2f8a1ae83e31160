/** The current one of some choices, and the stretch of them that is on screen. */
export class Choices {
  index = 0
  private top = 0
  private height = 1

  constructor(public count: number) {}

  /** The indexes that fit in `height` lines, with the current one among them. */
  visible(height: number): number[] {
    this.height = Math.max(height, 1)
    this.goTo(this.index)
    this.top = Math.max(Math.min(this.top, this.index, this.count - this.height), this.index - this.height + 1, 0)
    return Array.from({ length: Math.min(this.height, this.count) }, (_, row) => this.top + row)
  }

  /** The row of the current choice. */
  get row(): number {
    return this.index - this.top
  }

  /** Such as `3/40`, if some are out of sight. */
  get progress(): string {
    return this.count > this.height ? `${this.index + 1}/${this.count}` : ''
  }

  goTo(index: number): void {
    this.index = Math.max(Math.min(index, this.count - 1), 0)
  }

  /** False if no choice is on that row. */
  goToRow(row: number): boolean {
    const found = row >= 0 && row < Math.min(this.height, this.count)
    if (found) this.goTo(this.top + row)
    return found
  }

  /** Follows a key that moves. False for any other. */
  move(key: string): boolean {
    const step = (by: number) => this.goTo((this.index + by + this.count) % (this.count || 1))
    if (['j', '<tab>', '<down>', '<c-n>', '<c-j>', '<scrollwheeldown>'].includes(key)) step(1)
    else if (['k', '<s-tab>', '<up>', '<c-p>', '<c-k>', '<scrollwheelup>'].includes(key)) step(-1)
    else if (key === '<c-f>' || key === '<pagedown>') this.scroll(this.height)
    else if (key === '<c-b>' || key === '<pageup>') this.scroll(-this.height)
    else if (key === 'g' || key === 'G') this.goTo(key === 'g' ? 0 : this.count)
    else return false
    return true
  }

  private scroll(by: number): void {
    this.top += by
    this.goTo(this.index + by)
  }
}
