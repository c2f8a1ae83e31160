// The global object of a sandbox: the language's own, with Node's added.
import vm from 'node:vm'
import type { SandboxHost } from './host'

/** Values that Node or the API made must pass `instanceof` for these, although each context has its own. */
const SHARED_CLASSES = `Object Function Array Promise RegExp Date Map Set ArrayBuffer Uint8Array
  Error TypeError RangeError SyntaxError`.split(/\s+/)

const isInstance = Function.prototype[Symbol.hasInstance]

function recogniseHostValues(global: object): void {
  for (const name of SHARED_CLASSES) {
    const inner: object = Reflect.get(global, name)
    const outer: unknown = Reflect.get(globalThis, name)
    Object.defineProperty(inner, Symbol.hasInstance, {
      value(this: unknown, value: unknown) {
        return isInstance.call(this, value) || (this === inner && isInstance.call(outer, value))
      },
    })
  }
}

/** Timers that end with the extension, and whose errors name it. */
function ownedTimers({ scope, call }: SandboxHost) {
  const pending = new Set<NodeJS.Timeout>()
  scope.defer(() => pending.forEach(clearTimeout))
  const owned = (start: typeof setTimeout | typeof setInterval, repeats: boolean) => {
    const set = (callback: (...args: unknown[]) => unknown, ms?: number, ...args: unknown[]) => {
      const timer = start(() => {
        if (!repeats) pending.delete(timer)
        call(() => void callback.apply(timer, args))
      }, ms)
      // What an extension does on its way out may still need a timeout.
      if (repeats && scope.disposed) clearInterval(timer)
      pending.add(timer)
      return timer
    }
    // `util.promisify` looks for a symbol there.
    return Object.setPrototypeOf(set, start)
  }
  const clear = (timer: NodeJS.Timeout) => {
    pending.delete(timer)
    clearTimeout(timer)
  }
  return {
    setTimeout: owned(setTimeout, false),
    setInterval: owned(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  }
}

export function createGlobals(builtins: ReadonlyMap<string, unknown>, host: SandboxHost): vm.Context {
  // Without a contextified object, where Node allows it, globals are as quick as outside.
  const context = vm.createContext(vm.constants?.DONT_CONTEXTIFY)
  const global: object = vm.runInContext('globalThis', context)
  const define = (name: string, value: unknown) =>
    Object.defineProperty(context, name, { value, writable: true, configurable: true })
  for (const name of Object.getOwnPropertyNames(globalThis)) {
    if (name in global) continue
    // Node loads several of its globals on first use.
    const get = () => Reflect.get(globalThis, name)
    Object.defineProperty(context, name, { get, set: value => define(name, value), configurable: true })
  }
  const own = { global, process: builtins.get('process'), console: builtins.get('console'), ...ownedTimers(host) }
  for (const [name, value] of Object.entries(own)) define(name, value)
  recogniseHostValues(global)
  return context
}
