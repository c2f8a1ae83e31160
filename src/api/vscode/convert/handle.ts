/** How many handles can still be read after a trip through Vim script, which keeps only their id. */
const MAX_RECENT = 1000

const recent = new Map<number, unknown>()
let lastId = 0

/** Stands for an extension's own object in a protocol value. That object may be circular, and must come back as it is. */
export class Handle {
  readonly handle = ++lastId
  readonly #value: unknown

  constructor(value: unknown) {
    this.#value = value
    recent.set(this.handle, value)
    recent.delete(this.handle - MAX_RECENT)
  }

  static read<T>(given: unknown): T | undefined {
    return (given instanceof Handle ? given.#value : recent.get(Object(given).handle)) as T | undefined
  }
}
