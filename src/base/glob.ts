// The globs of the Language Server Protocol: `*`, `?`, `**`, `{a,b}`, `[a-z]` and `[!a-z]`. All else is literal, so a
// folder such as `(auth)` or `!old` needs no escape, and a dot file is like any other.
import path from 'node:path'
import { canonicalPath } from './uri'

/** Braces multiply. Alternatives beyond this many are left out. */
const MAX_ALTERNATIVES = 10_000

/** A set of characters, in which a first `]` is literal. */
const SET = String.raw`\[[!^]?[^/][^\]/]*\]`
const BRACE_TOKEN = new RegExp(`${SET}|[{},]|[^[{},]+|\\[`, 'gsu')
const SEGMENT_TOKEN = new RegExp(`${SET}|\\*+|.`, 'gsu')
const WILDCARD = new RegExp(`${SET}|[*?]`, 'u')

export interface GlobOptions {
  ignoreCase?: boolean
  paths?: path.PlatformPath
}

/** On Windows both slashes separate, and a drive's letter has either case. */
function withSlashes(text: string, paths: path.PlatformPath): string {
  return paths.sep === '/' ? text : canonicalPath(text, paths).replaceAll('\\', '/')
}

function product(heads: string[], tails: string[]): string[] {
  const fitting = heads.slice(0, Math.ceil(MAX_ALTERNATIVES / tails.length))
  return fitting.flatMap(head => tails.map(tail => head + tail)).slice(0, MAX_ALTERNATIVES)
}

/** The globs without braces that a glob stands for. A brace that has no partner is literal. */
export function alternativesOf(glob: string, paths: path.PlatformPath = path): string[] {
  const outer: { before: string[]; choices: string[][] }[] = []
  let current = ['']
  for (const token of glob.match(BRACE_TOKEN) ?? []) {
    const group = outer.at(-1)
    if (token === '{') {
      outer.push({ before: current, choices: [] })
      current = ['']
    } else if (group && token === ',') {
      group.choices.push(current)
      current = ['']
    } else if (group && token === '}') {
      outer.pop()
      current = product(group.before, [...group.choices, current].flat())
    } else current = product(current, [token])
  }
  for (const { before, choices } of outer.reverse()) {
    const opened = choices.reduce((heads, choice) => product(product(heads, choice), [',']), product(before, ['{']))
    current = product(opened, current)
  }
  return current.map(alternative => withSlashes(alternative, paths).replace(/^(\.\/)+/, ''))
}

/** Splits a glob without braces into the folders that it names outright, with their last slash, and the rest. */
export function splitGlob(alternative: string): { prefix: string; rest: string } {
  const wildcard = alternative.search(WILDCARD)
  const end = alternative.lastIndexOf('/', wildcard < 0 ? Infinity : wildcard) + 1
  return { prefix: alternative.slice(0, end), rest: alternative.slice(end) }
}

function literal(character: string): string {
  return /\w/.test(character) ? character : `\\u{${character.codePointAt(0)!.toString(16)}}`
}

function setSource(set: string): string {
  const [, negation, members = ''] = /^\[([!^]?)(.+)\]$/su.exec(set)!
  const ranges = [...members.matchAll(/(.)(?:-(.))?/gsu)].map(([, first = '', last = first]) =>
    first.codePointAt(0)! <= last.codePointAt(0)! ? `${literal(first)}-${literal(last)}` : '',
  )
  return `(?!/)[${negation ? '^' : ''}${ranges.join('')}]`
}

function segmentSource(segment: string): string {
  return segment.replace(SEGMENT_TOKEN, token => {
    if (token.startsWith('*')) return '[^/]*'
    if (token === '?') return '[^/]'
    return token.startsWith('[') && token.length > 1 ? setSource(token) : literal(token)
  })
}

/** `**` is any number of segments, also none. */
function sourceOf(alternative: string): string {
  const segments = alternative.split('/').filter((segment, index, all) => segment !== '**' || all[index - 1] !== '**')
  const parts = segments.map((segment, index) => {
    const separator = index > 0 && segments[index - 1] !== '**' ? '/' : ''
    if (segment !== '**') return separator + segmentSource(segment)
    if (index < segments.length - 1) return `${separator}(?:.*/)?`
    return separator ? '(?:/.*)?' : '.*'
  })
  return parts.join('')
}

/** A test of whether a whole path fits the glob. */
export function compileGlob(glob: string, { ignoreCase, paths = path }: GlobOptions = {}): (file: string) => boolean {
  const expression = new RegExp(
    `^(?:${alternativesOf(glob, paths).map(sourceOf).join('|')})$`,
    ignoreCase ? 'isu' : 'su',
  )
  return file => file !== '' && expression.test(withSlashes(file, paths))
}
