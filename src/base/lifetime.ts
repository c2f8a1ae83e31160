export interface Disposable {
  dispose(): void
}

/** Owns resources and ends them together, newest first. What is added after the end is ended at once. */
export class Scope implements Disposable {
  private owned: Set<Disposable> | undefined = new Set()

  get disposed(): boolean {
    return !this.owned
  }

  add<T extends Disposable>(resource: T): T {
    if (this.owned) this.owned.add(resource)
    else resource.dispose()
    return resource
  }

  defer(dispose: () => void): void {
    this.add({ dispose })
  }

  /** Forgets a resource that has ended by itself. */
  release(resource: Disposable): void {
    this.owned?.delete(resource)
  }

  dispose(): void {
    const owned = [...(this.owned ?? [])]
    this.owned = undefined
    for (const resource of owned.reverse()) {
      try {
        resource.dispose()
      } catch (error) {
        console.error('A resource failed to end:', error)
      }
    }
  }
}

/** Puts `value` in a map until the result is disposed. A later entry under the same key is left alone. */
export function setUntilDisposed<K, V>(map: Map<K, V>, key: K, value: V): Disposable {
  map.set(key, value)
  return { dispose: () => void (map.get(key) === value && map.delete(key)) }
}
