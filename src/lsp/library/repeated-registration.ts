// A patch of vscode-languageclient: a second registration of an id takes the place of the first.
import type { Registration } from 'vscode-languageserver-protocol'

/**
 * Gives a function to call before each registration. The library would keep both providers, and forget how to remove
 * the first.
 */
export function replacingRegistrations(unregister: (method: string, id: string) => void) {
  const seen = new Set<string>()
  return ({ method, id }: Registration): void => {
    const key = `${method} ${id}`
    if (seen.has(key)) unregister(method, id)
    seen.add(key)
  }
}
