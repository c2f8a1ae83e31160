// Settings as nested dictionaries, however their keys were written.
import { type Dictionary, isDictionary } from '../../base/json'

/** Dictionaries merge key by key; any other value of `over` replaces that of `under`. */
export function merge(under: Dictionary, over: Dictionary): Dictionary {
  const merged = new Map(Object.entries(under))
  for (const [key, value] of Object.entries(over)) {
    const old = merged.get(key)
    merged.set(key, isDictionary(old) && isDictionary(value) ? merge(old, value) : value)
  }
  return Object.fromEntries(merged)
}

/** `a.b` and 1 give `{ a: { b: 1 } }`. */
export function nest(key: string, value: unknown): Dictionary {
  return key.split('.').reduceRight((inner, part) => ({ [part]: inner }), value) as Dictionary
}

/**
 * Turns dotted keys into nested ones: at the top, and inside each group of declared settings. Elsewhere a dot is
 * part of a name, as in a server's own options or a map of file names.
 */
export function expand(written: Dictionary, isGroup: (key: string) => boolean, prefix = ''): Dictionary {
  return Object.entries(written).reduce((tree, [key, value]) => {
    const inner = isDictionary(value) && isGroup(prefix + key) ? expand(value, isGroup, `${prefix}${key}.`) : value
    return merge(tree, nest(key, inner))
  }, {})
}

/** The value at a dotted key, also where part of that key is one name with dots in it. */
export function lookUp(tree: unknown, key: string): unknown {
  if (!key) return tree
  if (!isDictionary(tree)) return undefined
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const head = key.slice(0, dot)
    const found = Object.hasOwn(tree, head) ? lookUp(tree[head], key.slice(dot + 1)) : undefined
    if (found !== undefined) return found
  }
  return Object.hasOwn(tree, key) ? tree[key] : undefined
}

export function mapStrings(value: unknown, map: (text: string) => string): unknown {
  if (typeof value === 'string') return map(value)
  if (Array.isArray(value)) return value.map(item => mapStrings(item, map))
  if (!isDictionary(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapStrings(item, map)]))
}
