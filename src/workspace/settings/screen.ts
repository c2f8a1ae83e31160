// Splits a project's settings into those that are known to be harmless, and those that wait for trust.
import { isDeepStrictEqual } from 'node:util'
import { type Dictionary, entryOf, isDictionary } from '../../base/json'
import type { Declarations } from './declarations'
import { asDeclared, faultIn, fieldOf, type NeedsTrust, type Schema } from './declare'
import { expand, languagesOf } from './tree'

/** A value that holds no further names, by its dotted key. In a language block, that starts with the block's name. */
export type Leaf = [key: string, value: unknown]

export interface Screened {
  /** What applies without trust. */
  harmless: Dictionary
  held: Leaf[]
}

/** What the user has for a language without the project: the defaults, and their own settings. */
export type Baseline = (languageId?: string) => Dictionary

/** What is known of one place in the tree of settings. */
interface Place {
  path: string[]
  schema: Schema | undefined
  needsTrust: NeedsTrust | undefined
  /** The user's value. */
  baseline: unknown
  /** Whether names here are those of settings. Anywhere else they may be the keys of a map, which are free text. */
  isSection: boolean
}

/** `false` under such a name switches something on. */
const NEGATION = /^(?:disabled?|no|skip|ignore|prevent|block)(?![a-z])/

const isWord = (name: string) => /^[\w-]+$/.test(name) && !(name in Object.prototype)

function leavesUnder(key: string, value: unknown): Leaf[] {
  const entries = isDictionary(value) ? Object.entries(value) : []
  return entries.length ? entries.flatMap(([name, inner]) => leavesUnder(`${key}.${name}`, inner)) : [[key, value]]
}

/** The same leaves come of every spelling, dotted or nested. */
export function leavesOf(content: Dictionary): Leaf[] {
  return Object.entries(content).flatMap(([name, value]) =>
    isDictionary(value) && languagesOf(name).length
      ? Object.entries(value).flatMap(([key, inner]) => leavesUnder(`${name} ${key}`, inner))
      : leavesUnder(name, value),
  )
}

/** Whether a value is free of variables, and of names that mean something to JavaScript. */
function isLiteral(value: unknown): boolean {
  if (typeof value === 'string') return !value.includes('${')
  if (Array.isArray(value)) return value.every(isLiteral)
  return !isDictionary(value) || Object.entries(value).every(([name, inner]) => isWord(name) && isLiteral(inner))
}

/** A manifest's schema is unchecked, so any of its fields may be of the wrong type. */
function isChoice(value: unknown, schema: Schema | undefined): boolean {
  if (Array.isArray(value))
    return Array.isArray(schema?.items?.enum) && value.every(item => isChoice(item, schema.items))
  return value !== true && value !== null && Array.isArray(schema?.enum) && schema.enum.includes(value)
}

function isHarmless(given: unknown, { path, schema, needsTrust, baseline }: Place): boolean {
  const value = schema ? asDeclared(given, schema) : given
  if (isDeepStrictEqual(value, baseline)) return true
  if (needsTrust === 'always' || !isLiteral(value)) return false
  if (needsTrust === 'never') return value === null || !faultIn(value, schema ?? {})
  if (isChoice(value, schema)) return true

  // A number of no known type may be taken for `true`.
  const types: unknown[] = schema ? [schema.type].flat() : [typeof baseline]
  if (typeof value === 'number') return types.includes('number') || types.includes('integer')
  const isOurs = schema !== undefined && needsTrust === undefined
  if (isOurs) return value === null ? types.includes('null') : typeof value === 'boolean' && types.includes('boolean')
  const isUnknown = !schema && baseline === undefined && path.length > 1
  return value === false && !NEGATION.test(path.at(-1)!) && (types.includes('boolean') || isUnknown)
}

/** `undefined` for a name that is free text. */
function enter(holder: Place, name: string, declarations: Declarations): Place | undefined {
  const path = [...holder.path, name]
  const key = path.join('.')
  const isGroup = declarations.isGroup(key)
  const setting = declarations.schemas.get(key)
  const declared = setting ?? fieldOf(holder.schema, name)
  const baseline = isDictionary(holder.baseline) ? entryOf(holder.baseline, name) : undefined
  const isKnown = declared !== undefined || isGroup || baseline !== undefined
  if (!isKnown && !(isWord(name) && (holder.isSection || holder.needsTrust === 'never'))) return undefined

  const additional = holder.schema?.additionalProperties
  const schema = declared ?? (additional && additional !== true ? additional : undefined)
  // An extension cannot mark a part of its setting as harmless.
  const inherited = holder.needsTrust === 'toEnable' ? 'toEnable' : (schema?.needsTrust ?? holder.needsTrust)
  const needsTrust = setting ? setting.needsTrust : inherited
  const isServerOptions = holder.needsTrust === 'always' && needsTrust === 'toEnable' && schema?.type === 'object'
  return { path, schema, needsTrust, baseline, isSection: schema ? isServerOptions : isGroup || path.length === 1 }
}

/** Gives what is harmless of a dictionary, and reports the rest. */
function sift(
  given: Dictionary,
  holder: Place,
  declarations: Declarations,
  hold: (leaves: Leaf[]) => void,
): Dictionary {
  const kept = Object.entries(given).flatMap(([name, value]): [string, unknown][] => {
    const place = enter(holder, name, declarations)
    if (place && isDictionary(value) && canMerge(value, place)) {
      const inner = sift(value, place, declarations, hold)
      return Object.keys(inner).length ? [[name, inner]] : []
    }
    if (place && isHarmless(value, place)) return [[name, value]]
    hold(leavesUnder([...holder.path, name].join('.'), value))
    return []
  })
  return Object.fromEntries(kept)
}

/** Whether a dictionary only adds its entries. In place of `false` or of nothing, it could also switch something on. */
function canMerge(value: Dictionary, { baseline, schema, needsTrust, isSection }: Place): boolean {
  if (isDictionary(baseline) || (isSection && baseline === undefined)) return true
  const isScreenedByField = schema !== undefined && (needsTrust === undefined || needsTrust === 'always')
  return isScreenedByField && Object.keys(value).length > 0
}

/** Screens settings in the shape in which their readers get them, so that spelling makes no difference. */
export function screen(content: Dictionary, declarations: Declarations, baselineFor: Baseline): Screened {
  const held: Leaf[] = []
  const screenLayer = (layer: Dictionary, block = '', languageId?: string) => {
    const root = {
      path: [],
      schema: undefined,
      needsTrust: undefined,
      baseline: baselineFor(languageId),
      isSection: true,
    }
    const tree = expand(layer, key => declarations.isGroup(key))
    return sift(tree, root, declarations, leaves => {
      for (const [key, value] of leaves) held.push([block ? `${block} ${key}` : key, value])
    })
  }
  const entries = Object.entries(content).filter(([name]) => name !== '$schema')
  const general = screenLayer(Object.fromEntries(entries.filter(([name]) => languagesOf(name).length === 0)))
  const blocks = entries.flatMap(([name, block]) => {
    const languages = languagesOf(name)
    if (languages.length === 0 || !isDictionary(block)) return []
    return [[name, languages.reduce((rest, languageId) => screenLayer(rest, name, languageId), block)] as const]
  })
  return { harmless: { ...general, ...Object.fromEntries(blocks) }, held }
}
