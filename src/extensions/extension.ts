import { withTimeout } from '../base/async'
import { UserError } from '../base/errors'
import { Scope } from '../base/lifetime'
import type { Kind, Package } from './discovery'
import type { Manifest } from './manifest'

/** How long an extension's `deactivate` is waited for. */
const DEACTIVATE_TIMEOUT_MS = 1000

export type ExtensionState = 'disabled' | 'loaded' | 'activated'

/** An extension's code, once it has been run. */
export interface Program {
  activate(): unknown
  deactivate(): unknown
}

/** Runs an extension's entry file. All that the code takes hold of belongs to `scope`. */
export type Runner = (extension: Extension, scope: Scope) => Promise<Program>

/** One extension, and the state that it is in. */
export class Extension {
  readonly id: string
  readonly kind: Kind
  readonly root: string
  readonly entry: string
  readonly manifest: Manifest
  /** Holds its contributions, and ends when it is unloaded. */
  readonly lifetime = new Scope()
  /** The files that its code has loaded, each with its stamp from just before it was read. */
  readonly files = new Map<string, string | undefined>()
  /** The members and commands of VS Code's API that it asked for, and that do nothing here. */
  readonly unavailable = new Set<string>()
  /** What its `activate` gave. */
  exports: unknown
  /** Why it last failed to activate. */
  fault: string | undefined
  private active = false
  private run: { scope: Scope; activated: Promise<unknown>; program?: Program } | undefined

  constructor(
    { kind, root, entry, manifest }: Package,
    readonly enabled: boolean,
  ) {
    this.id = manifest.name
    this.kind = kind
    this.root = root
    this.entry = entry
    this.manifest = manifest
  }

  get state(): ExtensionState {
    return !this.enabled ? 'disabled' : this.active ? 'activated' : 'loaded'
  }

  /** The activation that is under way or done. */
  get activation(): Promise<unknown> | undefined {
    return this.run?.activated
  }

  /** If this fails, whatever the code had registered is released. */
  activate(runner: Runner): Promise<unknown> {
    if (this.run) return this.run.activated
    const scope = new Scope()
    const activated = Promise.resolve().then(async () => {
      try {
        const program = await runner(this, scope)
        if (this.run?.scope !== scope) return undefined
        this.run.program = program
        const exports = await program.activate()
        if (!scope.disposed) [this.exports, this.active] = [exports, true]
        return exports
      } catch (error) {
        if (this.run?.scope === scope) this.run = undefined
        scope.dispose()
        throw error
      }
    })
    this.run = { scope, activated }
    return activated
  }

  async deactivate(): Promise<void> {
    const { run } = this
    this.run = this.exports = undefined
    this.active = false
    try {
      await withTimeout(DEACTIVATE_TIMEOUT_MS, run?.program?.deactivate())
    } finally {
      run?.scope.dispose()
    }
  }

  /** Like `deactivate`, but no event reaches the extension once this has been called. */
  halt(): Promise<void> {
    const scope = this.run?.scope
    const deactivation = this.deactivate()
    scope?.dispose()
    return deactivation
  }

  requireEnabled(): this {
    if (!this.enabled) throw new UserError(`The extension ${this.id} is disabled`)
    return this
  }
}
