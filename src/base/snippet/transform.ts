// Transforms: a regular expression, and a format that says what takes the place of each match.
import { runWithTimeout } from '../timeout'
import type { Dialect, Transform } from './parse'

type Groups = readonly (string | undefined)[]

/** How long all the slow runs of one snippet's expressions may take together, and all its runs in one turn. */
const BUDGET_MS = 500
const SLOW_MS = 20

const capitalize = (text: string) => text.replace(/^./u, first => first.toUpperCase())
const words = (text: string) => text.match(/\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{N}]+/gu) ?? [text]
const pascal = (text: string) => words(text).map(capitalize).join('')

const CASES = new Map<string, (text: string) => string>([
  ['upcase', text => text.toUpperCase()],
  ['downcase', text => text.toLowerCase()],
  ['capitalize', capitalize],
  ['pascalcase', pascal],
  ['camelcase', text => pascal(text).replace(/^./u, first => first.toLowerCase())],
  ['snakecase', text => words(text).join('_').toLowerCase()],
  ['kebabcase', text => words(text).join('-').toLowerCase()],
])

/** An escape, `$1`, `${1}`, `${1:...}`, the start of `(?1:yes:no)`, or any one character. */
const TOKEN = /\\([^])|\$(\d+)|\$\{(\d+)(?::((?:\\[^]|[^\\}])*))?\}|\(\?(\d+):|[^]/gu

const unescape = (text: string) => text.replace(/\\([$}\\/:])/g, '$1')

/** The value of `${1:rule}`. */
function applyRule(rule: string, value: string): string {
  if (rule[0] === '/') return CASES.get(rule.slice(1))?.(value) ?? value
  if (rule[0] === '+') return value ? unescape(rule.slice(1)) : ''
  const either = /^\?((?:\\[^]|[^\\:])*):([^]*)/.exec(rule)
  return either ? unescape(either[value ? 1 : 2]!) : value || unescape(rule.replace(/^-/, ''))
}

function format(template: string, groups: Groups, dialect: Dialect): string {
  let output = ''
  /** From `\u` and `\l`, which hold for one character, and `\U` and `\L`, which hold until `\E`. */
  let once = ''
  let lasting = ''
  const conditions: { holds: boolean; otherwise: boolean; parentheses: number }[] = []
  const recase = (text: string, how: string) => (!how ? text : /u/i.test(how) ? text.toUpperCase() : text.toLowerCase())

  for (const [token, escaped, bare, braced, rule, tested] of template.matchAll(TOKEN)) {
    const condition = conditions.at(-1)
    let text = token
    if (tested) {
      conditions.push({ holds: Boolean(groups[Number(tested)]), otherwise: false, parentheses: 0 })
      continue
    } else if (condition?.parentheses === 0 && (token === ')' || (token === ':' && !condition.otherwise))) {
      if (token === ')') conditions.pop()
      else condition.otherwise = true
      continue
    } else if (condition && (token === '(' || token === ')')) condition.parentheses += token === '(' ? 1 : -1
    if (conditions.some(({ holds, otherwise }) => holds === otherwise)) continue

    if (escaped && 'ulULE'.includes(escaped)) {
      if ('ul'.includes(escaped)) once = escaped
      else lasting = escaped === 'E' ? '' : escaped
      continue
    } else if (escaped) {
      const plain = dialect === 'ultisnips' || '$}\\/:()'.includes(escaped)
      text = escaped === 'n' ? '\n' : escaped === 't' ? '\t' : plain ? escaped : token
    } else if (bare ?? braced) text = applyRule(rule ?? '', groups[Number(bare ?? braced)] ?? '')
    output += recase(text, lasting).replace(/^./u, first => recase(first, once))
    if (text) once = ''
  }
  return output
}

/** Python's spelling of what JavaScript has too. */
function fromPython(pattern: string): string {
  return pattern.replace(/\\[^]|\(\?P<|\(\?P=(\w+)\)|\(\?#[^)]*\)/g, (found, name?: string) => {
    if (found[0] === '\\') return found === '\\A' ? '^' : found === '\\Z' ? '$' : found
    return name ? `\\k<${name}>` : found === '(?P<' ? '(?<' : ''
  })
}

function replace({ pattern, format: template, flags }: Transform, input: string, dialect: Dialect): string {
  const python = dialect === 'ultisnips'
  const expression = new RegExp(
    python ? fromPython(pattern) : pattern,
    flags.replace(/[^gimsu]/g, '') + (python ? 's' : ''),
  )
  const text = python && flags.includes('a') ? input.normalize('NFD').replace(/\p{M}/gu, '') : input
  // A format that says what to do without a group also applies when nothing matches.
  if (!python && text.search(expression) < 0 && /\$\{\d+:[^/+]/.test(template)) return format(template, [], dialect)
  return text.replace(expression, (...match: unknown[]) => {
    const groups = match.slice(
      0,
      match.findIndex(part => typeof part === 'number'),
    )
    return format(template, groups as Groups, dialect)
  })
}

/** Runs the transforms of one snippet. One that is invalid, or out of time, leaves the text as it is. */
export class Transformer {
  private remaining = BUDGET_MS
  private spentThisTurn = 0

  constructor(private readonly dialect: Dialect) {}

  apply(transform: Transform, input: string): string {
    if (this.remaining < 1 || this.spentThisTurn > BUDGET_MS) return input
    const started = performance.now()
    try {
      return runWithTimeout(this.remaining, () => replace(transform, input, this.dialect))
    } catch {
      return input
    } finally {
      const spent = performance.now() - started
      if (spent > SLOW_MS) this.remaining -= spent
      if (!this.spentThisTurn) setImmediate(() => (this.spentThisTurn = 0))
      this.spentThisTurn += spent
    }
  }
}
