import vm from 'node:vm'
import { lazy } from './async'

const watched = lazy(() => ({ script: new vm.Script('work()'), globals: vm.createContext() }))

/** Throws if `work` takes longer than `ms`. Only a script's timeout can stop a regular expression that is running. */
export function runWithTimeout<T>(ms: number, work: () => T): T {
  const { script, globals } = watched()
  globals.work = work
  try {
    return script.runInContext(globals, { timeout: Math.ceil(ms) }) as T
  } finally {
    delete globals.work
  }
}
