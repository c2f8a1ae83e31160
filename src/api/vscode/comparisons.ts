// VS Code runs extensions in the context that its API and Node's modules use. Here each has its own, so a setting or
// a server's message has another `Object.prototype` than a literal has, and Node's strict comparisons would tell them apart.
import assert from 'node:assert'
import util from 'node:util'

/** Whether it is an object or a list of no class, in whichever context. */
function isPlain(value: unknown): value is object {
  const prototype = typeof value === 'object' && value !== null && Object.getPrototypeOf(value)
  return Boolean(prototype) && (Array.isArray(prototype) || Object.getPrototypeOf(prototype) === null)
}

/** A copy whose plain parts belong to the core's context. */
function inOneContext(value: unknown, copies = new Map<object, object>()): unknown {
  if (!isPlain(value)) return value
  if (copies.has(value)) return copies.get(value)
  const copy = Object.assign(Array.isArray(value) ? new Array(value.length) : {}, value)
  copies.set(value, copy)
  for (const [key, member] of Object.entries(copy)) Reflect.set(copy, key, inOneContext(member, copies))
  return copy
}

function acrossContexts<T extends object>(module: T, names: (keyof T & string)[]): T {
  const comparisons = new Map<PropertyKey, unknown>(
    names.map(name => [
      name,
      (a: unknown, b: unknown, ...rest: unknown[]) =>
        Reflect.apply(module[name] as () => unknown, module, [inOneContext(a), inOneContext(b), ...rest]),
    ]),
  )
  return new Proxy(module, { get: (target, name) => comparisons.get(name) ?? Reflect.get(target, name) })
}

const modules = {
  assert: acrossContexts(assert, ['deepStrictEqual', 'notDeepStrictEqual']),
  util: acrossContexts(util, ['isDeepStrictEqual']),
}

export const COMPARING_MODULES = { ...modules, 'node:assert': modules.assert, 'node:util': modules.util }
