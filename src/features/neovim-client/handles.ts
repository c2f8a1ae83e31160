import { ErrorCodes, RequestError } from './request'

/** Beyond this many, the oldest is forgotten. */
const MAX_HANDLES = 5000

/** Keeps what cannot travel through Lua, such as an item's provider. The item carries the handle as its `data`. */
export class Handles<T> {
  private readonly values = new Map<unknown, T>()
  private count = 0

  add(value: T): string {
    // A picker may outlive the core that filled it.
    const handle = `${process.pid}:${++this.count}`
    this.values.set(handle, value)
    this.values.delete(`${process.pid}:${this.count - MAX_HANDLES}`)
    return handle
  }

  find(handle: unknown): T | undefined {
    return this.values.get(handle)
  }

  require(handle: unknown): T {
    const value = this.find(handle)
    if (!value) throw new RequestError(ErrorCodes.RequestFailed, 'The item is out of date; ask for it again')
    return value
  }
}
