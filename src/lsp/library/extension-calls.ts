// Extensions call five members of a client in ways that the library does not take.
import { BaseLanguageClient } from 'vscode-languageclient'
import { ParameterStructures, type Trace } from 'vscode-languageserver-protocol'
import type { Dictionary } from '../../base/json'

export const MESSAGING = ['sendRequest', 'onRequest', 'sendNotification', 'onNotification'] as const

/** The protocol's package knows only its own message types, and an extension may bring another copy of it. */
function methodOf(type: unknown): unknown {
  const { method, parameterStructures }: Dictionary = Object(type)
  return method && !(parameterStructures instanceof ParameterStructures) ? method : type
}

/** `undefined` for a token or parameters that were left out would count as a parameter. */
export const forLibrary = (type: unknown, ...rest: unknown[]) => [
  methodOf(type),
  ...rest.slice(0, rest.findLastIndex(argument => argument !== undefined) + 1),
]

export function acceptExtensionCalls(prototype: BaseLanguageClient): void {
  for (const name of MESSAGING) {
    Object.defineProperty(prototype, name, {
      writable: true,
      value(this: BaseLanguageClient, type: unknown, ...rest: unknown[]) {
        return Reflect.apply(BaseLanguageClient.prototype[name], this, forLibrary(type, ...rest))
      },
    })
  }
  // To the library `trace` is a method, and to extensions a property that they set.
  Object.defineProperty(prototype, 'trace', {
    get: () => BaseLanguageClient.prototype.trace,
    set(this: BaseLanguageClient, level: Trace) {
      void this.setTrace(level)
    },
  })
}
