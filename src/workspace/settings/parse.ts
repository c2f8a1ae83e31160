import { isUtf8 } from 'node:buffer'
import { type JSONVisitor, parse, type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser'
import { UserError } from '../../base/errors'
import { type Dictionary, isDictionary } from '../../base/json'
import { salvage } from './salvage'

const MAX_DEPTH = 100
const MAX_VALUES = 50_000

export const SYNTAX = { allowTrailingComma: true, allowEmptyContent: true }

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

export function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`
}

/** Told by the byte-order mark, or by the zero byte beside the first character, which in JSON is ASCII. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8'
}

export function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes)
}

/** What the parser's names for faults do not say, by the text at the fault. */
const HINTS: [found: RegExp, hint: string][] = [
  [/^['‘’“”„]/, 'text must be in straight double quotes'],
  [/^[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/, 'there is an invisible character that is not a space'],
  [/^(?:NaN|-?Infinity|undefined|None|True|False)\b/, 'JSON has only numbers, true, false and null without quotes'],
  [/^```/, 'this is a Markdown fence; remove it'],
  [/^#/, 'a comment starts with //'],
  [/^(?:<{7}|={7}|>{7})/, 'this is the mark of a merge conflict'],
  [/^\0/, 'this text is neither UTF-8 nor UTF-16; save the file as UTF-8'],
]

function causeOf(error: ParseErrorCode, found: string): string {
  const name = printParseErrorCode(error)
  if (name === 'InvalidEscapeCharacter' || name === 'InvalidUnicode') return 'a backslash in text must be doubled'
  return HINTS.find(([pattern]) => pattern.test(found))?.[1] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase()
}

/** Throws at the first fault. What reads the settings recurses, so their depth counts the dots in keys too. */
function check(text: string, isLegacy: boolean, maxValues: number): void {
  const refuse = (offset: number, cause: string) => {
    throw new UserError(`${placeIn(text, offset)}: ${cause}`)
  }
  const depths: number[] = []
  let [depth, values] = [0, 0]
  const count = (offset: number, value?: unknown) => {
    if (depth > MAX_DEPTH) refuse(offset, 'this is nested too deeply')
    if (++values > maxValues) refuse(offset, `the file has more than ${maxValues} names and values`)
    // Bytes of a legacy code page do no harm in a comment. In a value they could stand for anything.
    if (isLegacy && typeof value === 'string' && value.includes('\ufffd'))
      refuse(offset, 'this text is not UTF-8; save the file as UTF-8')
  }
  const enter = (offset: number) => {
    depths.push(++depth)
    count(offset)
  }
  const leave = () => void (depth = depths.pop()! - 1)
  const visitor: JSONVisitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty(name, offset) {
      depth = depths.at(-1)! + name.split('.', MAX_DEPTH + 1).length - 1
      count(offset, name)
    },
    onLiteralValue: (value, offset) => count(offset, value),
    onError: (error, offset) => refuse(offset, causeOf(error, text.slice(offset, offset + 20))),
  }
  visit(text, visitor, SYNTAX)
}

/** The text of a file of JSON with comments and trailing commas. An error gives the place and the cause. */
export function checkedJson(bytes: Uint8Array, maxValues = MAX_VALUES): string {
  const text = decode(bytes)
  check(text, encodingOf(bytes) === 'utf-8' && !isUtf8(bytes), maxValues)
  return text
}

export function parseSettings(bytes: Uint8Array): Dictionary {
  const text = checkedJson(bytes)
  const value: unknown = parse(text, [], SYNTAX)
  if (value === undefined) return {}
  if (!isDictionary(value))
    throw new UserError(`${placeIn(text, text.search(/\S/))}: settings must be an object in { }`)
  return value
}

/** What can be read without doubt in a text that `parseSettings` may refuse. */
export function salvageSettings(text: string): Dictionary {
  try {
    return parseSettings(Buffer.from(salvage(text)))
  } catch {
    // The text is beyond the limits of depth or size.
    return {}
  }
}
