import type { Scope } from '../../base/lifetime'
import type { LogLevel } from '../../base/log'

/** Who answers for the code in a sandbox. */
export interface SandboxHost {
  /** Owns its timers, listeners and processes. */
  scope: Scope
  log(level: LogLevel, ...parts: unknown[]): void
  /** Calls its code, so that it can be named if that never returns. */
  run<T>(code: () => T): T
  /** Calls code that has no caller to catch what it throws. */
  call(code: () => void): void
  loading(file: string): void
}
