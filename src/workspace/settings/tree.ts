// Settings as nested dictionaries, however their keys were written.
import { type Dictionary, entryOf, isDictionary } from '../../base/json'

/** The languages of a block such as `[c][cpp]`; none, for any other name. */
export function languagesOf(name: string): string[] {
  return /^(?:\[[^[\]]+\])+$/.test(name) ? name.slice(1, -1).split('][') : []
}

/** Dictionaries merge key by key; any other value of `over` replaces that of `under`. */
export function merge(under: Dictionary, over: Dictionary): Dictionary {
  return mergeAll([under, over])
}

/** Each lies over those before it. The time grows with their size, however many they are. */
function mergeAll(layers: Dictionary[]): Dictionary {
  const stacks = new Map<string, unknown[]>()
  for (const [key, value] of layers.flatMap(layer => Object.entries(layer))) {
    const stack = stacks.get(key)
    if (stack && isDictionary(stack[0]) && isDictionary(value)) stack.push(value)
    else stacks.set(key, [value])
  }
  return Object.fromEntries(
    [...stacks].map(([key, stack]) => [key, stack.length > 1 ? mergeAll(stack as Dictionary[]) : stack[0]]),
  )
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
  return mergeAll(
    Object.entries(written).map(([key, value]) =>
      nest(key, isDictionary(value) && isGroup(prefix + key) ? expand(value, isGroup, `${prefix}${key}.`) : value),
    ),
  )
}

/** The value at a dotted key, also where part of that key is one name with dots in it. */
export function lookUp(tree: unknown, key: string): unknown {
  if (!key) return tree
  if (!isDictionary(tree)) return undefined
  for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
    const head = key.slice(0, dot)
    const found = lookUp(entryOf(tree, head), key.slice(dot + 1))
    if (found !== undefined) return found
  }
  return entryOf(tree, key)
}

export function mapValues(tree: Dictionary, map: (value: unknown, name: string) => unknown): Dictionary {
  return Object.fromEntries(Object.entries(tree).map(([name, value]) => [name, map(value, name)]))
}

export function mapStrings(value: unknown, map: (text: string) => string): unknown {
  if (typeof value === 'string') return map(value)
  if (Array.isArray(value)) return value.map(item => mapStrings(item, map))
  if (!isDictionary(value)) return value
  return mapValues(value, item => mapStrings(item, map))
}
