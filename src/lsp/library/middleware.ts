// The patches that the library's middleware has room for. They run before an extension's own.
import type { DynamicFeature, Middleware } from 'vscode-languageclient'
import { CancellationToken } from '../../base/events'
import type { ClientOptions } from '../client-options'
import { actingFor } from './vscode/binding'

export function patchMiddleware(
  id: string,
  { middleware = {}, disableDynamicRegister }: ClientOptions,
  featureOf: (method: string) => DynamicFeature<unknown> | undefined,
): Middleware {
  // The library would refuse a whole list for one unknown method, and some servers end when they are refused.
  const isKnown = ({ method }: { method: string }) => !disableDynamicRegister && featureOf(method)
  const seen = new Set<string>()
  // Given an id twice, the library would keep both providers, and forget how to remove the first.
  const replaceEarlier = ({ method, id }: { method: string; id: string }) => {
    if (seen.has(`${method} ${id}`)) featureOf(method)?.unregister(id)
    seen.add(`${method} ${id}`)
  }
  const ours: Middleware = {
    handleRegisterCapability: async ({ registrations }, next) => {
      const params = { registrations: registrations.filter(isKnown) }
      params.registrations.forEach(replaceEarlier)
      const register: typeof next = (...args) => actingFor(id, () => next(...args))
      await (middleware.handleRegisterCapability ?? passOn)(params, register)
    },
    handleUnregisterCapability: async ({ unregisterations }, next) => {
      const params = { unregisterations: unregisterations.filter(isKnown) }
      await (middleware.handleUnregisterCapability ?? passOn)(params, next)
    },
    handleWorkDoneProgress: (token, params, next) => {
      const show: typeof next = (...args) => actingFor(id, () => next(...args))
      if (middleware.handleWorkDoneProgress) middleware.handleWorkDoneProgress(token, params, show)
      else show(token, params)
    },
  }
  // Extensions may add middleware later, so theirs is the prototype rather than copied.
  return Object.setPrototypeOf(ours, middleware)
}

function passOn<P>(params: P, next: (params: P, token: CancellationToken) => unknown): unknown {
  return next(params, CancellationToken.None)
}
