// Small files under the data home, in the formats that coc.nvim has there.
import fs from 'node:fs'
import path from 'node:path'
import { withFileLock, writeAtomically } from '../../base/files'
import { type Dictionary, entryOf, isDictionary } from '../../base/json'
import { StoredObject } from '../../extensions/stored'
import type { Unchecked } from '../types'

/** Lines in a file, the most recently added first. */
export interface Mru {
  load(): Promise<string[]>
  loadSync(): string[]
  add(item: string): Promise<void>
  remove(item: string): Promise<void>
  clean(): Promise<void>
}

export interface MruConstructor {
  /** The file `name` in `base`, which is by default the data home. It keeps `maximum` lines; by default 5000. */
  new (name: string, base?: string, maximum?: number): Mru
}

export function mruClass(dataHome: string): MruConstructor {
  return class implements Mru {
    readonly #file: string
    readonly #maximum: number

    constructor(name: string, base?: string, maximum = 5000) {
      this.#file = path.resolve(base ?? dataHome, name)
      this.#maximum = maximum
    }

    loadSync() {
      return fs.existsSync(this.#file) ? fs.readFileSync(this.#file, 'utf8').split(/\r?\n/).filter(Boolean) : []
    }

    async load() {
      return this.loadSync()
    }

    async add(item: string) {
      this.#change(items => [item, ...items.filter(other => other !== item)].slice(0, this.#maximum))
    }

    async remove(item: string) {
      this.#change(items => items.filter(other => other !== item))
    }

    async clean() {
      fs.rmSync(this.#file, { force: true })
    }

    #change(change: (items: string[]) => string[]) {
      const text = () =>
        change(this.loadSync())
          .map(item => `${item}\n`)
          .join('')
      withFileLock(this.#file, () => writeAtomically(this.#file, text()))
    }
  }
}

/** A JSON file, read and written by dotted keys. */
export interface JsonDB {
  filepath: string
  fetch(key: string): Unchecked
  exists(key: string): boolean
  push(key: string, value: unknown): void
  delete(key: string): void
  clear(): void
  /** Removes the file. */
  destroy(): void
}

export function jsonDatabase(filepath: string): JsonDB {
  const store = new StoredObject(filepath)
  const inner = (value: unknown, name: string) => (isDictionary(value) ? entryOf(value, name) : undefined)
  const fetch = (key: string) => (key ? key.split('.') : []).reduce(inner, store.read())
  const push = (key: string, value: unknown) =>
    store.change(content => {
      const names = key.split('.')
      const last = names.pop()!
      const enter = (parent: Dictionary, name: string) => {
        const child = inner(parent, name)
        return isDictionary(child) ? child : (parent[name] = {})
      }
      names.reduce(enter, content)[last] = value
    })
  return {
    filepath,
    fetch,
    push,
    exists: key => fetch(key) !== undefined,
    delete: key => void (fetch(key) !== undefined && push(key, undefined)),
    clear: () => writeAtomically(filepath, '{}\n'),
    destroy: () => fs.rmSync(filepath, { force: true }),
  }
}
