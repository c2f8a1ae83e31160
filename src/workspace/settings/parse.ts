import { createScanner, type ParseError, parse, printParseErrorCode } from 'jsonc-parser'
import { UserError } from '../../base/errors'
import { type Dictionary, isDictionary } from '../../base/json'

const DEEPEST = 100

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

/** Reads JSON with comments and trailing commas. An error gives the place and the cause. */
export function parseSettings(bytes: Uint8Array): Dictionary {
  const text = decode(bytes)
  // The parser recurses, and so does everything that reads its result.
  let depth = 0
  for (const scanner = createScanner(text, true); scanner.getPosition() < text.length;) {
    scanner.scan()
    const first = text[scanner.getTokenOffset()]
    depth += first === '{' || first === '[' ? 1 : first === '}' || first === ']' ? -1 : 0
    if (depth > DEEPEST) throw new UserError(`${placeIn(text, scanner.getTokenOffset())}: this is nested too deeply`)
  }
  const errors: ParseError[] = []
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    throw new UserError(`${placeIn(text, errors[0].offset)}: ${cause}`)
  }
  // Bytes of a legacy code page do no harm in a comment. In a value they could stand for anything.
  if (JSON.stringify(value ?? '').includes('\ufffd') && !Buffer.from(bytes).includes('\ufffd')) {
    const place = placeIn(text, Math.max(text.search(/"[^"\n]*\ufffd/), 0))
    throw new UserError(`${place}: this text is not UTF-8; save the file as UTF-8`)
  }
  if (value === undefined) return {}
  if (!isDictionary(value))
    throw new UserError(`${placeIn(text, text.search(/\S/))}: settings must be an object in { }`)
  return value
}
