// What an extension asked for and did not get. `:CocInfo` lists it.
import type { ApiContext } from './api-context'

/** Names that module loaders, promises and serializers look for in any object. */
const PROBES = new Set(['__esModule', 'default', 'then', 'toJSON', 'inspect', 'length', 'prototype'])

const told = new WeakMap<ApiContext, Set<string>>()

/** For something that the user is waiting for. They are told once. */
export function refuse(api: ApiContext, name: string): string {
  const message = `${api.owner.id} needs ${name}, which is not available in Vim`
  const names = told.get(api) ?? new Set()
  if (!names.has(name)) api.context.messages.warn(message)
  told.set(api, names.add(name))
  api.extension.unavailable.add(name)
  return message
}

/** Notes each member that is read and is not there. As a prototype, the proxy costs nothing for those that are. */
export function notingAbsent<T extends object>({ extension }: ApiContext, prefix: string, members: T): T {
  const get = (target: object, name: string | symbol, receiver: unknown) => {
    if (typeof name === 'string' && !(name in target) && !PROBES.has(name)) extension.unavailable.add(prefix + name)
    return Reflect.get(target, name, receiver)
  }
  return Object.setPrototypeOf(members, new Proxy({}, { get }))
}
