// The servers in coc-lock.json.
import { asString, type Dictionary, isDictionary } from '../../../base/json'
import { isPackageLock } from '../dependencies'
import { LockSection } from '../lockfile'

/** An exact version, as npm, pip, go or cargo writes one. It cannot pass for an option, a range or an address. */
export const EXACT_VERSION = /^v?\d[\w.!+-]*$/

export interface LockedServer {
  /** The recipe's tool, or `system` for a program that is not ours to install. */
  tool: string
  version: string
  /** The hash of a Go module. */
  integrity?: string
  /** From npm, the `packages` of a package-lock.json. From pip, a `LockedWheel` for each package. */
  dependencies?: Dictionary
}

export interface LockedWheel {
  version: string
  /** Another system needs another file, to which the hash does not apply. */
  file: string
  integrity?: string
}

function isWheelLock(wheels: unknown): wheels is Dictionary {
  const isWheel = ([name, wheel]: [string, unknown]) =>
    /^\w[\w.-]*$/.test(name) && isDictionary(wheel) && EXACT_VERSION.test(String(wheel.version))
  return isDictionary(wheels) && Object.entries(wheels).every(isWheel)
}

export class ServerLock extends LockSection {
  constructor(folder: string) {
    super(folder, 'servers')
  }

  get(name: string): LockedServer | undefined {
    const entry = this.read(name)
    if (!entry) return undefined
    const { tool, version, integrity, dependencies } = entry
    if (typeof tool !== 'string') throw this.fault(name, 'tool')
    if (tool === 'system') return { tool, version: tool }
    if (typeof version !== 'string' || !EXACT_VERSION.test(version)) throw this.fault(name, 'version')
    if (tool !== 'npm' && tool !== 'pip') return { tool, version, integrity: asString(integrity) }
    const isValid = tool === 'npm' ? isPackageLock : isWheelLock
    if (!isValid(dependencies) || !Object.keys(dependencies).length) throw this.fault(name, 'dependencies')
    return { tool, version, dependencies }
  }

  set(name: string, locked: LockedServer): void {
    this.write(name, { ...locked })
  }
}
