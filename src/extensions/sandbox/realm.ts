import type vm from 'node:vm'
import type { SandboxHost } from './host'

/** What the CommonJS and the ES modules of one sandbox share. */
export interface Realm {
  context: vm.Context
  /** Modules that exist in no file, by name. */
  provided: Record<string, unknown>
  /** Replacements for some of Node's modules, by name without `node:`. */
  builtins: ReadonlyMap<string, unknown>
  host: SandboxHost
}
