import { type Dictionary, isDictionary } from '../../base/json'
import { clamp, type ClampListener, isEmptyTable, keyOf, type Schema } from './declare'
import { mapValues, merge } from './tree'

/** Every declared setting, and what follows from them all. */
export class Declarations {
  readonly schemas = new Map<string, Schema>()
  private derived: { defaults: Dictionary; groups: Set<string> } | undefined

  get defaults(): Dictionary {
    return this.derive().defaults
  }

  /** The keys that declared settings lie under. */
  get groups(): ReadonlySet<string> {
    return this.derive().groups
  }

  isGroup(key: string): boolean {
    return this.groups.has(key)
  }

  /** A tree of settings with each number moved into its declared range. */
  clamp(tree: Dictionary, listener?: ClampListener, prefix = ''): Dictionary {
    return mapValues(tree, (value, name) => {
      const key = prefix + name
      if (isEmptyTable(value) && this.isGroup(key) && !this.schemas.has(key)) return {}
      if (isDictionary(value) && this.isGroup(key)) return this.clamp(value, listener, `${key}.`)
      const schema = this.schemas.get(key)
      return schema ? clamp(value, schema, key, listener) : value
    })
  }

  /** Gives the function that takes them out again. */
  add(sections: { prefix: string; settings: Record<string, Schema> }[]): () => void {
    const entries = sections.flatMap(section =>
      Object.entries(section.settings).map(([name, schema]) => [keyOf(section, name), schema] as const),
    )
    for (const [key, schema] of entries) this.schemas.set(key, schema)
    this.derived = undefined
    return () => {
      for (const [key, schema] of entries) if (this.schemas.get(key) === schema) this.schemas.delete(key)
      this.derived = undefined
    }
  }

  private derive(): { defaults: Dictionary; groups: Set<string> } {
    if (this.derived) return this.derived
    const defaults: Dictionary = {}
    const groups = new Set<string>()
    for (const [key, schema] of this.schemas) {
      const path = key.split('.')
      if (path.includes('__proto__')) continue
      const name = path.pop()!
      let holder = defaults
      let group = ''
      for (const part of path) {
        group = group ? `${group}.${part}` : part
        // A default that is an object belongs to its schema, so it is copied before anything goes into it.
        if (!groups.has(group) || !isDictionary(holder[part]))
          holder[part] = { ...(isDictionary(holder[part]) && holder[part]) }
        groups.add(group)
        holder = holder[part] as Dictionary
      }
      if (schema.default !== undefined && !groups.has(key)) holder[name] = schema.default
      else if (isDictionary(schema.default)) holder[name] = merge(schema.default, holder[name] as Dictionary)
    }
    return (this.derived = { defaults, groups })
  }
}
