// The library reads only some of the forms in which servers say a thing. Each message from a
// server is restated here in the form that the library reads.
import type { Message } from 'vscode-languageserver-protocol'
import { type Dictionary, isDictionary } from '../../base/json'

/**
 * Many servers write `null` for a field that they leave out, where the library tests for `undefined`. A selector of
 * `null` means the client's own, and what is `experimental` is for extensions to read.
 */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls)
  if (!isDictionary(value)) return value
  const kept = Object.entries(value).filter(([key, field]) => field !== null || key === 'documentSelector')
  return Object.fromEntries(kept.map(([key, field]) => [key, key === 'experimental' ? field : withoutNulls(field)]))
}

/** For semantic tokens, `range: {}` means `true`. */
function withRangeFlag(options: unknown): unknown {
  return isDictionary(options) && isDictionary(options.range) ? { ...options, range: true } : options
}

/** The library reads the `id` by which a capability can be unregistered only where a selector stands beside it. */
function withSelector(options: unknown): unknown {
  return isDictionary(options) && 'id' in options ? { documentSelector: null, ...options } : options
}

function restateCapabilities(given: unknown): Dictionary {
  const capabilities = withoutNulls(given)
  if (!isDictionary(capabilities)) return {}
  for (const [name, options] of Object.entries(capabilities)) {
    if (name.endsWith('Provider')) capabilities[name] = withSelector(options)
  }
  if (capabilities.semanticTokensProvider)
    capabilities.semanticTokensProvider = withRangeFlag(capabilities.semanticTokensProvider)
  return capabilities
}

function restateRegistration(given: unknown): unknown {
  const registration = withoutNulls(given)
  if (!isDictionary(registration) || registration.method !== 'textDocument/semanticTokens') return registration
  return { ...registration, registerOptions: withRangeFlag(registration.registerOptions) }
}

/**
 * The library shows either the messages or the percentages of a piece of work, by whether its first report has a
 * percentage. With one it shows both, and it never lets a percentage fall, so 0 stands for none.
 */
function withPercentage(params: Dictionary): Dictionary {
  const { value } = params
  const isWork = isDictionary(value) && (value.kind === 'begin' || value.kind === 'report')
  return isWork ? { ...params, value: { ...value, percentage: value.percentage ?? 0 } } : params
}

function restateParams(method: string, params: Dictionary): Dictionary {
  switch (method) {
    case '$/progress':
      return withPercentage(params)
    case 'client/registerCapability':
      return { registrations: Array.isArray(params.registrations) ? params.registrations.map(restateRegistration) : [] }
    case 'client/unregisterCapability':
      // The specification misspells this field, and some servers correct it.
      return { unregisterations: params.unregisterations ?? params.unregistrations ?? [] }
    default:
      return params
  }
}

/** `answers` is the method of the request that a response is for. */
export function inLibraryForm(message: Message, answers: string | undefined): Message {
  const { id, method, params, result, error } = message as Message & Dictionary
  const restated = (fields: Dictionary): Message => ({ ...message, ...fields })
  if (typeof method === 'string') {
    return restated({
      id: id ?? undefined,
      params: isDictionary(params) ? restateParams(method, params) : (params ?? undefined),
    })
  }
  if (error || answers === undefined) return message
  if (answers === 'initialize' && isDictionary(result))
    return restated({ result: { ...result, capabilities: restateCapabilities(result.capabilities) } })
  if (answers === 'workspace/textDocumentContent') return restated({ result: result ?? { text: '' } })
  return result === undefined ? restated({ result: null }) : message
}
