import type { Context } from '../ui/context'
import type { Watcher } from '../workspace/watcher'
import type { Processes } from './process'

/** What a language client runs in. */
export interface Host extends Context {
  processes: Processes
  watcher: Watcher
}
