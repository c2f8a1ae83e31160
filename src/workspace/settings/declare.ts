// A setting is declared once. Its type, its default, its JSON schema and its help all come from the declaration.
import { asNumber, type Dictionary, entryOf, isDictionary } from '../../base/json'
import { mapValues } from './tree'

/** Where a setting may differ: nowhere, by workspace folder, or by folder and language. */
export type SettingScope = 'application' | 'resource' | 'language-overridable'

/**
 * When a project's value waits for trust. A setting's fields inherit this.
 * - Unmarked: booleans, numbers and choices apply at once, and free text waits.
 * - `toEnable`: `true` waits too. This is the rule for the settings of extensions and servers.
 */
export type NeedsTrust = 'never' | 'toEnable' | 'always'

type JsonType = 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object' | 'null'

/** The part of JSON Schema that declarations use. */
export interface Schema {
  type?: JsonType | JsonType[]
  description?: string
  default?: unknown
  enum?: readonly unknown[]
  minimum?: number
  maximum?: number
  items?: Schema
  properties?: Record<string, Schema>
  additionalProperties?: Schema | boolean
  deprecationMessage?: string
  scope?: SettingScope
  needsTrust?: NeedsTrust
  /** A number beyond the range is refused rather than clamped, as the nearest one would mean something else. */
  strictRange?: boolean
}

export interface Setting<T> extends Schema {
  default: T
  description: string
}

/** The settings under one prefix that one feature reads. Several features may share a prefix. */
export interface Section<T> {
  prefix: string
  settings: { [K in keyof T]: Setting<T[K]> }
}

export type ValuesOf<S> = S extends Section<infer T> ? Readonly<T> : never

export function section<T>(prefix: string, settings: Section<T>['settings']): Section<T> {
  return { prefix, settings }
}

export const perFolder = { scope: 'resource' } as const
export const perLanguage = { scope: 'language-overridable' } as const
/** For text that is only shown or compared. Commands, keys, highlight groups and regular expressions are not. */
export const harmless = { needsTrust: 'never' } as const
/** For a switch that runs something, or sends text somewhere. */
export const trustToEnable = { needsTrust: 'toEnable' } as const
export const trustToChange = { needsTrust: 'always' } as const

export function setting<T>(type: Schema['type'], value: T, description: string, more?: Schema): Setting<T> {
  return { type, scope: 'application', ...more, default: value, description }
}

export const boolean = (value: boolean, description: string, more?: Schema) =>
  setting('boolean', value, description, more)
export const integer = (value: number, description: string, more?: Schema) =>
  setting('integer', value, description, more)
export const string = (value: string, description: string, more?: Schema) => setting('string', value, description, more)

export function strings(value: readonly string[], description: string, more?: Schema): Setting<readonly string[]> {
  return setting('array', value, description, { items: { type: 'string' }, ...more })
}

/** The first choice is the default. */
export function choice<const T extends string>(
  choices: readonly [T, ...T[]],
  description: string,
  more?: Schema,
): Setting<T> {
  return setting('string', choices[0], description, { enum: choices, ...more })
}

/** The same setting, with `null` allowed and as its default. */
export function nullable<T>(base: Setting<T>): Setting<T | null> {
  const type = [base.type ?? [], 'null' as const].flat()
  return { ...base, type, default: null, ...(base.enum && { enum: [...base.enum, null] }) }
}

/** The same setting, with no default. */
export function optional<T>(base: Setting<T>): Setting<T | undefined> {
  return { ...base, default: undefined }
}

export function keyOf({ prefix }: { prefix: string }, name: string): string {
  return prefix ? `${prefix}.${name}` : name
}

/** The schema of a declared field. For `trace`, where `trace.server` is declared, that is an object with `server`. */
export function fieldOf(schema: Schema | undefined, name: string): Schema | undefined {
  const own = entryOf(schema?.properties, name)
  if (own) return own
  const nested = Object.entries(schema?.properties ?? {})
    .filter(([key]) => key.startsWith(`${name}.`))
    .map(([key, field]) => [key.slice(name.length + 1), field] as const)
  return nested.length ? { type: 'object', properties: Object.fromEntries(nested) } : undefined
}

/** Told of a number that was out of range. `fault` ends a sentence that starts with the setting's name. */
export type ClampListener = (key: string, fault: string) => void

/** An empty Lua table reaches the core as an empty list, also where it stands for an object. */
export const isEmptyTable = (value: unknown) => Array.isArray(value) && value.length === 0

/** A value with each number in it moved into its range, and each empty table of the declared type. */
export function clamp(value: unknown, schema: Schema, key: string, listener?: ClampListener): unknown {
  if (typeof value === 'number' && !schema.strictRange) {
    const minimum = asNumber(schema.minimum) ?? -Infinity
    const maximum = asNumber(schema.maximum) ?? Infinity
    const nearest = Math.min(Math.max(value, minimum), maximum)
    if (nearest !== value) listener?.(key, `${faultIn(value, { minimum, maximum })}; using ${nearest}`)
    return nearest
  }
  if (schema.type === 'object' && isEmptyTable(value)) return {}
  const clampPart = (part: unknown, partSchema: Schema | boolean | undefined, name: string | number) =>
    partSchema && partSchema !== true ? clamp(part, partSchema, `${key}.${name}`, listener) : part
  if (Array.isArray(value)) return value.map((item, index) => clampPart(item, schema.items, index))
  if (!isDictionary(value)) return value
  return mapValues(value, (part, name) => clampPart(part, fieldOf(schema, name) ?? schema.additionalProperties, name))
}

function hasType(value: unknown, type: JsonType): boolean {
  if (type === 'null') return value === null
  if (type === 'array') return Array.isArray(value)
  if (type === 'object') return isDictionary(value)
  return type === 'integer' ? Number.isInteger(value) : typeof value === type
}

/** What is wrong with a value, as the end of a sentence that starts with the setting's name. */
export function faultIn(value: unknown, schema: Schema): string | undefined {
  const types = [schema.type ?? []].flat()
  const found = () => `, not ${JSON.stringify(value)}`
  if (types.length && !types.some(type => hasType(value, type)))
    return `must be of type ${types.join(' or ')}${found()}`
  if (schema.enum && !schema.enum.includes(value)) {
    return `must be one of ${schema.enum.map(item => JSON.stringify(item)).join(', ')}${found()}`
  }
  if (typeof value === 'number' && value < (schema.minimum ?? value))
    return `must be at least ${schema.minimum}${found()}`
  if (typeof value === 'number' && value > (schema.maximum ?? value))
    return `must be at most ${schema.maximum}${found()}`
  if (Array.isArray(value)) return faultInParts({ ...value }, () => schema.items)
  if (!isDictionary(value)) return undefined
  return faultInParts(value, key => entryOf(schema.properties, key) ?? schema.additionalProperties)
}

function faultInParts(parts: Dictionary | object, schemaOf: (key: string) => Schema | boolean | undefined) {
  for (const [key, part] of Object.entries(parts)) {
    const schema = schemaOf(key)
    const fault = typeof schema === 'object' ? faultIn(asDeclared(part, schema), schema) : undefined
    if (fault) return `has an entry "${key}" that ${fault}`
  }
  return undefined
}

/** Vim script writes booleans as 0 and 1. */
export function asDeclared(value: unknown, schema: Schema): unknown {
  return schema.type === 'boolean' && (value === 0 || value === 1) ? value === 1 : value
}
