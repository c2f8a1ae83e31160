import type { Scope } from '../../base/lifetime'
import type { LogLevel } from '../../base/log'

/** Who answers for the code in a sandbox. */
export interface Keeper {
  /** Owns its timers, listeners and processes. */
  scope: Scope
  log(level: LogLevel, ...parts: unknown[]): void
  /** The code threw where no caller could catch it. */
  failed(error: unknown): void
  loading(file: string): void
}
