// The library has no way to leave out, replace or reorder its features.
import type { BaseLanguageClient } from 'vscode-languageclient'
import { actingFor } from './vscode/binding'

export type Feature = Parameters<BaseLanguageClient['registerFeature']>[0]

function methodOf(feature: Feature): string {
  if ('registrationType' in feature) return feature.registrationType.method
  const state = feature.getState()
  return 'id' in state ? state.id : 'workspace/configuration'
}

/** A feature that offers nothing and accepts a server's registration in silence. Others may still listen to it. */
function asDisabled(feature: Feature): Feature {
  const nothing = { value: () => {} }
  return Object.defineProperties(feature, {
    fillClientCapabilities: nothing,
    fillInitializeParams: nothing,
    initialize: nothing,
    register: nothing,
    unregister: nothing,
  })
}

/** A feature whose providers are known to be this client's, even where the library gives no selector to tell by. */
function withOwner(id: string, feature: Feature): Feature {
  const initialize = feature.initialize.bind(feature)
  feature.initialize = (capabilities, selector) => actingFor(id, () => initialize(capabilities, selector))
  return feature
}

const sendsSettings = (feature: Feature) => methodOf(feature) === 'workspace/didChangeConfiguration'

/**
 * The library's features with ours in place of their namesakes, and without effect where they are disabled. They start
 * in this order, so the settings come first: a server would check its first documents with its defaults.
 */
export function chooseFeatures(id: string, builtin: Feature[], ours: Feature[], disabled: Set<string>): Feature[] {
  return builtin
    .toSorted((a, b) => Number(sendsSettings(b)) - Number(sendsSettings(a)))
    .map(feature => ours.find(own => methodOf(own) === methodOf(feature)) ?? feature)
    .map(feature => (disabled.has(methodOf(feature)) ? asDisabled(feature) : withOwner(id, feature)))
}
