import type { Disposable } from '../base/lifetime'
import type { LogLevel } from '../base/log'
import type { Extension } from '../extensions/extension'
import type { Owner } from './owner'
import type { Runtime } from './runtime'

/** One extension's view of the core: the modules that it can require, and what its `activate` is given. */
export interface Facade {
  modules: Record<string, unknown>
  context: { subscriptions: Disposable[] }
}

export type CreateFacade = (
  runtime: Runtime,
  owner: Owner,
  extension: Extension,
  log: (level: LogLevel, ...parts: unknown[]) => void,
) => Facade | Promise<Facade>
