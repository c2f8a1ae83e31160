// For a server that sees the project at another path: in a container, or on another machine.
import { type Dictionary, isDictionary } from '../base/json'
import { canonicalUri, fileUri, pathOf } from '../base/uri'

/** Fields that hold text or the user's own settings. What looks like a URI in them is not one. */
const VERBATIM = new Set([
  ...['text', 'newText', 'insertText', 'textEditText', 'filterText', 'label', 'detail', 'message', 'newName'],
  ...['documentation', 'contents', 'initializationOptions', 'settings'],
])
/** Fields that hold a plain path. */
const PATHS = new Set(['rootPath', 'globPattern'])

type Translation = <T>(message: T) => T

function translation(pairs: [from: string, to: string][]): Translation {
  const asPrefix = (folder: string) => fileUri(folder).replace(/\/$/, '')
  const prefixes = pairs.map(pair => pair.map(asPrefix) as [string, string]).sort(([a], [b]) => b.length - a.length)
  const ofUri = (text: string) => {
    if (!/^file:\//i.test(text)) return text
    const uri = canonicalUri(text)
    const pair = prefixes.find(([from]) => uri === from || uri.startsWith(`${from}/`))
    return pair ? pair[1] + uri.slice(pair[0].length) : text
  }
  const ofPath = (file: string) => {
    const uri = fileUri(file)
    return ofUri(uri) === uri ? file : pathOf(ofUri(uri))
  }
  const ofField = ([key, value]: [string, unknown]) => {
    if (VERBATIM.has(key)) return [key, value]
    return [
      ofUri(key),
      PATHS.has(key) && typeof value === 'string' && !value.startsWith('*') ? ofPath(value) : walk(value),
    ]
  }
  const walk = (value: unknown): unknown => {
    if (typeof value === 'string') return ofUri(value)
    if (Array.isArray(value)) return value.map(walk)
    return isDictionary(value) ? Object.fromEntries(Object.entries(value).map(ofField)) : value
  }
  return walk as Translation
}

export interface PathMapper {
  toServer: Translation
  fromServer: Translation
}

/** `mappings` gives the server's path for each local folder. Of several that fit, the innermost is used. */
export function pathMapper(mappings: Dictionary = {}): PathMapper | undefined {
  const pairs = Object.entries(mappings).map(([local, remote]): [string, string] => [local, String(remote)])
  if (pairs.length === 0) return undefined
  return { toServer: translation(pairs), fromServer: translation(pairs.map(([local, remote]) => [remote, local])) }
}
